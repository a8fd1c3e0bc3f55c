import { graph, wish, withAndWithout } from './graph.mjs';

const TREE = { algorithm: 'tree' };
const FAMILY = 'a>b a>c a>d a>e';

/** The figures of the options for trees. */
export const TREE_FIGURES = {
  children: Object.fromEntries(
    ['row', 'stack', 'both-sides'].map((children) => [`'${children}'`, graph(FAMILY, { a: wish({ children }) }, TREE)]),
  ),
  assistant: withAndWithout('assistant: true', FAMILY, { b: wish({ assistant: true }) }, TREE),
};
