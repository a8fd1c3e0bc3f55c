import { otherEnd, roleOf } from '../model/ends';
import { LEFT, NONE, RIGHT, type Graph } from '../model/graph';
import { append } from '../util/buckets';

/** Orders the ends on the top or the bottom of a node from left to right. Ports on a lateral side come round the corner, nested. */
export function placeAcross({ endSide, endShare }: Graph, end: number, isOnTop: number): number {
  const toCorner = isOnTop ? endShare[end] : 1 - endShare[end];
  if (endSide[end] === LEFT) return -1 - toCorner;
  if (endSide[end] === RIGHT) return 2 + toCorner;
  return endSide[end] === NONE ? 0.5 : endShare[end];
}

/**
 * Rearranges a list of nodes so that the parents of a node, and its children, follow the order of its ports.
 * They only trade places among themselves, and only with those of the same `family`.
 */
export function sortByPorts(graph: Graph, list: Int32Array, family?: Int32Array): void {
  const { endNode, endSide } = graph;
  const fans = new Map<string, number[]>();
  endSide.forEach(
    (side, end) =>
      side !== NONE && append(fans, `${endNode[end]} ${roleOf(end)} ${family?.[endNode[otherEnd(end)]]}`, end),
  );
  if (!fans.size) return;
  const slotOf = new Map(Array.from(list, (node, slot) => [node, slot]));
  const slotAt = (end: number): number => slotOf.get(endNode[otherEnd(end)]) ?? NONE;
  // Children come last, so that the ports of their parent have the last word.
  for (const ends of [...fans.values()].sort((a, b) => roleOf(b[0]) - roleOf(a[0]))) {
    ends.sort((a, b) => placeAcross(graph, a, roleOf(a)) - placeAcross(graph, b, roleOf(b)) || slotAt(a) - slotAt(b));
    const slots = [...new Set(ends.map(slotAt))].filter((slot) => slot !== NONE);
    const nodes = slots.map((slot) => list[slot]);
    slots.sort((a, b) => a - b).forEach((slot, nth) => slotOf.set((list[slot] = nodes[nth]), slot));
  }
}
