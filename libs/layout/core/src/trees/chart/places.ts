import type { Branch } from './branches';
import type { Family } from './plan-stacks';

/** The room that all branches in one row need over and under the tops of their nodes. */
export interface Row {
  above: number;
  below: number;
  /** The row of their children. */
  next?: Row;
}

/** Where a branch hangs, measured from the middle of its parent's top. */
export interface Place {
  x: number;
  y: number;
  readonly row: Row;
  /** The top of the channel that holds its family's bus. */
  channel: number;
  /** In a stack: the line that its edge comes down, and where along it that edge turns off. */
  spine: number | undefined;
  fork: number;
  /** Its edge comes in at the side. */
  isBeside: boolean;
  /** Its spine lies under the parent's corner. */
  isIndented: boolean;
}

/** By branch: a place that knows only its row. Cousins share one, unless a stack or an assistant lies above either. */
export function placesInRows(branches: readonly Branch[], families: readonly Family[]): Place[] {
  const newRow = (): Row => ({ above: 0, below: 0, next: undefined });
  const rows = new Array<Row | undefined>(branches.length);
  return branches.map(({ index, above, below, assistants }) => {
    const row = rows[index] ?? newRow();
    row.above = Math.max(row.above, above);
    row.below = Math.max(row.below, below);
    const over = assistants.length ? newRow() : row;
    for (const { members, columns } of families[index].slots)
      if (!columns) rows[members[0].index] = over.next ??= newRow();
    return { x: 0, y: 0, row, channel: 0, spine: undefined, fork: 0, isBeside: false, isIndented: false };
  });
}
