import { pointOnSide, union } from '../geometry/rect';
import { BOTTOM, isLateral, NONE, type Graph } from '../model/graph';
import type { Rect, Size } from '../model/input';
import { LABEL_GAP } from '../model/settings';

/** Centred on a side, or before or after its middle, which an edge can then use. */
export const SLIDES = [0, 1, -1];

/** The box of a label on a side of `box`. With a `slide` of 1 or -1, it lies after or before the middle of that side. */
export function captionAt(box: Rect, { width, height }: Size, side: number, slide = 0): Rect {
  const [along, across] = isLateral(side) ? [height, width] : [width, height];
  const { x, y } = pointOnSide(box, side, 0.5, LABEL_GAP + across / 2);
  const shift = slide * (along / 2 + LABEL_GAP);
  return isLateral(side)
    ? { x: x - width / 2, y: y + shift - height / 2, width, height }
    : { x: x + shift - width / 2, y: y - height / 2, width, height };
}

/** A leaf's box together with its caption, which lies on `side` unless it asks for another. */
export function footprintOf({ nodeWishes }: Graph, node: number, box: Rect, side = BOTTOM): Rect {
  const label = nodeWishes[node]?.label;
  return label ? union(box, captionAt(box, label, label.side === NONE ? side : label.side)) : box;
}

/** Whether there are captions, titles or end labels. */
export function hasOuterLabels({ nodeWishes, edgeWishes }: Graph): boolean {
  return (
    nodeWishes.some((wishes) => wishes?.label) ||
    edgeWishes.some((wishes) => wishes?.sourceLabel || wishes?.targetLabel)
  );
}
