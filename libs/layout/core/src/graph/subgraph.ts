import { blankGraph, type Graph } from '../model/graph';

/** The given nodes and edges of `graph`, numbered in the order given. `localOf` maps old node numbers to new ones. */
export function subgraph(
  graph: Graph,
  nodes: ArrayLike<number>,
  edges: ArrayLike<number>,
  localOf: (node: number) => number,
): Graph {
  const part = blankGraph(nodes.length, edges.length);
  for (let node = 0; node < nodes.length; node++) {
    part.width[node] = graph.width[nodes[node]];
    part.height[node] = graph.height[nodes[node]];
    if (graph.nodeWishes.length) part.nodeWishes[node] = graph.nodeWishes[nodes[node]];
  }
  for (let edge = 0; edge < edges.length; edge++) {
    const original = edges[edge];
    for (let end = 0; end < 2; end++) {
      part.endNode[2 * edge + end] = localOf(graph.endNode[2 * original + end]);
      part.endSide[2 * edge + end] = graph.endSide[2 * original + end];
      part.endShare[2 * edge + end] = graph.endShare[2 * original + end];
    }
    part.bidirectional[edge] = graph.bidirectional[original];
    part.labelWidth[edge] = graph.labelWidth[original];
    part.labelHeight[edge] = graph.labelHeight[original];
    if (graph.edgeWishes.length) part.edgeWishes[edge] = graph.edgeWishes[original];
  }
  return part;
}
