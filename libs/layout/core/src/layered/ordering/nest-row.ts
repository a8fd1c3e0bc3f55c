import { NONE } from '../../model/graph';
import { float64s } from '../../util/arrays';
import { append } from '../../util/buckets';
import type { Clusters } from '../clusters/clusters';
import { borderOf, poolOf, spansRow } from '../clusters/spans';
import { LEFTWARD, RIGHTWARD, sideOf, WAYS } from '../proper-graph/halves';
import { BORDER, CLUSTER, NODE, type ProperGraph } from '../proper-graph/proper-graph';
import { Ordering } from './ordering';

/** Borders decide where a cluster lies only in a row in which it holds nothing. */
const BORDER_WEIGHT = 1e-3;

/**
 * Brings the members of each cluster in a row together between its borders, around their mean slot (Forster 2002).
 * Lanes stay in their order, and so do clusters that run on from the row `settled`.
 */
export function nestRow(ordering: Ordering, clusters: Clusters, row: number, settled: number): void {
  const { vertices, rowStart, place, proper } = ordering;
  const { home, parent } = clusters;
  const { kind } = proper;
  const contents = new Map<number, number[]>();
  // Of vertices and of clusters. A pool goes by its first lane.
  const slotSum = new Map<number, number>();
  const weightSum = new Map<number, number>();
  const count = (item: number, around: number, slot: number, weight: number): void => {
    if (!slotSum.has(item)) append(contents, around, item);
    slotSum.set(item, (slotSum.get(item) ?? 0) + slot * weight);
    weightSum.set(item, (weightSum.get(item) ?? 0) + weight);
  };
  for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
    const vertex = vertices[slot];
    const weight = kind[vertex] === BORDER ? BORDER_WEIGHT : 1;
    if (kind[vertex] !== BORDER) count(vertex, home[vertex], slot, weight);
    for (let cluster = home[vertex]; cluster !== NONE; cluster = parent[cluster])
      count(poolOf(clusters, cluster)[0], parent[cluster], slot, weight);
  }
  const meanSlot = (item: number): number => (slotSum.get(item) as number) / (weightSum.get(item) as number);
  const runsOn = (item: number): boolean => kind[item] === CLUSTER && spansRow(clusters, item, settled);
  const settledPlace = (cluster: number): number => place[borderOf(clusters, cluster, LEFTWARD, settled)];

  let slot = rowStart[row];
  const write = (around: number): void => {
    const items = (contents.get(around) ?? []).sort((a, b) => meanSlot(a) - meanSlot(b));
    const fromTheRight = items.filter(runsOn).sort((a, b) => settledPlace(b) - settledPlace(a));
    for (const item of items) {
      if (kind[item] !== CLUSTER) vertices[slot++] = item;
      else {
        for (const cluster of poolOf(clusters, runsOn(item) ? (fromTheRight.pop() as number) : item)) {
          vertices[slot++] = borderOf(clusters, cluster, LEFTWARD, row);
          write(cluster);
          vertices[slot++] = borderOf(clusters, cluster, RIGHTWARD, row);
        }
      }
    }
  };
  write(NONE);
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
