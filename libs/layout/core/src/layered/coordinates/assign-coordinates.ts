import { clamp, EPSILON } from '../../geometry/rect';
import { float64s } from '../../util/arrays';
import { SpacingProblem } from '../../util/spacing-problem';
import type { SideEnds } from '../ends/plan-side-ends';
import type { Ends } from '../ends/spread-ends';
import { Ordering } from '../ordering/ordering';
import type { Extents } from '../proper-graph/extents';
import { ABOVE, BELOW, faceOf, otherHalf, RIGHTWARD } from '../proper-graph/halves';
import { degreeOf, DUMMY, faceAt, isUTurn, type ProperGraph } from '../proper-graph/proper-graph';
import type { Anchors } from '../ranking/rank-nodes';
import { straightBlocks } from './blocks';
import { alikeForks } from './forks';
import type { MainPaths } from './main-paths';
import { keepApart, sizeClusters } from './separations';

/** Simplex steps for each term. Later rounds only touch up, and get a third. */
const EFFORT = 40;
const STRAIGHTENINGS = 2;
/** A segment that misses being straight by this much pulls half as hard as a straight one. */
const NEAR_MISS = 30;
const LEAST_PULL = 0.03;
/** Only breaks ties, where edges are as short either way. */
const CENTRING = 0.2;
/** On the main path, a fork stays centred although other edges get longer. */
const MAIN_CENTRING = 4;
/** An edge that leaves by a side bends however far it goes, but needs its clearance. */
const [BEYOND_CLEARANCE, WITHIN_CLEARANCE] = [0.25, 3];

/** What is known of the places of an earlier drawing. The anchors are by vertex. */
export interface Guide extends Anchors {
  /** By how much each may come nearer to its neighbours than it was. With 0 a shape is kept even where it has to move. */
  readonly maxShift?: Float64Array;
  /** By vertex, with no `NaN`. */
  readonly start: Float64Array;
  /** The middle of each row, or `NaN`. */
  readonly middle?: Float64Array;
  /** The places are our own, from before an edit. Otherwise they are an engine's, and no main path may move them. */
  readonly isEdit: boolean;
}

/** All that is decided before the coordinates. */
export interface Plan {
  readonly extents: Extents;
  readonly ends: Ends;
  readonly sides: SideEnds;
  readonly paths?: MainPaths;
}

/**
 * The centre of every vertex across the flow. Long edges are held straight, and the weighted sideways length of all
 * edges is made least (Gansner et al. 1993).
 */
export function assignCoordinates(ordering: Ordering, plan: Plan, guide?: Guide): Float64Array {
  const { proper } = ordering;
  const { vertexCount, segmentCount, graph, settings } = proper;
  const { blockOf, count } = straightBlocks(ordering);
  const mostTerms = (guide ? 2 : 1) * vertexCount + segmentCount + 2 * graph.nodeCount + plan.sides.wanted.size;
  const problem = new SpacingProblem(count, mostTerms);
  keepApart(problem, ordering, plan.extents, blockOf);
  sizeClusters(problem, ordering, plan.ends, blockOf);
  const wanted = float64s(count);
  guide?.start.forEach((x, vertex) => (wanted[blockOf[vertex]] = x));
  const { raised: value, lowered } = problem.repair(wanted);
  for (let block = 0; block < count; block++) value[block] = (value[block] + lowered[block]) / 2;
  const centres = (): Float64Array => float64s(vertexCount).map((_, vertex) => value[blockOf[vertex]]);
  const outweighsEdges = (vertex: number): boolean =>
    (guide?.weight[vertex] ?? 0) > degreeOf(proper, faceOf(vertex, BELOW)) + degreeOf(proper, faceOf(vertex, ABOVE));
  if (guide?.value.every((x, vertex) => Math.abs(value[blockOf[vertex]] - x) < EPSILON && outweighsEdges(vertex)))
    return centres();

  leanToSides(problem, proper, plan.sides, blockOf, guide);
  const firstPull = problem.termCount;
  pullStraight(problem, proper, plan, blockOf, guide);
  guide?.value.forEach((x, vertex) => isNaN(x) || problem.attract(count, blockOf[vertex], x, guide.weight[vertex]));
  const lastPull = problem.termCount;
  problem.improve(value, EFFORT, settings.checkpoint);
  const forks = alikeForks(proper, plan.paths, guide?.maxShift);
  for (const { node, left, right } of forks) {
    const half = (value[blockOf[right]] - value[blockOf[left]]) / 2;
    const weight = plan.paths?.isOnMainPath[node] && !guide ? MAIN_CENTRING : CENTRING;
    problem.attract(blockOf[left], blockOf[node], half, weight);
  }
  if (forks.length) problem.improve(value, EFFORT / 3, settings.checkpoint);
  // A short jog has as many bends as a long one. So segments that are nearly straight now win over those that are not.
  for (let round = 0; round < STRAIGHTENINGS && settings.routing === 'orthogonal'; round++) {
    problem.reweigh(firstPull, lastPull, value, pullAt);
    problem.improve(value, EFFORT / 3, settings.checkpoint);
  }
  return centres();
}

/** Pulls differ by a trace, or a node between two that pull alike would stay there, with a jog on each side. */
function pullAt(miss: number, term: number): number {
  const trace = (term % 17) / 2048;
  return LEAST_PULL + ((1 - LEAST_PULL) * NEAR_MISS) / (NEAR_MISS + miss) - trace;
}

/** The distance nearest to `wanted` that an edit lets two vertices take. */
function withinShift(wanted: number, first: number, second: number, guide?: Guide): number {
  if (!guide?.maxShift) return wanted;
  const asBefore = guide.value[second] - guide.value[first];
  const maxShift = Math.max(guide.maxShift[first], guide.maxShift[second]);
  return isNaN(asBefore) ? wanted : clamp(wanted, asBefore - maxShift, asBefore + maxShift);
}

function pullStraight(
  problem: SpacingProblem,
  proper: ProperGraph,
  { ends, sides, paths }: Plan,
  blockOf: Int32Array,
  guide?: Guide,
): void {
  const { kind, entry, halfVertex, firstSegment, graph } = proper;
  const factorOf = (from: number, to: number): number => {
    const dummies = Number(kind[halfVertex[from]] === DUMMY) + Number(kind[halfVertex[to]] === DUMMY);
    const isLone = degreeOf(proper, faceAt(proper, from)) + degreeOf(proper, faceAt(proper, to)) === 2;
    // An edge that must bend does so at the end where others fan out too, so its label lies over the lone end.
    return dummies === 2 ? 2 : dummies && isLone ? 1.125 : 1;
  };
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    for (let segment = firstSegment[edge]; segment < firstSegment[edge + 1]; segment++) {
      const from = entry[segment];
      const to = otherHalf(entry[isUTurn(proper, otherHalf(from)) ? ++segment : segment]);
      if (sides.wanted.size && (sides.wanted.has(from) || sides.wanted.has(to))) continue;
      const first = halfVertex[from];
      const second = halfVertex[to];
      const distance = withinShift(ends.offset[from] - ends.offset[to], first, second, guide);
      problem.attract(blockOf[first], blockOf[second], distance, factorOf(from, to) * (paths?.pull[edge] ?? 1));
    }
  }
}

/** Draws the far end of each segment that wants a side of its node to just beyond that side. */
function leanToSides(
  problem: SpacingProblem,
  { halfVertex }: ProperGraph,
  { wanted }: SideEnds,
  blockOf: Int32Array,
  guide?: Guide,
): void {
  wanted.forEach(({ way, clearance }, half) => {
    const pair = [halfVertex[half], halfVertex[otherHalf(half)]];
    const [left, right] = way === RIGHTWARD ? pair : pair.reverse();
    const goesRoundBoth = wanted.get(otherHalf(half))?.way === way;
    const distance = withinShift(goesRoundBoth ? 0 : clearance, left, right, guide);
    problem.attract(
      blockOf[left],
      blockOf[right],
      distance,
      BEYOND_CLEARANCE,
      goesRoundBoth ? BEYOND_CLEARANCE : WITHIN_CLEARANCE,
    );
  });
}
