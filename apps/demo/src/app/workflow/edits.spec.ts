import fc from 'fast-check';
import { readWorkflow } from 'ngx-autolayout/workflow';
import { addAfter, addBefore, addBeside, changeKind } from './add-steps';
import { labelsOf, withLabels } from './branch-labels';
import { removeKeepingLogic } from './remove-step';
import { ACTION, DECISION, EMPTY, KINDS, SAMPLE, blank, childLists, isDecision, kindOf } from './task';

/** `'1?:0 2:1 3:1/2'` is id, `?` for a decision, parents and, unless it is 1, the branch. */
const parse = (text) =>
  text.split(' ').map((word) => {
    const [id, parents, branch = 1] = word.split(/[:/]/);
    const place = { stepId: parseInt(id), parentIds: parents ? parents.split(',').map(Number) : [] };
    return { ...place, branchPath: Number(branch), kind: id.endsWith('?') ? 'decision' : 'action' };
  });

/** Every link, with its label if it leaves a decision. An empty branch is `_`. */
function links(steps) {
  const children = childLists(readWorkflow(steps));
  const name = (step) => (kindOf(step) === EMPTY ? '_' : step.stepId);
  return steps
    .flatMap((step) => {
      const labels = labelsOf(step, children.get(step.stepId));
      const link = (child) => `${name(step)}${isDecision(step) ? `-${labels.get(child.stepId)}` : ''}>${name(child)}`;
      return (children.get(step.stepId) ?? []).map(link);
    })
    .sort()
    .join(' ');
}

const idsFrom = (next) => () => next++;
const remove = (steps, ...ids) =>
  ids.reduce(
    (list, id) =>
      removeKeepingLogic(
        list,
        list.find(({ stepId }) => stepId === id),
      ),
    steps,
  );
const add = (steps, parentIds, kinds, chained = false) =>
  addAfter(steps, { parentIds, steps: kinds.map(blank), chained }, idsFrom(7));

const DIAMOND = parse('1?:0 2:1 3:1/2 4:2,3');
const FORK = parse('1:0 2:1 3:1/2');

it.each([
  ['remove the only step of Yes', () => remove(DIAMOND, 2), '1-No>3 1-Yes>4 3>4'],
  ['remove the only step of No', () => remove(DIAMOND, 3), '1-No>4 1-Yes>2 2>4'],
  ['empty both branches', () => remove(DIAMOND, 2, 3), '1-No>_ 1-Yes>4 _>4'],
  ['remove a last step under a decision', () => remove(parse('1?:0 2:1 3:1/2'), 2), '1-No>3 1-Yes>_'],
  ['remove an empty branch', () => remove(parse('1?:0 2:1 3:1/2'), 2, 2), '1-No>3'],
  ['remove a fork on a branch', () => remove(parse('1?:0 2:1 3:1/2 4:3 5:3/2'), 3), '1-No>4 1-No>5 1-Yes>2'],
  ['remove a decision that lacks branch 1', () => remove(parse('1:0 2?:1 3:2/2 4:2/3'), 2), '1>3'],
  ['remove a step without a parent', () => remove(parse('1: 2:1 3:2'), 1), '2>3'],
  ['insert on a branch', () => addBefore(DIAMOND, 3, ACTION, idsFrom(7), 1), '1-No>7 1-Yes>2 2>4 3>4 7>3'],
  ['add a decision before a fork', () => add(FORK, [1], [DECISION]), '1>7 7-No>8 7-Yes>2 7-Yes>3'],
  ['add cases', () => add(DIAMOND, [1], [ACTION, ACTION]), '1-Case 3>7 1-Case 4>8 1-No>3 1-Yes>2 2>4 3>4'],
  ['add side by side', () => add(parse('1:0 2:1'), [1], [ACTION, ACTION]), '1>7 1>8 7>2 8>2'],
  ['add a chain', () => add(parse('1:0 2:1'), [1], [DECISION, ACTION], true), '1>7 7-No>9 7-Yes>8 8>2'],
  ['add before a merge', () => add(DIAMOND, [2, 3], [ACTION]), '1-No>3 1-Yes>2 2>7 3>7 7>4'],
  ['add after two steps, of which one goes on', () => add(parse('1:0 2:0/2 3:2'), [1, 2], [ACTION]), '1>7 2>3 2>7'],
  ['add after a step and its child', () => add(parse('1:0 2:1'), [1, 2], [ACTION]), '1>2 1>7 2>7'],
])('%s', (_, edit, expected) => expect(links(edit())).toBe(expected));

it("keeps a step's name and fields when its kind changes", () => {
  const step = { ...SAMPLE[7], retries: 3 };
  const steps = changeKind([...SAMPLE.slice(0, 7), step], step, ACTION, idsFrom(9));
  expect(steps[7]).toEqual({ ...step, kind: 'action' });
});

it('keeps every outcome of every decision, and every other step, through random edits', () => {
  const outcomes = (steps, step) => [...labelsOf(step, childLists(steps).get(step.stepId)).values()];
  const pick = fc.noBias(fc.nat(999));
  const property = fc.property(
    fc.array(fc.tuple(pick, pick, pick, pick), { minLength: 30, maxLength: 30 }),
    (edits) => {
      const labels = new Map([
        [3, 'In stock'],
        [4, 'Sold out'],
      ]);
      let steps = SAMPLE.map((step) => (isDecision(step) ? withLabels(step, SAMPLE.slice(2, 4), labels) : step));
      const newId = idsFrom(9);
      for (const [how, first, second, third] of edits) {
        const [step, other, kind] = [steps[first % steps.length], steps[second % steps.length], KINDS[third % 3]];
        const parentIds = [...new Set([step.stepId, other.stepId])];
        const removable = !isDecision(step) && kindOf(step) !== EMPTY && steps.length > 1;
        const next = [
          () => (removable ? removeKeepingLogic(steps, step) : steps),
          () => (removable ? removeKeepingLogic(steps, step) : steps),
          () => addBefore(steps, step.stepId, kind, newId, second % 2 ? step.parentIds[0] : undefined),
          () => addBeside(steps, step.stepId, blank(kind), newId),
          () => addAfter(steps, { parentIds, steps: [blank(kind), blank(ACTION)], chained: first % 2 > 0 }, newId),
        ][how % 5]();
        expect(readWorkflow(next)).toEqual(next);
        for (const old of steps.filter((each) => each !== step || !removable)) {
          const now = next.find(({ stepId }) => stepId === old.stepId);
          expect(now?.parentIds.length).toBeGreaterThan(0);
          if (isDecision(old)) expect(outcomes(next, now)).toEqual(expect.arrayContaining(outcomes(steps, old)));
        }
        steps = next;
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});
