import { pairsOf, taskOf } from '../layered.fixture';
import type { EdgeWishes } from '../../model/wishes';
import { drawLayered } from '../layered';

/** The centres of the nodes, measured from that of node 0. */
function centres(text: string, widths: number[] = [], wishes: Record<number, EdgeWishes> = {}) {
  const task = taskOf(pairsOf(text));
  task.graph.width.set(widths);
  Object.assign(task.graph.edgeWishes, wishes);
  const { x, width } = drawLayered(task);
  return Array.from(x, (left, node) => Math.round(left + width[node] / 2 - x[0] - width[0] / 2) + 0);
}

it('lines up a chain of unequal nodes', () => {
  expect(centres('0>1>2', [40, 300, 80])).toEqual([0, 0, 0]);
});

it('centres a fork and a join on branches that are alike, one spacing apart', () => {
  expect(centres('0>1>3 0>2>3')).toEqual([0, -75, 75, 0]);
  expect(centres('0>1>4 0>2>4 0>3>4')).toEqual([0, -150, 0, 150, 0]);
});

it('keeps the longest way straight past its side exits', () => {
  expect(centres('0>1>2>3>4 1>5 2>6')).toEqual([0, 0, 0, 0, 0, 150, 150]);
});

it('keeps the heaviest way straight instead', () => {
  expect(centres('0>1>2>3 0>4', [], { 3: { weight: 2 } })).toEqual([0, -150, -150, -150, 0]);
});

it('follows one branch through a fork and its join', () => {
  expect(centres('0>1>4>5 0>2>4 0>3')).toEqual([0, -150, 0, 150, 0, 0]);
});
