import { makeNode, withEdgeLabel } from '../model/items';
import type { Graph, GraphEdge } from '../model/work';

/** Each chain is `a > b > c`, perhaps with `: label` after it. An end may name a port, as `node.port`. */
export function edgesOf(...chains: string[]): GraphEdge[] {
  const edges: GraphEdge[] = [];
  for (const [chain, label] of chains.map((each) => each.split(': '))) {
    const ends = chain.split(' > ').map((end) => end.split('.'));
    ends.slice(1).forEach(([targetId, targetPort], index) => {
      const [sourceId, sourcePort] = ends[index];
      const ports = { ...(sourcePort && { sourcePort }), ...(targetPort && { targetPort }) };
      const edge = { id: `e${edges.length + 1}`, sourceId, targetId, ...ports };
      edges.push(label ? withEdgeLabel(edge, label) : edge);
    });
  }
  return edges;
}

/** The nodes that the edges name, each with the hue that `hueOf` gives. */
export function graphOf(edges: GraphEdge[], hueOf: (id: string) => number | undefined): Graph {
  const ids = new Set(edges.flatMap(({ sourceId, targetId }) => [sourceId, targetId]));
  return { nodes: [...ids].map((id) => makeNode(id, id, hueOf(id))), edges };
}
