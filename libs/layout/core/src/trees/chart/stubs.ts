import { pointOnSide } from '../../geometry/rect';
import { isLateral, NONE, opposite, TOP, type Graph } from '../../model/graph';
import type { Point } from '../../model/input';
import { EDGE_SPACING } from '../../model/settings';

/** The last segment of a route is this long, to hold an arrowhead. */
export const ARROW_ROOM = 2 * EDGE_SPACING;

/**
 * The start of a route at `end`, up to where it can run straight on toward `heading`, which is `TOP` or `BOTTOM`.
 * It is measured from the middle of the node's top. A `way` of -1 mirrors the node.
 */
export function stubOf(graph: Graph, end: number, heading: number, way = 1): Point[] {
  const [width, height] = [graph.width[graph.endNode[end]], graph.height[graph.endNode[end]]];
  let [side, share] = [graph.endSide[end], graph.endShare[end]];
  if (side === NONE) [side, share] = [heading, 0.5];
  else if (way < 0) [side, share] = isLateral(side) ? [side, 1 - share] : [opposite(side), share];
  // What comes from above goes round farther out than what leaves downward, so the two never share a line.
  const margin = heading === TOP ? ARROW_ROOM : EDGE_SPACING;
  const [port, out] = [0, margin].map((by) => pointOnSide({ x: -width / 2, y: 0, width, height }, side, share, by));
  if (side === heading) return [port];
  if (isLateral(side)) return [port, out];
  // Round the nearer corner. From the middle the two take different ones, or they would cross.
  const corner = Math.sign(share - 0.5) || (heading === TOP ? -1 : 1);
  return [port, out, { x: corner * (width / 2 + margin), y: out.y }];
}

/** Where a stub runs on. */
export const lineOf = (stub: readonly Point[]): number => stub[stub.length - 1].x;
