import type { Point, Rect, Size } from 'ngx-autolayout';

/** A point of the drawing appears on screen at `point * k + (x, y)`. */
export interface Camera extends Point {
  k: number;
}

/** Kept clear around what is fitted or revealed, in pixels. The zoom buttons sit at the bottom. */
const MARGIN = { side: 12, top: 12, bottom: 44 };

export function fitting(bounds: Rect, screen: Size, largestScale: number): Camera {
  const width = Math.max(screen.width - 2 * MARGIN.side, 1);
  const height = Math.max(screen.height - MARGIN.top - MARGIN.bottom, 1);
  const k = Math.min(width / (bounds.width || 1), height / (bounds.height || 1), largestScale);
  const x = MARGIN.side + (width - bounds.width * k) / 2 - bounds.x * k;
  const y = MARGIN.top + (height - bounds.height * k) / 2 - bounds.y * k;
  return { x, y, k };
}

/** The least pan that shows `box`; of one too large to show, its top left corner. */
export function revealing({ x, y, k }: Camera, box: Rect, screen: Size): Camera {
  const shift = (start: number, length: number, least: number, most: number): number =>
    Math.max(least - start, Math.min(0, most - start - length));
  return {
    x: x + shift(box.x * k + x, box.width * k, MARGIN.side, screen.width - MARGIN.side),
    y: y + shift(box.y * k + y, box.height * k, MARGIN.top, screen.height - MARGIN.bottom),
    k,
  };
}

/** The part of the drawing on screen, with `extra` screens more on each side. */
export function visibleArea({ x, y, k }: Camera, { width, height }: Size, extra = 0): Rect {
  const span = (1 + 2 * extra) / k;
  return { x: (-x - extra * width) / k, y: (-y - extra * height) / k, width: width * span, height: height * span };
}

export function cssTransform({ x, y, k }: Camera): string {
  return `translate(${x}px, ${y}px)` + (k === 1 ? '' : ` scale(${k})`);
}

/** Takes a picture that was drawn for one camera to where another sees it. */
export function drift(drawn: Camera, now: Camera): Camera {
  const k = now.k / drawn.k;
  return { x: now.x - drawn.x * k, y: now.y - drawn.y * k, k };
}

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}
