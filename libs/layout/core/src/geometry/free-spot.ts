import type { Point, Rect } from '../model/input';
import { MinHeap } from '../util/heap';

/** Enough to get round a few dozen boxes. In a denser crowd, rings are quicker. */
const MOST_TRIES = 300;
/** With these two, spots on a ring are about as far apart as the rings. */
const RING_GROWTH = 1.25;
const SPOTS_PER_RING = 16;
/** The golden angle, so that no two rings look in the same directions. */
const RING_TWIST = 0.382;

/** A search for a place for one box. */
export interface SpotSearch {
  readonly wanted: Rect;
  /** Per axis, the cost of moving by 1. `Infinity` forbids it. */
  readonly cost: Point;
  /** The distance to aim for from whatever is in the way. */
  readonly spacing: Point;
  /** Something that rules out a place, if anything does. */
  blocker(box: Rect): Rect | undefined;
  /** The place to try instead of one that a step has led to. */
  snap?(box: Rect): Rect;
  /** What speaks against a place that is free, and the box to step around to avoid that. */
  drawback?(box: Rect): { cost: number; around?: Rect };
}

/** The cheapest free place, found by stepping around whatever is in the way. `undefined` if there is none. */
export function freeSpot(search: SpotSearch): Rect | undefined {
  const { wanted, cost, spacing } = search;
  const spots = [wanted];
  const seen = new Set<string>();
  const queue = new MinHeap();
  const distanceTo = (x: number, y: number): number =>
    Math.hypot(x === wanted.x ? 0 : (x - wanted.x) * cost.x, y === wanted.y ? 0 : (y - wanted.y) * cost.y);
  const offer = (toX: number, toY: number): void => {
    const step = { ...wanted, x: toX, y: toY };
    const spot = search.snap?.(step) ?? step;
    const distance = distanceTo(spot.x, spot.y);
    if (distance < Infinity && seen.size < seen.add(`${spot.x} ${spot.y}`).size)
      queue.push(spots.push(spot) - 1, distance);
  };

  let best: Rect | undefined;
  let least = Infinity;
  queue.push(0, 0);
  for (let tries = 0; queue.size && queue.leastPriority < least && tries < MOST_TRIES; tries++) {
    const distance = queue.leastPriority;
    const spot = spots[queue.pop()];
    let obstacle = search.blocker(spot);
    let { x: gapX, y: gapY } = spacing;
    if (!obstacle) {
      const drawback = search.drawback?.(spot);
      const total = distance + (drawback?.cost ?? 0);
      if (total < least) [best, least] = [spot, total];
      obstacle = drawback?.around;
      gapX = gapY = 0;
    }
    if (!obstacle) continue;
    offer(obstacle.x + obstacle.width + gapX, spot.y);
    offer(obstacle.x - wanted.width - gapX, spot.y);
    offer(spot.x, obstacle.y + obstacle.height + gapY);
    offer(spot.x, obstacle.y - wanted.height - gapY);
  }
  return best ?? (queue.size ? searchRings(search) : undefined);
}

/** In a crowd, stepping around one box at a time gets nowhere. This looks ever farther out instead. */
function searchRings({ wanted, cost, spacing, blocker }: SpotSearch): Rect | undefined {
  for (
    let ring = 0, radius = wanted.width + wanted.height + spacing.x + 1;
    radius < 1e9;
    ring++, radius *= RING_GROWTH
  ) {
    for (let step = 0; step < SPOTS_PER_RING; step++) {
      const angle = (2 * Math.PI * (step + ring * RING_TWIST)) / SPOTS_PER_RING;
      const x = wanted.x + (cost.x < Infinity ? Math.round(radius * Math.cos(angle)) : 0);
      const spot = { ...wanted, x, y: wanted.y + (cost.y < Infinity ? Math.round(radius * Math.sin(angle)) : 0) };
      if (!blocker(spot)) return spot;
    }
  }
  return undefined;
}
