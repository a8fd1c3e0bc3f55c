/** A position in the chart. The order of a list of them is the order of colleagues. */
export interface Person {
  readonly id: string;
  /** `null` at the top. */
  readonly managerId: string | null;
  /** Empty while the position is vacant. */
  readonly name: string;
  readonly role: string;
  /** Drawn beside the line from their manager to the other reports. */
  readonly assistant?: boolean;
  /** How their reports are arranged. Default: whichever fills the view better. */
  readonly team?: 'row' | 'stack';
  /** How much of their time is taken, in percent. */
  readonly capacity?: number;
  /** One for each of the staff's `details`. Somebody added later has none. */
  readonly details?: readonly string[];
}

/** A column of an opened file that the chart only carries along. */
export interface Detail {
  readonly heading: string;
  /** What of the manager it repeats: their name, their role, or the detail with this index. */
  readonly mirrors?: 'name' | 'role' | number;
}

/** What can be set of a position besides its texts and its place. */
export type Settings = Pick<Person, 'assistant' | 'team' | 'capacity'>;

export interface Staff {
  readonly people: readonly Person[];
  readonly details: readonly Detail[];
}

const HUES = 6;
const LETTERS = new Intl.Segmenter();

export function isAssistant({ assistant, managerId }: Person): boolean {
  return !!assistant && managerId !== null;
}

/** What to call a position in a sentence. */
export function titleOf({ name, role }: Person): string {
  return name || (role ? `Vacant (${role})` : 'Vacant');
}

/** The first letters of the first and the last word. */
export function initialsOf(name: string): string {
  const words = name.match(/[\p{L}\p{N}]\S*/gu) ?? [];
  const ends = words.length > 1 ? [words[0], words[words.length - 1]] : words;
  return ends.map((word) => LETTERS.segment(word!).containing(0)!.segment.toLocaleUpperCase()).join('');
}

/** The number of a theme hue, which depends on the role alone. */
export function hueOf(role: string, rules: readonly (readonly [RegExp, number])[]): number {
  const rule = rules.find(([pattern]) => pattern.test(role));
  return rule?.[1] ?? ([...role.toLowerCase()].reduce((sum, letter) => sum + letter.codePointAt(0)!, 0) % HUES) + 1;
}
