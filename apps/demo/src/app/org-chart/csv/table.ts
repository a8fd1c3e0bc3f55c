import Papa from 'papaparse';
import { onOneLine, unguarded } from './cells';
import { keyOf, meaningOf } from './headings';

export interface Row {
  /** As a spreadsheet shows it. */
  readonly number: number;
  /** One for each heading, on one line. */
  readonly cells: readonly string[];
  /** With their spaces and line breaks, and no more of them than the file has. */
  readonly written: readonly string[];
}

export interface Table {
  readonly headings: readonly string[];
  /** Blank rows and repeats of the header are left out. */
  readonly rows: readonly Row[];
}

interface Start {
  delimiter: string;
  /** The index of the header, or of the first row where there is none. */
  at: number;
  headed: boolean;
}

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header may be, under titles, notes and blank rows. */
const HEADER_WITHIN = 50;

export function readTable(text: string): Table {
  const starts = DELIMITERS.map((delimiter) => ({ delimiter, rows: parse(text, delimiter, HEADER_WITHIN).data }));
  const { delimiter, at, headed } = startByHeadings(starts) ?? startByShape(starts);
  const { data, errors } = parse(text, delimiter);
  const broken = errors.find((error) => error.type === 'Quotes' && error.row! >= at);
  if (broken) throw new Error(`Row ${broken.row! + 1} has a quotation mark that is not closed, or text after one.`);

  const headings = data[at].map((cell, index) => (headed && onOneLine(unguarded(cell))) || `Column ${index + 1}`);
  const header = data[at].map(keyOf).join();
  const rows = data.flatMap((raw, index): Row | [] => {
    const written = raw.map(unguarded);
    if (index < at || !written.some(onOneLine) || (headed && raw.map(keyOf).join() === header)) return [];
    if (written.slice(headings.length).some(onOneLine)) {
      const advice = `Put text that contains "${delimiter}" in quotation marks.`;
      throw new Error(`Row ${index + 1} has more cells than the header. ${advice}`);
    }
    return { number: index + 1, cells: headings.map((_, column) => onOneLine(written[column] ?? '')), written };
  });
  return { headings, rows };
}

/** The cells of one column, or of several put together. */
export function cellsOf({ rows }: Pick<Table, 'rows'>, ...columns: (number | undefined)[]): string[] {
  const present = columns.filter((column) => column !== undefined);
  return rows.map(({ cells }) =>
    present
      .map((column) => cells[column])
      .join(' ')
      .trim(),
  );
}

type Attempts = readonly { delimiter: string; rows: string[][] }[];

/** The header decides the delimiter, which a guess from the first rows would get wrong under a title. */
function startByHeadings(attempts: Attempts): Start | undefined {
  let [best, most]: [Start | undefined, number] = [undefined, 1];
  for (const { delimiter, rows } of attempts) {
    for (const [at, cells] of rows.entries()) {
      // "Manager" is also a role, and "lee@mail.example" no heading.
      if (cells.some((cell) => /^[\d\s.]*\d$|@/.test(cell.trim()))) continue;
      const kinds = new Set(cells.flatMap((cell) => meaningOf(cell)?.kind ?? []));
      const score = kinds.size - (kinds.has('other') ? 0.9 : 0);
      if (score >= most + 0.5) [best, most] = [{ delimiter, at, headed: true }, score];
    }
  }
  return best;
}

/** Without known headings, the table starts at the first row that is as wide as most. */
function startByShape(attempts: Attempts): Start {
  const blocks = attempts.flatMap(({ delimiter, rows }) =>
    [...new Set(rows.map(({ length }) => length))]
      .filter((width) => width > 1)
      .map((width) => ({ delimiter, rows, width, block: rows.filter(({ length }) => length === width) })),
  );
  const [best] = blocks.sort((a, b) => b.block.length - a.block.length || b.width - a.width);
  const first = best?.block.find((cells) => cells.filter(onOneLine).length > 1);
  if (!first) throw new Error('It holds no table. Cells must be separated by commas, semicolons, tabs or "|".');
  const below = new Set(best.block.filter((cells) => cells !== first).flat());
  const headed = !first.some((cell) => /^\s*\d+\s*$|@/.test(cell) || (cell && below.has(cell)));
  return { delimiter: best.delimiter, at: best.rows.indexOf(first), headed };
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  // A space before an opening quotation mark would keep the parser from seeing it.
  const quoted = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm');
  return Papa.parse<string[]>(text.replace(quoted, '$1$2'), { delimiter, preview });
}
