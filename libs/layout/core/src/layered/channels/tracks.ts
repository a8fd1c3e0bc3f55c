import { EDGE_SPACING } from '../../model/settings';
import { distinct, lowerBound } from '../../util/sort';
import { netsByChannel, type Net } from './buses';
import type { Wiring } from './end-positions';

/** Upright stretches nearer than this look like one line. */
const TOO_NEAR = 3;
const SIDESTEP = 6;
/** Comparing every two nets is only worth it up to this many tips in a cluster. */
const MOST_TIPS_TO_SIFT = 120;
const COST_OF_MERGING = 3;

export interface Tracks {
  /** By channel: the most tracks that it needs anywhere. */
  readonly count: Int32Array;
  /** By link: how far down its channel it runs level, between 0 and 1; 0 if it does not. */
  readonly depth: Float64Array;
  /** By tip: where a link comes down instead, because another goes up right above its tip. */
  readonly sidestep: Map<number, number>;
}

/** Stacks the level stretches in each channel in the order that makes the fewest crossings. */
export function assignTracks(wiring: Wiring, orthogonal: boolean): Tracks {
  const { rows } = wiring;
  const tracks: Tracks = {
    count: new Int32Array(rows.rowCount),
    depth: new Float64Array(rows.linkCount),
    sidestep: new Map(),
  };
  netsByChannel(wiring, orthogonal).forEach((nets, channel) => {
    rows.settings.checkpoint();
    nets.sort((a, b) => a.left - b.left);
    for (let first = 0, last = 0; first < nets.length; first = last) {
      for (let right = nets[first].right; last < nets.length && nets[last].left < right + EDGE_SPACING - 1; last++) {
        right = Math.max(right, nets[last].right);
      }
      const count = last - first > 1 ? stack(nets.slice(first, last), wiring, tracks) : 1;
      tracks.count[channel] = Math.max(tracks.count[channel], count);
      for (let i = first; i < last; i++) {
        for (const tip of nets[i].tips) tracks.depth[tip >> 1] = (nets[i].track + 1) / (count + 1);
      }
    }
  });
  return tracks;
}

/** Gives tracks to a cluster of overlapping nets, and tells how many it took. */
function stack(nets: Net[], wiring: Wiring, tracks: Tracks): number {
  const { tipX } = wiring;
  const tipCount = sortByHeading(nets, tipX);
  let clashes = findClashes(nets, tipX);
  if (tipCount <= MOST_TIPS_TO_SIFT && (clashes.length || tipCount > 2 * nets.length)) {
    sift(nets, tipX);
    clashes = findClashes(nets, tipX);
  }
  for (const { lower, upper, net } of clashes) {
    const way = tipX[lower] > (net.left + net.right) / 2 ? -SIDESTEP : SIDESTEP;
    if (wiring.slide(lower, tipX[upper] + way) || wiring.slide(upper, tipX[lower] - way)) continue;
    tracks.sidestep.set(lower, tipX[upper] + way);
  }

  const margin = (EDGE_SPACING - 1) / 2;
  const lefts = distinct(nets.map((net) => net.left - margin));
  const skyline = new Int32Array(lefts.length);
  let count = 0;
  for (const net of nets) {
    const from = lowerBound(lefts, net.left - margin);
    const to = lowerBound(lefts, net.right + margin);
    for (let i = from; i < to; i++) if (skyline[i] > net.track) net.track = skyline[i];
    for (let i = from; i < to; i++) skyline[i] = net.track + 1;
    count = Math.max(count, net.track + 1);
  }
  return count;
}

/**
 * From the top: nets that return upward, those heading right, those heading left, and those that return downward.
 * Within each kind the order avoids every crossing that single links can avoid. Returns the number of tips.
 */
function sortByHeading(nets: Net[], tipX: Float64Array): number {
  let tipCount = 0;
  for (const net of nets) {
    let lowerCount = 0;
    let upperSum = 0;
    let lowerSum = 0;
    for (const tip of net.tips) {
      lowerCount += tip & 1;
      if (tip & 1) lowerSum += tipX[tip];
      else upperSum += tipX[tip];
    }
    const upperCount = net.tips.length - lowerCount;
    net.turn = !lowerCount ? 0 : !upperCount ? 3 : lowerSum / lowerCount > upperSum / upperCount ? 1 : 2;
    tipCount += net.tips.length;
  }
  const within = ({ turn, left, right }: Net): number =>
    turn === 0 ? right - left : turn === 1 ? -left - right : turn === 2 ? left + right : left - right;
  nets.sort((a, b) => a.turn - b.turn || within(a) - within(b));
  return tipCount;
}

function sift(nets: Net[], tipX: Float64Array): void {
  const costAbove = (above: Net, below: Net): number => {
    if (above.left > below.right + TOO_NEAR || below.left > above.right + TOO_NEAR) return 0;
    let cost = 0;
    for (const tip of below.tips) if (!(tip & 1) && tipX[tip] > above.left && tipX[tip] < above.right) cost++;
    for (const tip of above.tips) {
      if (!(tip & 1)) continue;
      if (tipX[tip] > below.left && tipX[tip] < below.right) cost++;
      for (const other of below.tips)
        if (!(other & 1) && Math.abs(tipX[tip] - tipX[other]) < TOO_NEAR) cost += COST_OF_MERGING;
    }
    return cost;
  };
  for (const net of [...nets]) {
    const slot = nets.indexOf(net);
    let best = slot;
    let least = 0;
    for (let step = -1; step <= 1; step += 2) {
      for (let next = slot + step, cost = 0; next >= 0 && next < nets.length; next += step) {
        cost += step * (costAbove(nets[next], net) - costAbove(net, nets[next]));
        if (cost < least) [least, best] = [cost, next];
      }
    }
    if (best !== slot) nets.splice(best, 0, ...nets.splice(slot, 1));
  }
}

interface Clash {
  readonly lower: number;
  readonly upper: number;
  readonly net: Net;
}

/** Finds the tips below the channel whose link would come down on the same line as a lower net's goes up. */
function findClashes(nets: readonly Net[], tipX: Float64Array): Clash[] {
  const clashes: Clash[] = [];
  if (nets[0].turn === nets[nets.length - 1].turn && nets.every((net) => net.tips.length === 2)) return clashes;
  const upperTips = new Map<number, number>();
  for (let i = nets.length - 1; i >= 0; i--) {
    const net = nets[i];
    for (const lower of net.tips) {
      if (!(lower & 1)) continue;
      for (let cell = Math.floor(tipX[lower] / TOO_NEAR) - 1, tries = 3; tries--; cell++) {
        const upper = upperTips.get(cell);
        if (upper === undefined || Math.abs(tipX[upper] - tipX[lower]) >= TOO_NEAR) continue;
        clashes.push({ lower, upper, net });
        break;
      }
    }
    for (const tip of net.tips) if (!(tip & 1)) upperTips.set(Math.floor(tipX[tip] / TOO_NEAR), tip);
  }
  return clashes;
}
