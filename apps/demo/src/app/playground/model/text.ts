import type { NodeShape, Size } from 'ngx-autolayout';

// Text is estimated, not measured, so that a graph gets the same layout whatever fonts have loaded.
export const NODE_TEXT = { fontSize: 13, lineHeight: 17, padding: { x: 16, y: 10 }, leastWidth: 56 };
export const EDGE_TEXT = { fontSize: 11.5, lineHeight: 15, padding: { x: 4, y: 2 }, leastWidth: 16 };
type TextStyle = typeof NODE_TEXT;

/** Where the title goes in a group that was laid out with no room for one. */
export const TITLE_HEIGHT = 30;
export const TITLE_INSET = 12;

const WIDEST = 260;
const MOST_LINES = 8;
/** How much larger than its text a shape must be. The padding gives it the rest. */
const GROWTH = { ellipse: 1.25, diamond: 1.6 };

/** The box that a text needs. */
export function sizeOfText(text: string, style: TextStyle): Size {
  const lines = text.split('\n', MOST_LINES);
  const width = Math.min(Math.max(...lines.map((line) => widthOf(line, style))), WIDEST) + 2 * style.padding.x;
  const height = lines.length * style.lineHeight + 2 * style.padding.y;
  return { width: Math.max(even(width), style.leastWidth), height: even(height) };
}

/** The room for a group's title, which is one line. */
export function sizeOfTitle(text: string): Size {
  return {
    width: sizeOfText(text.split('\n')[0], NODE_TEXT).width - NODE_TEXT.padding.x,
    height: NODE_TEXT.lineHeight + 3,
  };
}

/** The box of a shape that has room for a text inside its outline. */
export function sizeOfShape(text: string, shape: NodeShape | null | undefined): Size {
  const box = sizeOfText(text, NODE_TEXT);
  if (!shape || shape === 'rectangle') return box;
  const { padding } = NODE_TEXT;
  const around = (length: number, side: number): number => even((length - 2 * side) * GROWTH[shape] + 2 * side);
  return { width: around(box.width, padding.x), height: around(box.height, padding.y) + (shape === 'diamond' ? 8 : 0) };
}

/** For a field that has one line. */
export function onOneLine(text: string | undefined): string {
  return text?.replaceAll('\n', ' ').trim() ?? '';
}

/** Breaks a text into lines no wider than `room`, between words where it can. */
export function wrapped(text: string, room: number, style: TextStyle): string {
  const lines = [''];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    if (lines[lines.length - 1]) {
      if (widthOf(`${lines[lines.length - 1]} ${word}`, style) <= room) lines[lines.length - 1] += ' ';
      else lines.push('');
    }
    for (const character of word) {
      if (widthOf(lines[lines.length - 1] + character, style) > room) lines.push('');
      lines[lines.length - 1] += character;
    }
  }
  return lines.join('\n');
}

/** The lines of a text that fit a box, cut short with an ellipsis, each with the height of its middle. */
export function linesIn(text: string, { width, height }: Size, style: TextStyle): { text: string; y: number }[] {
  const all = text.split('\n');
  const lines = all.slice(0, Math.max(1, Math.floor(height / style.lineHeight)));
  if (lines.length < all.length) lines[lines.length - 1] += '…';
  return lines.map((line, index) => ({
    text: cut(line, width - style.padding.x / 2, style),
    y: height / 2 + (index - (lines.length - 1) / 2) * style.lineHeight,
  }));
}

function cut(line: string, room: number, style: TextStyle): string {
  if (widthOf(line, style) <= room) return line;
  let kept = '';
  let left = room - style.fontSize;
  for (const character of line) {
    if ((left -= widthOf(character, style)) < 0) break;
    kept += character;
  }
  return `${kept}…`;
}

export function widthOf(line: string, { fontSize }: TextStyle): number {
  let ems = 0;
  for (const character of line.normalize()) {
    if (character >= '\u2e80') ems += 1.1;
    else if ('mwMW@%'.includes(character)) ems += 0.92;
    else if (" fijlrtI.,:;!'|()".includes(character)) ems += 0.33;
    else ems += character === character.toUpperCase() ? 0.68 : 0.6;
  }
  return ems * fontSize;
}

function even(length: number): number {
  return 2 * Math.ceil(length / 2);
}
