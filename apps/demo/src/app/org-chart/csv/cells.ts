/** Text that a spreadsheet would run as a formula, unless an apostrophe comes first. */
const FORMULA = /^'*[=+\-@]/;
/** The same, but for numbers and telephone numbers, which can do no harm. */
export const NEEDS_APOSTROPHE = /^(?![+-][\d\s().,/-]*$)'*[=+\-@]/;

/** A cell without what guards it from a spreadsheet: the `="007"` that keeps zeros, or an apostrophe. */
export function unguarded(cell: string): string {
  const text = cell.trim().replace(/^="([^"]*)"$/, '$1');
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

export function onOneLine(cell: string): string {
  return cell
    .replace(/\u200b/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}

/** The same for all the ways in which one id, name or address gets written: `007` and `7.0`; `Lee, Zoë` and `zoe lee`. */
export function looseForm(cell: string): string {
  const text = cell.toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '');
  if (text.includes('@')) return text.replace(/^mailto:/, '');
  const whole = /^'?(\d{1,3}(?:[,. ]\d{3})+|\d+)(?:[.,]0{1,2})?$/.exec(text);
  if (whole) return whole[1].replace(/\D/g, '').replace(/^0+(?=\d)/, '');
  if (/^\d(\.\d+)?e\+\d+$/.test(text)) return String(Number(text));
  // In a code, unlike a name, the order and the punctuation count.
  if (/\d/.test(text)) return text;
  return text
    .split(/[\s,.]+/)
    .filter(Boolean)
    .sort()
    .join(' ');
}

/** The share of the filled cells that pass a test. */
export function shareOf(cells: readonly string[], test: RegExp | ((cell: string) => boolean)): number {
  const filled = cells.filter(Boolean);
  return filled.filter((cell) => (test instanceof RegExp ? test.test(cell) : test(cell))).length / (filled.length || 1);
}

/** The share of different values among the filled cells. */
export function varietyOf(cells: readonly string[]): number {
  const filled = cells.filter(Boolean);
  return new Set(filled).size / (filled.length || 1);
}
