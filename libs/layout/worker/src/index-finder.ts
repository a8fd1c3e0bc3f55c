import type { Fields } from './fields';

/**
 * Returns a function that gives the index of the item with an id, or -1. Ids are mostly asked for in listed order, or
 * after the last, and then it needs no table.
 */
export function indexFinder(list: readonly Fields[]): (id: unknown) => number {
  let table: Map<unknown, number> | undefined;
  let next = 0;
  return (id) => {
    if (list[next]?.['id'] === id) return next++;
    if (next === list.length && !table) return -1;
    const index = (table ??= new Map(list.map((item, at) => [item?.['id'], at]))).get(id) ?? -1;
    if (index >= 0) next = index + 1;
    return index;
  };
}
