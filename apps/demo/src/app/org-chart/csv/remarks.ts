import { shareOf } from './cells';
import type { Columns } from './columns';
import { type Row, type Table, cellsOf } from './table';

const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt|count|head ?count|number of \w+)\b/i;
const FOOTER = /:|^(generated|printed|exported|created|confidential|page|end of|source|as of)\b|^[-=*_#(`]/i;
/** As in a second line of headings: `(%)`, `[years]` or `---`. */
const UNIT_OR_RULE = /^(\(.*\)|\[.*\]|[^\p{L}\p{N}]*)$/u;

/** Sets totals, units, footers and the titles of sections apart from the people. Without `columns`, only the plain cases. */
export function separateRemarks(table: Table, columns: Columns = {}): { people: Table; remarks: Row[] } {
  const mentions = new Map<string, number>();
  for (const { cells } of table.rows) for (const cell of cells) mentions.set(cell, (mentions.get(cell) ?? 0) + 1);
  const full = table.rows.filter(({ cells }) => cells.filter(Boolean).length > 1);
  const idsHaveDigits = columns.id !== undefined && shareOf(cellsOf({ rows: full }, columns.id), /\d/) === 1;
  const managers = new Set(cellsOf(table, columns.manager));

  const isRemark = ({ cells, written }: Row): boolean => {
    const [first, ...others] = cells.filter(Boolean);
    const lacksId = columns.name !== undefined && !cells[columns.id ?? -1];
    if (lacksId && cells.every((cell) => UNIT_OR_RULE.test(cell))) return true;
    if (!full.length || managers.has(first)) return false;
    if (TOTAL.test(first)) return others.every((cell) => !/\p{L}/u.test(cell));
    if (others.length) return /:$/.test(first) && others.length === 1;
    if (FOOTER.test(first) && mentions.get(first) === 1) return true;
    if (columns.id === undefined) return written.length === 1 && /\d/.test(first);
    return cells[columns.id] ? idsHaveDigits && !/^\S*\d\S*$/.test(first) : !cells[columns.name ?? -1];
  };
  const remarks = new Set(table.rows.filter(isRemark));
  return { people: { ...table, rows: table.rows.filter((row) => !remarks.has(row)) }, remarks: [...remarks] };
}
