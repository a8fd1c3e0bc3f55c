import type { LayoutAlgorithm, LayoutInput, LayoutOptions } from '../model/input';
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

/** Starts the name under which `optionsOf` reports a field of the input. */
export const MISPLACED = 'input.';

/**
 * The options of an input. One that was put beside `nodes` is noted among them under a name that no option has,
 * so that it earns its warning wherever the layout runs.
 */
export function optionsOf(input: Pick<LayoutInput, 'options'> | undefined): LayoutInput['options'] {
  const { options, ...fields }: Record<string, unknown> = input ?? {};
  const misplaced = [...OPTION_NAMES, 'layoutOptions'].filter((name) => fields[name] != null);
  if (!misplaced.length || !isRecord(options ?? {})) return input?.options;
  return { ...input?.options, ...Object.fromEntries(misplaced.map((name) => [MISPLACED + name, true])) };
}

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
