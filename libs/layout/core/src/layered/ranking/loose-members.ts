import type { Graph } from '../../model/graph';
import { isCluster, type Nesting } from '../../model/tasks';
import { bucket, bucketsOf, range } from '../../util/buckets';

/** Moves each member of a cluster that nothing ties to a layer into the one where the cluster is narrowest. */
export function spreadLooseMembers(graph: Graph, nesting: Nesting, rank: Int32Array, anchored?: Float64Array): void {
  const linked = new Set(graph.endNode);
  const isLoose = (node: number): boolean => {
    const { layer, layerClass } = graph.nodeWishes[node] ?? {};
    return !linked.has(node) && !layer && layerClass === undefined && isNaN(anchored?.[node] ?? NaN);
  };
  const byCluster = bucketsOf(nesting.parent, graph.nodeCount);
  range(graph.nodeCount)
    .filter((node) => isCluster(nesting, node))
    .forEach((cluster) => {
      const members = [...bucket(byCluster, cluster)].filter((node) => !isCluster(nesting, node));
      const breadth = new Map<number, number>();
      const widen = (node: number): unknown =>
        breadth.set(rank[node], (breadth.get(rank[node]) ?? 0) + graph.width[node]);
      members.filter((node) => !isLoose(node)).forEach(widen);
      for (const node of breadth.size ? members.filter(isLoose) : []) {
        [rank[node]] = [...breadth].reduce((least, next) => (next[1] < least[1] ? next : least));
        widen(node);
      }
    });
}
