import { Injectable, computed, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { UndoHistory } from '@ngx-autolayout/editor';
import {
  type LinkRefusal,
  type WorkflowLink,
  WorkflowStore,
  linkSteps,
  nextStepId,
  unlinkSteps,
  updateStep,
} from 'ngx-autolayout/workflow';
import { StoredWork } from '../shared/storage/stored-work';
import { counted } from '../shared/ui/count';
import { Messages } from '../shared/ui/messages';
import { type Addition, addAfter, addBefore, addBeside, changeKind } from './add-steps';
import { type Labels, keepLabels, labelsOf, withLabels } from './branch-labels';
import { removeKeepingLogic } from './remove-step';
import { EMPTY, type Kind, SAMPLE, type Task, blank, childLists, isDecision, kindOf, nameOf } from './task';
import { WORKFLOW_CONFIG } from './workflow-config';
import { type Direction, WORKFLOW_FORMAT, summarizeWorkflow } from './workflow-files';

const REFUSALS: Record<LinkRefusal, string> = {
  cycle: 'that would make a loop',
  repeat: 'they are linked already',
  siblings: 'they are branches of the same step',
};

const LOAD = 'Load workflow';

type Edit = (steps: readonly Task[]) => readonly Task[];

/** What the user can do to the workflow: its edits, with undo, selection and saving around them. */
@Injectable()
export class Builder {
  readonly store = inject<WorkflowStore<Task>>(WorkflowStore);
  private readonly messages = inject(Messages);
  private readonly maxSteps = inject(WORKFLOW_CONFIG).maxSteps;
  private lastId = 0;
  readonly stored = new StoredWork(WORKFLOW_FORMAT);
  private readonly saved = this.stored.load();

  readonly history = new UndoHistory<readonly Task[]>(this.saved?.steps ?? SAMPLE);
  readonly direction = signal<Direction>(this.saved?.direction ?? 'DOWN');
  readonly byId = computed(() => new Map(this.store.steps().map((step) => [step.stepId, step])));
  /** In branch order. A last step has no entry. */
  readonly children = computed(() => childLists(this.store.steps()));
  /** The labels of each decision's branches. */
  readonly labels = computed((): ReadonlyMap<number, Labels> => {
    const decisions = this.store.steps().filter(isDecision);
    return new Map(decisions.map((step) => [step.stepId, labelsOf(step, this.children().get(step.stepId))]));
  });
  readonly selectedId = signal<number | undefined>(undefined);
  /** The step that is to get the keyboard's focus once it is drawn. */
  readonly wantedId = signal<number | undefined>(undefined);
  /** The step from which a link is being made. */
  readonly linking = signal<Task | undefined>(undefined);
  /** The step that stays still on screen during the latest edit. */
  readonly anchorId = signal<number | undefined>(undefined);
  /** Counts the times that the workflow was to be drawn anew and fitted to the view. */
  readonly generation = signal(0);

  constructor() {
    this.store.load(this.history.state());
    this.history.changes.pipe(takeUntilDestroyed()).subscribe(({ type, entry }) => {
      this.linking.set(undefined);
      if (type === 'undo' || type === 'redo') this.store.load(this.history.state());
      if (entry?.label === LOAD) this.tidy();
    });
    this.stored.keep({
      current: () => ({ steps: this.store.steps(), direction: this.direction() }),
      restore: ({ steps, direction }) => {
        this.direction.set(direction);
        this.load(steps);
      },
      summarize: summarizeWorkflow,
    });
  }

  select(stepId: number | undefined, { focus = false } = {}): void {
    this.selectedId.set(stepId);
    this.wantedId.set(focus ? stepId : undefined);
  }

  /** Selects what has the focus, unless that is on its way elsewhere: a closing menu hands it back to its button. */
  followFocus(stepId: number | undefined): void {
    if (!this.byId().has(this.wantedId() ?? 0)) this.select(stepId);
  }

  addAfter(parentId: number, kind: Kind): void {
    const parent = this.byId().get(parentId);
    if (parent && kindOf(parent) === EMPTY) this.replace(parent, kind);
    else this.addSteps({ parentIds: [parentId], steps: [blank(kind)] });
  }

  addSteps(addition: Addition): void {
    const label = addition.steps.length > 1 ? 'Add steps' : 'Add step';
    this.add(label, addition.parentIds[0], (steps) => addAfter(steps, addition, this.newId));
  }

  addBranch(parentId: number, kind: Kind): void {
    this.add('Add branch', parentId, (steps) => addBeside(steps, parentId, blank(kind), this.newId));
  }

  insertBefore(childId: number, kind: Kind, parentId?: number): void {
    const child = this.byId().get(childId)!;
    if (kindOf(child) === EMPTY && child.parentIds.length === 1) this.replace(child, kind);
    else this.add('Insert step', parentId ?? childId, (steps) => addBefore(steps, childId, kind, this.newId, parentId));
  }

  replace(step: Task, kind: Kind): void {
    this.edit('Replace step', step.stepId, (steps) => changeKind(steps, step, kind, this.newId));
    this.select(step.stepId, { focus: true });
  }

  rename(stepId: number, name: string): void {
    this.edit('Rename step', stepId, (steps) => updateStep(steps, stepId, { name: name.trim() }));
  }

  relabel({ parentId, childId }: WorkflowLink, label: string): void {
    const labels = new Map(this.labels().get(parentId)).set(childId, label.trim());
    const labelled = (step: Task): Task => withLabels(step, this.children().get(parentId) ?? [], labels);
    this.edit('Rename branch', parentId, (steps) =>
      steps.map((step) => (step.stepId === parentId ? labelled(step) : step)),
    );
  }

  remove(step: Task): void {
    const before = this.store.steps().length;
    this.edit('Remove step', step.parentIds[0], (steps) => removeKeepingLogic(steps, step));
    const emptied = this.byId().has(step.stepId);
    const others = before - this.store.steps().length - (emptied ? 0 : 1);
    const where = isDecision(step) ? 'on its other branches' : 'after it';
    const also = others ? ` and ${counted(others, 'step')} ${where}` : '';
    const hint = emptied ? ' Its branch stays, and is empty.' : '';
    this.messages.info(`Removed “${nameOf(step)}”${also}.${hint}`);
    this.select(emptied ? step.stepId : step.parentIds[0] || this.store.rows()[0]?.[0].stepId, { focus: true });
  }

  /** Ends the link that `linking` began, or says why it cannot end there. */
  linkTo(child: Task): void {
    const parent = this.linking();
    if (!parent) return;
    const refusal = this.store.linkRefusal(parent.stepId, child.stepId);
    if (refusal) {
      this.messages.info(`“${nameOf(parent)}” cannot lead to “${nameOf(child)}”: ${REFUSALS[refusal]}.`);
      return;
    }
    this.edit('Link steps', parent.stepId, (steps) => keepLabels(steps, linkSteps(steps, parent.stepId, child.stepId)));
    this.select(child.stepId, { focus: true });
  }

  cancelLink(): void {
    const parent = this.linking();
    this.linking.set(undefined);
    if (parent) this.select(parent.stepId, { focus: true });
  }

  unlink({ parentId, childId }: WorkflowLink): void {
    this.edit('Remove link', parentId, (steps) => keepLabels(steps, unlinkSteps(steps, parentId, childId)));
    this.select(parentId, { focus: true });
  }

  load(steps: readonly Task[]): void {
    this.store.load(steps);
    this.history.record(LOAD, this.store.steps());
    this.select(undefined);
  }

  tidy(): void {
    this.generation.update((times) => times + 1);
  }

  /** Never that of a removed step, which may still be drawn as it leaves. */
  private readonly newId = (): number => ++this.lastId;

  /** Makes an edit, and goes to the first step that it made. */
  private add(label: string, anchorId: number, change: Edit): void {
    const old = this.byId();
    this.edit(label, anchorId, change);
    const added = this.store.steps().find(({ stepId }) => !old.has(stepId));
    if (added) this.select(added.stepId, { focus: true });
  }

  private edit(label: string, anchorId: number, change: Edit): void {
    const before = this.store.steps();
    this.lastId = Math.max(this.lastId, nextStepId(before) - 1);
    const after = change(before);
    if (after.length > Math.max(before.length, this.maxSteps)) {
      this.messages.info(`A workflow holds at most ${this.maxSteps} steps.`);
      return;
    }
    this.store.load(after);
    this.anchorId.set(anchorId);
    this.history.record(label, this.store.steps());
  }
}
