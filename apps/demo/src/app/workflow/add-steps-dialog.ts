import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { Icon } from '../shared/ui/icon';
import type { Addition } from './add-steps';
import { KindIcon } from './kind-icon';
import { ACTION, KINDS, type Task, blank, kindOf, nameOf } from './task';
import { WORKFLOW_CONFIG } from './workflow-config';

export interface AddStepsQuestion {
  steps: readonly Task[];
  parentIds: readonly number[];
}

const newDraft = () => ({ kind: signal(ACTION), name: signal('') });

@Component({
  selector: 'app-add-steps-dialog',
  imports: [Icon, KindIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'dialog' },
  templateUrl: './add-steps-dialog.html',
  styles: `
    form,
    fieldset {
      display: grid;
      gap: 14px;
      min-width: 0;
    }
    fieldset {
      gap: 8px;
      margin: 0;
      padding: 0;
      border: 0;
    }
    legend {
      padding: 0 0 8px;
    }
    .draft {
      display: grid;
      grid-template-columns: 1fr 110px auto;
      gap: 6px;
    }
    .parents {
      max-height: 30dvh;
      overflow-y: auto;
      overflow-wrap: anywhere;
    }
    .check {
      min-height: calc(var(--control-height) - 4px);
    }
  `,
})
export class AddStepsDialog {
  protected readonly dialog = inject<DialogRef<Addition>>(DialogRef);
  protected readonly question = inject<AddStepsQuestion>(DIALOG_DATA);
  protected readonly maxNameLength = inject(WORKFLOW_CONFIG).maxNameLength;
  protected readonly kinds = KINDS;
  protected readonly kindOf = kindOf;
  protected readonly nameOf = nameOf;
  protected readonly blank = blank;

  protected readonly drafts = signal([newDraft()]);
  protected readonly chained = signal(false);
  protected readonly parentIds = signal(this.question.parentIds);
  protected readonly lacksParent = computed(() => this.question.steps.length > 0 && !this.parentIds().length);

  protected addDraft(): void {
    this.drafts.update((drafts) => [...drafts, newDraft()]);
  }

  protected dropDraft(index: number): void {
    this.drafts.update((drafts) => drafts.filter((_, at) => at !== index));
  }

  protected toggleParent(stepId: number): void {
    this.parentIds.update((ids) => (ids.includes(stepId) ? ids.filter((id) => id !== stepId) : [...ids, stepId]));
  }

  protected submit(event: Event): void {
    event.preventDefault();
    const steps = this.drafts().map(({ kind, name }) => ({
      kind: kind().id,
      name: name().trim() || blank(kind()).name,
    }));
    this.dialog.close({ parentIds: this.parentIds().length ? this.parentIds() : [0], steps, chained: this.chained() });
  }
}
