import { NONE, TOP } from '../../model/graph';
import type { LayerTask } from '../../model/tasks';
import { distinct, lowerBound } from '../../util/sort';
import { SpacingProblem } from '../../util/spacing-problem';

const EFFORT = 60;

/** Values that variables are drawn to, each with its own strength. `NaN` draws nothing. */
export interface Anchors {
  readonly value: Float64Array;
  readonly weight: Float64Array;
  /** By how much each may come nearer to its neighbours than it was. With 0 a shape is kept even where it has to move. */
  readonly maxShift?: Float64Array;
}

/** Numbers the layers from 0 so that every edge flows forward and edges are as short as can be. */
export function rankNodes({ graph, reversed, border, settings }: LayerTask, anchors?: Anchors): Int32Array {
  const { nodeCount, edgeCount, endNode } = graph;
  // The external ports of one side share a variable, since they share a row.
  const variableOf = (node: number): number =>
    !border || border[node] === NONE ? node : nodeCount + (border[node] === TOP ? 0 : 1);
  const problem = new SpacingProblem(nodeCount + 2, edgeCount + (anchors ? nodeCount : 0));
  for (let edge = 0; edge < edgeCount; edge++) {
    const upper = variableOf(endNode[2 * edge + reversed[edge]]);
    const lower = variableOf(endNode[2 * edge + 1 - reversed[edge]]);
    if (upper !== lower) problem.separate(upper, lower, 1, 1);
  }
  const wanted = new Float64Array(nodeCount + 2);
  anchors?.value.forEach((rank, node) => {
    if (isNaN(rank) || variableOf(node) !== node) return;
    wanted[node] = rank;
    problem.attract(problem.count, node, rank, anchors.weight[node]);
  });
  const rank = problem.repair(wanted).raised;
  problem.improve(rank, EFFORT, settings.checkpoint);
  return denseRanks(rank.subarray(0, nodeCount), border);
}

/** Renumbers the values in use as 0, 1, 2 and so on. External ports go before the first and after the last. */
export function denseRanks(values: Float64Array | Int32Array, border?: Int8Array): Int32Array {
  const used = distinct(border ? values.filter((_, node) => border[node] === NONE) : values);
  const rank = new Int32Array(values.length);
  for (let node = 0; node < rank.length; node++) {
    if (border && border[node] !== NONE) rank[node] = border[node] === TOP ? -1 : used.length;
    else rank[node] = lowerBound(used, values[node]);
  }
  return rank;
}

/**
 * Reads the layers off a drawing, however its nodes are aligned in them: the tallest node that is left claims all
 * whose middle is level with it. Gives `NaN` where `top` is `NaN`.
 */
export function bandsOf(top: Float64Array, height: Float64Array): Float64Array {
  const middle = top.map((y, node) => y + height[node] / 2);
  const nodes = [...top.keys()].filter((node) => !isNaN(top[node])).sort((a, b) => middle[a] - middle[b]);
  const claimer = new Int32Array(nodes.length).fill(NONE);
  for (const tallest of [...nodes.keys()].sort((a, b) => height[nodes[b]] - height[nodes[a]])) {
    if (claimer[tallest] !== NONE) continue;
    claimer[tallest] = tallest;
    const reach = height[nodes[tallest]] / 2 + 0.01;
    const isLevel = (slot: number): boolean => Math.abs(middle[nodes[slot]] - middle[nodes[tallest]]) <= reach;
    for (const step of [-1, 1]) {
      for (let slot = tallest + step; claimer[slot] === NONE && isLevel(slot); slot += step) claimer[slot] = tallest;
    }
  }
  const band = new Float64Array(top.length).fill(NaN);
  let count = 0;
  nodes.forEach((node, slot) => (band[node] = slot && claimer[slot] !== claimer[slot - 1] ? ++count : count));
  return band;
}
