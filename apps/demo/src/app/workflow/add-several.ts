import { Dialog } from '@angular/cdk/dialog';
import { Injectable, inject } from '@angular/core';
import type { Addition } from './add-steps';
import { AddStepsDialog, type AddStepsQuestion } from './add-steps-dialog';
import { Builder } from './builder';

/** Asks which steps to add and after which, and adds them as one edit. */
@Injectable()
export class AddSeveral {
  private readonly builder = inject(Builder);
  private readonly dialog = inject(Dialog);

  /** The parents to offer first. Default: the selected step, or else every last one. */
  ask(parentIds = this.likelyParents()): void {
    const data: AddStepsQuestion = { steps: this.builder.store.rows().flat(), parentIds };
    const { closed } = this.dialog.open<Addition>(AddStepsDialog, { data, ariaLabel: 'Add steps' });
    closed.subscribe((addition) => addition && this.builder.addSteps(addition));
  }

  private likelyParents(): number[] {
    const { selectedId, byId, children } = this.builder;
    const selected = byId().get(selectedId() ?? 0);
    return selected ? [selected.stepId] : [...byId().keys()].filter((id) => !children().has(id));
  }
}
