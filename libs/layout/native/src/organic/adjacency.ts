import {
  ɵbucketsOf as bucketsOf,
  ɵedgeOf as edgeOf,
  ɵmedian as median,
  ɵotherEnd as otherEnd,
} from 'ngx-autolayout/core';

/** An undirected graph of discs. The natural length of an edge is that at which its two discs touch. */
export interface Adjacency {
  readonly nodeCount: number;
  readonly radius: Float64Array;
  /** Edge `e` joins the nodes at `2 * e` and `2 * e + 1`. */
  readonly ends: Int32Array;
  /** By edge: its ideal length over its natural one. */
  readonly factors: Float64Array;
  /** The neighbours of node `n` are `neighbours[start[n]]` up to `neighbours[start[n + 1]]`. */
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
  /** The ideal distance to each of `neighbours`. */
  readonly lengths: Float64Array;
}

/** Leaves out loops. */
export function adjacencyOf(endNode: Int32Array, radius: Float64Array, lengthFactors?: Float64Array): Adjacency {
  const isLink = (end: number): boolean => endNode[end] !== endNode[otherEnd(end)];
  const ends = endNode.filter((_, end) => isLink(end));
  const factors = lengthFactors?.filter((_, edge) => isLink(2 * edge)) ?? new Float64Array(ends.length / 2).fill(1);
  const { start, items } = bucketsOf(ends, radius.length);
  const neighbours = items.map((end) => ends[otherEnd(end)]);
  const lengths = new Float64Array(items).map(
    (end, slot) => (radius[ends[end]] + radius[neighbours[slot]]) * factors[edgeOf(end)],
  );
  return { nodeCount: radius.length, radius, ends, factors, start, neighbours, lengths };
}

/** Visits breadth first what lies beyond the nodes that pass `isSource`, each with the node it is reached from. */
export function breadthFirst(
  { nodeCount, start, neighbours }: Adjacency,
  isSource: (node: number) => boolean,
  visit: (node: number, from: number) => void,
): void {
  const reached = new Set<number>();
  for (let node = 0; node < nodeCount; node++) if (isSource(node)) reached.add(node);
  for (const from of reached) {
    for (let i = start[from]; i < start[from + 1]; i++) {
      if (reached.has(neighbours[i])) continue;
      reached.add(neighbours[i]);
      visit(neighbours[i], from);
    }
  }
}

/** The scale of a drawing: the median of its edges' lengths over their ideal ones; 1 if none has a length. */
export function scaleOf({ ends, radius, factors }: Adjacency, x: Float64Array, y: Float64Array): number {
  const ratios = factors.map((factor, edge) => {
    const a = ends[2 * edge];
    const b = ends[2 * edge + 1];
    return Math.sqrt((x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2) / ((radius[a] + radius[b]) * factor);
  });
  return median(ratios.filter((ratio) => ratio > 0)) || 1;
}
