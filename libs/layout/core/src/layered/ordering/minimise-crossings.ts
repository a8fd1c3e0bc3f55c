import { clamp } from '../../geometry/rect';
import { seededRandom } from '../../util/random';
import { sweeper } from './barycentre-sweeps';
import { blockSifter } from './block-sifting';
import { listedKeys, preferListed } from './listed-order';
import { isTangled, Ordering } from './ordering';
import { sifter } from './sifting';
import { searchOrders } from './start-orders';

const MOST_STARTS = 4;
/** Divided by the fourth root of a graph's size, this is the number of starts: four up to 9,000, two at 100,000. */
const START_BUDGET = 34;
/** The sweeps in each round of a start. An odd number makes the rounds end on opposite sides. */
const SWEEPS = [4, 3];
const SIFTS_PER_ROUND = 2;
const FINAL_SIFTS = 10;
/** A count that this many starts reach and none beats is taken to be the least. */
const CONFIRMATIONS = 3;

/**
 * From each of several first orders: sweeps find the rough shape, and sifting mends what they leave. The best is kept,
 * and its crossings are returned. The listed order goes first, so it wins ties, and then an engine's order, `sketched`.
 * Larger graphs get fewer starts, so the effort depends on the size alone, never on the clock.
 */
export function minimiseCrossings(ordering: Ordering, sketched?: Float64Array): number {
  const { proper, vertices } = ordering;
  const listed = listedKeys(proper);
  const searched = searchOrders(ordering, listed, seededRandom(proper.settings.seed));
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

  const best = vertices.slice();
  let least = Infinity;
  const keepIfBest = (crossings: number): number => {
    if (crossings < least) best.set(vertices);
    least = Math.min(least, crossings);
    return crossings;
  };
  const starts = clamp(Math.round(START_BUDGET / (proper.vertexCount + proper.segmentCount) ** 0.25), 1, MOST_STARTS);
  for (let start = 0, confirmed = 0; start < starts && least && confirmed < CONFIRMATIONS; start++) {
    const before = least;
    ordering.sortBy(searched(start));
    let own = start ? Infinity : keepIfBest(ordering.crossings());
    // Two starts sweep downward first, then two upward.
    let sweepCount = Math.floor(start / 2);
    for (const sweeps of SWEEPS) {
      if (!least) break;
      for (let count = 0; count < sweeps; count++) sweep(sweepCount++ % 2 === 0);
      own = Math.min(own, keepIfBest(polish(ordering.crossings(), SIFTS_PER_ROUND, 1)));
    }
    if (own === least) confirmed = own < before ? 1 : confirmed + 1;
    if (start || !sketched || !least) continue;
    ordering.sortBy(sketched);
    keepIfBest(polish(ordering.crossings(), FINAL_SIFTS, 1));
  }
  ordering.restore(best);
  // Polishing makes moves that save nothing, which are kept only if they lead somewhere.
  const polished = polish(least, FINAL_SIFTS, 2);
  if (isTangled(ordering, polished)) return polished;
  if (polished === least) ordering.restore(best);
  preferListed(ordering, listed);
  return ordering.crossings();
}
