import { spanningForest } from '../graph/spanning-tree';
import { edgeOf } from '../model/ends';
import { NONE, type Graph } from '../model/graph';
import { warn, type Job } from '../model/job';

/** A quick proof of a forest: every edge leads to a node listed later than its source, and no two to the same. */
function hangsOnlyOnce({ nodeCount, endNode }: Graph): boolean {
  const entered = new Uint8Array(nodeCount);
  for (let end = 0; end < endNode.length; end += 2)
    if (endNode[end] >= endNode[end + 1] || entered[endNode[end + 1]]++) return false;
  return true;
}

/** Names the edges that `tree` and `radial` could not hang a node from. */
export function warnOfExtraEdges(job: Job): void {
  const { edges, graph } = job.scene;
  const { algorithm, considerEdges } = job.settings;
  if (!considerEdges || (algorithm !== 'tree' && algorithm !== 'radial')) return;
  if (hangsOnlyOnce(graph)) return;
  const inTree = new Uint8Array(edges.length);
  for (const end of spanningForest(graph).hangsFrom) if (end !== NONE) inTree[edgeOf(end)] = 1;
  if (!inTree.includes(0)) return;
  const ids = edges.filter((_, edge) => !inTree[edge]).map(({ id }) => id);
  warn(
    job,
    'not-a-tree',
    'The graph is not a forest. These edges were routed, but did not shape the tree: {ids}.',
    ids,
  );
}
