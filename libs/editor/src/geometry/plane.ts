import type { Point, Rect } from 'ngx-autolayout';

export const ORIGIN: Point = { x: 0, y: 0 };

export const plus = (a: Point, b: Point, times = 1): Point => ({ x: a.x + b.x * times, y: a.y + b.y * times });
export const minus = (a: Point, b: Point): Point => plus(a, b, -1);
export const between = (a: Point, b: Point, share = 0.5): Point => plus(a, minus(b, a), share);
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);
export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

/** The unit vector from one point to another. */
export const heading = (from: Point, to: Point): Point => plus(ORIGIN, minus(to, from), 1 / (distance(from, to) || 1));

/** The level or upright unit vector nearest to a direction. */
export const nearestAxis = ({ x, y }: Point): Point =>
  Math.abs(x) > Math.abs(y) ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) || 1 };

export function turn(point: Point, degrees: number, pivot: Point = ORIGIN): Point {
  if (!degrees) return point;
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const { x, y } = minus(point, pivot);
  return { x: pivot.x + x * cos - y * sin, y: pivot.y + x * sin + y * cos };
}

export function boxAround(points: readonly Point[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y },
  { x: x + width, y: y + height },
];

export const grown = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

export const unionOf = (boxes: readonly Rect[]): Rect => boxAround(boxes.flatMap(cornersOf));

export const overlaps = (a: Rect, b: Rect, margin = 0): boolean =>
  a.x - margin < b.x + b.width &&
  b.x - margin < a.x + a.width &&
  a.y - margin < b.y + b.height &&
  b.y - margin < a.y + a.height;

export const holds = (box: Rect, point: Point, margin = 0): boolean =>
  overlaps(box, { ...point, width: 0, height: 0 }, margin);
