import {
  ɵblankPositions as blankPositions,
  type ɵPositions as Positions,
  type ɵSettings as Settings,
} from 'ngx-autolayout/core';
import { visitPairs, type Cells } from './cells';

// A step of force and stress, which spreads crowds while it keeps their shape, and knows which nodes may move.
// Left to the core, which moves one node at a time, large graphs with pins take ten times as long and edits move more.
// It guarantees nothing: the core removes whatever overlaps are left, as it does for any engine.

/** Overlapping pairs per node that pushing can resolve without bending the drawing out of shape. */
const TOLERATED_CROWDING = 0.3;
/** Bounds the work of one pass when nodes lie in heaps. */
const MOST_PAIRS_PER_NODE = 16;
/** A crowd that has not dissolved by then is wedged, as between pins. */
const MOST_PUSHES = 40;
/** Scaling at most doubles the drawing in a round, and stops once it would add less than 3%. */
const [MOST_SCALINGS, LEAST_FACTOR, MOST_FACTOR] = [8, 1.03, 2];
/** Pushing further than needed lets a crowd settle in few passes. */
const OVERSHOOT = 1.2;

/** Scales the drawing by `least`, and by more while it stays crowded although nodes push each other aside. */
export function scaleToFit(boxes: Cells, least: number, settings: Settings): void {
  const { nodeCount, x, y } = boxes;
  const free = blankPositions(nodeCount, 1);
  for (let factor = least, round = 0; round < MOST_SCALINGS; round++) {
    for (let node = 0; node < nodeCount; node++) {
      x[node] *= factor;
      y[node] *= factor;
    }
    // Overlaps fall with the square of the scale, except among nodes that want the very same place.
    factor = Math.min(Math.sqrt(visitOverlaps(boxes) / nodeCount / TOLERATED_CROWDING), MOST_FACTOR);
    if (!(factor > LEAST_FACTOR)) break;
    if (round) pushApart(boxes, free, settings, 2);
  }
}

/** Pushes overlapping boxes apart by the shorter way, each in proportion to its `mobility` along that axis. */
export function pushApart(
  boxes: Cells,
  mobility: Positions,
  { nodeSpacing, checkpoint }: Settings,
  passes = MOST_PUSHES,
): void {
  const push = (a: number, b: number, depthX: number, depthY: number): void => {
    const sideways = mobility.x[a] + mobility.x[b] > 0 && (depthX < depthY || mobility.y[a] + mobility.y[b] === 0);
    const at = sideways ? boxes.x : boxes.y;
    const share = sideways ? mobility.x : mobility.y;
    if (share[a] + share[b] === 0) return;
    const distance = (OVERSHOOT * (sideways ? depthX : depthY) + nodeSpacing / 5) * (at[a] < at[b] ? 1 : -1);
    at[a] -= (distance * share[a]) / (share[a] + share[b]);
    at[b] += (distance * share[b]) / (share[a] + share[b]);
  };
  for (let pass = 0; pass < passes && visitOverlaps(boxes, push); pass++) checkpoint();
}

function visitOverlaps(boxes: Cells, visit?: (a: number, b: number, depthX: number, depthY: number) => void): number {
  const { nodeCount, x, y, halfWidth, halfHeight } = boxes;
  let count = 0;
  visitPairs(boxes, (a, b) => {
    const depthX = halfWidth[a] + halfWidth[b] - Math.abs(x[a] - x[b]);
    const depthY = halfHeight[a] + halfHeight[b] - Math.abs(y[a] - y[b]);
    if (depthX < 1e-3 || depthY < 1e-3 || count > MOST_PAIRS_PER_NODE * nodeCount) return true;
    if (a < nodeCount && b < nodeCount) {
      count++;
      visit?.(a, b, depthX, depthY);
    }
    return false;
  });
  return count;
}
