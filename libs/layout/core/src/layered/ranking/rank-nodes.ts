import { lowerEnd, upperEnd } from '../../model/ends';
import { NONE } from '../../model/graph';
import { isCluster, type LayerTask } from '../../model/tasks';
import { constrains, isProcess, weightOf } from '../../model/wishes';
import { float64s, int32s } from '../../util/arrays';
import { range } from '../../util/buckets';
import { SpacingProblem } from '../../util/spacing-problem';
import { linkedSiblings, rankVariables, withoutCycles, type Demand } from './layer-constraints';
import { spreadLooseMembers } from './loose-members';
import { denseRanks } from './read-ranks';

/** Simplex steps for each term. Ranks are whole numbers, and settle long before that. */
const EFFORT = 60;
/** An edge out of a fork is this much heavier, and one into a join lighter, so that a branch with room starts level. */
const LEVEL_BIAS = 1 / 64;

/** Values that variables are drawn to, each with its own strength. `NaN` draws nothing. */
export interface Anchors {
  readonly value: Float64Array;
  readonly weight: Float64Array;
}

/**
 * Numbers the layers from 0 so that edges flow forward and are as short as can be, by the network simplex method
 * (Gansner et al. 1993). A cluster gets the rank at which it begins. Reversed edges count `loopWeight` times.
 */
export function rankNodes(task: LayerTask, anchors?: Anchors, loopWeight = 1): Int32Array {
  const { graph, reversed, border, settings, nesting } = task;
  const { nodeCount, edgeCount, endNode } = graph;
  const { count, top, bottom, demands } = rankVariables(task);
  const upperOf = (edge: number): number => endNode[upperEnd(reversed, edge)];
  const lowerOf = (edge: number): number => endNode[lowerEnd(reversed, edge)];
  const edges = range(edgeCount).filter(
    (edge) =>
      constrains(graph, edge) && bottom[upperOf(edge)] !== top[lowerOf(edge)] && upperOf(edge) !== lowerOf(edge),
  );
  const [leaving, arriving] = [int32s(nodeCount), int32s(nodeCount)];
  for (const edge of edges) {
    leaving[upperOf(edge)]++;
    arriving[lowerOf(edge)]++;
  }
  const isStepwise = isProcess(graph);
  const demandOf = (edge: number): Demand => {
    const bias = LEVEL_BIAS * (Number(leaving[upperOf(edge)] > 1) - Number(arriving[lowerOf(edge)] > 1));
    // In a process, even a step that several edges leave follows the one before it at once.
    const followers = isStepwise && arriving[lowerOf(edge)] === 1 ? Math.max(leaving[lowerOf(edge)], 1) : 1;
    return {
      upper: bottom[upperOf(edge)],
      lower: top[lowerOf(edge)],
      length: graph.edgeWishes[edge]?.minLength ?? 1,
      weight: weightOf(graph, edge) * (reversed[edge] ? loopWeight : 1) * (followers + bias),
    };
  };
  // Where not all can flow forward, an edge of a whole cluster gives way before one between nodes.
  const clusterEnds = (edge: number): number =>
    Number(isCluster(nesting, upperOf(edge))) + Number(isCluster(nesting, lowerOf(edge)));
  if (nesting) edges.sort((a, b) => clusterEnds(a) - clusterEnds(b));
  // Clusters side by side make a drawing wide, so one that an edge leads to follows the other if nothing prevents it.
  const sequels = (
    nesting
      ? linkedSiblings(
          graph,
          nesting,
          edges.filter((edge) => !reversed[edge]).map((edge) => [upperOf(edge), lowerOf(edge)]),
        )
      : []
  ).map(([upper, lower]): Demand => ({ upper: bottom[upper], lower: top[lower], length: 1, weight: 0 }));
  const all = demands
    ? withoutCycles(count, [...demands, ...edges.map(demandOf), ...sequels], settings)
    : edges.map(demandOf);

  const problem = new SpacingProblem(count, all.length + (anchors ? nodeCount : 0));
  for (const { upper, lower, length, weight } of all) problem.separate(upper, lower, length, weight);
  const wanted = float64s(count);
  anchors?.value.forEach((rank, node) => {
    if (isNaN(rank) || (border && border[node] !== NONE)) return;
    wanted[top[node]] = rank;
    problem.attract(count, top[node], rank, anchors.weight[node]);
  });
  const value = problem.repair(wanted).raised;
  problem.improve(value, EFFORT, settings.checkpoint);
  const values = top.map((variable) => value[variable]);
  const rank = denseRanks(
    values,
    border,
    graph.edgeWishes.some((wishes) => wishes?.minLength),
  );
  if (nesting) spreadLooseMembers(graph, nesting, rank, anchors?.value);
  return rank;
}
