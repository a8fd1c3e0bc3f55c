import fc from 'fast-check';
import { blankGraph } from '../model/graph';
import type { Settings } from '../model/settings';
import type { LayerTask } from '../model/tasks';
import { reversedEdges } from './cycles/break-cycles';
import { Ordering } from './ordering/ordering';
import { makeProper } from './proper-graph/make-proper';
import { rankNodes } from './ranking/rank-nodes';

const SETTINGS: Settings = {
  algorithm: 'layered',
  routing: 'orthogonal',
  nodeSpacing: 50,
  layerSpacing: 50,
  considerEdges: true,
  preserveOrder: false,
  mergeEdges: false,
  seed: 1,
  engineOptions: {},
  checkpoint: () => undefined,
};

/** Nodes of 100 by 40, numbered from 0, with an edge for each pair. */
export function taskOf(pairs: number[][], nodeCount = Math.max(...pairs.flat()) + 1): LayerTask {
  const graph = blankGraph(nodeCount, pairs.length);
  graph.width.fill(100);
  graph.height.fill(40);
  graph.endNode.set(pairs.flat());
  return { graph, settings: SETTINGS, reversed: reversedEdges(graph) };
}

/** `pairsOf('0>1>2 0>2')` */
export const pairsOf = (text: string) =>
  text.split(' ').flatMap((path) => {
    const nodes = path.split('>').map(Number);
    return nodes.slice(1).map((node, i) => [nodes[i], node]);
  });

export const anyPairs = (nodeCount: number, maxLength: number) =>
  fc.array(fc.tuple(fc.nat(nodeCount - 1), fc.nat(nodeCount - 1)), { minLength: 1, maxLength, size: 'max' });

export const orderingOf = (task: LayerTask, rank = rankNodes(task)) => new Ordering(makeProper(task, rank));
