import { looseForm } from './cells';

/** What spreadsheets and databases write for "no manager". */
const NOBODY = /^(|0|0\.0+|-1|[-–—]+|null|none|nil|nan|nobody|no manager|#?n\/?a|\\n|\((blank|none)\))$/i;

/** Finds rows by one of their ids, names or addresses. */
export class Directory {
  private readonly exact = new Map<string, number[]>();
  private readonly loose = new Map<string, number[]>();

  constructor(cells: readonly string[]) {
    cells.forEach((cell, row) => {
      if (!cell) return;
      add(this.exact, cell, row);
      add(this.loose, looseForm(cell), row);
    });
  }

  find(text: string): readonly number[] {
    return this.exact.get(text) ?? (meansNobody(text) ? [] : (this.loose.get(looseForm(text)) ?? []));
  }
}

export function meansNobody(cell: string): boolean {
  return NOBODY.test(cell);
}

/** The rows that a manager's cell can mean. The first directory that knows exactly one decides. */
export function lookUp(cell: string, directories: readonly Directory[]): readonly number[] {
  let several: readonly number[] = [];
  for (const text of [cell, ...partsOf(cell)]) {
    for (const directory of directories) {
      const rows = directory.find(text);
      if (rows.length === 1) return rows;
      if (!several.length) several = rows;
    }
    // "Ann Lee" is not told from her namesake by a part of her name.
    if (several.length && text === cell) break;
  }
  return several;
}

/** Of "Ann Lee (1001)", "Ann Lee <ann@example.com>", "1001 - Ann Lee" or a directory's "CN=Ann Lee,OU=Staff". */
function partsOf(cell: string): string[] {
  const commonName = /^CN=((?:\\.|[^,])+)/i.exec(cell);
  if (commonName) return [commonName[1].replaceAll('\\', '')];
  const parts = cell.split(/[()<>[\]]| [-–|] /);
  return parts.length > 1 ? parts.map((part) => part.trim()).filter(Boolean) : [];
}

function add(index: Map<string, number[]>, key: string, row: number): void {
  const rows = index.get(key);
  if (rows) rows.push(row);
  else index.set(key, [row]);
}
