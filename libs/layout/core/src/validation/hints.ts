import { closest } from '../util/spelling';

/** Ours, for the names and values of dagre, ELK, d3, Graphviz and the common canvases. In lower case. */
const OUR_WORDS = new Map(
  Object.entries({
    direction: 'rankdir orientation',
    nodeSpacing: 'nodesep spacing gap separation nodesize',
    layerSpacing: 'ranksep rankspacing',
    padding: 'margin marginx marginy',
    minLength: 'minlen',
    DOWN: 'tb td vertical',
    UP: 'bt',
    RIGHT: 'lr horizontal',
    LEFT: 'rl',
    top: 'north',
    right: 'east',
    bottom: 'south',
    left: 'west',
    layered: 'dagre dot hierarchical',
    tree: 'mrtree',
    ellipse: 'circle',
  }).flatMap(([ours, theirs]) => theirs.split(' ').map((word) => [word, ours])),
);

/** The end of a message that names the one of `choices` which `word` probably stands for; empty if there is none. */
export function didYouMean(word: unknown, choices: readonly string[]): string {
  if (typeof word !== 'string') return '';
  const ours = OUR_WORDS.get(word.toLowerCase());
  const meant = ours && choices.includes(ours) ? ours : closest(word, choices);
  return meant ? ` (did you mean "${meant}"?)` : '';
}

/** The end of a message that names the likely fix, for the mistakes of those who come from other libraries. */
export function likelyFix(path: string, expected: string, actual: unknown): string {
  if (typeof actual === 'number' && /(id|ids\[\d+]|port|as)$/i.test(path)) return ' (ids are strings: use String(id))';
  if (actual === undefined) {
    if (path.endsWith('Id')) return ' (the ends are "sourceId" and "targetId", not "source", "target", "from" or "to")';
    if (/]\.(width|height)$/.test(path)) return ' (put "width" and "height" on the node itself, or measure it first)';
    if (path === 'edges') return ' (they are "edges", not "links"; pass [] for none)';
  }
  // The choices are the quoted words of what was expected.
  return didYouMean(
    actual,
    expected.split("'").filter((_, index) => index % 2),
  );
}
