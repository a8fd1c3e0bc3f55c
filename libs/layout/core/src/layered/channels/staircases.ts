import { EPSILON } from '../../geometry/rect';
import { NONE } from '../../model/graph';
import { gapsOf } from '../coordinates/separations';
import { LEFTWARD, otherHalf, sideOf } from '../proper-graph/halves';
import { DUMMY, isUTurn } from '../proper-graph/proper-graph';
import type { EndPositions } from './end-positions';

/** Where an edge jogs both before and after a straight run of dummies, moves that run into line with one side, if it has room. */
export function flattenStaircases(positions: EndPositions): void {
  const { proper, halfX, centre, extents } = positions;
  const { graph, firstSegment, entry, halfVertex, kind, clusters } = proper;
  const gapBetween = gapsOf(proper);
  const jogs = (segment: number): boolean =>
    Math.abs(halfX[entry[segment]] - halfX[otherHalf(entry[segment])]) > EPSILON;
  const hasRoom = (dummy: number, x: number): boolean => {
    const way = Math.sign(x - centre[dummy]);
    const next = positions.neighbour(dummy, way);
    // The room that is kept for a title does not show in the row.
    const nearsTitle = way === LEFTWARD && graph.nodeWishes[clusters?.home[dummy] ?? NONE]?.label;
    if (kind[dummy] !== DUMMY || nearsTitle) return false;
    if (next === NONE) return true;
    const gap = way * (centre[next] - x) - extents.across[sideOf(dummy, way)] - extents.across[sideOf(next, -way)];
    return gap > (way === LEFTWARD ? gapBetween(next, dummy) : gapBetween(dummy, next)) - EPSILON;
  };
  /** `before` and `after` are the segments that jog. */
  const flatten = (before: number, after: number): void => {
    const inLine = [otherHalf(entry[after]), entry[before]];
    if (inLine.some((half) => isUTurn(proper, half))) return;
    const run = entry.subarray(before + 1, after + 1);
    const x = inLine.map((half) => halfX[half]).find((to) => run.every((half) => hasRoom(halfVertex[half], to)));
    for (let segment = before + 1; x !== undefined && segment <= after; segment++)
      centre[halfVertex[entry[segment]]] = halfX[entry[segment]] = halfX[otherHalf(entry[segment - 1])] = x;
  };
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    for (let segment = firstSegment[edge], before = NONE; segment < firstSegment[edge + 1]; segment++) {
      if (!jogs(segment)) continue;
      if (before !== NONE) flatten(before, segment);
      before = jogs(segment) ? segment : NONE;
    }
  }
}
