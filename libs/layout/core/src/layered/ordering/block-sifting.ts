import { NONE } from '../../model/graph';
import { int32s } from '../../util/arrays';
import { across, type Clusters } from '../clusters/clusters';
import { ABOVE, BELOW, faceOf, LEFTWARD, RIGHTWARD } from '../proper-graph/halves';
import { BORDER, DUMMY } from '../proper-graph/proper-graph';
import { nextInChain, Ordering } from './ordering';

/** The search to one side ends after so many scans of the edge's rows, or once it is this many crossings worse off. */
const MOST_SCANS = 40;
const HOPELESS = 2;
/** A place that is no worse is taken too: moving on opens the way for others. */
const NO_WORSE = 0.5;

/**
 * Returns a function that slides each long edge sideways as a whole to where it crosses least, and tells how many
 * crossings that saved. This is the block sifting of Bachmaier et al. (2010), with blocks passed cheapest first.
 */
export function blockSifter(ordering: Ordering): () => number {
  const { proper, vertices, rowStart, place, farVertex, farPort, isCrossed } = ordering;
  const { row, kind, vertexCount, clusters } = proper;
  const { start } = proper.halves;
  // By vertex: the next one of its edge or border, or `NONE`.
  const below = int32s(vertexCount).fill(NONE);
  const above = int32s(vertexCount).fill(NONE);
  for (let vertex = proper.graph.nodeCount; vertex < vertexCount; vertex++) {
    below[vertex] = nextInChain(ordering, faceOf(vertex, BELOW));
    above[vertex] = nextInChain(ordering, faceOf(vertex, ABOVE));
  }
  const slotOf = int32s(vertexCount);
  // Per row: the edge's own dummy, and the slot that it has reached.
  const [own, reached, best] = [0, 0, 0].map(() => int32s(proper.rowCount));
  // The rows of its dummies, and the places of its two ends.
  let first = 0;
  let last = 0;
  let topPlace = 0;
  let bottomPlace = 0;
  const farPlaceOf = (face: number): number => place[farVertex[start[face]]] + farPort[start[face]];

  /** The crossings gained on one side of `other` by passing it. */
  const costBeside = (other: number, facing: number, way: number): number => {
    const beyond = row[other] + (facing === ABOVE ? -1 : 1);
    const face = faceOf(other, facing);
    const end = start[face + 1];
    let cost = 0;
    if (beyond >= first && beyond <= last) {
      // There the edge lies just past the slot that it has reached.
      for (let half = start[face]; half < end; half++)
        cost += way * (slotOf[farVertex[half]] - reached[beyond]) > 0 ? 1 : -1;
      return cost;
    }
    const level = facing === ABOVE ? topPlace : bottomPlace;
    for (let half = start[face]; half < end; half++) cost += Math.sign(place[farVertex[half]] + farPort[half] - level);
    return way * cost;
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
      let cheapest = Infinity;
      let from = 0;
      let to = NONE;
      for (let top = first, bottom = top; top <= last; top = ++bottom) {
        // Another long edge can only be passed in all the rows that the two share at once.
        const upper = ahead(top, way);
        if (upper < 0 || (top > first && above[upper] >= 0)) continue;
        let lower = upper;
        while (bottom < last && below[lower] >= 0 && below[lower] === ahead(bottom + 1, way))
          lower = ahead(++bottom, way);
        if (bottom < last && below[lower] >= 0) continue;
        const cost = costBeside(upper, ABOVE, way) + costBeside(lower, BELOW, way);
        if (cost > 0 && cost < cheapest) {
          cheapest = cost;
          from = top;
          to = bottom;
        }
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
      if (kind[head] !== DUMMY || below[head] < 0 || above[head] >= 0) continue;
      first = row[head];
      let crossed = 0;
      for (let dummy = head; dummy >= 0; dummy = below[dummy]) {
        own[(last = row[dummy])] = dummy;
        crossed += isCrossed[dummy];
      }
      if (!crossed) continue;
      topPlace = farPlaceOf(faceOf(head, ABOVE));
      bottomPlace = farPlaceOf(faceOf(own[last], BELOW));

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
