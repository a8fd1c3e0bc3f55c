import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import type { WorkflowLink } from 'ngx-autolayout/workflow';
import { AddButton } from './add-button';
import { Builder } from './builder';
import { nameOf } from './task';
import { WORKFLOW_CONFIG } from './workflow-config';
import { lengthOf, pointAlong } from './workflow-layout';

/** The button on a link that inserts a step. The view puts it halfway along, and it moves on from there. */
@Component({
  selector: 'app-link-button',
  imports: [AddButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (button(); as button) {
      <app-add-button
        [style.translate]="button.shift"
        [label]="button.label"
        [canUnlink]="button.merges"
        (chosen)="builder.insertBefore(link().childId, $event, link().parentId)"
        (unlink)="builder.unlink(link())"
      />
    }
  `,
  styles: `
    :host {
      pointer-events: none;
    }
    app-add-button {
      display: block;
    }
  `,
})
export class LinkButton {
  readonly link = input.required<WorkflowLink>();
  readonly points = input.required<readonly Point[]>();
  readonly middle = input.required<Point>();
  protected readonly builder = inject(Builder);
  private readonly offset = inject(WORKFLOW_CONFIG).buttonOffset;

  protected readonly button = computed(() => {
    const { byId, children, linking } = this.builder;
    const [parent, child] = [byId().get(this.link().parentId), byId().get(this.link().childId)];
    if (linking() || !parent || !child?.parentIds.includes(parent.stepId)) return undefined;
    // Links run together where they fork or merge, so the button goes to the end that this one has to itself.
    const [merges, fork] = [child.parentIds.length > 1, children().get(parent.stepId)!.length > 1];
    const length = lengthOf(this.points());
    const { x, y } = pointAlong(
      this.points(),
      merges === fork ? length / 2 : merges ? this.offset : length - this.offset,
    );
    const label = `Insert a step between ${nameOf(parent)} and ${nameOf(child)}`;
    return { shift: `${x - this.middle().x}px ${y - this.middle().y}px`, merges, label };
  });
}
