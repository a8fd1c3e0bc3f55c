import type { NodeShape, Point, Rect } from 'ngx-autolayout/core';
import { overhang, type Segment } from './shapes';

/** A leaf's box, with the outline inside it. */
export interface Outline extends Rect {
  readonly shape: NodeShape;
}

/** Narrows the search along a segment to less than a millionth of it. */
const TERNARY_STEPS = 40;

/** Whether a point lies inside the outline, once that is widened by `margin`, which may be negative. */
export function holds(outline: Outline, point: Point, margin: number): boolean {
  return outline.shape === 'rectangle' ? overhang(outline, point) <= margin : depthOf(outline, point, margin) <= 1;
}

export function isOnOutline(outline: Outline, point: Point, tolerance: number): boolean {
  return holds(outline, point, tolerance) && !holds(outline, point, -tolerance);
}

/** Whether a segment that meets the box goes into the outline by more than `tolerance`. */
export function entersOutline({ from, to }: Segment, outline: Outline, tolerance: number): boolean {
  if (outline.shape === 'rectangle') return true;
  const depthAt = (share: number): number =>
    depthOf(outline, { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }, -tolerance);
  // A norm is convex, so along a line it has one lowest point.
  let [low, high] = [0, 1];
  for (let step = 0; step < TERNARY_STEPS; step++) {
    const [first, second] = [(2 * low + high) / 3, (low + 2 * high) / 3];
    if (depthAt(first) < depthAt(second)) high = second;
    else low = first;
  }
  return depthAt(low) < 1;
}

/** Under 1 inside an ellipse or a diamond, and over 1 outside it. */
function depthOf({ x, y, width, height, shape }: Outline, point: Point, margin: number): number {
  const [halfWidth, halfHeight] = [width / 2 + margin, height / 2 + margin];
  if (halfWidth <= 0 || halfHeight <= 0) return Infinity;
  const u = Math.abs(point.x - x - width / 2) / halfWidth;
  const v = Math.abs(point.y - y - height / 2) / halfHeight;
  return shape === 'ellipse' ? Math.hypot(u, v) : u + v;
}
