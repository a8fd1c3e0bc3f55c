import { counted } from '../../shared/ui/count';
import { checkHierarchy } from '../model/hierarchy';
import { type Person, type Staff, titleOf } from '../model/person';
import type { Columns } from './columns';
import { withDetails } from './details';
import { guessColumns } from './guess-columns';
import { type Link, linkManagers } from './link-managers';
import { separateRemarks } from './remarks';
import { type Row, type Table, cellsOf, readTable } from './table';

export interface Limits {
  people: number;
  textLength: number;
}

/** A file's table, and how it is to be read. */
export interface StaffList {
  readonly table: Table;
  readonly columns: Columns;
  /** For the number of a row, that of its manager's. */
  readonly answers: ReadonlyMap<number, number>;
}

/** Which of several people is the manager that a row names. */
export interface Question {
  row: number;
  text: string;
  options: { row: number; text: string }[];
}

export interface Reading extends Staff {
  /** Until these are answered, their people are at the top. */
  questions: Question[];
  /** What was left out or assumed. */
  notes: string[];
}

/** Keeps the reference of somebody at the top to a manager who is not in the list. */
const OUTSIDE_HEADING = 'outside manager';
const MOST_ROWS_NAMED = 5;

/** Finds the table in a text, and guesses at its columns. */
export function openStaffList(text: string, limits: Limits): StaffList {
  const table = readTable(text);
  const { people } = separateRemarks(table);
  const { rows } = people;
  if (!rows.length) throw new Error('It has a header, but no people.');
  if (rows.length > limits.people) {
    const past = rows[limits.people].number;
    throw new Error(`It has ${rows.length} people, and the limit is ${limits.people}: row ${past} is past it.`);
  }
  return { table, columns: guessColumns(people), answers: new Map() };
}

/** Throws an error that names the row at fault. */
export function readPeople({ table: whole, columns, answers }: StaffList, limits: Limits): Reading {
  const { people: listed, remarks } = separateRemarks(whole, columns);
  const repeats = columns.id === undefined ? [] : repeatsIn(listed.rows, columns.id);
  const table = { ...listed, rows: listed.rows.filter((row) => !repeats.includes(row)) };
  const { rows } = table;
  checkLengths(table, columns, limits.textLength);

  const links = linkManagers(table, columns);
  const ids = withGapsFilled(cellsOf(table, columns.id));
  const [names, roles] = [cellsOf(table, columns.name, columns.lastName), cellsOf(table, columns.role)];
  const people = links.map(({ options }, index): Person => {
    const answer = answers.get(rows[index].number);
    const manager = options.length === 1 ? options[0] : options.find((other) => rows[other].number === answer);
    return {
      id: ids[index],
      managerId: manager === undefined ? null : ids[manager],
      name: names[index],
      role: roles[index],
    };
  });
  checkHierarchy(people, (index) => `Row ${rows[index].number}`);

  const describe = (index: number): string =>
    `${[titleOf(people[index]), names[index] && roles[index]].filter(Boolean).join(', ')} (row ${rows[index].number})`;
  const questions = links.flatMap(({ options }, index): Question | [] => {
    if (options.length < 2) return [];
    const choices = options.map((other) => ({ row: rows[other].number, text: describe(other) }));
    return { row: rows[index].number, text: describe(index), options: choices };
  });
  const outsiders = rows.filter((_, index) => links[index].outside);
  const notes = [
    noteOn(
      outsiders,
      `At the top, since the list lacks their manager, such as “${links.find(({ outside }) => outside)?.named}”`,
    ),
    noteOn(remarks, 'Left out as no person'),
    noteOn(repeats, 'Left out as a repeat'),
  ].flat();
  return { ...withDetails(people, withOutsideManagers(table, links), columns), questions, notes };
}

function checkLengths({ headings, rows }: Table, { id, name, lastName, role }: Columns, most: number): void {
  for (const column of [id, name, lastName, role].filter((each) => each !== undefined)) {
    const row = rows.find(({ cells }) => cells[column].length > most);
    if (row) throw new Error(`Row ${row.number} has more than ${most} characters under "${headings[column]}".`);
  }
}

/** Rows with an id that are the same as an earlier one in every cell. */
function repeatsIn(rows: readonly Row[], id: number): Row[] {
  const seen = new Set<string>();
  return rows.filter(({ cells }) => cells[id] && seen.size === seen.add(cells.join('\n')).size);
}

function withGapsFilled(ids: readonly string[]): string[] {
  const taken = new Set(ids);
  let next = 0;
  return ids.map((id) => {
    if (id) return id;
    while (taken.has(String(++next)));
    return String(next);
  });
}

function withOutsideManagers(table: Table, links: readonly Link[]): Table {
  if (!links.some(({ outside }) => outside)) return table;
  const rows = table.rows.map(({ number, cells, written }, index): Row => {
    const named = links[index].outside ? links[index].named : '';
    return { number, cells: [...cells, named], written: [...cells.map((_, column) => written[column] ?? ''), named] };
  });
  return { headings: [...table.headings, OUTSIDE_HEADING], rows };
}

function noteOn(rows: readonly Row[], text: string): string[] {
  if (!rows.length) return [];
  const numbers = rows.slice(0, MOST_ROWS_NAMED).map(({ number }) => number);
  const more = rows.length > numbers.length ? ` and ${counted(rows.length - numbers.length, 'other')}` : '';
  return [`${text}: ${rows.length > 1 ? 'rows' : 'row'} ${numbers.join(', ')}${more}.`];
}
