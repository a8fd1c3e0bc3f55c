import { BOTTOM, LEFT, RIGHT, TOP } from './graph';
import type { LayoutDirection } from './input';

/** Rotates a drawing so that it flows downward, which is all that placement knows, and back again. */
export interface Frame {
  /** The flow is along x. */
  readonly transposed: boolean;
  /** The flow is toward smaller numbers. */
  readonly flipped: boolean;
  /** Where each side of the real drawing lies once it is rotated. */
  readonly sides: readonly number[];
}

export const FRAMES: Record<LayoutDirection, Frame> = {
  DOWN: { transposed: false, flipped: false, sides: [TOP, RIGHT, BOTTOM, LEFT] },
  UP: { transposed: false, flipped: true, sides: [BOTTOM, RIGHT, TOP, LEFT] },
  RIGHT: { transposed: true, flipped: false, sides: [LEFT, BOTTOM, RIGHT, TOP] },
  LEFT: { transposed: true, flipped: true, sides: [LEFT, TOP, RIGHT, BOTTOM] },
};
