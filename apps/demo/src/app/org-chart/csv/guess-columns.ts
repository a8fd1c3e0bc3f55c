import { looseForm, shareOf, varietyOf } from './cells';
import { type Columns, OWN_HEADINGS } from './columns';
import { guessManagers } from './guess-managers';
import { type Kind, meaningOf } from './headings';
import { type Table, cellsOf } from './table';

/** A column, with what its heading says. */
export interface Candidate {
  index: number;
  cells: readonly string[];
  kind?: Kind;
  rank: number;
}

const WORDS = /^[^@\d]*\p{L}[^@\d]*$/u;
const COURTESY = /^(mr|mrs|ms|miss|mx|dr|prof|sir|dame|herr|frau|m|mme|mlle|sr|sra|srta|dhr|mevr)\.?$/i;
const ACCESS_RIGHT =
  /^((super|system|global) ?)?(admin(istrator)?|user|member|owner|guest|viewer|editor|read-?only|standard|basic|employee|manager)$/i;
const JOB =
  /\b(c[a-z]o|[se]?vp|chief|head|lead|rep|dev|clerk|agent|intern|president|assistant|manager|director|engineer|developer|designer|analyst|officer|specialist|accountant|consultant|coordinator|executive|secretary|technician)\b/i;

/** Chooses each column by its heading and by what it holds. */
export function guessColumns(table: Table): Columns {
  // A file that this page exported may hold further names, roles and managers, which were passed over before.
  const own = OWN_HEADINGS.every((heading, index) => table.headings[index] === heading);
  const all = table.headings.map((heading, index): Candidate => {
    const { kind, rank = 0 } = meaningOf(heading) ?? {};
    return { index, cells: cellsOf(table, index), kind, rank: own && index < OWN_HEADINGS.length ? 6 : rank };
  });
  const names = guessNames(all);
  const managers = guessManagers(table, all, names);
  const taken = [names.name, names.lastName, managers.manager];
  const free = all.filter(({ index }) => !taken.includes(index));
  const id = guessId(free, managers.managerKey);
  const role = bestOf(free, (column) => (column.index === id ? 0 : roleScore(column)));
  return { id, ...names, role: role?.index, ...managers };
}

function guessNames(all: readonly Candidate[]): Pick<Columns, 'name' | 'lastName'> {
  const headed = (kind: Kind): Candidate | undefined =>
    bestOf(all, (column) => (column.kind === kind && !holdsCodes(column) ? column.rank + filledShare(column) : 0));
  const [whole, first, last] = [headed('name'), headed('firstName'), headed('lastName')];
  const name = whole ?? first ?? last ?? bestOf(all, unheadedNameScore);
  if (first && last && !(whole && (whole.rank > 2 || holds(whole, last))))
    return { name: first.index, lastName: last.index };
  // Beside a surname, "Name" is the first name; beside a "Vorname" or a "Prénom", it is the last.
  if (whole && whole.rank <= 2 && last && !holds(whole, last)) return { name: whole.index, lastName: last.index };
  if (whole && whole.rank <= 2 && first && !holds(whole, first)) return { name: first.index, lastName: whole.index };
  return { name: name?.index };
}

/** As "Employee" does when it holds numbers. */
function holdsCodes({ cells, rank }: Candidate): boolean {
  return rank < 2 && shareOf(cells, WORDS) < 0.5;
}

/** Whether most of one column's cells contain the other's. */
function holds(whole: Candidate, part: Candidate): boolean {
  const contained = whole.cells.filter((cell, row) => {
    const words = looseForm(cell).split(' ');
    return looseForm(part.cells[row])
      .split(' ')
      .every((word) => !word || words.includes(word));
  });
  return contained.length > whole.cells.length / 2;
}

/** Names are words, mostly two or more, that differ from row to row and are no jobs. */
function unheadedNameScore(column: Candidate): number {
  const { cells, kind } = column;
  if (kind || shareOf(cells, WORDS) < 0.8 || shareOf(cells, JOB) > 0.3) return 0;
  return varietyOf(cells) * filledShare(column) * (1 + shareOf(cells, / /));
}

function roleScore(column: Candidate): number {
  const { cells, kind, rank } = column;
  const jobs = shareOf(cells, JOB);
  if (!kind) return jobs > 0.3 ? jobs / 2 : 0;
  if (kind !== 'role') return 0;
  if (rank > 3) return shareOf(cells, ACCESS_RIGHT) === 1 ? 0.6 : rank;
  if (shareOf(cells, COURTESY) > 0.5) return 0;
  const doubtful = !filledShare(column) || shareOf(cells, ACCESS_RIGHT) > 0.9 || shareOf(cells, /^\P{L}+$/u) > 0.5;
  return doubtful ? rank / 10 : rank + 2 * jobs;
}

/** What the managers' cells refer to, if that is an id. A column that only counts the rows comes last. */
function guessId(columns: readonly Candidate[], managerKey: number | undefined): number | undefined {
  const key = columns.find(({ index }) => index === managerKey);
  if (key && (key.kind === 'id' || (key.kind !== 'email' && shareOf(key.cells, /^[^\s@]*\d[^\s@]*$/) > 0.5)))
    return key.index;
  const score = (column: Candidate): number =>
    column.kind === 'id' && filledShare(column) > 0.5 && (column.rank > 3 || varietyOf(column.cells) === 1)
      ? 1 + column.rank
      : 0;
  return bestOf(columns, score)?.index;
}

function filledShare({ cells }: Candidate): number {
  return cells.filter(Boolean).length / cells.length;
}

/** The first with the highest score, which must be above 0. */
function bestOf(columns: readonly Candidate[], scoreOf: (column: Candidate) => number): Candidate | undefined {
  const scores = columns.map(scoreOf);
  const most = Math.max(0, ...scores);
  return most > 0 ? columns[scores.indexOf(most)] : undefined;
}
