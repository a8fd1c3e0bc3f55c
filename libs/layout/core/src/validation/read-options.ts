import type { LayoutAlgorithm, LayoutOptions } from '../model/input';
import { SIDE_NAMES } from '../model/scene';
import type { Given } from '../model/wishes';
import { A_SIZE, isRecord, isSize, type Problems } from './problems';
import { choice, DIRECTION, FLAG, NODE_ID, readByRules, SIZE, type Rule } from './rules';

const ALGORITHMS: readonly LayoutAlgorithm[] = ['layered', 'force', 'stress', 'radial', 'tree'];

const RULES: Record<keyof LayoutOptions, Rule> = {
  algorithm: choice(ALGORITHMS),
  direction: DIRECTION,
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
  anchorId: NODE_ID,
  seed: ['a finite number', Number.isFinite],
  engineOptions: [
    'options by engine name, such as { elk: { … } }',
    (value) => isRecord(value) && Object.values(value).every((entry) => isRecord(entry ?? {})),
  ],
  signal: ['an AbortSignal', (value) => isRecord(value) && typeof value['addEventListener'] === 'function'],
  timeoutMs: ['a number, 0 or more', (value) => typeof value === 'number' && value >= 0],
};

export const OPTION_NAMES = Object.keys(RULES);

/** Options with no `null` or `undefined` among their values. */
export type GivenOptions = Given<LayoutOptions>;

/** The valid options that are present. The names of unknown ones are added to `unknown`. */
export function readOptions(options: unknown, path: string, problems: Problems, unknown: string[] = []): GivenOptions {
  return readByRules(
    options,
    RULES,
    (field, expected, actual) => problems.add(path + field, expected, actual),
    unknown,
  );
}
