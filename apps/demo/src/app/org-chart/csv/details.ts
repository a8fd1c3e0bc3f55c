import type { Detail, Person, Settings } from '../model/person';
import { looseForm, shareOf } from './cells';
import type { Columns } from './columns';
import { keyOf, meaningOf } from './headings';
import { type Table, cellsOf } from './table';

/** A column for something that the chart can set. It is read only if all its cells make sense. */
interface SettingColumn {
  heading: string;
  alsoNamed?: string;
  cell: RegExp;
  read(cell: string): Settings;
  write(person: Person): string;
}

export const SETTING_COLUMNS: readonly SettingColumn[] = [
  {
    heading: 'assistant',
    alsoNamed: 'isassistant',
    cell: /^(yes|no|y|n|true|false|x|0|1)$/i,
    read: (cell) => (/^[ytx1]/i.test(cell) ? { assistant: true } : {}),
    write: ({ assistant }) => (assistant ? 'yes' : ''),
  },
  {
    heading: 'team layout',
    cell: /^(row|stack)$/,
    read: (cell) => ({ team: cell as Person['team'] }),
    write: ({ team }) => team ?? '',
  },
  {
    heading: 'capacity',
    alsoNamed: 'shiftcapacity',
    // Not "0.8", nor "1", which are fractions of a full post.
    cell: /^(0|[2-9]|[1-9]\d|100|1(?= ?%)) ?%?$/,
    read: (cell) => ({ capacity: parseInt(cell) }),
    write: ({ capacity }) => (capacity === undefined ? '' : `${capacity}%`),
  },
];

/** Gives the people what else their rows hold: the chart's settings, and the columns that it only carries along. */
export function withDetails(
  bare: readonly Person[],
  table: Table,
  columns: Columns,
): { people: Person[]; details: Detail[] } {
  const used = new Set([
    columns.id,
    columns.name,
    columns.lastName,
    columns.role,
    columns.manager,
    columns.managerLastName,
  ]);
  const settings = SETTING_COLUMNS.flatMap((setting) => {
    const column = table.headings.findIndex((heading) =>
      [keyOf(setting.heading), setting.alsoNamed].includes(keyOf(heading)),
    );
    if (column < 0 || used.has(column) || shareOf(cellsOf(table, column), setting.cell) < 1) return [];
    used.add(column);
    return { setting, column };
  });
  const isPadding = (column: number): boolean =>
    table.headings[column] === `Column ${column + 1}` && !cellsOf(table, column).some(Boolean);
  const carried = [...table.headings.keys()].filter((column) => !used.has(column) && !isPadding(column));

  const people = bare.map((person, index): Person => {
    const { cells, written } = table.rows[index];
    const set = settings.map(({ setting, column }) => (cells[column] ? setting.read(cells[column]) : {}));
    const details = carried.length ? { details: carried.map((column) => written[column] ?? '') } : {};
    return Object.assign({}, person, ...set, details) as Person;
  });
  const details = carried.map((column, index): Detail => {
    const heading = table.headings[column];
    const mirrors = meaningOf(heading)?.kind === 'manager' ? findMirrored(people, index) : undefined;
    return mirrors === undefined ? { heading } : { heading, mirrors };
  });
  return { people, details };
}

/** A detail as it is now: one that repeats the manager's name or address follows a change of manager. */
export function detailOf(person: Person, manager: Person | undefined, { mirrors }: Detail, index: number): string {
  const cell = person.details?.[index] ?? '';
  if (mirrors === undefined || !manager) return cell;
  const current = fieldOf(manager, mirrors);
  return looseForm(current) === looseForm(cell) ? cell : current;
}

/** A heading that no reader can take for one of the chart's own. */
export function exportHeading({ heading }: Detail, taken: readonly string[]): string {
  return taken.some((own) => keyOf(own) === keyOf(heading)) ? `${heading} (original)` : heading;
}

function findMirrored(people: readonly Person[], detail: number): Detail['mirrors'] {
  const byId = new Map(people.map((person) => [person.id, person]));
  const reports = people.filter(({ managerId }) => managerId !== null);
  const fields = ['name', 'role', ...people[0].details!.keys()] as const;
  const isMirrored = (field: (typeof fields)[number]): boolean =>
    reports.every(
      (person) => looseForm(fieldOf(person, detail)) === looseForm(fieldOf(byId.get(person.managerId!)!, field)),
    );
  return reports.some((person) => fieldOf(person, detail))
    ? fields.find((field) => field !== detail && isMirrored(field))
    : undefined;
}

function fieldOf(person: Person, field: NonNullable<Detail['mirrors']>): string {
  return typeof field === 'number' ? (person.details?.[field] ?? '') : person[field];
}
