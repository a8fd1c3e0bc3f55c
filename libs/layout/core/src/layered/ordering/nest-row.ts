import { NONE } from '../../model/graph';
import { float64s } from '../../util/arrays';
import type { Clusters } from '../clusters/clusters';
import { borderOf, poolOf, spansRow } from '../clusters/spans';
import { LEFTWARD, RIGHTWARD, sideOf, WAYS } from '../proper-graph/halves';
import { BORDER, CLUSTER, NODE, type ProperGraph } from '../proper-graph/proper-graph';
import { Ordering } from './ordering';

/** Borders decide where a cluster lies only in a row in which it holds nothing. */
const BORDER_WEIGHT = 1e-3;

/**
 * Returns a function that brings the members of each cluster in a row together between its borders, around their mean
 * slot (Forster 2002). Lanes stay in their order, and so do clusters that run on from the row `settled`.
 */
export function rowNester(
  { vertices, rowStart, place, proper }: Ordering,
  clusters: Clusters,
): (row: number, settled: number) => void {
  const { home, parent } = clusters;
  const { kind, vertexCount } = proper;
  // By vertex or cluster. A pool goes by its first lane.
  const slotSum = float64s(vertexCount);
  const weightSum = float64s(vertexCount);
  /** What lies directly in each cluster, and what lies in none. Empty between calls. */
  const contents = clusters.pool.map((): number[] => []);
  const outside: number[] = [];
  const count = (item: number, around: number, slot: number, weight: number): void => {
    if (!weightSum[item]) (around === NONE ? outside : contents[around]).push(item);
    slotSum[item] += slot * weight;
    weightSum[item] += weight;
  };
  const byMeanSlot = (a: number, b: number): number => slotSum[a] / weightSum[a] - slotSum[b] / weightSum[b];

  /** Writes `items` from `slot` on, and returns the next free one. */
  const write = (items: number[], slot: number, row: number, settled: number): number => {
    const runsOn = (item: number): boolean => kind[item] === CLUSTER && spansRow(clusters, item, settled);
    const settledPlace = (cluster: number): number => place[borderOf(clusters, cluster, LEFTWARD, settled)];
    if (items.some((item, i) => i && byMeanSlot(items[i - 1], item) > 0)) items.sort(byMeanSlot);
    const fromTheRight = items.filter(runsOn);
    if (fromTheRight.length > 1) fromTheRight.sort((a, b) => settledPlace(b) - settledPlace(a));
    for (const item of items) {
      slotSum[item] = weightSum[item] = 0;
      if (kind[item] !== CLUSTER) vertices[slot++] = item;
      else {
        for (const cluster of poolOf(clusters, runsOn(item) ? (fromTheRight.pop() as number) : item)) {
          vertices[slot] = borderOf(clusters, cluster, LEFTWARD, row);
          slot = write(contents[cluster], slot + 1, row, settled);
          vertices[slot++] = borderOf(clusters, cluster, RIGHTWARD, row);
        }
      }
    }
    while (items.length) items.pop();
    return slot;
  };

  return (row, settled) => {
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
      const vertex = vertices[slot];
      const weight = kind[vertex] === BORDER ? BORDER_WEIGHT : 1;
      if (kind[vertex] !== BORDER) count(vertex, home[vertex], slot, weight);
      for (let cluster = home[vertex]; cluster !== NONE; cluster = parent[cluster])
        count(poolOf(clusters, cluster)[0], parent[cluster], slot, weight);
    }
    write(outside, rowStart[row], row, settled);
  };
}

/** Gives the borders whose key is `NaN` that of the leftmost or the rightmost node in their cluster. */
export function keyBorders({ clusters, graph, kind }: ProperGraph, key: Float64Array): void {
  if (!clusters) return;
  const extreme = float64s(2 * graph.nodeCount).fill(NaN);
  for (let node = 0; node < graph.nodeCount; node++) {
    for (
      let cluster = clusters.parent[node];
      kind[node] === NODE && cluster !== NONE;
      cluster = clusters.parent[cluster]
    ) {
      for (const way of WAYS)
        if (!(way * extreme[sideOf(cluster, way)] > way * key[node])) extreme[sideOf(cluster, way)] = key[node];
    }
  }
  for (const cluster of clusters.list) {
    for (let row = clusters.firstRow[cluster]; row <= clusters.lastRow[cluster]; row++) {
      for (const way of WAYS) {
        const border = borderOf(clusters, cluster, way, row);
        if (isNaN(key[border])) key[border] = extreme[sideOf(cluster, way)] || 0;
      }
    }
  }
}
