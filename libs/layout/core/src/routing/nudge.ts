import { clamp, EPSILON } from '../geometry/rect';
import { NONE } from '../model/graph';
import { EDGE_SPACING } from '../model/settings';
import { distinct, lowerBound } from '../util/sort';
import { Segments, type ObstacleMap } from './obstacle-map';
import { fixedRuns, movableRuns, sidePreference, type Run } from './runs';

/** Runs this near may change places to avoid a crossing. */
const SWAP_DISTANCE = 30;
/** Keeps the work linear in a crowded corridor. */
const MOST_COMPARISONS = 300;
/** Where a corridor is too narrow, the spacing in it shrinks by this factor, so many times at most. */
const SQUEEZE = 0.65;
const MOST_SQUEEZES = 14;
/** Runs that end this near each other count as side by side, so that corners do not touch. */
const END_MARGIN = 1;

/**
 * Centres the runs of `edges` in their corridors, and spreads those that share one (Wybrow, Marriott and Stuckey 2009).
 * The first `fixedCount` of `segments` belong to other routes, which stay.
 */
export function nudge(map: ObstacleMap, edges: readonly number[], segments: Segments, fixedCount: number): void {
  for (const axis of ['x', 'y'] as const) {
    const runs = ordered([...movableRuns(map, edges, axis), ...fixedRuns(segments, fixedCount, axis)]);
    map.settings.checkpoint();
    spread(runs, neighbourPairs(runs)).forEach((at, index) =>
      runs[index].points?.forEach((point) => (point[axis] = at)),
    );
  }
}

function areSideBySide(a: Run, b: Run): boolean {
  return a.low.at < b.high.at + END_MARGIN && b.low.at < a.high.at + END_MARGIN;
}

/** Sorts by place, then lets each run slip behind near ones where that saves crossings. */
function ordered(runs: Run[]): Run[] {
  runs.sort((a, b) => a.wanted - b.wanted);
  for (let slot = 1; slot < runs.length; slot++) {
    const run = runs[slot];
    let best = slot;
    for (let next = slot - 1, cost = 0, least = 0; next >= 0 && next > slot - MOST_COMPARISONS; next--) {
      const other = runs[next];
      if (run.wanted - other.wanted > SWAP_DISTANCE) break;
      if (!areSideBySide(run, other) || (!run.points && !other.points)) continue;
      // Without room for both orders, there is nothing to choose.
      if (run.least >= other.most - 2 && run.most > other.least + EPSILON) break;
      cost += other.least >= run.most - EPSILON ? -2 : sidePreference(run, other);
      if (cost < least) [least, best] = [cost, next];
    }
    runs.copyWithin(best + 1, best, slot)[best] = run;
  }
  return runs;
}

/** Each run with those that lie right before it, as a flat list of earlier and later, ordered by the later. */
function neighbourPairs(runs: readonly Run[]): number[] {
  const starts = distinct(runs.map((run) => run.low.at));
  const latest = new Int32Array(starts.length).fill(NONE);
  const pairs: number[] = [];
  runs.forEach((run, index) => {
    const to = lowerBound(starts, run.high.at + END_MARGIN);
    for (let slot = lowerBound(starts, run.low.at), last = NONE; slot < to; slot++) {
      const before = latest[slot];
      latest[slot] = index;
      if (before === last || before === NONE) continue;
      last = before;
      const canMeet = runs[before].most + EDGE_SPACING > run.least;
      if (canMeet && (run.least < run.most || runs[before].least < runs[before].most)) pairs.push(before, index);
    }
  });
  return pairs;
}

function spread(runs: readonly Run[], pairs: readonly number[]): Float64Array {
  const spacing = new Float64Array(runs.length).fill(EDGE_SPACING);
  const gapOf = (pair: number): number => Math.min(spacing[pairs[pair]], spacing[pairs[pair + 1]]);
  const pushUp = (at: Float64Array): Float64Array => {
    for (let pair = 0; pair < pairs.length; pair += 2)
      at[pairs[pair + 1]] = Math.max(at[pairs[pair + 1]], at[pairs[pair]] + gapOf(pair));
    return at;
  };
  const pushDown = (at: Float64Array): Float64Array => {
    for (let pair = pairs.length - 2; pair >= 0; pair -= 2)
      at[pairs[pair]] = Math.min(at[pairs[pair]], at[pairs[pair + 1]] - gapOf(pair));
    return at;
  };
  const least = new Float64Array(runs.map((run) => run.least));
  const most = new Float64Array(runs.map((run) => run.most));
  for (let round = 0; ; round++) {
    const [lowest, highest] = [pushUp(least.slice()), pushDown(most.slice())];
    let fits = true;
    for (let run = 0; run < runs.length; run++) {
      if (lowest[run] <= highest[run] + EPSILON) continue;
      spacing[run] *= SQUEEZE;
      fits = false;
    }
    if (!fits && round < MOST_SQUEEZES) continue;
    const wanted = lowest.map((low, run) => clamp(runs[run].wanted, low, highest[run]));
    const [raised, lowered] = [pushUp(wanted.slice()), pushDown(wanted)];
    return raised.map((high, run) => clamp((high + lowered[run]) / 2, least[run], most[run]));
  }
}
