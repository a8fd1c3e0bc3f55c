import { sourceEnd, targetEnd } from '../../model/ends';
import type { Graph } from '../../model/graph';
import { uint8s } from '../../util/arrays';
import { range } from '../../util/buckets';
import { dominanceTest } from './dominators';
import { greedySequence } from './greedy-sequence';
import { isOnCycle, strongComponents } from './strong-components';

/** The part of a graph that decides which way its edges flow. */
export type Arcs = Pick<Graph, 'nodeCount' | 'endNode' | 'bidirectional' | 'edgeWishes'>;

/**
 * Marks the edges to reverse so that no cycle is left: those that close a loop, and in a tangle a few more,
 * bidirectional ones first. With `height`, the nodes of a cycle keep that order instead.
 */
export function reversedEdges(arcs: Arcs, height?: Float64Array): Uint8Array {
  const { nodeCount, bidirectional } = arcs;
  const reversed = uint8s(arcs.endNode.length / 2);
  // As a self-loop, an edge without a say in layers lies on no cycle.
  const endNode = arcs.endNode.slice();
  arcs.edgeWishes.forEach((wishes, edge) => {
    if (wishes?.constraint === false) endNode[targetEnd(edge)] = endNode[sourceEnd(edge)];
  });
  let components = strongComponents(nodeCount, endNode);
  const edgesOnCycles = (): number[] =>
    range(reversed.length).filter((edge) => isOnCycle(components, endNode, sourceEnd(edge)));
  let suspects = edgesOnCycles();
  const reverseWhere = (runsBack: (source: number, target: number) => boolean): void => {
    for (const edge of suspects) {
      const [source, target] = [endNode[sourceEnd(edge)], endNode[targetEnd(edge)]];
      if (!runsBack(source, target)) continue;
      reversed[edge] = 1 - reversed[edge];
      endNode.set([target, source], sourceEnd(edge));
    }
  };

  if (suspects.length && !height) {
    const dominates = dominanceTest(endNode, components);
    reverseWhere((source, target) => dominates(target, source));
    components = strongComponents(nodeCount, endNode);
    suspects = edgesOnCycles();
  }
  if (suspects.length) {
    const directedWeight = bidirectional.includes(1) ? bidirectional.length : 1;
    const sequence =
      height ?? greedySequence(endNode, components, (edge) => (bidirectional[edge] ? 1 : directedWeight));
    const { found } = components;
    reverseWhere((source, target) => (sequence[source] - sequence[target] || found[source] - found[target]) > 0);
  }
  return reversed;
}
