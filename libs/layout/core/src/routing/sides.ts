import { nearestSide } from '../geometry/outline';
import { boxOf } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { edgeOf, endOf, endsOfEdge, isTarget, otherEnd, roleOf } from '../model/ends';
import { isSelfLoop, NONE, SIDES, type Graph } from '../model/graph';
import type { Point } from '../model/input';
import { isShaped } from '../model/wishes';

/** An end may lie this far beside a shape's tip, which spares a route between two tips any jog under twice as much. */
export const TIP_TOLERANCE = 4;

/** Which sides of the nodes have edges that leave, and which have edges that arrive. */
export class SideUse {
  /** By node and role, a bit for each side. */
  private readonly taken: Uint8Array;
  /** By node, a bit for each side with a self-loop. */
  private readonly looped: Uint8Array;
  /** By node and role, the number of ends. */
  private readonly degree: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly drawing: Drawing,
  ) {
    this.taken = new Uint8Array(2 * graph.nodeCount);
    this.looped = new Uint8Array(graph.nodeCount);
    this.degree = new Int32Array(2 * graph.nodeCount);
    for (let end = 0; end < graph.endNode.length; end++) this.degree[this.slotOf(end)]++;
  }

  /** The same number for all ends that leave one node, or that arrive at one. With `isOther`, that of the other role. */
  slotOf(end: number, isOther = false): number {
    return endOf(this.graph.endNode[end], roleOf(isOther ? otherEnd(end) : end));
  }

  /** The number of ends at this one's node that have its role. */
  degreeOf(end: number, isOther = false): number {
    return this.degree[this.slotOf(end, isOther)];
  }

  clear(): void {
    this.taken.fill(0);
    this.looped.fill(0);
  }

  /** Notes the sides that a route takes. A self-loop leaves their middles free. */
  add(edge: number): void {
    const route = this.drawing.routes[edge];
    if (!route) return;
    for (const end of endsOfEdge(edge)) {
      const bit = 1 << this.sideOf(end, route);
      if (isSelfLoop(this.graph, edge)) this.looped[this.graph.endNode[end]] |= bit;
      else this.taken[this.slotOf(end)] |= bit;
    }
  }

  hasLoop(node: number, side: number): boolean {
    return !!(this.looped[node] & (1 << side));
  }

  sideOf(end: number, route: readonly Point[]): number {
    return nearestSide(boxOf(this.drawing, this.graph.endNode[end]), endPoint(route, end));
  }

  /** Whether the side has an end of the same role, or with `isOther` one of the other role. */
  has(end: number, side: number, isOther = false): boolean {
    return !!(this.taken[this.slotOf(end, isOther)] & (1 << side));
  }

  /** An end may not share a tip with one of the other role, nor take the last tip that is left for those. */
  mayUseTip(end: number, side: number): boolean {
    const leavesOne = SIDES.some((other) => other !== side && !this.has(end, other));
    return !this.has(end, side, true) && (leavesOne || !this.degreeOf(end, true));
  }
}

export function endPoint(route: readonly Point[], end: number): Point {
  return route[isTarget(end) ? route.length - 1 : 0];
}

/** Whether an end belongs at one of the four tips of its node. */
export function needsTip(graph: Graph, end: number): boolean {
  return isShaped(graph, graph.endNode[end]) && graph.endSide[end] === NONE && !isSelfLoop(graph, edgeOf(end));
}
