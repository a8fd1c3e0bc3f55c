import { BOTTOM, isLateral, LEFT, RIGHT, TOP, type Boxes } from '../model/graph';
import type { Point, Rect } from '../model/input';

/** Distances below this are rounding errors. */
export const EPSILON = 1e-6;

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function boxOf({ x, y, width, height }: Boxes, node: number): Rect {
  return { x: x[node], y: y[node], width: width[node], height: height[node] };
}

export function centreOf(box: Rect): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function grown({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** `box` with room added on each side. */
export function padded({ x, y, width, height }: Rect, padding: readonly number[]): Rect {
  return {
    x: x - padding[LEFT],
    y: y - padding[TOP],
    width: width + padding[LEFT] + padding[RIGHT],
    height: height + padding[TOP] + padding[BOTTOM],
  };
}

export function spanning(a: Point, b: Point): Rect {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

export function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

/** Whether the boxes are nearer than `gap` on both axes. Boxes that only touch do not overlap. */
export function overlaps(a: Rect, b: Rect, gap = 0): boolean {
  const margin = gap - EPSILON;
  return (
    a.x < b.x + b.width + margin &&
    b.x < a.x + a.width + margin &&
    a.y < b.y + b.height + margin &&
    b.y < a.y + a.height + margin
  );
}

export function encloses(outer: Rect, inner: Rect): boolean {
  return (
    inner.x >= outer.x - EPSILON &&
    inner.y >= outer.y - EPSILON &&
    inner.x + inner.width <= outer.x + outer.width + EPSILON &&
    inner.y + inner.height <= outer.y + outer.height + EPSILON
  );
}

/** Whether the segment from `a` to `b` passes through the inside of `box`. Running along its border does not count. */
export function cuts(a: Point, b: Point, box: Rect): boolean {
  const margin = 0.01;
  const halfWidth = box.width / 2 - margin;
  const halfHeight = box.height / 2 - margin;
  const alongX = (b.x - a.x) / 2;
  const alongY = (b.y - a.y) / 2;
  const offsetX = a.x + alongX - box.x - box.width / 2;
  const offsetY = a.y + alongY - box.y - box.height / 2;
  return (
    Math.min(halfWidth, halfHeight) > 0 &&
    Math.abs(offsetX) < halfWidth + Math.abs(alongX) &&
    Math.abs(offsetY) < halfHeight + Math.abs(alongY) &&
    Math.abs(alongX * offsetY - alongY * offsetX) <= halfWidth * Math.abs(alongY) + halfHeight * Math.abs(alongX)
  );
}

/** The point at `share` along a side, from the left or the top, and `outward` away from it. */
export function pointOnSide({ x, y, width, height }: Rect, side: number, share: number, outward = 0): Point {
  return isLateral(side)
    ? { x: side === LEFT ? x - outward : x + width + outward, y: y + share * height }
    : { x: x + share * width, y: side === TOP ? y - outward : y + height + outward };
}

export function distanceBetween(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

/** Drops repeated points, and those in the middle of a straight line. The two ends always stay. */
export function simplified(points: readonly Point[]): Point[] {
  const kept = [points[0]];
  for (let i = 1; i < points.length - 1; i++) {
    const before = kept[kept.length - 1];
    const { x, y } = points[i];
    const after = points[i + 1];
    const bend = (x - before.x) * (after.y - y) - (y - before.y) * (after.x - x);
    const onward = (x - before.x) * (after.x - x) + (y - before.y) * (after.y - y);
    if (Math.abs(bend) > EPSILON * distanceBetween(before, after) || onward < -0.01) kept.push(points[i]);
  }
  kept.push(points[points.length - 1]);
  return kept;
}

export function routeCuts(route: readonly Point[], box: Rect): boolean {
  return route.some((point, i) => i && cuts(route[i - 1], point, box));
}

/** From a point to the nearest point of a box, as the crow flies. */
export function distanceTo({ x, y, width, height }: Rect, point: Point): number {
  return Math.hypot(point.x - clamp(point.x, x, x + width), point.y - clamp(point.y, y, y + height));
}

/** The point of a box, inside or on its border, that is nearest to `point`. */
export function nearestIn({ x, y, width, height }: Rect, point: Point): Point {
  return { x: clamp(point.x, x, x + width), y: clamp(point.y, y, y + height) };
}
