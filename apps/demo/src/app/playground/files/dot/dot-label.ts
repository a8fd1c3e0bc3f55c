import { decodeHTMLStrict } from 'entities';
import type { DotValue } from './dot-graph';

/** What `\N`, `\G` and the like stand for. */
export type Names = Readonly<Record<string, string | undefined>>;

/** The words of a DOT label, without its markup. */
export function plainLabel(label: DotValue | undefined, names: Names): string {
  if (!label) return '';
  const text = label.html
    ? label.text
        .replace(/<!--[^]*?-->/g, '')
        .replace(/\s+/g, ' ')
        .replace(/<br\b[^>]*>|<\/tr>/gi, '\n')
        .replace(/<\/td>/gi, ' ')
        .replace(/<[^>]*>/g, '')
        .replace(/\\([A-Z])/g, (whole, letter: string) => names[letter] ?? whole)
    : label.text.replace(/\\(.)/g, (_, letter: string) => ('nlr'.includes(letter) ? '\n' : (names[letter] ?? letter)));
  return decodeHTMLStrict(text)
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
}
