import { isLateral, LEFT, NONE, RIGHT, TOP } from '../../model/graph';
import { EDGE_SPACING } from '../../model/settings';
import { float64s, int32s } from '../../util/arrays';
import { SpacingProblem } from '../../util/spacing-problem';
import { isLeftBorder, type Clusters } from '../clusters/clusters';
import { borderOf } from '../clusters/spans';
import type { Ends } from '../ends/spread-ends';
import { Ordering } from '../ordering/ordering';
import type { Extents } from '../proper-graph/extents';
import { ABOVE, BELOW, faceOf, LEFTWARD, RIGHTWARD, sideOf, WAYS } from '../proper-graph/halves';
import {
  BORDER,
  degreeOf,
  EXTERNAL_PORT,
  firstHalf,
  NODE,
  U_TURN,
  type ProperGraph,
} from '../proper-graph/proper-graph';

/** Keeps together the parts that no edge joins. */
const COHESION = 1 / 128;
/** How hard a cluster keeps narrow, where an edge pulls with 1. */
const CLUSTER_TIGHTNESS = 0.5;

/** The least gap between two neighbours in a row. */
export function gapsOf(proper: ProperGraph): (left: number, right: number) => number {
  const { kind, settings, clusters } = proper;
  const gapByBoxes = [EDGE_SPACING, Math.max(settings.nodeSpacing, EDGE_SPACING) / 2, settings.nodeSpacing];
  const isBox = (vertex: number): number => (kind[vertex] === NODE || kind[vertex] === BORDER ? 1 : 0);
  return (left, right) => {
    const opens = kind[left] === BORDER && isLeftBorder(proper, left);
    const closes = kind[right] === BORDER && !isLeftBorder(proper, right);
    if (!opens && !closes) return gapByBoxes[isBox(left) + isBox(right)];
    const padding = clusters?.padding[clusters.home[opens ? left : right]] ?? [];
    const inside = (opens ? padding[LEFT] : 0) + (closes ? padding[RIGHT] : 0);
    return isBox(left) && isBox(right) ? inside : Math.max(inside, EDGE_SPACING);
  };
}

/** Demands the least distance between neighbours in every row. */
export function keepApart(
  problem: SpacingProblem,
  { proper, vertices, rowStart }: Ordering,
  { across }: Extents,
  blockOf: Int32Array,
): void {
  const { kind, clusters } = proper;
  const gapBetween = gapsOf(proper);
  const weight = clusters || kind.includes(EXTERNAL_PORT) ? COHESION : 0;
  // Two long edges stay neighbours for many rows, which needs saying only once.
  const lastRight = int32s(problem.count).fill(NONE);
  const lastDistance = float64s(problem.count);
  for (let row = 0; row < proper.rowCount; row++) {
    for (let slot = rowStart[row], left = NONE; slot < rowStart[row + 1]; slot++) {
      const right = vertices[slot];
      if (kind[right] === U_TURN) continue;
      if (left !== NONE && blockOf[left] !== blockOf[right]) {
        const block = blockOf[left];
        const distance = across[sideOf(left, RIGHTWARD)] + gapBetween(left, right) + across[sideOf(right, LEFTWARD)];
        if (lastRight[block] !== blockOf[right] || lastDistance[block] < distance) {
          problem.separate(block, (lastRight[block] = blockOf[right]), (lastDistance[block] = distance), weight);
        }
      }
      left = right;
    }
  }
}

/** Keeps each cluster as narrow as it may be, with a gap for its title before the first edge that enters. */
export function sizeClusters(
  problem: SpacingProblem,
  { proper, vertices }: Ordering,
  { offset }: Ends,
  blockOf: Int32Array,
): void {
  const { clusters, graph, kind } = proper;
  for (const cluster of clusters?.list ?? []) {
    const [left, right] = WAYS.map((way) => borderOf(clusters as Clusters, cluster, way));
    problem.separate(blockOf[left], blockOf[right], graph.width[cluster], CLUSTER_TIGHTNESS);
    const title = graph.nodeWishes[cluster]?.label;
    if (!title || !clusters || isLateral(clusters.titleSide)) continue;

    const [facing, rows] = clusters.titleSide === TOP ? [ABOVE, clusters.firstRow] : [BELOW, clusters.lastRow];
    const [from, to] = WAYS.map((way) => vertices.indexOf(borderOf(clusters, cluster, way, rows[cluster])));
    const entered = vertices
      .subarray(from, to)
      .find(
        (vertex) => kind[vertex] !== BORDER && kind[vertex] !== U_TURN && degreeOf(proper, faceOf(vertex, facing)) > 0,
      );
    if (entered === undefined) continue;
    const room =
      (clusters.padding[cluster]?.[LEFT] ?? 0) +
      title.width +
      EDGE_SPACING -
      offset[firstHalf(proper, entered, facing)];
    problem.separate(blockOf[left], blockOf[entered], room);
  }
}
