import type { Point, Rect } from 'ngx-autolayout/core';

/** A straight piece of a route. As a `Rect` it is its own bounding box. */
export interface Segment extends Rect {
  readonly from: Point;
  readonly to: Point;
}

export function segmentsOf(points: readonly Point[]): Segment[] {
  return points.slice(1).map((to, i) => {
    const from = points[i];
    const width = Math.abs(to.x - from.x);
    const height = Math.abs(to.y - from.y);
    return { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), width, height, from, to };
  });
}

/** How far apart two boxes are along the axis that parts them most. Negative by as much as they overlap. */
export function gapBetween(a: Rect, b: Rect): number {
  return Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);
}

/** How far a box or a point sticks out of `outer`. For a point, 0 means on the border. */
export function overhang(outer: Rect, { x, y, width = 0, height = 0 }: Point & Partial<Rect>): number {
  return Math.max(outer.x - x, x + width - outer.x - outer.width, outer.y - y, y + height - outer.y - outer.height);
}

/** The signed distance of a point from the line through a segment; 0 if the segment has no length. */
export function sideOf({ from, to, width, height }: Segment, x: number, y: number): number {
  const length = Math.sqrt(width * width + height * height);
  return length && ((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)) / length;
}

/** Whether a segment reaches a box that is widened on every side by `margin`, which may be negative. */
export function reaches(segment: Segment, box: Rect, margin: number): boolean {
  const halfWidth = box.width / 2 + margin;
  const halfHeight = box.height / 2 + margin;
  if (halfWidth < 0 || halfHeight < 0 || gapBetween(segment, box) > margin) return false;
  const { width, height } = segment;
  if (!width || !height) return true;
  // The bounding boxes meet, so only the segment's own line can still part the two.
  const extent = (halfWidth * height + halfHeight * width) / Math.sqrt(width * width + height * height);
  return Math.abs(sideOf(segment, box.x + box.width / 2, box.y + box.height / 2)) <= extent;
}

export function boundingBox(boxes: readonly Rect[]): Rect {
  if (!boxes.length) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The boxes that an edge may have. */
export type EdgeLabels = { [Field in 'label' | 'sourceLabelBox' | 'targetLabelBox']?: Rect | null };

export function labelsOf({ label, sourceLabelBox, targetLabelBox }: EdgeLabels): Rect[] {
  return [label, sourceLabelBox, targetLabelBox].flatMap((box) => box ?? []);
}
