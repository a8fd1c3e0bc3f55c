import { stepRows } from 'ngx-autolayout/workflow';
import { keepLabels, labelsOf } from './branch-labels';
import { EMPTY, type Task, blank, childLists, isDecision, kindOf } from './task';

type Steps = readonly Task[];

const START = 0;

/**
 * Removes a step, and leads whatever came before it to what came after it. Only two removals take more along:
 * a decision goes with its branches after the first, and an empty branch with what nothing else leads to.
 * Where another decision would lose a branch, an empty one holds its place.
 */
export function removeKeepingLogic(steps: Steps, removed: Task): Task[] {
  const children = childLists(steps);
  const heirs = heirsOf(removed, children.get(removed.stepId) ?? []);
  // Two steps are linked once at most, so a branch cannot run straight to where another of its decision does.
  const losesBranch = (parent: Task): boolean =>
    isDecision(parent) && (!heirs.length || heirs.some((heir) => heir.parentIds.includes(parent.stepId)));
  const holdsPlace =
    kindOf(removed) !== EMPTY && steps.some((step) => removed.parentIds.includes(step.stepId) && losesBranch(step));

  const { stepId, parentIds, branchPath } = removed;
  const relinked = steps.flatMap((step): Task[] => {
    if (step === removed) return holdsPlace ? [{ ...blank(EMPTY), stepId, parentIds, branchPath }] : [];
    if (!step.parentIds.includes(stepId)) return [step];
    if (heirs.includes(step)) return [holdsPlace ? step : moveUp(step, removed, children)];
    return [{ ...step, parentIds: step.parentIds.filter((id) => id !== stepId) }];
  });
  // Another app's list may have steps without any parent, and what such a one led to is then without one too.
  const loose = [...steps.filter((step) => !step.parentIds.length), ...(parentIds.length ? [] : heirs)];
  return keepLabels(steps, withoutCutOff(relinked, new Set(loose.map((step) => step.stepId))));
}

/** The children that go on from the removed step's parents. */
function heirsOf(removed: Task, children: readonly Task[]): readonly Task[] {
  if (kindOf(removed) === EMPTY) return [];
  if (!isDecision(removed)) return children;
  const labels = labelsOf(removed, children);
  return children.filter(({ stepId }) => labels.get(stepId) === labels.get(children[0].stepId));
}

function moveUp(heir: Task, removed: Task, children: ReadonlyMap<number, readonly Task[]>): Task {
  const others = heir.parentIds.filter((id) => id !== removed.stepId);
  const inherited = removed.parentIds.filter((id) => !others.includes(id) && (id !== START || !others.length));
  const forks = (id: number): boolean => children.get(id)!.length > 1;
  // One number orders a step among the branches of all its parents, so it changes only where no other needs it.
  const takesNumber = !others.some(forks) && (removed.parentIds.some(forks) || !forks(removed.stepId));
  return { ...heir, parentIds: [...others, ...inherited], branchPath: (takesNumber ? removed : heir).branchPath };
}

/** Drops the steps that nothing leads to any longer. */
function withoutCutOff(steps: Steps, loose: ReadonlySet<number>): Task[] {
  const kept = new Map<number, Task>();
  for (const step of stepRows(steps).flat()) {
    const parentIds = step.parentIds.filter((id) => id === START || kept.has(id));
    if (!parentIds.length && !loose.has(step.stepId)) continue;
    kept.set(step.stepId, parentIds.length === step.parentIds.length ? step : { ...step, parentIds });
  }
  return steps.flatMap((step) => kept.get(step.stepId) ?? []);
}
