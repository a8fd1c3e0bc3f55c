import { ABOVE, BELOW, faceOf } from '../proper-graph/halves';
import { Ordering } from './ordering';

/** More than any place, and still a small integer. */
const BEYOND_ALL = 2 ** 29;

/** 1 or 0, from the sign bit: a branch here would be mispredicted half of the time. */
export const isNegative = (difference: number): number => difference >>> 31;

/**
 * Marks the vertices of a row whose segments cross another: only those can save a crossing by moving.
 * `farPlace` runs parallel to `proper.halves.items`.
 */
export function markCrossed(
  { proper, vertices, rowStart, isCrossed }: Ordering,
  row: number,
  farPlace: Int32Array,
): void {
  const { start } = proper.halves;
  const from = rowStart[row];
  const to = rowStart[row + 1];
  for (let slot = from; slot < to; slot++) isCrossed[vertices[slot]] = 0;
  for (let facing = BELOW; facing <= ABOVE; facing++) {
    // First those that a segment from the left passes, then those that one from the right does.
    for (let slot = from, rightmost = 0; slot < to; slot++) {
      const face = faceOf(vertices[slot], facing);
      for (let half = start[face], end = start[face + 1], before = rightmost; half < end; half++) {
        isCrossed[vertices[slot]] |= isNegative(farPlace[half] - before);
        rightmost = Math.max(rightmost, farPlace[half]);
      }
    }
    for (let slot = to - 1, leftmost = BEYOND_ALL; slot >= from; slot--) {
      const face = faceOf(vertices[slot], facing);
      for (let half = start[face], end = start[face + 1], before = leftmost; half < end; half++) {
        isCrossed[vertices[slot]] |= isNegative(before - farPlace[half]);
        leftmost = Math.min(leftmost, farPlace[half]);
      }
    }
  }
}
