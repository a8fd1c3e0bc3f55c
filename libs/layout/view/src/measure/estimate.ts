import type { Size } from 'ngx-autolayout';
import type { Part } from '../graph/entries';

const LETTER_WIDTH = 7.5;
const LINE_HEIGHT = 18;
const WIDEST_LINE = 200;

/** What the default styles add around the text. */
const PADDING: Record<Part['kind'], Size> = {
  card: { width: 34, height: 22 },
  title: { width: 28, height: 2 },
  caption: { width: 8, height: 0 },
  label: { width: 8, height: 0 },
};

/** How much larger than its text a shape must be to hold it. */
const GROWTH = { rectangle: 1, ellipse: 1.4, diamond: 2 };

/** A guess from the length of the text, for where there is no browser to measure it. */
export function estimatedSize({ kind, context, shape = 'rectangle', width, height }: Part): Size {
  const length = context.text.length * LETTER_WIDTH;
  const lines = Math.ceil(length / WIDEST_LINE) || 1;
  return {
    width: width ?? Math.ceil(Math.min(length, WIDEST_LINE) * GROWTH[shape] + PADDING[kind].width),
    height: height ?? Math.ceil(lines * LINE_HEIGHT * GROWTH[shape] + PADDING[kind].height),
  };
}
