import {
  ɵclosest as closest,
  type LayoutDirection,
  type ResolvedLayoutOptions,
  type ɵPhase as Phase,
  type ɵSettings as Settings,
  type ɵVerdict as Verdict,
} from 'ngx-autolayout/core';

/** The options that dagre gets to heed: the phase that each bears on, and its values, unless it is a distance. */
const PASSED = new Map<string, readonly [Phase, string[]?]>([
  ['acyclicer', ['cycles', ['greedy']]],
  ['ranker', ['layers', ['network-simplex', 'tight-tree', 'longest-path']]],
  ['align', ['coordinates', ['UL', 'UR', 'DL', 'DR']]],
  ['edgesep', ['coordinates']],
]);

/** Other names for our options. Read as ours, they also hold where the core draws. */
const SYNONYMS = new Map([
  ['nodesep', 'nodeSpacing'],
  ['ranksep', 'layerSpacing'],
]);

/** The options whose job is the core's, with what to use in their place. */
const REPLACED = new Map([
  ['rankdir', 'use "direction"'],
  ['marginx', 'use "padding"'],
  ['marginy', 'use "padding"'],
  ['rankalign', 'the nodes of a layer share a centre line, so give them one "height" to line up their borders'],
  ['compound', 'use a node\'s "parentId"'],
  ['minlen', 'use an edge\'s "layoutOptions.minLength"'],
  ['weight', 'use an edge\'s "layoutOptions.weight"'],
  ['labelpos', 'the core places an edge\'s "label"'],
  ['labeloffset', 'the core places an edge\'s "label"'],
  ['constraints', 'use "preserveOrder"'],
  ['customorder', 'use "preserveOrder"'],
  ['disableoptimalorderheuristic', 'use "preserveOrder"'],
  ['usedynamic', 'use updateLayout()'],
]);

const RANKDIR: Record<LayoutDirection, string> = { DOWN: 'TB', UP: 'BT', RIGHT: 'LR', LEFT: 'RL' };

/** Decides what becomes of an entry of `engineOptions.dagre`. Like dagre, it takes names in any case. */
export function judgeOption(given: string, value: unknown, options: ResolvedLayoutOptions): Verdict | string {
  const name = given.toLowerCase();
  const text = String(value);
  if (REPLACED.has(name)) return isSoAlready(name, text, options) ? {} : `is ignored; ${REPLACED.get(name)}`;
  const ours = SYNONYMS.get(name);
  const [phase, values] = PASSED.get(name) ?? [];
  if (!ours && !phase) {
    const meant = closest(name, [...PASSED.keys(), ...SYNONYMS.keys(), ...REPLACED.keys()]);
    return `does not exist${meant ? ` (did you mean "${meant}"?)` : ''}`;
  }
  if (options.algorithm === 'tree' && phase && phase !== 'coordinates') return "has no effect on 'tree'";
  if (name === 'ranker' && typeof value === 'function') return { pass: { ranker: value } };
  if (values) {
    const choice = values.find((known) => known.toLowerCase() === text.toLowerCase());
    return choice ? { pass: { [name]: choice } } : `must be one of ${values.map((known) => `'${known}'`).join(', ')}`;
  }
  const distance = text.trim() ? Number(text) : NaN;
  if (!(distance >= 0 && distance <= 1e9)) return 'must be a number from 0 to 1e9';
  return ours ? { ours: { [ours]: distance } } : { pass: { [name]: distance } };
}

/** The names of the user's options that bear on a phase of a layered drawing, which must then be left to dagre. */
export function optionsTouching({ engineOptions }: Settings, phase: Phase): string[] {
  return Object.keys(engineOptions).filter((name) => PASSED.get(name)?.[0] === phase);
}

/** Whether an option whose job is the core's asks for what the core does anyway. */
function isSoAlready(name: string, text: string, { direction, padding }: ResolvedLayoutOptions): boolean {
  const inForce: Record<string, unknown> = {
    rankdir: RANKDIR[direction],
    marginx: padding,
    marginy: padding,
    rankalign: 'CENTER',
    compound: 'TRUE',
  };
  return name in inForce && String(inForce[name]) === text.toUpperCase();
}
