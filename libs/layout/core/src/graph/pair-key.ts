import { sourceEnd, targetEnd } from '../model/ends';
import type { Graph } from '../model/graph';

/** The same number for all edges between two nodes, whichever way they run. */
export function pairKey({ endNode, nodeCount }: Graph, edge: number): number {
  const source = endNode[sourceEnd(edge)];
  const target = endNode[targetEnd(edge)];
  return Math.min(source, target) * nodeCount + Math.max(source, target);
}
