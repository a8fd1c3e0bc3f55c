import { type StepFields, addBranch, insertStep, updateStep } from 'ngx-autolayout/workflow';
import { keepLabels, labelsOf } from './branch-labels';
import { ACTION, type Kind, type Task, blank, childLists, isDecision, kindOf } from './task';

// The page's ways of adding steps. Unlike the library's, they know what a decision is, and keep what its branches mean.

type Steps = readonly Task[];
/** Gives an id that no step has had. */
export type NewId = () => number;

export interface Addition {
  /** `[0]` adds at the start. */
  parentIds: readonly number[];
  steps: readonly StepFields<Task>[];
  /** Whether each follows the one before it. Otherwise they lie side by side. */
  chained?: boolean;
}

/**
 * Adds steps after all of some parents. What followed all those parents now follows the new steps, and what followed
 * only some stays where it is. After a decision the new steps are further branches.
 */
export function addAfter(steps: Steps, { parentIds, steps: fields, chained }: Addition, newId: NewId): Task[] {
  const ids: number[] = [];
  let next = [...steps];
  for (const row of chained ? fields.map((own) => [own]) : [fields]) {
    const rowIds = row.map(() => newId());
    const previous = ids.at(-1);
    const step = next.find(({ stepId }) => stepId === previous);
    const added = row.map((own, index) => ({ ...own, stepId: rowIds[index] }));
    next = keepLabels(next, addRow(next, step ? [step.stepId] : parentIds, added, !!step));
    ids.push(...rowIds);
  }
  return ids.reduce((list, id) => completeDecision(list, id, newId), next);
}

/** `continues` puts the row on the one branch that a decision has so far, instead of beside it. */
function addRow(
  steps: Steps,
  parentIds: readonly number[],
  row: readonly Omit<Task, 'parentIds' | 'branchPath'>[],
  continues: boolean,
): Task[] {
  const branches = !continues && steps.some((step) => parentIds.includes(step.stepId) && isDecision(step));
  const moves = (step: Task): boolean => !branches && parentIds.every((id) => step.parentIds.includes(id));
  const staying = steps.filter((step) => !moves(step) && parentIds.some((id) => step.parentIds.includes(id)));
  const firstBranch = Math.max(0, ...staying.map(({ branchPath }) => branchPath)) + 1;
  const rowIds = row.map(({ stepId }) => stepId);
  const moved = (step: Task): Task => ({
    ...step,
    parentIds: [...step.parentIds.filter((id) => !parentIds.includes(id)), ...rowIds],
  });
  return [
    ...steps.map((step) => (moves(step) ? moved(step) : step)),
    ...row.map((step, index) => ({ ...step, parentIds, branchPath: firstBranch + index })),
  ];
}

/** Adds a last branch to a step. */
export function addBeside(steps: Steps, parentId: number, fields: StepFields<Task>, newId: NewId): Task[] {
  const firstId = newId();
  return completeDecision(keepLabels(steps, addBranch(steps, parentId, fields, { firstId })), firstId, newId);
}

/** Puts a step before another; with `parentId`, on that one link only. */
export function addBefore(steps: Steps, childId: number, kind: Kind, newId: NewId, parentId?: number): Task[] {
  const firstId = newId();
  const inserted = insertStep(steps, childId, blank(kind), { firstId, parentId });
  return completeDecision(keepLabels(steps, inserted), firstId, newId);
}

/** Changes the kind of a step. Its links, its other fields and any name that it was given stay. */
export function changeKind(steps: Steps, step: Task, kind: Kind, newId: NewId): Task[] {
  const unnamed = step.name === blank(kindOf(step)).name;
  return completeDecision(
    updateStep(steps, step.stepId, unnamed ? blank(kind) : { kind: kind.id }),
    step.stepId,
    newId,
  );
}

/** A decision comes with at least two outcomes. */
function completeDecision(steps: Task[], stepId: number, newId: NewId): Task[] {
  const step = steps.find((each) => each.stepId === stepId)!;
  const outcomes = new Set(labelsOf(step, childLists(steps).get(stepId)).values());
  if (!isDecision(step) || outcomes.size > 1) return steps;
  return completeDecision(addBeside(steps, stepId, blank(ACTION), newId), stepId, newId);
}
