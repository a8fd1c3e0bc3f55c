import type { Table } from './table';

/** Which column of a table, by its index, holds what. Any may be missing. */
export interface Columns {
  readonly id?: number;
  /** The whole name, or the first if there is a `lastName`. */
  readonly name?: number;
  readonly lastName?: number;
  readonly role?: number;
  readonly manager?: number;
  readonly managerLastName?: number;
  /** The column in which managers are looked up first. Default: the names. */
  readonly managerKey?: number;
}

/** The headings that an exported file begins with. */
export const OWN_HEADINGS = ['id', 'manager', 'name', 'role'] as const;

/** Such as: names from “First” and “Last”, roles from “Title” and managers from “Boss” by “Email”. */
export function describeColumns({ headings }: Table, columns: Columns): string {
  const quoted = (...all: (number | undefined)[]): string =>
    all.flatMap((column) => (column === undefined ? [] : `“${headings[column]}”`)).join(' + ');
  const managers = quoted(columns.manager, columns.managerLastName);
  const parts = [
    ['names', quoted(columns.name, columns.lastName)],
    ['roles', quoted(columns.role)],
    ['ids', quoted(columns.id)],
    ['managers', managers && `${managers}, by ${quoted(columns.managerKey) || 'name'}`],
  ];
  return parts.flatMap(([what, from]) => (from ? `${what} from ${from}` : [])).join(', ');
}
