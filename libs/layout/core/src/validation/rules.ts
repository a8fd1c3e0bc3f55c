import type { Given } from '../model/wishes';
import { withGetters } from '../util/with-getters';
import { A_SIZE, isRecord, isSize, oneOf } from './problems';

/** What a value must be: in words, for a message, and as a test. */
export type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

export const choice = (choices: readonly string[]): Rule => [
  oneOf(choices),
  (value) => choices.includes(value as string),
];
export const SIZE: Rule = [A_SIZE, isSize];
export const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const NODE_ID: Rule = ['the id of a node', (value) => typeof value === 'string'];
export const DIRECTION = choice(['DOWN', 'UP', 'RIGHT', 'LEFT']);

/** The fields of `object` that are present and meet their rule. The names of those without one are added to `unknown`. */
export function readByRules<Fields>(
  object: unknown,
  rules: Record<keyof Fields, Rule>,
  complain: (field: string, expected: string, actual: unknown) => void,
  unknown: string[] = [],
): Given<Fields> {
  const given: Record<string, unknown> = {};
  if (isRecord(object)) {
    for (const [name, value] of Object.entries(withGetters(object, Object.keys(rules)))) {
      if (value == null) continue;
      const rule = Object.hasOwn(rules, name) ? rules[name as keyof Fields] : undefined;
      if (!rule) unknown.push(name);
      else if (rule[1](value)) given[name] = value;
      else complain(`.${name}`, rule[0], value);
    }
  } else if (object != null) complain('', 'an object', object);
  return given as Given<Fields>;
}
