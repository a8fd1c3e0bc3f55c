import { headingOf, nearestSide, outlineToward, pointOnOutline, shareAlong } from '../geometry/outline';
import { boxOf, distanceBetween, EPSILON, pointOnSide, simplified } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { edgeOf, isTarget } from '../model/ends';
import { isSelfLoop, NONE } from '../model/graph';
import type { Point } from '../model/input';
import type { Job } from '../model/job';
import { avoidsNodes } from '../model/settings';
import { isShaped } from '../model/wishes';

// Routes are worked out between the boxes of nodes. Only their very ends know of ellipses and diamonds.

/** How far an end may be from where it belongs. */
export const END_TOLERANCE = 0.5;

/** The last step of routing: takes each end from its node's box in to the outline. */
export function clipToOutlines(job: Job, drawing: Drawing): void {
  forEachShapedEnd(job, drawing, (route, end) => {
    const inner = clippedEnd(job, drawing, end, route);
    // A slanted segment that was moved could cut a neighbour, so it gets a bend instead.
    route.splice(0, 1, ...(avoidsNodes(job.settings) ? simplified([inner, route[0], route[1]]).slice(0, -1) : [inner]));
  });
}

/** Where an end will be on the outline, or already is. `route` starts at that end. */
export function clippedEnd(job: Job, drawing: Drawing, end: number, route: readonly Point[]): Point {
  const { endNode, endSide, endShare, nodeWishes } = job.scene.graph;
  const [box, shape] = [boxOf(drawing, endNode[end]), nodeWishes[endNode[end]]?.shape];
  if (!isShaped(job.scene.graph, endNode[end])) return route[0];
  if (isRadial(job, route, end)) return outlineToward(box, route[0], shape);
  if (endSide[end] !== NONE) return pointOnOutline(box, endSide[end], endShare[end], shape);
  const side = isSelfLoop(job.scene.graph, edgeOf(end)) ? headingOf(route[0], route[1]) : nearestSide(box, route[0]);
  return pointOnOutline(box, side, shareAlong(box, side, route[0]), shape);
}

/** The reverse, for routes from an earlier layout. An end that is not on its outline is left as it is. */
export function extendToBoxes(job: Job, drawing: Drawing): void {
  const { endNode, endSide, nodeWishes } = job.scene.graph;
  forEachShapedEnd(job, drawing, (route, end) => {
    const [box, shape] = [boxOf(drawing, endNode[end]), nodeWishes[endNode[end]]?.shape];
    const [point, next] = route;
    if (distanceBetween(point, outlineToward(box, point, shape)) > END_TOLERANCE) return;
    const outer = outlineToward(box, point);
    if (isRadial(job, route, end)) route[0] = outer;
    else if (distanceBetween(point, outer) > EPSILON) {
      const side = endSide[end] === NONE ? headingOf(point, next) : endSide[end];
      route[0] = pointOnSide(box, side, shareAlong(box, side, point));
    }
  });
}

/** A straight edge aims at the centre of its node, unless it has a port or is a self-loop, which has more points. */
function isRadial({ settings, scene }: Job, route: readonly Point[], end: number): boolean {
  return !avoidsNodes(settings) && scene.graph.endSide[end] === NONE && route.length <= 3;
}

/** `visit` gets the route with that end first, and may change it. */
function forEachShapedEnd(
  { scene: { graph } }: Job,
  drawing: Drawing,
  visit: (route: Point[], end: number) => void,
): void {
  graph.endNode.forEach((node, end) => {
    const route = drawing.routes[edgeOf(end)];
    if (!route || !isShaped(graph, node)) return;
    const outward = fromEnd(route, end);
    visit(outward, end);
    drawing.routes[edgeOf(end)] = fromEnd(outward, end);
  });
}

/** A copy of a route that starts at the given end. */
export function fromEnd(route: readonly Point[], end: number): Point[] {
  return isTarget(end) ? [...route].reverse() : [...route];
}
