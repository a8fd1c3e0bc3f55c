import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { InlineText } from '@ngx-autolayout/editor';
import type { WorkflowLink } from 'ngx-autolayout/workflow';
import { Builder } from './builder';
import { nameRule } from './task';
import { WORKFLOW_CONFIG } from './workflow-config';

/** The label of a decision's branch. Its field lies over it, so that typing does not move the drawing. */
@Component({
  selector: 'app-branch-label',
  imports: [InlineText],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button title="Rename this branch" [attr.aria-label]="'Rename the branch ' + text()" (click)="editing.set(true)">
      {{ text() }}
    </button>
    @if (editing()) {
      <div>
        <ed-inline-text
          label="Label of the branch"
          [text]="text()"
          [validator]="checkLabel"
          [(editing)]="editing"
          (edited)="builder.relabel(link(), $event.text)"
        />
      </div>
    }
  `,
  styles: `
    :host {
      position: relative;
      /* Clear of the button on the link. */
      padding: 8px;
      font-size: 12.5px;
      font-weight: 600;
      text-align: center;
    }
    button {
      display: block;
      max-width: 130px;
      padding: 3px 5px;
      border: 0;
      border-radius: 4px;
      background: none;
      color: var(--hue-3);
      font: inherit;
      overflow-wrap: anywhere;
      cursor: text;
    }
    button:hover {
      background: var(--hue-3-soft);
    }
    div {
      position: absolute;
      top: 50%;
      left: 50%;
      width: max-content;
      max-width: 130px;
      translate: -50% -50%;
    }
  `,
})
export class BranchLabel {
  readonly link = input.required<WorkflowLink>();
  readonly text = input.required<string>();
  protected readonly builder = inject(Builder);
  protected readonly editing = signal(false);
  protected readonly checkLabel = nameRule(inject(WORKFLOW_CONFIG).maxNameLength);
}
