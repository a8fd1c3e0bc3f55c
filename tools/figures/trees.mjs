import { graph, wish, withAndWithout } from './graph.mjs';

const TREE = { algorithm: 'tree' };
const FAMILY = 'a>b a>c a>d a>e';

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
const fan = (from, ids, to = '') => ids.map((id) => `${from}>${id}${to && `>${to}`}`).join(' ');
const STACK = wish({ children: 'stack' });

/** The figures of the options for trees. */
export const TREE_FIGURES = {
  children: Object.fromEntries(
    ['row', 'stack', 'both-sides'].map((children) => [`'${children}'`, graph(FAMILY, { a: wish({ children }) }, TREE)]),
  ),
  assistant: withAndWithout('assistant: true', FAMILY, { b: wish({ assistant: true }) }, TREE),
  'org-chart': {
    "assistant: true and children: 'stack'": graph(
      `Head>Aide Head>Sales Head>Legal Head>Support ${fan('Sales', numbered('Rep', 6))} ${fan('Support', numbered('Desk', 3))}`,
      { Aide: wish({ assistant: true }), Sales: STACK, Support: STACK },
      TREE,
    ),
  },
  'mind-map': {
    "children: 'both-sides'": graph(
      'Trip>Route>Train Route>Ferry Trip>Stay>Huts Trip>Pack>Boots Pack>Maps Trip>Budget',
      { Trip: wish({ children: 'both-sides' }) },
      { ...TREE, direction: 'RIGHT' },
    ),
  },
  'fit-fan': { 'aspectRatio: 1': graph(fan('Build', numbered('Test', 12), 'Ship'), {}, { aspectRatio: 1 }) },
  'fit-flow': {
    'aspectRatio: 16 / 9': graph(
      numbered('', 6)
        .map((n) => `Ask${n}>Yes${n}>Join${n} Ask${n}>No${n}>Join${n} Join${n}>${n < 6 ? `Ask${+n + 1}` : 'End'}`)
        .join(' '),
      {},
      { direction: 'RIGHT', aspectRatio: 16 / 9 },
    ),
  },
};
