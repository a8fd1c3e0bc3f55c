import fc from 'fast-check';
import { SpacingProblem } from './spacing-problem';

interface Term {
  lower: number;
  upper: number;
  distance: number;
  weight: number;
  isDemand: boolean;
}

const COUNT = 4;
const ORIGIN = COUNT;
const RUNS = { seed: 1, numRuns: 150 };
const never = (): void => undefined;

/** Demands lead from lower to higher numbers, so they have no cycle. Attractions may also involve the origin. */
const anyTerms = fc.array(
  fc
    .tuple(fc.nat(ORIGIN), fc.nat(ORIGIN), fc.nat(2), fc.nat(5), fc.boolean())
    .filter(([a, b]) => a !== b)
    .map(([a, b, distance, weight, demands]): Term => {
      const isDemand = demands && Math.max(a, b) < ORIGIN;
      return { lower: isDemand ? Math.min(a, b) : a, upper: isDemand ? Math.max(a, b) : b, distance, weight, isDemand };
    }),
  { minLength: 1, maxLength: 9, size: 'max' },
);
const anyStart = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: COUNT, maxLength: COUNT });

function problemOf(terms: readonly Term[]): SpacingProblem {
  const problem = new SpacingProblem(COUNT, terms.length);
  for (const { lower, upper, distance, weight, isDemand } of terms)
    problem[isDemand ? 'separate' : 'attract'](lower, upper, distance, weight);
  return problem;
}

/** Infinite if a demand is not met. */
function costOf(terms: readonly Term[], value: ArrayLike<number>): number {
  let cost = 0;
  for (const { lower, upper, distance, weight, isDemand } of terms) {
    const slack = value[upper] - value[lower] - distance;
    cost += isDemand && slack < 0 ? Infinity : weight * Math.abs(slack);
  }
  return cost;
}

/** In some best solution each variable hangs from the origin by a path of tight terms, so it is a small integer. */
function leastCost(terms: readonly Term[], value = new Array<number>(COUNT + 1).fill(0), variable = 0): number {
  if (variable === COUNT) return costOf(terms, value);
  let least = Infinity;
  for (value[variable] = -2 * COUNT; value[variable] <= 2 * COUNT; value[variable]++)
    least = Math.min(least, leastCost(terms, value, variable + 1));
  return least;
}

describe('the network simplex', () => {
  it('finds the least cost that trying every solution finds', () => {
    fc.assert(
      fc.property(anyTerms, anyStart, (terms, start) => {
        const problem = problemOf(terms);
        const { raised: value } = problem.repair(start);
        problem.improve(value, 1e4, never);
        expect([costOf(terms, value), value[ORIGIN]]).toEqual([leastCost(terms), 0]);
      }),
      RUNS,
    );
  });

  it('leaves a valid solution that is no worse, however little work it may do', () => {
    fc.assert(
      fc.property(anyTerms, anyStart, fc.constantFrom(0, 0.1, 0.5, 1), (terms, start, effort) => {
        const problem = problemOf(terms);
        const { lowered: value } = problem.repair(start);
        const before = costOf(terms, value);
        problem.improve(value, effort, never);
        expect(costOf(terms, value)).toBeLessThanOrEqual(before);
      }),
      RUNS,
    );
  });

  it('repairs a solution from below and from above, and leaves a valid one alone', () => {
    fc.assert(
      fc.property(anyTerms, anyStart, (terms, start) => {
        const { raised, lowered } = problemOf(terms).repair(start);
        expect(costOf(terms, raised) + costOf(terms, lowered)).toBeLessThan(Infinity);
        expect(start.every((value, variable) => lowered[variable] <= value && value <= raised[variable])).toBe(true);
        expect(problemOf(terms).repair(raised)).toEqual({ raised, lowered: raised });
      }),
      RUNS,
    );
  });

  it('follows the heavier attraction once they are weighed anew', () => {
    const problem = new SpacingProblem(1, 2);
    problem.attract(1, 0, 10, 2);
    problem.attract(1, 0, 30, 1);
    const value = new Float64Array(2);
    problem.improve(value, 100, never);
    expect(value[0]).toBe(10);
    problem.reweigh(0, 2, value, (miss) => (miss ? 3 : 1));
    problem.improve(value, 100, never);
    expect(value[0]).toBe(30);
  });
});
