import type { Point, Rect } from 'ngx-autolayout';

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function holds(box: Rect, { x, y }: Point): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

/** The box around some others, with a margin. */
export function around(boxes: readonly Rect[], margin: number): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left - margin, y: top - margin, width: right - left + 2 * margin, height: bottom - top + 2 * margin };
}

/** The middle of a route's middle segment. */
export function midpointOf(points: readonly Point[]): Point {
  const [from, to] = points.slice((points.length >> 1) - 1);
  return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
}
