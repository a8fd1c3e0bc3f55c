import { DOCUMENT, inject, Injectable } from '@angular/core';
import type { Size } from 'ngx-autolayout';
import type { Font, Line, Shape, ShapeKind } from '../model/diagram';

/** The share of a shape's width and height that its text may fill. */
export const TEXT_ROOM: Partial<Record<ShapeKind, number>> = {
  diamond: 0.7,
  ellipse: 0.8,
  slanted: 0.8,
  triangle: 0.6,
};
export const TEXT_PADDING = 6;
/** Text wraps rather than make a measured shape wider than this. */
const WRAP_WIDTH = 200;

/** Around a label's text, both sides together. */
const LABEL_PADDING: Size = { width: 8, height: 2 };
const MOST_REMEMBERED = 10_000;

export const FONT_SIZE = 14;
const LINE_SPACING = 18 / FONT_SIZE;
const FAMILIES = { sans: 'inherit', serif: 'Georgia, serif', mono: 'var(--font-mono, monospace)' };

/** The CSS of an item's text, both for drawing and for measuring it. */
export function fontStyle(font: Font = {}): Record<string, string> {
  const { bold, italic, underline, align = 'center', family = 'sans', size = FONT_SIZE, colour = 'auto' } = font;
  return {
    'font-family': FAMILIES[family],
    'font-size': `${size}px`,
    'line-height': `${Math.round(size * LINE_SPACING)}px`,
    'font-weight': bold ? '700' : '400',
    'font-style': italic ? 'italic' : 'normal',
    'text-decoration': underline ? 'underline' : 'none',
    'text-align': align,
    color: colour === 'auto' ? 'var(--text)' : colour,
  };
}

/** Measures text as the browser lays it out. */
@Injectable({ providedIn: 'root' })
export class TextMeasurer {
  private readonly document = inject(DOCUMENT);
  /** Every label is asked for after every edit, and each measurement makes the browser lay out the page. */
  private readonly sizes = new Map<string, Size>();

  /** Settles once the fonts for the characters in `sample` have loaded. */
  async ready(sample: string): Promise<void> {
    // A font is fetched only when some text needs it.
    for (const font of [{}, { bold: true }, { italic: true }]) this.probe(sample, font, WRAP_WIDTH);
    await this.document.fonts?.ready;
  }

  /** The size at which a shape holds its text: never smaller than it is, and wider only if it may `widen`. */
  shape(shape: Shape, widen: boolean): Size {
    const room = TEXT_ROOM[shape.kind] ?? 1;
    const outer = (inner: number): number => Math.ceil((inner + 2 * TEXT_PADDING) / room / 10) * 10;
    const available = shape.width * room - 2 * TEXT_PADDING;
    const { width, height } = this.text(shape.text, shape.font, Math.max(available, widen ? WRAP_WIDTH : 0));
    return {
      width: widen ? Math.max(shape.width, outer(width)) : shape.width,
      height: Math.max(shape.height, outer(height)),
    };
  }

  /** The room for a line's label, if it has one. */
  label({ text, font }: Line): Size | undefined {
    const size = this.filled(text, font, WRAP_WIDTH);
    return size && { width: size.width + LABEL_PADDING.width, height: size.height + LABEL_PADDING.height };
  }

  /** A group's title as it is drawn, if it has one. */
  title({ text, font, width }: Shape): Size | undefined {
    return this.filled(text, font, width - 2 * TEXT_PADDING);
  }

  /** The room that a group should have for its title, however narrow its members are. */
  titleRoom({ text, font }: Shape): Pick<Shape, 'titleSize'> {
    return { titleSize: this.filled(text, font, WRAP_WIDTH) };
  }

  private filled(text: string | undefined, font: Font | undefined, maxWidth: number): Size | undefined {
    const size = text ? this.text(text, font, maxWidth) : undefined;
    return size?.width ? size : undefined;
  }

  private text(text: string, font: Font | undefined, maxWidth: number): Size {
    const key = JSON.stringify([text, font, maxWidth]);
    const size = this.sizes.get(key) ?? this.probe(text, font, maxWidth);
    if (this.sizes.size > MOST_REMEMBERED) this.sizes.clear();
    if (this.document.fonts?.status !== 'loading') this.sizes.set(key, size);
    return size;
  }

  private probe(text: string, font: Font | undefined, maxWidth: number): Size {
    const probe = this.document.createElement('div');
    probe.style.cssText =
      'position:fixed;visibility:hidden;width:max-content;white-space:pre-wrap;overflow-wrap:anywhere';
    for (const [name, value] of Object.entries(fontStyle(font))) probe.style.setProperty(name, value);
    probe.style.maxWidth = `${maxWidth}px`;
    probe.textContent = text;
    const { width, height } = this.document.body.appendChild(probe).getBoundingClientRect();
    probe.remove();
    return { width: Math.ceil(width), height: Math.ceil(height) };
  }
}
