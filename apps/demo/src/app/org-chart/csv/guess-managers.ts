import { varietyOf } from './cells';
import type { Columns } from './columns';
import { Directory, lookUp } from './directory';
import type { Candidate } from './guess-columns';
import { type Table, cellsOf } from './table';

type Reading = Pick<Columns, 'manager' | 'managerLastName' | 'managerKey'>;

/** What a step in a heading's rank is worth, beside the share of people that a reading gives a manager. */
const WORTH = { managerRank: 0.3, keyRank: 0.04 };
/** A column whose heading says nothing must give this share of the people a manager. */
const LEAST_UNHEADED_SHARE = 0.6;
/** Each pair of columns is tried, so in a very wide table only so many of each sort are. */
const MOST_TRIED = 24;

/** Tries each column that may name managers against each that may name people, and takes the pair that makes the best tree. */
export function guessManagers(table: Table, all: readonly Candidate[], names: Columns): Reading {
  const keys = [
    ...all
      .filter(({ kind, cells }) => kind === 'id' || (kind !== 'manager' && kind !== 'other' && varietyOf(cells) > 0.5))
      .filter(({ index }) => index !== names.name || names.lastName !== undefined)
      // Of two columns without a known heading, the one with a gap holds the managers.
      .map(({ index, cells, kind, rank }) => ({
        index,
        cells,
        rank: kind === 'id' || kind === 'email' ? rank : cells.every(Boolean) ? -1 : -2,
      }))
      .sort((a, b) => b.rank - a.rank)
      .slice(0, MOST_TRIED),
    { index: undefined, cells: cellsOf(table, names.name, names.lastName), rank: 0 },
  ].map((key) => ({ ...key, directory: new Directory(key.cells) }));

  const headed = all.filter(({ kind }) => kind === 'manager').sort((a, b) => b.rank - a.rank);
  const surest = headed.find(({ rank }) => rank > 1);
  // An empty column of managers says that there are none, however well another column happens to fit.
  const closed = surest && (surest.rank > 3 || !surest.cells.some(Boolean));
  const unheaded = closed ? [] : all.filter(({ kind, index }) => !kind && index !== names.name);
  const lastName = all.find(({ kind }) => kind === 'managerLastName')?.index;
  const sources = [...(surest && surest.rank > 3 ? [surest] : headed), ...unheaded]
    .slice(0, MOST_TRIED)
    .flatMap((column) => [undefined, ...(lastName === undefined ? [] : [lastName])].map((last) => ({ column, last })));

  let best: Reading = { manager: surest?.index, managerKey: surest && keys[0].index };
  let most = 0;
  for (const { column, last } of sources) {
    const cells = cellsOf(table, column.index, last);
    for (const key of keys) {
      if (key.index === column.index) continue;
      const share = shareInTrees(cells, key.directory);
      const score = share + WORTH.managerRank * column.rank + WORTH.keyRank * key.rank;
      if (share <= (column.kind ? 0 : LEAST_UNHEADED_SHARE) || score <= most) continue;
      [best, most] = [{ manager: column.index, managerLastName: last, managerKey: key.index }, score];
    }
  }
  return best;
}

/** The share of people, the first at the top aside, who get a manager. In a circle, or with a choice of managers, they count half. */
function shareInTrees(cells: readonly string[], directory: Directory): number {
  const found = new Map([...new Set(cells)].map((cell) => [cell, lookUp(cell, [directory])]));
  const options = cells.map((cell, row) =>
    found
      .get(cell)!
      .slice(0, 3)
      .filter((other) => other !== row),
  );
  const reports = options.map((): number[] => []);
  options.forEach((managers, row) => managers.length === 1 && reports[managers[0]].push(row));
  const reached = new Set(options.flatMap((managers, row) => (managers.length === 1 ? [] : row)));
  for (const row of reached) reports[row].forEach((report) => reached.add(report));
  const worths = options.map(({ length }, row) => (length === 0 ? 0 : length === 1 && reached.has(row) ? 1 : 0.5));
  return worths.reduce<number>((sum, worth) => sum + worth, 0) / Math.max(cells.length - 1, 1);
}
