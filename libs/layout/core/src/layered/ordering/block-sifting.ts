import { NONE } from '../../model/graph';
import { across, type Clusters } from '../clusters/clusters';
import { ABOVE, BELOW, faceOf, LEFTWARD, RIGHTWARD } from '../proper-graph/halves';
import { BORDER, DUMMY } from '../proper-graph/proper-graph';
import { nextInChain, Ordering } from './ordering';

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
  const { proper, vertices, rowStart, place, farVertex, farPort } = ordering;
  const { row, kind, vertexCount, clusters } = proper;
  const { start } = proper.halves;
  const next = new Int32Array(2 * vertexCount).fill(NONE);
  for (let face = 2 * proper.graph.nodeCount; face < next.length; face++) next[face] = nextInChain(ordering, face);
  const below = (vertex: number): number => next[faceOf(vertex, BELOW)];
  const above = (vertex: number): number => next[faceOf(vertex, ABOVE)];
  const slotOf = new Int32Array(vertexCount);
  // Per row: the edge's own dummy, and the slot that it has reached.
  const [own, reached, best] = [0, 0, 0].map(() => new Int32Array(proper.rowCount));
  let [first, last] = [0, 0];

  /** The crossings gained on one side of `other` by passing it. */
  const costBeside = (other: number, facing: number, way: number): number => {
    const beyond = row[other] + (facing === ABOVE ? -1 : 1);
    const ownHalf = start[faceOf(own[row[other]], facing)];
    const isInner = beyond >= first && beyond <= last;
    const level = isInner ? reached[beyond] + way / 2 : place[farVertex[ownHalf]] + farPort[ownHalf];
    let cost = 0;
    for (let half = start[faceOf(other, facing)]; half < start[faceOf(other, facing) + 1]; half++) {
      const at = isInner ? slotOf[farVertex[half]] : place[farVertex[half]] + farPort[half];
      cost += at > level ? way : at < level ? -way : 0;
    }
    return cost;
  };
  const ahead = (at: number, way: number): number => {
    const slot = reached[at] + way;
    return slot >= rowStart[at] && slot < rowStart[at + 1] ? vertices[slot] : NONE;
  };

  /** Whether each dummy has reached a cluster that it may lie in. */
  const isAtHome = (within: Clusters): boolean => {
    for (let at = first; at <= last; at++) {
      const [dummy, slot] = [own[at], reached[at]];
      const passed = vertices.subarray(rowStart[at], slot > slotOf[dummy] ? slot + 1 : slot);
      const inside = passed.reduce(
        (cluster, other) => (kind[other] === BORDER ? across(within, other, cluster) : cluster),
        NONE,
      );
      if (inside !== within.home[dummy] && inside !== within.otherHome[dummy]) return false;
    }
    return true;
  };

  /** Finds the best place to one side. If that costs less than `least`, notes it in `best` and returns its cost. */
  const explore = (way: number, least: number): number => {
    for (let at = first; at <= last; at++) reached[at] = slotOf[own[at]];
    for (let scans = 0, total = 0; scans < MOST_SCANS && total <= HOPELESS; scans++) {
      let [cheapest, from, to] = [Infinity, 0, -1];
      for (let top = first, bottom = top; top <= last; top = ++bottom) {
        // Another long edge can only be passed in all the rows that the two share at once.
        const upper = ahead(top, way);
        if (upper < 0 || (top > first && above(upper) >= 0)) continue;
        let lower = upper;
        while (bottom < last && below(lower) >= 0 && below(lower) === ahead(bottom + 1, way))
          lower = ahead(++bottom, way);
        if (bottom < last && below(lower) >= 0) continue;
        const cost = costBeside(upper, ABOVE, way) + costBeside(lower, BELOW, way);
        if (cost > 0 && cost < cheapest) [cheapest, from, to] = [cost, top, bottom];
        if (cost > 0) continue;
        for (let at = top; at <= bottom; at++) reached[at] += way;
        total += cost;
        cheapest = 0;
      }
      if (cheapest === Infinity) break;
      if (cheapest) for (let at = from; at <= to; at++) reached[at] += way;
      total += cheapest;
      if (total >= least || (clusters && (total >= 0 || !isAtHome(clusters)))) continue;
      least = total;
      for (let at = first; at <= last; at++) best[at] = reached[at];
    }
    return least;
  };

  return () => {
    proper.settings.checkpoint();
    for (let slot = 0; slot < vertices.length; slot++) slotOf[vertices[slot]] = slot;
    let saved = 0;
    for (let head = proper.graph.nodeCount; head < vertexCount; head++) {
      if (kind[head] !== DUMMY || below(head) < 0 || above(head) >= 0) continue;
      first = row[head];
      for (let dummy = head; dummy >= 0; dummy = below(dummy)) own[(last = row[dummy])] = dummy;

      const cost = explore(RIGHTWARD, explore(LEFTWARD, NO_WORSE));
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
