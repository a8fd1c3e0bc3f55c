import { otherEnd } from '../model/ends';
import { BOTTOM, NONE, TOP, type Graph } from '../model/graph';

/** Ties the tree's own edges to the middle of their nodes, as if there were ports. */
export function withTrunks(graph: Graph, hangsFrom: Int32Array, border?: Int8Array): Graph {
  const endSide = graph.endSide.slice();
  const endShare = graph.endShare.slice();
  const tie = (end: number, side: number): void => {
    if (endSide[end] !== NONE || (border && border[graph.endNode[end]] !== NONE)) return;
    endSide[end] = side;
    endShare[end] = 0.5;
  };
  for (const end of hangsFrom) {
    if (end === NONE) continue;
    tie(end, BOTTOM);
    tie(otherEnd(end), TOP);
  }
  return { ...graph, endSide, endShare };
}
