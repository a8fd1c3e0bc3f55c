import type { ɵPositions as Positions, ɵTreeTask as TreeTask } from 'ngx-autolayout/core';
import { packSubtrees } from './pack-subtrees';

/** A tidy tree that flows downward. Only x counts: the core sets the rows. */
export function placeTree(task: TreeTask): Positions {
  const { nodeCount, width, settings } = task;
  const centre = packSubtrees(task, width, settings.nodeSpacing);
  return { x: centre.map((x, node) => x - width[node] / 2), y: new Float64Array(nodeCount) };
}
