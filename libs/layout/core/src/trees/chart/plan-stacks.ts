import { otherEnd } from '../../model/ends';
import type { Fold } from '../../model/folds';
import { NONE } from '../../model/graph';
import { EDGE_SPACING, type Settings } from '../../model/settings';
import type { LayerTask } from '../../model/tasks';
import type { Branch } from './branches';
import { ARROW_ROOM } from './stubs';

/** `children: 'stack'` has one column up to this many children, and keeps it through edits up to twice as many. */
const MOST_IN_ONE_COLUMN = 4;
/** Columns are evened out to a thousandth of their total height. */
const BISECTIONS = 10;

/** What takes one place in the row under a parent: a child, or several in `columns` 1 or 2 along a spine. */
export interface Slot {
  readonly members: Branch[];
  readonly columns: number;
}

/** How the children of one branch are arranged, and the record of that for the next edit. */
export interface Family {
  readonly slots: Slot[];
  readonly fold?: Pick<Fold, 'columns' | 'stack'>;
}

/** Between the members of a stack, which read as one list. */
export const stackGap = ({ nodeSpacing, layerSpacing }: Settings): number => Math.min(nodeSpacing, layerSpacing / 2);

/** Between a parent and its children, with a track for each line that leaves it. */
export const channelUnder = ({ exits }: Branch, { layerSpacing }: Settings): number =>
  Math.max(layerSpacing, (exits.length + 1) * EDGE_SPACING);

/** What a member of a stack needs over its node if its edge comes down into it. Others are entered from the side. */
export const headroomOf = ({ graph }: LayerTask, { end, above }: Branch): number =>
  above || graph.endSide[otherEnd(end)] !== NONE ? above + ARROW_ROOM : 0;

/**
 * Stacks children where they ask for it. With a `limit`, it also stacks those of parents that ask for nothing, in as few
 * columns as keep the chart about that high, or as they were before.
 */
export function planStacks(
  task: LayerTask,
  branches: readonly Branch[],
  earlier: (node: number) => Fold | undefined,
  limit?: number,
): Family[] {
  const { graph, settings } = task;
  const families = new Array<Family>(branches.length);
  // Both are estimates: where its children would start if all were in rows, and what it takes of a column.
  const [childrenTop, height] = [new Float64Array(graph.nodeCount), new Float64Array(graph.nodeCount)];
  const headOf = (branch: Branch): number => branch.above + branch.below + channelUnder(branch, settings);
  for (const branch of branches)
    childrenTop[branch.node] = (branch.parent ? childrenTop[branch.parent.node] : 0) + headOf(branch);
  const heightOf = (members: readonly Branch[]): number => members.reduce((sum, { node }) => sum + height[node], 0);

  for (let index = branches.length - 1; index >= 0; index--) {
    const branch = branches[index];
    const { node, children, assistants } = branch;
    const wish = graph.nodeWishes[node]?.children;
    let family: Family;
    if (wish === 'stack' && children.length) {
      const before = earlier(node)?.stack;
      const most = before === 1 ? 2 * MOST_IN_ONE_COLUMN : before ? 1 : MOST_IN_ONE_COLUMN;
      const columns = children.length > most ? 2 : 1;
      family = { slots: [{ members: children, columns }], fold: { stack: columns } };
    } else if (limit === undefined || wish || !children.length || branch.exits.length > 1)
      family = { slots: inRow(children) };
    else {
      const before = earlier(node)?.columns;
      const fewest = intoColumns(children, height, limit - childrenTop[node]).length;
      const columns = before ?? (fewest < children.length ? fewest : 0);
      const slots = !columns
        ? inRow(children)
        : before
          ? earlierSlots(children, earlier)
          : pairUp(intoColumns(children, height, evenHeight(children, height, columns)), heightOf);
      // An only child is no choice. Many more may come at once, when it is expanded.
      family = { slots, fold: columns || children.length > 1 ? { columns } : undefined };
    }
    families[index] = family;
    const tallest = family.slots.reduce(
      (most, { members, columns }) => Math.max(most, heightOf(members) / (columns || 1)),
      0,
    );
    const under = tallest + heightOf(assistants);
    height[node] =
      headroomOf(task, branch) + branch.below + (under ? channelUnder(branch, settings) + under : stackGap(settings));
  }
  return families;
}

const inRow = (children: readonly Branch[]): Slot[] => children.map((child) => ({ members: [child], columns: 0 }));

/** Each child stays in its slot. One that is new, or has been moved in the list, joins that of its neighbours. */
function earlierSlots(children: readonly Branch[], earlier: (node: number) => Fold | undefined): Slot[] {
  const folds = children.map(({ node }) => earlier(node));
  const columnsOf = new Map(folds.map((fold) => [fold?.slot, fold?.slotColumns]));
  const slots: Slot[] = [];
  let current = folds.reduce((first, fold) => Math.min(first, fold?.slot ?? first), Infinity);
  children.forEach((child, index) => {
    const own = folds[index]?.slot ?? current;
    const slot = Math.max(current, Math.min(own, folds[index + 1]?.slot ?? own));
    const columns = columnsOf.get(slot) ?? 0;
    if (index && slot === current && columns) slots[slots.length - 1].members.push(child);
    else slots.push({ members: [child], columns });
    current = slot;
  });
  return slots;
}

/** Cuts the list into as few runs as are no higher than `limit`. A child that is higher gets its own. */
function intoColumns(children: readonly Branch[], height: Float64Array, limit: number): Branch[][] {
  const runs: Branch[][] = [];
  let filled = Infinity;
  for (const child of children) {
    filled += height[child.node];
    if (filled <= limit) runs[runs.length - 1].push(child);
    else {
      runs.push([child]);
      filled = height[child.node];
    }
  }
  return runs;
}

/** The least limit that gives no more than `count` columns. */
function evenHeight(children: readonly Branch[], height: Float64Array, count: number): number {
  let [low, high] = [0, children.reduce((sum, { node }) => sum + height[node], 1)];
  for (let round = 0; round < BISECTIONS; round++) {
    const middle = (low + high) / 2;
    if (intoColumns(children, height, middle).length > count) low = middle;
    else high = middle;
  }
  return high;
}

/** Neighbouring columns share a spine. A child that fills a column by itself stays in the row. */
function pairUp(runs: readonly Branch[][], heightOf: (members: readonly Branch[]) => number): Slot[] {
  const slots: Slot[] = [];
  for (let index = 0; index < runs.length; index++) {
    const [run, next] = [runs[index], runs[index + 1]];
    if (run.length === 1) slots.push({ members: run, columns: 0 });
    else if (next && (next.length > 1 || heightOf(next) < heightOf(run)))
      slots.push({ members: [...run, ...runs[++index]], columns: 2 });
    else slots.push({ members: run, columns: 1 });
  }
  return slots;
}
