import { EDGE_SPACING } from '../../model/settings';
import { float64s, int32s } from '../../util/arrays';
import { distinct, lowerBound } from '../../util/sort';
import { ABOVE, facingOf, segmentOf } from '../proper-graph/halves';
import { busesByChannel, type Bus } from './buses';
import { EndPositions } from './end-positions';

/** Upright lines nearer than this seem joined. In a crowd of ends that much room would cost crossings, and less must do. */
const [TOO_NEAR, TOO_NEAR_IN_CROWD] = [7, 3];
/** The halves in a stack from which it is a crowd, unless ports hold them apart. */
const CROWD = 12;
/** No jog is shorter. */
const SIDESTEP = 8;
/** Beside a trunk, a nearer line would be read as a part of it. */
const WIDE_SIDESTEP = 3 * EDGE_SPACING;
/** Comparing every two buses is only worth it up to this many halves in a stack. */
const MOST_HALVES_TO_SIFT = 120;
/** In crossings: two lines that seem joined mislead more than two that cross. */
const COST_OF_MERGING = 3;
/** A line that ends right over the start of another needs this wide a gap to read as two. */
const TRACKS_BETWEEN_FACING_ENDS = 3;
/** The headings of buses, in the order in which they are stacked from the top. */
const [BACK_UP, TO_THE_RIGHT, TO_THE_LEFT, BACK_DOWN] = [0, 1, 2, 3];

const isLower = (half: number): boolean => facingOf(half) === ABOVE;

export interface Tracks {
  /** By channel: the most tracks that it needs anywhere. */
  readonly count: Int32Array;
  /** By segment: how far down its channel it runs level, between 0 and 1; 0 if it does not. */
  readonly depth: Float64Array;
  /** By half: where a segment comes down instead, because another goes up right above its half. */
  readonly sidestep: Map<number, number>;
}

/** Stacks the buses in each channel in the order that makes the fewest crossings. */
export function assignTracks(positions: EndPositions, orthogonal: boolean): Tracks {
  const { proper } = positions;
  const tracks: Tracks = {
    count: int32s(proper.rowCount),
    depth: float64s(proper.segmentCount),
    sidestep: new Map(),
  };
  busesByChannel(positions, orthogonal).forEach((buses, channel) => {
    proper.settings.checkpoint();
    buses.sort((a, b) => a.left - b.left);
    for (let first = 0, last = 0; first < buses.length; first = last) {
      for (let right = buses[first].right; last < buses.length && buses[last].left < right + EDGE_SPACING - 1; last++) {
        right = Math.max(right, buses[last].right);
      }
      const count = last - first > 1 ? stack(buses.slice(first, last), positions, tracks) : 1;
      tracks.count[channel] = Math.max(tracks.count[channel], count);
      for (let i = first; i < last; i++) {
        for (const half of buses[i].halves) tracks.depth[segmentOf(half)] = (buses[i].track + 1) / (count + 1);
      }
    }
  });
  return tracks;
}

/** Gives tracks to overlapping buses, and tells how many it took. */
function stack(buses: Bus[], positions: EndPositions, tracks: Tracks): number {
  const { halfX } = positions;
  const halfCount = sortByHeading(buses, halfX);
  const sharesPorts = halfCount > 2 * buses.length;
  const tooNear = halfCount < CROWD || sharesPorts ? TOO_NEAR : TOO_NEAR_IN_CROWD;
  let clashes = findClashes(buses, halfX, tooNear);
  if (halfCount <= MOST_HALVES_TO_SIFT && (clashes.length || sharesPorts)) {
    sift(buses, halfX, tooNear);
    clashes = findClashes(buses, halfX, tooNear);
  }
  // Trunks invite the eye to follow any line that comes near, so a few of them get more room.
  const mayMislead = sharesPorts && halfCount < CROWD;
  const hasSidesteps = resolveClashes(clashes, buses, positions, tracks, mayMislead);

  const margin = (EDGE_SPACING - 1) / 2;
  const lefts = distinct(buses.map((bus) => bus.left - margin));
  const skyline = int32s(lefts.length);
  let count = 0;
  for (const bus of buses) {
    const from = lowerBound(lefts, bus.left - margin);
    const to = lowerBound(lefts, bus.right + margin);
    for (let i = from; i < to; i++) if (skyline[i] > bus.track) bus.track = skyline[i];
    if (mayMislead) bus.track = Math.max(bus.track, clearOfFacingEnds(bus, buses, halfX));
    for (let i = from; i < to; i++) skyline[i] = bus.track + 1;
    count = Math.max(count, bus.track + 1);
  }
  // A sidestep returns half a track below the last one.
  return mayMislead && hasSidesteps ? count + TRACKS_BETWEEN_FACING_ENDS : count;
}

/** Slides the two halves of each clash apart, or else lets the lower one sidestep. Tells if any does. */
function resolveClashes(
  clashes: readonly Clash[],
  buses: readonly Bus[],
  positions: EndPositions,
  { sidestep }: Tracks,
  mayMislead: boolean,
): boolean {
  const { halfX } = positions;
  const isFree = (x: number): boolean =>
    buses.every(({ halves }) => halves.every((half) => Math.abs(halfX[half] - x) >= EDGE_SPACING));
  for (const { lower, upper, bus } of clashes) {
    const way = halfX[lower] > (bus.left + bus.right) / 2 ? -SIDESTEP : SIDESTEP;
    if (positions.slide(lower, halfX[upper] + way) || positions.slide(upper, halfX[lower] - way)) continue;
    const wide = halfX[upper] + Math.sign(way) * WIDE_SIDESTEP;
    const isWide = mayMislead && wide > bus.left && wide < bus.right && isFree(wide);
    sidestep.set(lower, isWide ? wide : halfX[upper] + way);
  }
  return clashes.some(({ lower }) => sidestep.has(lower));
}

/** The first track on which a bus does not seem to continue a line that comes down to a higher bus. */
function clearOfFacingEnds(bus: Bus, buses: readonly Bus[], halfX: Float64Array): number {
  const faces = (upper: number): boolean =>
    !isLower(upper) && bus.halves.some((half) => isLower(half) && Math.abs(halfX[half] - halfX[upper]) < TOO_NEAR);
  const facing = buses.slice(0, buses.indexOf(bus)).filter(({ halves }) => halves.some(faces));
  return Math.max(0, ...facing.map(({ track }) => track + TRACKS_BETWEEN_FACING_ENDS));
}

/** Within each heading, the order avoids every crossing that single segments can avoid. Returns the number of halves. */
function sortByHeading(buses: Bus[], halfX: Float64Array): number {
  let halfCount = 0;
  for (const bus of buses) {
    let lowerCount = 0;
    let upperSum = 0;
    let lowerSum = 0;
    for (const half of bus.halves) {
      if (isLower(half)) lowerCount++;
      if (isLower(half)) lowerSum += halfX[half];
      else upperSum += halfX[half];
    }
    const upperCount = bus.halves.length - lowerCount;
    if (!lowerCount || !upperCount) bus.heading = lowerCount ? BACK_DOWN : BACK_UP;
    else bus.heading = lowerSum / lowerCount > upperSum / upperCount ? TO_THE_RIGHT : TO_THE_LEFT;
    halfCount += bus.halves.length;
  }
  const within = ({ heading, left, right }: Bus): number =>
    heading === BACK_UP
      ? right - left
      : heading === TO_THE_RIGHT
        ? -left - right
        : heading === TO_THE_LEFT
          ? left + right
          : left - right;
  buses.sort((a, b) => a.heading - b.heading || within(a) - within(b));
  return halfCount;
}

function sift(buses: Bus[], halfX: Float64Array, tooNear: number): void {
  const costAbove = (above: Bus, below: Bus): number => {
    if (above.left > below.right + tooNear || below.left > above.right + tooNear) return 0;
    let cost = 0;
    for (const half of below.halves)
      if (!isLower(half) && halfX[half] > above.left && halfX[half] < above.right) cost++;
    for (const half of above.halves) {
      if (!isLower(half)) continue;
      if (halfX[half] > below.left && halfX[half] < below.right) cost++;
      for (const other of below.halves)
        if (!isLower(other) && Math.abs(halfX[half] - halfX[other]) < tooNear) cost += COST_OF_MERGING;
    }
    return cost;
  };
  for (const bus of [...buses]) {
    const slot = buses.indexOf(bus);
    let best = slot;
    let least = 0;
    for (let step = -1; step <= 1; step += 2) {
      for (let next = slot + step, cost = 0; next >= 0 && next < buses.length; next += step) {
        cost += step * (costAbove(buses[next], bus) - costAbove(bus, buses[next]));
        if (cost < least) [least, best] = [cost, next];
      }
    }
    if (best !== slot) buses.splice(best, 0, ...buses.splice(slot, 1));
  }
}

interface Clash {
  readonly lower: number;
  readonly upper: number;
  readonly bus: Bus;
}

/** Finds the halves below the channel whose segment would come down on the same line as a lower bus's goes up. */
function findClashes(buses: readonly Bus[], halfX: Float64Array, tooNear: number): Clash[] {
  const clashes: Clash[] = [];
  if (buses[0].heading === buses[buses.length - 1].heading && buses.every((bus) => bus.halves.length === 2))
    return clashes;
  const upperHalves = new Map<number, number>();
  for (let i = buses.length - 1; i >= 0; i--) {
    const bus = buses[i];
    for (const lower of bus.halves) {
      if (!isLower(lower)) continue;
      for (let cell = Math.floor(halfX[lower] / tooNear) - 1, tries = 3; tries--; cell++) {
        const upper = upperHalves.get(cell);
        if (upper === undefined || Math.abs(halfX[upper] - halfX[lower]) >= tooNear) continue;
        clashes.push({ lower, upper, bus });
        break;
      }
    }
    for (const half of bus.halves) if (!isLower(half)) upperHalves.set(Math.floor(halfX[half] / tooNear), half);
  }
  return clashes;
}
