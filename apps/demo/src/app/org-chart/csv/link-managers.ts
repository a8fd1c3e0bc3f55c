import { shareOf } from './cells';
import type { Columns } from './columns';
import { Directory, lookUp, meansNobody } from './directory';
import { type Table, cellsOf } from './table';

export interface Link {
  /** The cell that names the manager. */
  readonly named: string;
  /** The indices of the rows that can be meant. None at the top; several if the file cannot tell. */
  readonly options: readonly number[];
  /** Whether the cell names somebody who is not in the list. */
  readonly outside: boolean;
}

/** For each row, who its manager can be: by the chosen key, or else by id, name or e-mail address. */
export function linkManagers(table: Table, columns: Columns): Link[] {
  const names = cellsOf(table, columns.name, columns.lastName);
  const addresses = table.headings
    .map((_, column) => cellsOf(table, column))
    .find((cells, column) => column !== columns.manager && isOwnAddress(cells));
  const key = columns.managerKey === undefined ? names : cellsOf(table, columns.managerKey);
  const directories = [key, cellsOf(table, columns.id), names, addresses ?? []].map((cells) => new Directory(cells));

  const links = cellsOf(table, columns.manager, columns.managerLastName).map((named, row): Link => {
    const found = lookUp(named, directories);
    // Many staff systems list the person at the top as their own manager.
    return { named, options: found.filter((other) => other !== row), outside: !found.length && !meansNobody(named) };
  });
  return links.map((link, row) =>
    link.options.length > 1 ? { ...link, options: link.options.filter((other) => !isBelow(links, other, row)) } : link,
  );
}

function isOwnAddress(cells: readonly string[]): boolean {
  return shareOf(cells, /^\S+@\S+$/) > 0.5 && new Set(cells).size > cells.length * 0.9;
}

/** By the links that are certain. Of two namesakes, the one in a person's own team is not their manager. */
function isBelow(links: readonly Link[], row: number, leader: number): boolean {
  for (let steps = 0; steps < links.length && links[row].options.length === 1; steps++) {
    [row] = links[row].options;
    if (row === leader) return true;
  }
  return false;
}
