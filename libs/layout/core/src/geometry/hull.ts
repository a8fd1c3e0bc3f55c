import type { Point, Rect } from '../model/input';

export function copyOf({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

/** The box around boxes and points. It skips what is absent or `NaN`; around nothing, it meets no other box. */
export function hullOf(items: readonly ((Point & Partial<Rect>) | undefined)[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const item of items) {
    if (!item) continue;
    const { x, y, width = 0, height = 0 } = item;
    if (x < left) left = x;
    if (y < top) top = y;
    if (x + width > right) right = x + width;
    if (y + height > bottom) bottom = y + height;
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
