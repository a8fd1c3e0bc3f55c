import type { Point, Rect, Size } from 'ngx-autolayout';
import type { LineStyle } from '../model/diagram';
import { pointAlong } from './path';
import { clamp, plus } from './plane';

const LABEL_GAP = 5;

/** Where a label goes whatever its size: its top-left corner is at `point`, less `back` times its width and height. */
export interface LabelPlace {
  readonly point: Point;
  readonly back: Point;
}

/** The place at a share of a path's length, on it or beside it. */
export function placeAlong(path: readonly Point[], share: number, side: LineStyle['labelSide']): LabelPlace {
  const { point, direction } = pointAlong(path, share);
  const hand = { on: 0, left: 1, right: -1 }[side];
  const away = { x: direction.y * hand, y: -direction.x * hand };
  // Beside a slanted line it is the label's corner that comes nearest.
  const [x, y] = [away.x, away.y].map((part) => (1 - clamp(part * 3, -1, 1)) / 2);
  return { point: plus(point, away, LABEL_GAP), back: { x, y } };
}

export function boxAt({ point, back }: LabelPlace, { width, height }: Size): Rect {
  return { x: point.x - back.x * width, y: point.y - back.y * height, width, height };
}
