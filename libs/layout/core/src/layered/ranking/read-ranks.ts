import type { Drawing } from '../../model/drawing';
import { NONE, TOP } from '../../model/graph';
import { isCluster, type LayerTask } from '../../model/tasks';
import { float64s, int32s } from '../../util/arrays';
import { distinct, lowerBound } from '../../util/sort';

/** Renumbers the values in use as 0, 1, 2 and so on, or with `keepsEmpty` only shifts them to 0. External ports go around them. */
export function denseRanks(values: Float64Array | Int32Array, border?: Int8Array, keepsEmpty = false): Int32Array {
  const used = distinct(border ? values.filter((_, node) => border[node] === NONE) : values);
  const rankOf = (value: number): number => (keepsEmpty ? value - used[0] : lowerBound(used, value));
  const afterLast = used.length && rankOf(used[used.length - 1]) + 1;
  const rank = int32s(values.length);
  for (let node = 0; node < rank.length; node++) {
    if (border && border[node] !== NONE) rank[node] = border[node] === TOP ? -1 : afterLast;
    else rank[node] = rankOf(values[node]);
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
  const claimer = int32s(nodes.length).fill(NONE);
  for (const tallest of [...nodes.keys()].sort((a, b) => height[nodes[b]] - height[nodes[a]])) {
    if (claimer[tallest] !== NONE) continue;
    claimer[tallest] = tallest;
    const tolerance = height[nodes[tallest]] / 2 + 0.01;
    const isLevel = (slot: number): boolean => Math.abs(middle[nodes[slot]] - middle[nodes[tallest]]) <= tolerance;
    for (const step of [-1, 1]) {
      for (let slot = tallest + step; claimer[slot] === NONE && isLevel(slot); slot += step) claimer[slot] = tallest;
    }
  }
  const band = float64s(top.length).fill(NaN);
  let count = 0;
  nodes.forEach((node, slot) => (band[node] = slot && claimer[slot] !== claimer[slot - 1] ? ++count : count));
  return band;
}

/** The layers of a drawing of the task, with `NaN` for external ports and clusters, which lie in none. */
export function layersOf({ border, nesting }: LayerTask, { y, height }: Drawing): Float64Array {
  const isInLayer = (node: number): boolean => (!border || border[node] === NONE) && !isCluster(nesting, node);
  return bandsOf(
    y.map((top, node) => (isInLayer(node) ? top : NaN)),
    height,
  );
}
