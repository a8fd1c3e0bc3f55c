import { seededRandom } from '../../util/random';
import { sweeper } from './barycentre-sweeps';
import { blockSifter } from './block-sifting';
import type { Ordering } from './ordering';
import { sifter } from './sifting';
import { searchOrders } from './start-orders';

const MOST_STARTS = 4;
/** The sweeps in each round of a start. An odd number makes the rounds end on opposite sides. */
const SWEEPS = [4, 3];
const SIFTS_PER_ROUND = 2;
const FINAL_SIFTS = 10;
/** A count that this many starts reach and none beats is taken to be the least. */
const CONFIRMATIONS = 3;

/**
 * From each of several first orders: sweeps find the rough shape, and sifting mends what they leave. The best is kept,
 * and its crossings are returned.
 * Larger graphs get fewer starts, so the effort depends on the size alone, never on the clock.
 */
export function minimiseCrossings(ordering: Ordering): number {
  const { rows, vertices } = ordering;
  const firstOrder = searchOrders(rows, seededRandom(rows.settings.seed));
  const sweep = sweeper(ordering);
  // Sweeps never make long edges cross each other midway, and sifting must not either: each would cost two bends.
  const sift = sifter(ordering, true);
  const siftLongEdges = blockSifter(ordering);
  const polish = (crossings: number, rounds: number, patience: number): number => {
    for (let round = 0, idle = 0; round < rounds && idle < patience && crossings; round++) {
      const saved = sift(1, true) + siftLongEdges();
      crossings -= saved;
      idle = saved ? 0 : idle + 1;
    }
    return crossings;
  };

  const starts = Math.max(1, Math.min(MOST_STARTS, Math.round(34 / (rows.vertexCount + rows.linkCount) ** 0.25)));
  const best = vertices.slice();
  let least = Infinity;
  for (let start = 0, confirmed = 0; start < starts && least && confirmed < CONFIRMATIONS; start++) {
    ordering.sortBy(firstOrder(start));
    let [turn, own] = [start >> 1, Infinity];
    for (const sweeps of SWEEPS) {
      for (let count = 0; count < sweeps; count++) sweep(turn++ % 2 === 0);
      const crossings = polish(ordering.crossings(), SIFTS_PER_ROUND, 1);
      own = Math.min(own, crossings);
      if (crossings >= least) continue;
      [least, confirmed] = [crossings, 0];
      best.set(vertices);
      if (!least) break;
    }
    if (own === least) confirmed++;
  }
  ordering.restore(best);
  return polish(least, FINAL_SIFTS, 2);
}
