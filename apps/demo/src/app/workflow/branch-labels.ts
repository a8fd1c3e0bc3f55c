import { type Task, childLists, isDecision } from './task';

/** The labels of one step's branches, by the id of the step that each leads to, in branch order. */
export type Labels = ReadonlyMap<number, string>;

const nthLabel = (branch: number): string => ['Yes', 'No'][branch - 1] ?? `Case ${branch}`;

/** What a branch is called for its number alone. */
function numberedLabel(child: Task, children: readonly Task[]): string {
  // A step where branches merge has one number for all its parents, which another child may have too.
  const taken = children.some((other) => other !== child && other.branchPath === child.branchPath);
  return taken && child.parentIds.length > 1 ? 'Else' : nthLabel(child.branchPath);
}

function unusedLabel(used: readonly (string | undefined)[]): string {
  let branch = 1;
  while (used.includes(nthLabel(branch))) branch++;
  return nthLabel(branch);
}

export function labelsOf(parent: Task, children: readonly Task[] = []): Labels {
  const stored = Object(parent.branchLabels) as Record<number, unknown>;
  return new Map(
    children.map((child) => {
      const label = stored[child.stepId];
      return [child.stepId, typeof label === 'string' ? label : numberedLabel(child, children)];
    }),
  );
}

/** The step with these labels on its branches. It stores only those that their numbers would not give. */
export function withLabels(parent: Task, children: readonly Task[], labels: Labels): Task {
  const now = labelsOf(parent, children);
  const stale = Object.keys(Object(parent.branchLabels)).some((id) => /^-?\d+$/.test(id) && !labels.has(Number(id)));
  if (!stale && [...labels].every(([id, label]) => now.get(id) === label)) return parent;
  const own = children.filter((child) => labels.get(child.stepId) !== numberedLabel(child, children));
  const { branchLabels, ...rest } = parent;
  if (!own.length) return rest;
  return { ...rest, branchLabels: Object.fromEntries(own.map(({ stepId }) => [stepId, labels.get(stepId)])) };
}

/**
 * Makes every branch mean after an edit what it meant before. A link that stays keeps its label, one that takes the
 * place of another gets that one's, and a further branch gets a label of its own.
 */
export function keepLabels(before: readonly Task[], after: readonly Task[]): Task[] {
  const [oldChildren, newChildren] = [childLists(before), childLists(after)];
  const oldSteps = new Map(before.map((step) => [step.stepId, step]));
  return after.map((step) => {
    if (!isDecision(step) && !step.branchLabels) return step;
    const [old, children] = [oldSteps.get(step.stepId), newChildren.get(step.stepId) ?? []];
    // All that a new decision is put in front of goes on under its first branch.
    if (!old) return withLabels(step, children, new Map(children.map(({ stepId }) => [stepId, nthLabel(1)])));

    const oldLabels = labelsOf(old, oldChildren.get(step.stepId));
    const vacated = [...oldLabels].find(([id]) => !children.some(({ stepId }) => stepId === id))?.[1];
    const labels = new Map<number, string>();
    for (const { stepId } of children) {
      labels.set(stepId, oldLabels.get(stepId) ?? vacated ?? unusedLabel([...oldLabels.values(), ...labels.values()]));
    }
    return withLabels(step, children, labels);
  });
}
