import { edgeOf, lowerEnd, otherEnd } from '../../model/ends';
import { graphWith } from '../../model/graph';
import type { LayerTask } from '../../model/tasks';
import { isProcess } from '../../model/wishes';
import { bucket, bucketsOf, range } from '../../util/buckets';
import { Ordering } from '../ordering/ordering';

/** The search costs a whole ordering for each try, so only drawings of a size that people arrange by hand get it. */
const MOST_NODES = 120;
/** The tries, times the segments in each. */
const MOST_WORK = 20_000;
/** In layers. Longer ones cost more length than a crossing is worth. */
const DELAYS = [1, 2];

/** A graph in layers, and in order. */
export interface Arrangement {
  readonly ordering: Ordering;
  readonly rank: Int32Array;
  readonly crossings: number;
}

/**
 * The shortest layering can force a crossing, as when a dead end lies between two branches. People then start a
 * branch later. This tries that at each fork and join of a process, and keeps every delay that saves a crossing.
 */
export function withDelays(task: LayerTask, arrange: (task: LayerTask) => Arrangement): Arrangement {
  let best = arrange(task);
  const { graph, reversed } = task;
  const { nodeCount, endNode } = graph;
  if (nodeCount > MOST_NODES || !isProcess(graph)) return best;
  const ends = bucketsOf(endNode, nodeCount);
  const branching = range(nodeCount).filter((node) => bucket(ends, node).length > 2);
  const tries = DELAYS.flatMap((delay) => branching.map((node) => ({ node, delay }))).slice(
    0,
    MOST_WORK / best.ordering.proper.segmentCount,
  );
  for (const { node, delay } of tries) {
    if (!best.crossings) break;
    const { rank, ordering } = best;
    const edgeWishes = ordering.proper.task.graph.edgeWishes.slice();
    for (const end of bucket(ends, node)) {
      const edge = edgeOf(end);
      const length = rank[node] - rank[endNode[otherEnd(end)]];
      if (end === lowerEnd(reversed, edge) && length > 0)
        edgeWishes[edge] = { ...edgeWishes[edge], minLength: length + delay };
    }
    const delayed = arrange({ ...task, graph: graphWith(graph, { edgeWishes }) });
    if (delayed.crossings < best.crossings) best = delayed;
  }
  return best;
}
