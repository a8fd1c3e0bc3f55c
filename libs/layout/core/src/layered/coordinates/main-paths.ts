import { edgeOf, otherEnd } from '../../model/ends';
import { NONE } from '../../model/graph';
import { constrains, weightOf } from '../../model/wishes';
import { float64s, int32s, uint8s } from '../../util/arrays';
import { wayToLane } from '../clusters/clusters';
import { Ordering } from '../ordering/ordering';
import { raiseTo } from '../proper-graph/extents';
import { ABOVE, BELOW, faceOf, facingOf } from '../proper-graph/halves';
import { faceAt, halfOfEnd, isAgainstFlow } from '../proper-graph/proper-graph';

/** How hard an edge pulls to be straight, against 1 for any other: on the main path, and on the main line of a branch. */
const MAIN_PATH_PULL = 8;
const BRANCH_PULL = 2;
/** More than the score of any way. */
const COMES_STRAIGHT = 1e9;

export interface MainPaths {
  /** By face of a node: the half that goes straight on. `NONE` if there is none, or an even number that are alike. */
  readonly axis: Int32Array;
  /** By edge. */
  readonly pull: Float64Array;
  /** By node. */
  readonly isOnMainPath: Uint8Array;
}

/** Finds the heaviest way through the graph, or else the longest, and likewise through every branch off it. */
export function findMainPaths({ proper, vertices }: Ordering): MainPaths {
  const { graph, halfEnd, row } = proper;
  const { start, items } = proper.halves;
  const { nodeCount, endNode } = graph;
  const axis = int32s(2 * nodeCount).fill(NONE);
  /** By face: the best way on from there. Any weight outdoes any length. */
  const score = float64s(2 * nodeCount);
  /** By node: how many edges lead straight to it. */
  const straightRun = float64s(nodeCount);
  const farNode = (half: number): number => endNode[otherEnd(halfEnd[half])];
  const scoreOf = (half: number): number =>
    1 + (weightOf(graph, edgeOf(halfEnd[half])) - 1) * nodeCount + score[faceOf(farNode(half), facingOf(half))];
  const isFarAxis = (half: number): boolean => {
    const far = halfOfEnd(proper, otherEnd(halfEnd[half]));
    return axis[faceAt(proper, far)] === far;
  };
  // A join follows a branch that comes straight to it, and of two such the one that came straight from their fork.
  const meritOf = (half: number): number =>
    scoreOf(half) +
    (facingOf(half) === ABOVE && isFarAxis(half) ? COMES_STRAIGHT + straightRun[farNode(half)] / nodeCount : 0);

  const choose = (node: number, facing: number): void => {
    const face = faceOf(node, facing);
    const middle = (start[face] + start[face + 1] - 1) / 2;
    let [best, most, ties, count] = [NONE, -Infinity, 0, 0];
    for (let slot = start[face]; slot < start[face + 1]; slot++) {
      const half = items[slot];
      const leadsOn = facing === BELOW ? row[farNode(half)] > row[node] : row[farNode(half)] < row[node];
      if (!leadsOn || isAgainstFlow(proper, half) || !constrains(graph, edgeOf(halfEnd[half]))) continue;
      raiseTo(score, face, scoreOf(half));
      if (wayToLane(proper, node, farNode(half))) continue;
      const merit = meritOf(half);
      if (merit > most || (merit === most && Math.abs(slot - middle) < Math.abs(best - middle))) best = slot;
      if (merit > most) [most, ties] = [merit, 0];
      if (merit === most) ties++;
      count++;
    }
    if (ties < count || count % 2) axis[face] = items[best];
  };
  const nodes = vertices.filter((vertex) => vertex < nodeCount);
  for (let i = nodes.length - 1; i >= 0; i--) choose(nodes[i], BELOW);

  const isOnMainPath = uint8s(nodeCount);
  isOnMainPath[
    nodes.reduce((best, node) => (score[faceOf(node, BELOW)] > score[faceOf(best, BELOW)] ? node : best), 0)
  ] = 1;
  const pull = float64s(graph.edgeCount);
  for (let edge = 0; edge < pull.length; edge++) pull[edge] = weightOf(graph, edge);
  for (const node of nodes) {
    const face = faceOf(node, BELOW);
    // Without an axis, the main path goes on through all the branches.
    for (let slot = start[face]; isOnMainPath[node] && slot < start[face + 1]; slot++)
      if (axis[face] === NONE || axis[face] === items[slot]) isOnMainPath[farNode(items[slot])] = 1;
    choose(node, ABOVE);
    const half = axis[faceOf(node, ABOVE)];
    if (half === NONE || !isFarAxis(half)) continue;
    straightRun[node] = straightRun[farNode(half)] + 1;
    pull[edgeOf(halfEnd[half])] *= isOnMainPath[farNode(half)] ? MAIN_PATH_PULL : BRANCH_PULL;
  }
  return { axis, pull, isOnMainPath };
}
