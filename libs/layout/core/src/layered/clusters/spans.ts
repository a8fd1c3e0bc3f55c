import { NONE, type Graph } from '../../model/graph';
import { isCluster, type Nesting } from '../../model/tasks';
import type { Sparse } from '../../model/wishes';
import { int32s, uint8s } from '../../util/arrays';
import { append, range } from '../../util/buckets';
import { sideOf } from '../proper-graph/halves';

/** The rows that clusters span. All is by node, and means something only for clusters. */
export interface Spans extends Nesting {
  /** Outer ones first. */
  readonly list: readonly number[];
  /** The lanes that it is one of, in order. A cluster that is no lane is alone in its list. */
  readonly pool: Sparse<readonly number[]>;
  readonly firstRow: Int32Array;
  readonly lastRow: Int32Array;
  readonly firstBorder: Int32Array;
  readonly borderCount: number;
  /** Between the borders of neighbouring rows. */
  readonly segmentCount: number;
}

/** Finds the span of each cluster, and numbers its borders from `firstVertex` on. */
export function spansOf(graph: Graph, nesting: Nesting, nodeRow: Int32Array, firstVertex: number): Spans {
  const { parent } = nesting;
  const list = range(graph.nodeCount).filter((node) => isCluster(nesting, node));
  const lanesIn = new Map<number, number[]>();
  const pool: Sparse<number[]> = [];
  for (const cluster of list) {
    const isLane = graph.nodeWishes[cluster]?.lane;
    if (isLane) append(lanesIn, parent[cluster], cluster);
    pool[cluster] = isLane ? lanesIn.get(parent[cluster]) : [cluster];
  }
  const firstRow = nodeRow.slice();
  const lastRow = nodeRow.slice();
  const hasContent = uint8s(graph.nodeCount);
  // Backward, so that members come before their cluster, and the first lane after all that share its span.
  for (let node = graph.nodeCount - 1; node >= 0; node--) {
    if (parent[node] === NONE || (pool[node]?.[0] ?? node) !== node) continue;
    const around = pool[parent[node]]?.[0] ?? NONE;
    firstRow[around] = hasContent[around] ? Math.min(firstRow[around], firstRow[node]) : firstRow[node];
    lastRow[around] = hasContent[around] ? Math.max(lastRow[around], lastRow[node]) : lastRow[node];
    hasContent[around] = 1;
  }
  const firstBorder = int32s(graph.nodeCount);
  let borderCount = 0;
  for (const cluster of list) {
    const [leader] = pool[cluster] as number[];
    [firstRow[cluster], lastRow[cluster]] = [firstRow[leader], lastRow[leader]];
    firstBorder[cluster] = firstVertex + borderCount;
    borderCount += 2 * (lastRow[cluster] - firstRow[cluster] + 1);
  }
  const segmentCount = borderCount - 2 * list.length;
  return { list, pool, firstRow, lastRow, firstBorder, borderCount, segmentCount, ...nesting };
}

export function poolOf({ pool }: Spans, cluster: number): readonly number[] {
  return pool[cluster] as number[];
}

export function spansRow({ firstRow, lastRow }: Spans, cluster: number, row: number): boolean {
  return row >= firstRow[cluster] && row <= lastRow[cluster];
}

/** The vertex on the left or the right side of a cluster in a row, by default its first. */
export function borderOf(spans: Spans, cluster: number, way: number, row = spans.firstRow[cluster]): number {
  return spans.firstBorder[cluster] + sideOf(row - spans.firstRow[cluster], way);
}
