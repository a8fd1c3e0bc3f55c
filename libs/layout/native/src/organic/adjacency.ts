import { ɵbucketsOf as bucketsOf } from 'ngx-autolayout/core';

/** An undirected graph in which an edge wants to be as long as the `reach` of its two nodes together. */
export interface Adjacency {
  readonly nodeCount: number;
  /** Edge `e` joins the nodes at `2 * e` and `2 * e + 1`. */
  readonly ends: Int32Array;
  /** The neighbours of node `n` are `neighbours[start[n]]` up to `neighbours[start[n + 1]]`. */
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
  readonly reach: Float64Array;
}

/** Leaves out loops. */
export function adjacencyOf(endNode: Int32Array, reach: Float64Array): Adjacency {
  const ends = endNode.filter((node, end) => node !== endNode[end ^ 1]);
  const { start, items } = bucketsOf(ends, reach.length);
  return { nodeCount: reach.length, ends, start, neighbours: items.map((end) => ends[end ^ 1]), reach };
}

/** Visits breadth first what the nodes that pass `isSource` reach, each with the node it is reached from. */
export function spread(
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

/** The median of how long edges are over how long they want to be; 1 if none has a length. */
export function stretchOf({ ends, reach }: Adjacency, x: Float64Array, y: Float64Array): number {
  const stretches = new Float64Array(ends.length / 2)
    .map((_, edge) => {
      const a = ends[2 * edge];
      const b = ends[2 * edge + 1];
      return Math.sqrt((x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2) / (reach[a] + reach[b]);
    })
    .filter((stretch) => stretch > 0)
    .sort();
  return stretches[stretches.length >> 1] ?? 1;
}
