import { BOTTOM, isLateral, LEFT, RIGHT, TOP } from '../model/graph';
import type { NodeShape, Point, Rect } from '../model/input';
import { centreOf, clamp, pointOnSide } from './rect';

/** The point of a node's outline on the ray from its centre through `aim`. */
export function outlineToward(box: Rect, aim: Point, shape?: NodeShape | null): Point {
  const { x, y } = centreOf(box);
  const [dx, dy] = [aim.x - x, aim.y - y];
  if (!dx && !dy) return { x, y: box.y + box.height };
  // Each outline is the unit circle of a norm.
  const [u, v] = [dx && Math.abs(dx) / box.width, dy && Math.abs(dy) / box.height];
  const norm = 2 * (shape === 'ellipse' ? Math.hypot(u, v) : shape === 'diamond' ? u + v : Math.max(u, v));
  return { x: x + dx / norm, y: y + dy / norm };
}

/** The point at `share` along a side of the box, moved squarely in to the outline. */
export function pointOnOutline(box: Rect, side: number, share: number, shape?: NodeShape | null): Point {
  const offCentre = Math.min(1, Math.abs(2 * share - 1));
  const inset = shape === 'ellipse' ? 1 - Math.sqrt(1 - offCentre ** 2) : shape === 'diamond' ? offCentre : 0;
  return pointOnSide(box, side, share, (-inset * (isLateral(side) ? box.width : box.height)) / 2);
}

/** The side of the box that is nearest to a point. */
export function nearestSide({ x, y, width, height }: Rect, point: Point): number {
  const distances = [point.y - y, x + width - point.x, y + height - point.y, point.x - x].map(Math.abs);
  return distances.indexOf(Math.min(...distances));
}

/** How far along a side a point lies, from 0 to 1. */
export function shareAlong({ x, y, width, height }: Rect, side: number, point: Point): number {
  const [offset, length] = isLateral(side) ? [point.y - y, height] : [point.x - x, width];
  return length ? clamp(offset / length, 0, 1) : 0.5;
}

/** The side toward which a step mostly goes. */
export function headingOf(from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? RIGHT : LEFT) : dy > 0 ? BOTTOM : TOP;
}
