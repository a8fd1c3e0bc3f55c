import { distanceBetween, EPSILON } from '../geometry/rect';
import { otherEnd } from '../model/ends';
import { BOTTOM, graphWith, NONE, TOP, type Graph } from '../model/graph';
import type { Point } from '../model/input';

/** Ties the tree's own edges to the middle of their nodes, as if there were ports. */
export function withTrunks(graph: Graph, hangsFrom: Int32Array, border?: Int8Array): Graph {
  const endSide = graph.endSide.slice();
  const endShare = graph.endShare.slice();
  const tie = (end: number, side: number): void => {
    if (endSide[end] !== NONE || (border && border[graph.endNode[end]] !== NONE)) return;
    endSide[end] = side;
    endShare[end] = 0.5;
  };
  for (const end of hangsFrom) {
    if (end === NONE) continue;
    tie(end, BOTTOM);
    tie(otherEnd(end), TOP);
  }
  return graphWith(graph, { endSide, endShare });
}

/** A parent that is off a child's line by less than this moves onto it, which spares the trunk a jog. */
export const LEAST_JOG = 8;

/** From a parent to a child by way of their family's bus, which lies at `bus` on the axis of the flow. */
export function trunkRoute(from: Point, to: Point, along: 'x' | 'y', bus: number): Point[] {
  const onBus = ({ x, y }: Point): Point => (along === 'y' ? { x, y: bus } : { x: bus, y });
  const [fork, drop] = [onBus(from), onBus(to)];
  return distanceBetween(fork, drop) < EPSILON ? [from, to] : [from, fork, drop, to];
}
