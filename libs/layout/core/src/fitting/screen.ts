import type { Size } from '../model/input';
import type { Job } from '../model/job';
import { isGroup } from '../model/scene';
import { leastGap } from '../model/settings';

/** Stacking and wrapping make a drawing harder to follow, so they must make it this many times larger on the screen. */
export const LEAST_GAIN = 1.15;
/** Of two drawings that fit about equally well, the one with fewer stacks wins. */
export const NOTICEABLE_GAIN = 1.03;
/** An edit keeps the stacks and the cuts of the earlier drawing, unless new ones would gain this much. */
export const MOST_LOSS = 1.4;

/** No screen is smaller, so a drawing that fits this area has nothing to gain. */
const LEAST_AREA = 500 * 500;

/** The room that `aspectRatio` tells of, rotated like the drawing. */
export interface Screen {
  /** Its width over its height. */
  readonly ratio: number;
  /** The least height at which it could hold all nodes of the scene. Parts that fit in that are left alone. */
  readonly least: number;
  /** The height at which it holds a drawing of this size. Less is better. */
  readonly heightFor: (size: Size) => number;
  /** The same, but no less than `least`. */
  readonly costOf: (size: Size) => number;
}

export function screenOf({ scene, settings, frame, options }: Job): Screen | undefined {
  if (!options.aspectRatio) return undefined;
  const ratio = frame.transposed ? 1 / options.aspectRatio : options.aspectRatio;
  const { width, height } = scene.graph;
  const gap = leastGap(settings);
  const area = width.reduce(
    (sum, size, node) => sum + (isGroup(scene, node) ? 0 : (size + gap) * (height[node] + gap)),
    0,
  );
  const least = Math.sqrt(Math.max(area, LEAST_AREA) / ratio);
  const margin = 2 * options.padding;
  const heightFor = (size: Size): number => Math.max((size.width + margin) / ratio, size.height + margin);
  return { ratio, least, heightFor, costOf: (size) => Math.max(heightFor(size), least) };
}
