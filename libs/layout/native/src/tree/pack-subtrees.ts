import { ɵNONE as NONE, type ɵTreeTask as TreeTask } from 'ngx-autolayout/core';

/**
 * The centre of each node along its row: neighbours keep `spacing`, a parent is midway between its outer children,
 * and small subtrees spread evenly between large ones. Linear in time (Buchheim, Jünger, Leipert 2002).
 */
export function packSubtrees(task: TreeTask, width: Float64Array, spacing: number): Float64Array {
  const { nodeCount, parent, order } = task;
  const { start, items } = task.children;
  // Until the last pass, a node's centre lacks the offsets of its ancestors.
  const centre = new Float64Array(nodeCount);
  const offset = new Float64Array(nodeCount);
  // The next node down a subtree's contour: a child or, from a leaf, a thread to a deeper neighbour.
  const nextLeft = new Int32Array(nodeCount).fill(NONE);
  const nextRight = new Int32Array(nodeCount).fill(NONE);
  // For a node on a right contour, the slot in `items` of the subtree that it last belonged to.
  const owner = new Int32Array(nodeCount).fill(NONE);
  // By slot: moves that the siblings in between still have to share.
  const owed = new Float64Array(nodeCount);
  const owedSlope = new Float64Array(nodeCount);

  for (let i = nodeCount - 1; i >= 0; i--) {
    const node = order[i];
    const first = start[node];
    const last = start[node + 1] - 1;
    if (last < first) continue;

    let deepest = first;
    for (let slot = first + 1; slot <= last; slot++) {
      const child = items[slot];
      // Two contours face each other across the seam; the outer two are followed in order to thread them.
      let seamLeft = items[slot - 1];
      let seamRight = child;
      let outerLeft = items[first];
      let outerRight = child;
      const beside = centre[seamLeft] + (width[seamLeft] + width[child]) / 2 + spacing;
      offset[child] = beside - centre[child];
      centre[child] = beside;
      let seamLeftSum = offset[seamLeft];
      let seamRightSum = offset[child];
      let outerLeftSum = offset[outerLeft];
      let outerRightSum = offset[child];
      for (;;) {
        seamLeft = nextRight[seamLeft];
        seamRight = nextLeft[seamRight];
        if (seamLeft === NONE || seamRight === NONE) break;
        outerLeft = nextLeft[outerLeft];
        outerRight = nextRight[outerRight];
        owner[outerRight] = slot;
        const needed = (width[seamLeft] + width[seamRight]) / 2 + spacing;
        const push = centre[seamLeft] + seamLeftSum + needed - centre[seamRight] - seamRightSum;
        if (push > 0) {
          const pusher = owner[seamLeft] >= first && owner[seamLeft] < slot ? owner[seamLeft] : deepest;
          owedSlope[pusher] += push / (slot - pusher);
          owedSlope[slot] -= push / (slot - pusher);
          owed[slot] += push;
          centre[child] += push;
          offset[child] += push;
          seamRightSum += push;
          outerRightSum += push;
        }
        seamLeftSum += offset[seamLeft];
        seamRightSum += offset[seamRight];
        outerLeftSum += offset[outerLeft];
        outerRightSum += offset[outerRight];
      }
      if (seamLeft !== NONE) {
        nextLeft[outerRight] = nextRight[outerRight] = seamLeft;
        offset[outerRight] += seamLeftSum - outerRightSum;
      } else if (seamRight !== NONE) {
        nextLeft[outerLeft] = nextRight[outerLeft] = seamRight;
        offset[outerLeft] += seamRightSum - outerLeftSum;
        deepest = slot;
      }
    }

    for (let slot = last, move = 0, slope = 0; slot > first; slot--) {
      centre[items[slot]] += move;
      offset[items[slot]] += move;
      slope += owedSlope[slot];
      move += owed[slot] + slope;
    }
    nextLeft[node] = items[first];
    nextRight[node] = items[last];
    centre[node] = (centre[items[first]] + centre[items[last]]) / 2;
  }

  for (let i = 1; i < nodeCount; i++) {
    const node = order[i];
    centre[node] += offset[parent[node]];
    offset[node] += offset[parent[node]];
  }
  task.settings.checkpoint();
  return centre;
}
