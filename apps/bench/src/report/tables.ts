import { CONTENDERS } from '../contenders';
import { succeeded, type CaseResult, type EditResult, type Figures, type Outcome } from '../run/figures';

/** Each figure, with how much worse than a rival's it may be before that counts as a loss. */
const MEASURES: { key: keyof Figures; name: string; margin: number }[] = [
  { key: 'ms', name: 'time', margin: 1.1 },
  { key: 'megabytes', name: 'memory', margin: 1.1 },
  { key: 'crossings', name: 'crossings', margin: 1.02 },
  { key: 'area', name: 'area', margin: 1.02 },
  { key: 'stress', name: 'stress', margin: 1.02 },
];

/** To three digits, or to a whole number if it has more. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
}

export function figuresTable(results: readonly CaseResult[]): string {
  const cells = (outcome: Outcome): string[] =>
    succeeded(outcome)
      ? MEASURES.map(({ key }) => (outcome[key] == null ? '' : figure(outcome[key])))
      : [outcome.failure];
  const rows = results.flatMap(({ name, outcomes }) =>
    Object.entries(outcomes).map(([contender, outcome], i) => [i ? '' : name, contender, ...cells(outcome)]),
  );
  return table(['Case', 'Drawn by', 'Time (ms)', 'Memory (MB)', 'Crossings', 'Area (Mpx²)', 'Stress'], rows, 2);
}

export function editsTable(results: readonly EditResult[]): string {
  const rows = results.map(({ name, outcome }) => {
    if (!succeeded(outcome)) return [name, outcome.failure];
    const { anew, first, update, add, remove, drag, moved } = outcome;
    return [name, ...[anew, first, update, add, remove, drag, 100 * moved].map(figure)];
  });
  return table(['Case', 'Anew', 'First update', 'Update', 'Add', 'Remove', 'Drag', 'Nodes moved (%)'], rows, 1);
}

/** Every figure in which one of this library's contenders is behind a rival. */
export function lossesTable(results: readonly CaseResult[]): string {
  const rows = results.flatMap(({ name, outcomes }) =>
    Object.entries(outcomes).flatMap(([contender, ours]) =>
      (CONTENDERS[contender].rivals ?? []).flatMap((rival) => {
        const theirs = outcomes[rival];
        const losses = succeeded(theirs) ? lossesOf(ours, theirs) : [];
        return losses.length ? [[name, contender, rival, losses.join(', ')]] : [];
      }),
    ),
  );
  return rows.length ? table(['Case', 'Ours', 'Behind', 'Ours over theirs'], rows) : 'No case was lost.';
}

function lossesOf(ours: Outcome, theirs: Figures): string[] {
  if (!succeeded(ours)) return [ours.failure];
  return MEASURES.flatMap(({ key, name, margin }) => {
    const [our, their] = [ours[key] ?? 0, theirs[key] ?? 0];
    if (our <= margin * their) return [];
    return their ? `${name} ${figure(our / their)}×` : `${name} ${figure(our)} against 0`;
  });
}

/** Markdown that also reads well in a terminal. Columns from `firstNumber` on are set flush right. */
function table(head: string[], rows: string[][], firstNumber = head.length): string {
  const lines = [head, ...rows].map((row) => head.map((_, i) => (row[i] ?? '').replace(/[|<\\]/g, '\\$&')));
  const widths = head.map((_, i) => Math.max(...lines.map((line) => line[i].length)));
  lines.splice(
    1,
    0,
    widths.map((width, i) => (i < firstNumber ? '-' : ':').padStart(width, '-')),
  );
  const pad = (cell: string, i: number): string =>
    i < firstNumber ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
  return lines.map((line) => `| ${line.map(pad).join(' | ')} |`).join('\n');
}
