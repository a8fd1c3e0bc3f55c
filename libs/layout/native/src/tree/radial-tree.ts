import type { ɵPositions as Positions, ɵTreeTask as TreeTask } from 'ngx-autolayout/core';
import { packSubtrees } from './pack-subtrees';

const FULL_CIRCLE = 2 * Math.PI;
/** The rings are fitted again at most this often. Whatever is still too full then grows as a whole. */
const ROUNDS = 14;
/** A round goes this power of the way, since each change also relieves the other rings. */
const DAMPING = 0.8;
/** Rings that are too empty, or whose edges dip, change their step by at most this factor in a round. */
const MOST_CHANGE = 2;
/** The share that an edge may use of the angle at which it would graze its inner ring. */
const SWING = 0.85;
/** No step between rings is less than this share of the mean, or a large tree's outer rings would merge into a rim. */
const EVENNESS = 0.5;

/**
 * A tidy tree bent into rings around its root, clockwise from the top. Rings move outward until their nodes fit,
 * and until no edge dips into the ring that it leaves, which keeps edges from crossing (Eades 1992).
 */
export function placeRadial(task: TreeTask): Positions {
  const { nodeCount, root, parent, children, order, depth, width, height, settings } = task;
  // A node takes the room of the circle around it, which is the same at every angle.
  const diameter = width.map((size, node) => Math.hypot(size, height[node]));
  const spacing = Math.max(settings.nodeSpacing, settings.layerSpacing, 1);
  const leastStep = largestByDepth(task, diameter).map(
    (size, ring, sizes) => ring && (sizes[ring - 1] + size) / 2 + spacing,
  );
  const step = leastStep.slice();
  const radius = step.slice();
  const arc = new Float64Array(nodeCount);
  let angle!: Float64Array;
  let fullest = 0;

  for (let round = 0, changed = true; changed && round < ROUNDS; round++) {
    for (let ring = 1; ring < step.length; ring++) radius[ring] = radius[ring - 1] + step[ring];
    for (let i = 1; i < nodeCount; i++) {
      const node = order[i];
      arc[node] = 2 * Math.asin((diameter[node] + settings.nodeSpacing) / 2 / radius[depth[node]]);
    }
    angle = packSubtrees(task, arc, 0);

    changed = false;
    const evenStep = (EVENNESS * radius[step.length - 1]) / step.length;
    fullest = 0;
    for (let ring = step.length - 1, i = nodeCount - 1; ring; ring--) {
      const last = order[i];
      let swing = 0;
      for (; depth[order[i]] === ring; i--)
        swing = Math.max(swing, Math.abs(angle[order[i]] - angle[parent[order[i]]]));
      const first = order[i + 1];
      fullest = Math.max(fullest, (angle[last] - angle[first] + (arc[last] + arc[first]) / 2) / FULL_CIRCLE);
      // A step carries all rings beyond it.
      const dip = ring > 1 ? swing / SWING / Math.acos(radius[ring - 1] / radius[ring]) : 0;
      const next = Math.max(
        step[ring] * Math.max(fullest, Math.min(dip, MOST_CHANGE), 1 / MOST_CHANGE) ** DAMPING,
        leastStep[ring],
        evenStep,
      );
      changed ||= next !== step[ring];
      step[ring] = next;
    }
  }

  // What is left of the circle goes between the root's subtrees; if too little is left, the whole drawing grows.
  const growth = Math.max(fullest, 1);
  const branches = children.items.subarray(children.start[root], children.start[root + 1]);
  const rotation = new Float64Array(nodeCount);
  branches.forEach(
    (node, i) => (rotation[node] = (i * FULL_CIRCLE * (growth - fullest)) / branches.length - angle[branches[0]]),
  );
  for (const node of order) if (depth[node] > 1) rotation[node] = rotation[parent[node]];
  const place = (wave: (angle: number) => number, sign: number, sizes: Float64Array): Float64Array =>
    sizes.map(
      (size, node) => sign * growth * radius[depth[node]] * wave((angle[node] + rotation[node]) / growth) - size / 2,
    );
  return { x: place(Math.sin, 1, width), y: place(Math.cos, -1, height) };
}

function largestByDepth({ nodeCount, order, depth }: TreeTask, values: Float64Array): Float64Array {
  const largest = new Float64Array(depth[order[nodeCount - 1]] + 1);
  for (let node = 0; node < nodeCount; node++) largest[depth[node]] = Math.max(largest[depth[node]], values[node]);
  return largest;
}
