import type { LayoutDirection } from 'ngx-autolayout';

/** The values of `rankdir`, in lower case, which dagre has from Graphviz. */
export const RANK_DIRECTIONS = new Map<string, LayoutDirection>([
  ['tb', 'DOWN'],
  ['lr', 'RIGHT'],
  ['rl', 'LEFT'],
  ['bt', 'UP'],
]);
