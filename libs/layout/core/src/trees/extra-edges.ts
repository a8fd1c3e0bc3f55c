import { spanningForest } from '../graph/spanning-tree';
import { edgeOf, sourceEnd, targetEnd } from '../model/ends';
import { NONE, type Graph } from '../model/graph';
import { warn, type Job } from '../model/job';
import { drawsTrees } from '../model/settings';
import { constrains } from '../model/wishes';

/** A quick proof of a forest: every edge leads to a node listed later than its source, and no two to the same. */
function hangsOnlyOnce({ nodeCount, edgeCount, endNode }: Graph): boolean {
  const entered = new Uint8Array(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++)
    if (endNode[sourceEnd(edge)] >= endNode[targetEnd(edge)] || entered[endNode[targetEnd(edge)]]++) return false;
  return true;
}

/** Names the edges that `tree` and `radial` could not hang a node from, unless they asked for that. */
export function warnOfExtraEdges(job: Job): void {
  const { edges, graph } = job.scene;
  const { algorithm, considerEdges } = job.settings;
  if (!considerEdges || !drawsTrees(algorithm)) return;
  if (hangsOnlyOnce(graph)) return;
  const inTree = new Uint8Array(edges.length);
  for (const end of spanningForest(graph).hangsFrom) if (end !== NONE) inTree[edgeOf(end)] = 1;
  if (!inTree.includes(0)) return;
  const ids = edges.filter((_, edge) => !inTree[edge] && constrains(graph, edge)).map(({ id }) => id);
  warn(
    job,
    'not-a-tree',
    'The graph is not a forest. These edges were routed, but did not shape the tree: {ids}.',
    ids,
  );
}
