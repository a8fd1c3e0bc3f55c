import { isTarget, SOURCE, sourceEnd, TARGET, targetEnd } from '../../model/ends';
import { NONE, type Graph } from '../../model/graph';
import { int32s } from '../../util/arrays';
import { LEFTWARD, upperHalf, WAYS } from '../proper-graph/halves';
import { BORDER, CLUSTER, type ProperGraph } from '../proper-graph/proper-graph';
import { borderOf, poolOf, spansRow, type Spans } from './spans';

/** Between two lanes, where nothing may lie. */
export const NOWHERE = -2;

/** Groups that share the rows of what is around them (Sander 1996). Each has a chain of borders on either side. */
export interface Clusters extends Spans {
  /** By vertex: the cluster that it lies in, or `NONE`. For a border, the one that it bounds. */
  readonly home: Int32Array;
  /** A dummy may run in its source's cluster or in its target's. This is the second choice. */
  readonly otherHome: Int32Array;
  /** By border: what lies on its outer side. */
  readonly beyond: Int32Array;
}

type Walks = Pick<ProperGraph, 'segmentCount' | 'firstSegment' | 'entry' | 'row' | 'kind' | 'halfVertex'>;

/** Fills in the borders and their segments, for which `walks` has room, and finds every vertex a home. */
export function addClusters(graph: Graph, spans: Spans, walks: Walks): Clusters {
  const { row, kind, halfVertex, firstSegment, entry } = walks;
  const { parent, firstRow, lastRow } = spans;
  const home = int32s(row.length);
  const beyond = int32s(row.length);
  home.set(parent);
  let segment = walks.segmentCount;
  for (const cluster of spans.list) {
    [row[cluster], kind[cluster]] = [NONE, CLUSTER];
    for (const way of WAYS) {
      const isOutermost = poolOf(spans, cluster).at(way === LEFTWARD ? 0 : -1) === cluster;
      for (let at = firstRow[cluster]; at <= lastRow[cluster]; at++) {
        const vertex = borderOf(spans, cluster, way, at);
        [row[vertex], kind[vertex], home[vertex]] = [at, BORDER, cluster];
        beyond[vertex] = isOutermost ? parent[cluster] : NOWHERE;
        if (at > firstRow[cluster])
          halfVertex.set([borderOf(spans, cluster, way, at - 1), vertex], upperHalf(segment++));
      }
    }
  }

  const otherHome = home.slice();
  const homeIn = (at: number, node: number): number => {
    do node = parent[node];
    while (node !== NONE && !spansRow(spans, node, at));
    return node;
  };
  const [leaving, arriving] = [SOURCE, TARGET].map(() => int32s(graph.nodeCount));
  graph.endNode.forEach((node, end) => (isTarget(end) ? arriving : leaving)[node]++);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const [source, target] = [graph.endNode[sourceEnd(edge)], graph.endNode[targetEnd(edge)]];
    // A branch goes over at its fork or its join, where it has to bend anyway.
    const [first, second] = leaving[source] >= arriving[target] ? [target, source] : [source, target];
    for (let next = firstSegment[edge] + 1; next < firstSegment[edge + 1]; next++) {
      const dummy = halfVertex[entry[next]];
      home[dummy] = homeIn(row[dummy], first);
      otherHome[dummy] = homeIn(row[dummy], second);
    }
  }
  return { home, otherHome, beyond, ...spans };
}

/** The cluster that one is in after passing a border from `inside`. */
export function across({ home, beyond }: Clusters, border: number, inside: number): number {
  return inside === home[border] ? beyond[border] : home[border];
}

/** Which way one vertex's lane lies from another's; 0 if it is the same, or if either is in none. */
export function wayToLane({ graph, clusters }: ProperGraph, from: number, to: number): number {
  if (!clusters) return 0;
  const [first, second] = [from, to].map((vertex) => {
    let lane = clusters.home[vertex];
    while (lane !== NONE && !graph.nodeWishes[lane]?.lane) lane = clusters.parent[lane];
    return lane;
  });
  return first === NONE || second === NONE ? 0 : Math.sign(second - first);
}

export function isLeftBorder({ clusters, row }: ProperGraph, border: number): boolean {
  return !!clusters && border === borderOf(clusters, clusters.home[border], LEFTWARD, row[border]);
}
