import { float64s, int32s, uint8s } from './arrays';
import { bucketsOf } from './buckets';
import { SimplexForest } from './simplex-forest';

/** A gain below this is rounding error, and chasing it would never end. */
const TINY = 1e-7;
/** Looking at a subtree to see whether it should move costs about this share of a step. */
const COST_OF_A_LOOK = 1 / 4;

// Term `t` has two ends: `2 * t` at its lower variable and `2 * t + 1` at its upper one.
const termOf = (end: number): number => end >> 1;
const otherEnd = (end: number): number => end ^ 1;
const isUpper = (end: number): boolean => (end & 1) === 1;

/**
 * Numbers on a line, with least distances between some pairs and weighted attractions between others.
 * Both layers and coordinates are found this way, by the network simplex method (Gansner et al. 1993).
 * It improves a valid solution step by step, so it can stop after any amount of work.
 */
export class SpacingProblem {
  /** The variable at each end. A term's slack is `upper - lower - length`. */
  private readonly ends: Int32Array;
  private readonly length: Float64Array;
  /** The cost of a unit of positive slack, and of negative slack, which is infinite for a least distance. */
  private readonly costIfLong: Float64Array;
  private readonly costIfShort: Float64Array;
  private firstWeights?: Float64Array;
  /** The number of terms so far, which is also the number of the next. */
  termCount = 0;

  /** Variable `count` is the origin: it stays at 0. */
  constructor(
    readonly count: number,
    mostTerms: number,
  ) {
    this.ends = int32s(2 * mostTerms);
    this.length = float64s(mostTerms);
    this.costIfLong = float64s(mostTerms);
    this.costIfShort = float64s(mostTerms);
  }

  /** Demands `upper >= lower + distance`, at a cost of `weight` for each unit more. The demands must have no cycle. */
  separate(lower: number, upper: number, distance: number, weight = 0): void {
    this.add(lower, upper, distance, weight, Infinity);
  }

  /** Costs `weight` for each unit by which `upper - lower` exceeds `distance`, and `shortWeight` for each that it lacks. */
  attract(lower: number, upper: number, distance: number, weight: number, shortWeight = weight): void {
    if (lower !== upper && weight > 0) this.add(lower, upper, distance, weight, shortWeight);
  }

  /** Scales the weights that the attractions from term `first` up to `last` began with, by how far `value` leaves each from its distance. */
  reweigh(first: number, last: number, value: Float64Array, factorAt: (miss: number, term: number) => number): void {
    const { ends, length } = this;
    const weights = (this.firstWeights ??= this.costIfLong.slice());
    for (let term = first; term < last; term++) {
      const miss = Math.abs(value[ends[2 * term + 1]] - value[ends[2 * term]] - length[term]);
      this.costIfLong[term] = this.costIfShort[term] = weights[term] * factorAt(miss, term);
    }
  }

  /** Two valid solutions near `wanted`: one only ever raises values, the other only lowers them. */
  repair(wanted: ArrayLike<number>): { raised: Float64Array; lowered: Float64Array } {
    const { count, termCount, ends, length, costIfShort } = this;
    const lowerOf = int32s(termCount).fill(-1);
    const waiting = int32s(count);
    for (let term = 0; term < termCount; term++) {
      if (costIfShort[term] < Infinity) continue;
      lowerOf[term] = ends[2 * term];
      waiting[ends[2 * term + 1]]++;
    }
    const { start, items } = bucketsOf(lowerOf, count);
    const raised = float64s(count + 1);
    raised.set(wanted);
    const lowered = raised.slice();
    const sorted: number[] = [];
    for (let variable = 0; variable < count; variable++) if (!waiting[variable]) sorted.push(variable);
    for (let i = 0; i < sorted.length; i++) {
      const lower = sorted[i];
      for (let slot = start[lower]; slot < start[lower + 1]; slot++) {
        const upper = ends[2 * items[slot] + 1];
        raised[upper] = Math.max(raised[upper], raised[lower] + length[items[slot]]);
        if (!--waiting[upper]) sorted.push(upper);
      }
    }
    for (let i = sorted.length - 1; i >= 0; i--) {
      const lower = sorted[i];
      for (let slot = start[lower]; slot < start[lower + 1]; slot++) {
        lowered[lower] = Math.min(lowered[lower], lowered[ends[2 * items[slot] + 1]] - length[items[slot]]);
      }
    }
    return { raised, lowered };
  }

  /** Lowers the cost of the valid solution `value`, in place, until it is least or `effort` steps a term are spent. */
  improve(value: Float64Array, effort: number, checkpoint: () => void): void {
    const { count, termCount, ends, length, costIfLong, costIfShort } = this;
    const slackOf = (term: number): number => value[ends[2 * term + 1]] - value[ends[2 * term]] - length[term];
    let costly = 0;
    while (costly < termCount && !(costIfLong[costly] && slackOf(costly))) costly++;
    if (costly === termCount) return;
    const { start, items } = bucketsOf(ends.subarray(0, 2 * termCount), count + 1);
    const isShort = uint8s(termCount);
    const slopeOf = (term: number): number => (isShort[term] ? -costIfShort[term] : costIfLong[term]);
    // A subtree's cut value is how fast the cost of the terms outside the tree grows as it moves up.
    const cutValue = float64s(count + 1);
    for (let term = 0; term < termCount; term++) {
      if (costIfShort[term] < Infinity && slackOf(term) < 0) isShort[term] = 1;
      cutValue[ends[2 * term]] -= slopeOf(term);
      cutValue[ends[2 * term + 1]] += slopeOf(term);
    }
    const forest = new SimplexForest(cutValue);
    const { treeTerm, size } = forest;
    const members = int32s(count);
    const visit = int32s(count + 1);
    let visits = 0;

    /** Moves the subtree of `top` until a term becomes tight, which enters the tree as its old one leaves. Returns the work done. */
    const pivot = (top: number, direction: number): number => {
      const memberCount = forest.collect(top, members);
      const leaving = treeTerm[top];
      visits++;
      for (let i = 0; i < memberCount; i++) visit[members[i]] = visits;
      let distance = Infinity;
      let entering = -1;
      let work = memberCount;
      for (let i = 0; i < memberCount && distance > 0; i++) {
        const last = start[members[i] + 1];
        for (let slot = start[members[i]]; slot < last; slot++, work++) {
          const end = items[slot];
          const term = termOf(end);
          const lengthens = isUpper(end) === direction > 0;
          if (visit[ends[otherEnd(end)]] === visits || lengthens !== (isShort[term] === 1) || term === leaving)
            continue;
          const room = lengthens ? -slackOf(term) : slackOf(term);
          if (room < distance) {
            distance = room;
            entering = end;
          }
        }
      }
      if (distance > 0) for (let i = 0; i < memberCount; i++) value[members[i]] += direction * distance;
      if (leaving >= 0) {
        const sign = ends[2 * leaving + 1] === top ? 1 : -1;
        isShort[leaving] = sign * direction < 0 ? 1 : 0;
        cutValue[top] += sign * slopeOf(leaving);
      }
      work += forest.exchange(top, ends[entering], ends[otherEnd(entering)], termOf(entering));
      cutValue[ends[entering]] -= (isUpper(entering) ? 1 : -1) * slopeOf(termOf(entering));
      return work;
    };

    // Small subtrees go first: they are cheap to move, and what they mend is what the eye notices.
    let budget = effort * (count + termCount);
    for (let largest = 2; budget > 0; budget -= count * COST_OF_A_LOOK) {
      checkpoint();
      let pivots = 0;
      for (let top = 0; top < count && budget > 0; top++) {
        if (size[top] > largest) continue;
        const direction = cutValue[top] < 0 ? 1 : -1;
        const term = treeTerm[top];
        const lengthens = term >= 0 && (ends[2 * term + 1] === top) === direction > 0;
        const resistance = term < 0 ? 0 : lengthens ? costIfLong[term] : costIfShort[term];
        if (Math.abs(cutValue[top]) <= resistance + TINY) continue;
        budget -= pivot(top, direction);
        pivots++;
      }
      if (!pivots && largest >= count) return;
      if (pivots * largest <= count) largest = Math.min(2 * largest, count);
    }
  }

  private add(lower: number, upper: number, distance: number, costIfLong: number, costIfShort: number): void {
    const term = this.termCount++;
    this.ends[2 * term] = lower;
    this.ends[2 * term + 1] = upper;
    this.length[term] = distance;
    this.costIfLong[term] = costIfLong;
    this.costIfShort[term] = costIfShort;
  }
}
