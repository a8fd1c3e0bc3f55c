import { LayoutError } from '../model/errors';

/** Refuses the one argument of a helper that is not what was `expected`. */
export function refuse(path: string, expected: string): never {
  const message = `${path} must be ${expected}`;
  throw new LayoutError('invalid-input', message, { issues: [{ path, message }] });
}
