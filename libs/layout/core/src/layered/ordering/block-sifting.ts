import { DUMMY } from '../proper-graph/proper-graph';
import type { Ordering } from './ordering';

/** The search to one side ends after so many scans of the edge's rows, or once it is this many crossings worse off. */
const MOST_SCANS = 40;
const HOPELESS = 3;
/** A place that is no worse is taken too: moving on opens the way for others. */
const NO_WORSE = 0.5;

/**
 * Returns a function that slides each long edge sideways as a whole to where it crosses least, and tells how many
 * crossings that saved. This is the block sifting of Bachmaier et al. (2010), with blocks passed cheapest first.
 */
export function blockSifter(ordering: Ordering): () => number {
  const { rows, vertices, rowStart, place, farVertex, farPort } = ordering;
  const { row, kind, vertexCount } = rows;
  const { start } = rows.tips;
  // Per vertex, the next dummy of its edge below it, then above it, or -1.
  const next = new Int32Array(2 * vertexCount).fill(-1);
  for (let side = 0; side < next.length; side++) {
    if (kind[side >> 1] === DUMMY && kind[farVertex[start[side]]] === DUMMY) next[side] = farVertex[start[side]];
  }
  const slotOf = new Int32Array(vertexCount);
  // Per row: the edge's own dummy, and the slot that it has reached.
  const [own, reached, best] = [0, 0, 0].map(() => new Int32Array(rows.rowCount));
  let [first, last] = [0, 0];

  /** The crossings gained on one side of `other` by passing it. */
  const costBeside = (other: number, facing: number, way: number): number => {
    const beyond = row[other] + (facing ? -1 : 1);
    const ownTip = start[2 * own[row[other]] + facing];
    const isInner = beyond >= first && beyond <= last;
    const level = isInner ? reached[beyond] + way / 2 : place[farVertex[ownTip]] + farPort[ownTip];
    let cost = 0;
    for (let tip = start[2 * other + facing]; tip < start[2 * other + facing + 1]; tip++) {
      const at = isInner ? slotOf[farVertex[tip]] : place[farVertex[tip]] + farPort[tip];
      cost += at > level ? way : at < level ? -way : 0;
    }
    return cost;
  };
  const ahead = (at: number, way: number): number => {
    const slot = reached[at] + way;
    return slot >= rowStart[at] && slot < rowStart[at + 1] ? vertices[slot] : -1;
  };

  /** Finds the best place to one side. If that costs less than `least`, notes it in `best` and returns its cost. */
  const explore = (way: number, least: number): number => {
    for (let at = first; at <= last; at++) reached[at] = slotOf[own[at]];
    for (let scans = 0, total = 0; scans < MOST_SCANS && total <= HOPELESS; scans++) {
      let [cheapest, from, to] = [Infinity, 0, -1];
      for (let top = first, bottom = top; top <= last; top = ++bottom) {
        // Another long edge can only be passed in all the rows that the two share at once.
        const upper = ahead(top, way);
        if (upper < 0 || (top > first && next[2 * upper + 1] >= 0)) continue;
        let lower = upper;
        while (bottom < last && next[2 * lower] >= 0 && next[2 * lower] === ahead(bottom + 1, way))
          lower = ahead(++bottom, way);
        if (bottom < last && next[2 * lower] >= 0) continue;
        const cost = costBeside(upper, 1, way) + costBeside(lower, 0, way);
        if (cost > 0 && cost < cheapest) [cheapest, from, to] = [cost, top, bottom];
        if (cost > 0) continue;
        for (let at = top; at <= bottom; at++) reached[at] += way;
        total += cost;
        cheapest = 0;
      }
      if (cheapest === Infinity) break;
      if (cheapest) for (let at = from; at <= to; at++) reached[at] += way;
      total += cheapest;
      if (total >= least) continue;
      least = total;
      for (let at = first; at <= last; at++) best[at] = reached[at];
    }
    return least;
  };

  return () => {
    rows.settings.checkpoint();
    for (let slot = 0; slot < vertexCount; slot++) slotOf[vertices[slot]] = slot;
    let saved = 0;
    for (let head = rows.graph.nodeCount; head < vertexCount; head++) {
      if (next[2 * head] < 0 || next[2 * head + 1] >= 0) continue;
      first = row[head];
      for (let dummy = head; dummy >= 0; dummy = next[2 * dummy]) own[(last = row[dummy])] = dummy;

      const cost = explore(1, explore(-1, NO_WORSE));
      if (cost === NO_WORSE) continue;
      saved -= cost;
      for (let at = first; at <= last; at++) {
        const from = slotOf[own[at]];
        ordering.move(from, best[at]);
        for (let slot = Math.min(from, best[at]); slot <= Math.max(from, best[at]); slot++)
          slotOf[vertices[slot]] = slot;
      }
    }
    return saved;
  };
}
