import { firstFew, LayoutError, type LayoutIssue } from '../model/errors';
import { likelyFix } from './hints';

/** Beyond this, a double no longer tells apart the fractions of a pixel that the guarantees rest on. */
const LARGEST_NUMBER = 1e9;

export const A_NUMBER = 'a finite number within ±1e9';
export const A_SIZE = 'a number from 0 to 1e9';

export function isCoordinate(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= LARGEST_NUMBER;
}

export function isSize(value: unknown): value is number {
  return isCoordinate(value) && value >= 0;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function oneOf(choices: readonly string[]): string {
  return `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
}

/** A value as an error message shows it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (Array.isArray(value)) return 'an array';
  if (isRecord(value)) return 'an object';
  return typeof value === 'function' ? 'a function' : String(value);
}

/** Collects everything that is wrong with a call's arguments, to refuse them in one error. */
export class Problems {
  readonly issues: LayoutIssue[] = [];

  /** Notes that the value at `path`, which belongs to the node or edge `id`, is not what was `expected`. */
  add(path: string, expected: string, actual: unknown, id?: unknown): void {
    const owner = typeof id === 'string' ? ` (id ${shown(id)})` : '';
    const message = `${path}${owner}: expected ${expected}, got ${shown(actual)}${likelyFix(path, expected, actual)}`;
    this.issues.push(typeof id === 'string' ? { path, id, message } : { path, message });
  }

  /** `value` if it is an array; otherwise notes the problem and gives an empty one. */
  list<Item>(path: string, value: readonly Item[]): readonly Item[] {
    if (Array.isArray(value)) return value;
    this.add(path, 'an array', value);
    return [];
  }

  throwIfAny(): void {
    const { issues } = this;
    if (!issues.length) return;
    const named = firstFew(issues, ({ message }) => message, '; ');
    throw new LayoutError('invalid-input', `Invalid layout input. ${named}.`, { issues });
  }
}
