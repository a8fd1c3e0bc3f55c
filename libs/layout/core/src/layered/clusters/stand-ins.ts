import { boxOf, cuts, nearestIn, overlaps } from '../../geometry/rect';
import type { Drawing } from '../../model/drawing';
import { edgeOf, isTarget, otherEnd } from '../../model/ends';
import { graphWith, NONE, type Graph } from '../../model/graph';
import { isCluster, type Nesting } from '../../model/tasks';
import type { ProperGraph } from '../proper-graph/proper-graph';

/** Takes each edge of a cluster to the member that it meets first, coming from its other end. */
export function withStandIns(graph: Graph, nesting: Nesting, rank: Int32Array): Graph {
  const highest = new Map<number, number>();
  const lowest = new Map<number, number>();
  for (let node = 0; node < graph.nodeCount; node++) {
    if (isCluster(nesting, node)) continue;
    for (let cluster = nesting.parent[node]; cluster !== NONE; cluster = nesting.parent[cluster]) {
      if (!(rank[highest.get(cluster) ?? NONE] <= rank[node])) highest.set(cluster, node);
      if (!(rank[lowest.get(cluster) ?? NONE] >= rank[node])) lowest.set(cluster, node);
    }
  }
  const topRank = (node: number): number => rank[highest.get(node) ?? node];
  const endNode = graph.endNode.map(
    (node, end) => (topRank(graph.endNode[otherEnd(end)]) < topRank(node) ? highest : lowest).get(node) ?? node,
  );
  return graphWith(graph, { endNode });
}

/** Ends the routes to stand-ins where they first meet their cluster. */
export function cutAtClusters({ task, graph }: ProperGraph, drawing: Drawing): void {
  task.graph.endNode.forEach((cluster, end) => {
    const route = drawing.routes[edgeOf(end)];
    if (!route || cluster === graph.endNode[end]) return;
    const box = boxOf(drawing, cluster);
    if (!isTarget(end)) route.reverse();
    const last = route.findIndex((point, i) => i > 0 && cuts(route[i - 1], point, box));
    if (last > 0) route.splice(last, Infinity, nearestIn(box, route[last - 1]));
    if (!isTarget(end)) route.reverse();
    const label = drawing.labels[edgeOf(end)];
    if (label && overlaps(label, box)) drawing.labels[edgeOf(end)] = undefined;
  });
}
