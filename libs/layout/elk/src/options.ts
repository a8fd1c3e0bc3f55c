import {
  ɵclosest as closest,
  type ResolvedLayoutOptions,
  type ɵPhase as Phase,
  type ɵSettings as Settings,
  type ɵVerdict as Verdict,
} from 'ngx-autolayout/core';
import { PASSED, phaseOf, REPLACED, REPLACED_VALUES, SYNONYMS, type Values } from './option-table';

const PREFIX = 'org.eclipse.elk.';
const WRAPPING = 'layered.wrapping.strategy';
const FEEDBACK = 'layered.feedbackEdges';
const RATIOS = ['aspectRatio', 'layered.wrapping.correctionFactor'];
/** ELK's own default. */
const USUAL_ASPECT_RATIO = 1.6;

const REPLACEMENTS = new Map(
  Object.entries(REPLACED).flatMap(([ours, ids]) => ids.split(' ').map((id) => [id, ours] as const)),
);
const KNOWN = [
  ...new Set([...Object.values(PASSED).flatMap(Object.keys), ...Object.keys(SYNONYMS), ...REPLACEMENTS.keys()]),
];

/** Decides what becomes of an entry of `engineOptions.elk`. Those that pass are named `elk.` and their id. */
export function judgeOption(name: string, value: unknown, options: ResolvedLayoutOptions): Verdict | string {
  const id = idOf(name);
  if (!id) return whyUnknown(name);
  const text = String(value);
  const replacement = REPLACEMENTS.get(id);
  if (replacement) return isSoAlready(id, text, options) ? {} : `is ignored; use ${replacement}`;

  const { algorithm, direction } = options;
  const [ours, values = PASSED[algorithm][id]] = SYNONYMS[id] ?? [];
  const wraps = algorithm === 'layered' && wrapsFlow(options);
  if (id === 'aspectRatio' && !wraps) return `only bears on "elk.${WRAPPING}" here; use "aspectRatio"`;
  if (!values) return `has no effect on '${algorithm}'`;
  const parsed = parse(text, values);
  if (parsed === undefined) return `must be ${EXPECTED[values] ?? `one of ${values.replaceAll(' ', ', ')}`}`;
  if (ours) return { ours: { [ours]: parsed } };
  const instead = REPLACED_VALUES[`${parsed}`];
  if (instead) return `cannot be ${parsed} here; use ${instead}`;

  // ELK draws downward and the core rotates the drawing, so ELK must aim for the ratio before that.
  const unrotated = (ratio: number): number => (direction === 'RIGHT' || direction === 'LEFT' ? 1 / ratio : ratio);
  if (RATIOS.includes(id)) return parsed ? { pass: { [`elk.${id}`]: unrotated(+parsed) } } : 'must be above 0';
  const lacksRatio = id === WRAPPING && wraps && !givenValue(options, 'aspectRatio');
  const ratio = lacksRatio && { 'elk.aspectRatio': unrotated(options.aspectRatio ?? USUAL_ASPECT_RATIO) };
  return { pass: { [`elk.${id}`]: parsed, ...ratio } };
}

/** The names of the user's options that bear on a phase of a layered drawing, which must then be left to ELK. */
export function optionsTouching({ engineOptions }: Settings, phase: Phase): string[] {
  return Object.keys(engineOptions).filter((name) => {
    const id = name.slice('elk.'.length);
    // To route feedback edges apart, ELK must be the one that finds them.
    if (id === FEEDBACK) return engineOptions[name] === true && (phase === 'cycles' || phase === 'routes');
    return phaseOf(id) === phase;
  });
}

/** As ELK does, takes any ending of an id that starts after a dot and fits no other. */
function idOf(name: string): string | undefined {
  const fits = KNOWN.filter((id) => `.${PREFIX}${id}`.endsWith(`.${name}`));
  return fits.length === 1 ? fits[0] : fits.find((id) => id === name);
}

function whyUnknown(name: string): string {
  if (name === 'layoutOptions') return 'is ignored; put its entries directly in "engineOptions.elk"';
  const short = name.replace(/^(org\.)?(eclipse\.)?elk\./, '');
  const misspelt = closest(short, KNOWN) ?? KNOWN.find((id) => `layered.${id}` === short);
  const meant = misspelt ?? KNOWN.find((id) => id.endsWith(`.${short}`));
  if (meant) return `is not the name of one option (did you mean "elk.${meant}"?)`;
  return 'is not among those that it can heed for a whole graph; for nodes and edges there are "layoutOptions"';
}

/** Whether an option whose job is the core's asks for what the core does anyway. */
function isSoAlready(id: string, text: string, options: ResolvedLayoutOptions): boolean {
  const { algorithm, direction, edgeRouting } = options;
  if (id === 'algorithm') return `.${PREFIX}${algorithm === 'tree' ? 'mrtree' : algorithm}`.endsWith(`.${text}`);
  const inForce: Record<string, string> = {
    direction,
    edgeRouting: edgeRouting.toUpperCase(),
    separateConnectedComponents: 'true',
    'mrtree.weighting': 'MODEL_ORDER',
  };
  return inForce[id] === text;
}

function givenValue({ engineOptions }: ResolvedLayoutOptions, id: string): unknown {
  return Object.entries(engineOptions?.['elk'] ?? {}).find(([name]) => idOf(name) === id)?.[1];
}

function wrapsFlow(options: ResolvedLayoutOptions): boolean {
  return (parse(String(givenValue(options, WRAPPING)), PASSED.layered[WRAPPING]) ?? 'OFF') !== 'OFF';
}

const EXPECTED: Record<Values, string | undefined> = {
  boolean: 'true or false',
  int: 'a whole number',
  double: 'a number from 0 to 1e9',
  fraction: 'a number from 0 to 1',
};

/** ELK takes every value as text, and a constant also by its number. */
function parse(text: string, values: Values): string | number | boolean | undefined {
  if (values === 'boolean') return /^(true|false)$/i.test(text) ? /true/i.test(text) : undefined;
  const number = text.trim() ? Number(text) : NaN;
  if (values === 'int') return number === (number | 0) ? number : undefined;
  if (values === 'double') return number >= 0 && number <= 1e9 ? number : undefined;
  if (values === 'fraction') return number >= 0 && number <= 1 ? number : undefined;
  const constants = values.split(' ');
  return constants.includes(text) ? text : constants[number];
}
