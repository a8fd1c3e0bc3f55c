import type { LayoutAlgorithm, LayoutOptions } from '../model/input';
import { SIDE_NAMES } from '../model/scene';
import { A_SIZE, isRecord, isSize, oneOf, type Problems } from './problems';

const ALGORITHMS: readonly LayoutAlgorithm[] = ['layered', 'force', 'stress', 'radial', 'tree'];

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const choice = (choices: readonly string[]): Rule => [oneOf(choices), (value) => choices.includes(value as string)];
const SIZE: Rule = [A_SIZE, isSize];
const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];

const RULES: Record<keyof LayoutOptions, Rule> = {
  algorithm: choice(ALGORITHMS),
  direction: choice(['DOWN', 'UP', 'RIGHT', 'LEFT']),
  nodeSpacing: SIZE,
  layerSpacing: SIZE,
  padding: SIZE,
  groupPadding: [
    `${A_SIZE}, or one for each of ${SIDE_NAMES.join(', ')}`,
    (value) =>
      isRecord(value)
        ? Object.entries(value).every(([side, size]) => choice(SIDE_NAMES)[1](side) && isSize(size ?? 0))
        : isSize(value),
  ],
  considerEdges: FLAG,
  edgeRouting: choice(['orthogonal', 'polyline', 'straight', 'none']),
  preserveOrder: FLAG,
  aspectRatio: ['a number above 0', (value) => isSize(value) && value > 0],
  mergeEdges: FLAG,
  anchorId: ['the id of a node', (value) => typeof value === 'string'],
  seed: ['a finite number', Number.isFinite],
  engineOptions: [
    'options by engine name, such as { elk: { … } }',
    (value) => isRecord(value) && Object.values(value).every((entry) => isRecord(entry ?? {})),
  ],
  signal: ['an AbortSignal', (value) => isRecord(value) && typeof value['addEventListener'] === 'function'],
  timeoutMs: ['a number, 0 or more', (value) => typeof value === 'number' && value >= 0],
};

/** Options with no `null` or `undefined` among their values. */
export type GivenOptions = { [Name in keyof LayoutOptions]?: NonNullable<LayoutOptions[Name]> };

/** The valid options that are present. The names of unknown ones are added to `unknown`. */
export function readOptions(options: unknown, path: string, problems: Problems, unknown: string[] = []): GivenOptions {
  const given: Record<string, unknown> = {};
  if (isRecord(options)) {
    for (const [name, value] of Object.entries(options)) {
      if (value == null) continue;
      const rule = Object.hasOwn(RULES, name) ? RULES[name as keyof LayoutOptions] : undefined;
      if (!rule) unknown.push(name);
      else if (rule[1](value)) given[name] = value;
      else problems.add(`${path}.${name}`, rule[0], value);
    }
  } else if (options != null) problems.add(path, 'an object', options);
  return given;
}
