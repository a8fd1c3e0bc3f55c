import type { Point } from 'ngx-autolayout';
import {
  type Diagram,
  type End,
  isAttached,
  isGroup,
  type Line,
  type Routing,
  shapeIdOf,
  styleOf,
} from '../model/diagram';
import { shapeAtEnd } from '../model/lookup';
import { curveThrough, flatten } from './bezier';
import { elbow, squareUp } from './elbows';
import { type Anchor, boundsOf, contains, meetOutline, portAnchor, portsOf } from './outline';
import { boxAround, centreOf, distance, heading, minus, nearestAxis, ORIGIN, overlaps, turn } from './plane';

/** A routed bezier takes the widest of these sweeps that touches no shape. */
const CURVE_REACHES = [Infinity, 60, 30, 10];

/** The anchor of an end that has no choice of place. */
export function portAnchorOf(diagram: Diagram, end: End): Anchor | undefined {
  const shape = shapeAtEnd(diagram, end);
  const port = shape && isAttached(end) && portsOf(shape).find(({ id }) => id === end.port);
  return port ? portAnchor(shape, port) : undefined;
}

export function pointOf(diagram: Diagram, end: End): Point {
  if (!isAttached(end)) return end;
  const shape = shapeAtEnd(diagram, end);
  return portAnchorOf(diagram, end)?.point ?? (shape ? centreOf(shape) : ORIGIN);
}

/** How an end without a port meets its shape: head-on from the next point, mid-side, or aiming at the centre. */
type Approach = 'head-on' | 'mid-side' | 'aimed';

function anchorOf(diagram: Diagram, end: End, next: Point, approach: Approach): Anchor {
  const [fixed, shape, from] = [portAnchorOf(diagram, end), shapeAtEnd(diagram, end), pointOf(diagram, end)];
  if (fixed) return fixed;
  if (!shape) return { point: from, direction: nearestAxis(minus(next, from)) };
  const { width, height } = boundsOf(shape);
  const offset = { x: (next.x - from.x) / width, y: (next.y - from.y) / height };
  const direction = nearestAxis(offset);
  const headOn = approach === 'head-on' && Math.min(Math.abs(offset.x), Math.abs(offset.y)) <= 0.5;
  const outward = approach === 'aimed' ? heading(from, next) : direction;
  return { point: meetOutline(shape, headOn ? next : from, outward), direction };
}

export const hasBends = (line: Line, routing: Routing): boolean =>
  !!line.bends?.length && (routing !== 'bezier' || line.bends.length % 3 === 2);

/**
 * The points of a line, ends included: through its own bends, else along `route`, whose ends may lie
 * on the shapes' bounding boxes, else the direct way.
 */
export function courseOf(diagram: Diagram, line: Line, route?: readonly Point[]): Point[] {
  const { routing } = styleOf(diagram, line);
  const { source, target, bends = [] } = line;
  if (hasBends(line, routing)) {
    const approach = routing === 'polyline' ? 'aimed' : 'head-on';
    const start = anchorOf(diagram, source, bends[0], approach);
    const end = anchorOf(diagram, target, bends[bends.length - 1], approach);
    return routing === 'orthogonal' ? squareUp(start, bends, end) : [start.point, ...bends, end.point];
  }
  const loop = isAttached(source) && shapeIdOf(source) === shapeIdOf(target);
  const [start, end] = route ? routeAnchors(diagram, line, route) : directAnchors(diagram, line, routing, loop);
  const direct = routing === 'orthogonal' || loop ? elbow(start, end) : [start.point, end.point];
  const points = route ? [start.point, ...route.slice(1, -1), end.point] : direct;
  if (routing !== 'bezier') return points;
  const curves = CURVE_REACHES.map((most) => curveThrough(points, start.direction, end.direction, most));
  return curves.find((curve) => !route || isClear(diagram, curve)) ?? curves[curves.length - 1];
}

function isClear({ shapes }: Diagram, curve: readonly Point[]): boolean {
  const [samples, box] = [flatten(curve).slice(1, -1), boxAround(curve)];
  const near = shapes.filter((shape) => !isGroup(shape) && overlaps(box, boundsOf(shape)));
  return !near.some((shape) => samples.some((point) => contains(shape, point)));
}

function directAnchors(diagram: Diagram, { source, target }: Line, routing: Routing, loop: boolean): Anchor[] {
  const approach = routing === 'polyline' && !loop ? 'aimed' : 'mid-side';
  const start = anchorOf(diagram, source, pointOf(diagram, target), approach);
  const next = loop ? turn(start.point, -90, pointOf(diagram, target)) : pointOf(diagram, source);
  return [start, anchorOf(diagram, target, next, approach)];
}

function routeAnchors(diagram: Diagram, { source, target }: Line, route: readonly Point[]): Anchor[] {
  const anchor = (end: End, [tip, next]: readonly Point[]): Anchor => {
    const shape = shapeAtEnd(diagram, end);
    const outward = heading(tip, next);
    if (!shape) return { point: tip, direction: nearestAxis(outward) };
    const { width, height } = boundsOf(shape);
    const offset = minus(tip, centreOf(boundsOf(shape)));
    const direction = nearestAxis({ x: offset.x / width, y: offset.y / height });
    const point = distance(tip, next) ? meetOutline(shape, tip, outward) : tip;
    return portAnchorOf(diagram, end) ?? { point, direction };
  };
  return [anchor(source, route), anchor(target, route.slice(-2).reverse())];
}
