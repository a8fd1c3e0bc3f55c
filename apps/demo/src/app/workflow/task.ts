import { Bell, CircleDashed, Clock, type IconNode, Play, Split, Zap } from 'lucide';
import type { StepFields, WorkflowStep } from 'ngx-autolayout/workflow';

/** A step of this page. Another app's steps may have anything in these fields, and are kept as they are. */
export interface Task extends WorkflowStep {
  name?: unknown;
  kind?: unknown;
  /** On a decision: by the id of the step that a branch leads to, the labels that its number does not give. */
  branchLabels?: unknown;
}

export interface Kind {
  id: string;
  label: string;
  icon: IconNode;
  /** One of the theme's hues. */
  hue: number;
}

export const ACTION: Kind = { id: 'action', label: 'Action', icon: Zap, hue: 1 };
export const DECISION: Kind = { id: 'decision', label: 'Decision', icon: Split, hue: 3 };
export const TRIGGER: Kind = { id: 'trigger', label: 'Trigger', icon: Play, hue: 6 };
/** Holds the place of a decision's branch that has no step. It is not on offer. */
export const EMPTY: Kind = { id: 'empty', label: 'Empty branch', icon: CircleDashed, hue: 3 };
export const KINDS: readonly Kind[] = [
  ACTION,
  DECISION,
  { id: 'wait', label: 'Wait', icon: Clock, hue: 2 },
  { id: 'message', label: 'Message', icon: Bell, hue: 5 },
  TRIGGER,
];

export function kindOf({ kind }: Task): Kind {
  return [...KINDS, EMPTY].find(({ id }) => id === kind) ?? ACTION;
}

export function nameOf({ name, stepId }: Task): string {
  return typeof name === 'string' && name.trim() ? name : `Step ${stepId}`;
}

/** Says what is wrong with a name, if anything. */
export function nameRule(maxLength: number): (name: string) => string | null {
  return (name) => {
    if (!name.trim()) return 'Enter a name.';
    return name.trim().length > maxLength ? `Use at most ${maxLength} characters.` : null;
  };
}

export const isDecision = (step: Task): boolean => kindOf(step) === DECISION;

/** The fields of a step that nobody has named yet. */
export const blank = (kind: Kind): StepFields<Task> => ({
  kind: kind.id,
  name: kind === EMPTY ? 'Do nothing' : `New ${kind.label.toLowerCase()}`,
});

/** The children of each step, in branch order. A last step has no entry. */
export function childLists(steps: readonly Task[]): Map<number, Task[]> {
  const lists = new Map<number, Task[]>();
  for (const step of [...steps].sort((a, b) => a.branchPath - b.branchPath || a.stepId - b.stepId)) {
    for (const id of step.parentIds) lists.set(id, [...(lists.get(id) ?? []), step]);
  }
  return lists;
}

/** A made-up workflow. */
export const SAMPLE: readonly Task[] = [
  { stepId: 1, parentIds: [0], branchPath: 1, kind: 'trigger', name: 'Order placed' },
  { stepId: 2, parentIds: [1], branchPath: 1, kind: 'decision', name: 'Everything in stock?' },
  { stepId: 3, parentIds: [2], branchPath: 1, kind: 'action', name: 'Reserve the items' },
  { stepId: 4, parentIds: [2], branchPath: 2, kind: 'action', name: 'Order from supplier' },
  { stepId: 5, parentIds: [4], branchPath: 1, kind: 'wait', name: 'Wait for delivery' },
  { stepId: 6, parentIds: [4], branchPath: 2, kind: 'message', name: 'Announce the delay' },
  { stepId: 7, parentIds: [3, 5], branchPath: 1, kind: 'action', name: 'Pack and ship' },
  { stepId: 8, parentIds: [7], branchPath: 1, kind: 'message', name: 'Send tracking link' },
];
