import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { RoutedEdge } from 'ngx-autolayout';
import type { WorkflowLink } from 'ngx-autolayout/workflow';
import { AddButton } from './add-button';
import { Builder } from './builder';
import { nameOf } from './task';
import { WORKFLOW_CONFIG } from './workflow-config';
import { lengthOf, pointAlong } from './workflow-layout';

/** What is drawn over a link: the name of its branch, and the button that inserts a step. */
@Component({
  selector: 'g[appLinkTools]',
  imports: [AddButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let link = edge().data!;
    @if (button(); as button) {
      @if (button.branch) {
        @let down = builder.direction() === 'DOWN';
        <svg:text
          [attr.x]="button.x - (down ? 17 : 0)"
          [attr.y]="button.y - (down ? 0 : 21)"
          [attr.text-anchor]="down ? 'end' : 'middle'"
        >
          {{ button.branch }}
        </svg:text>
      }
      <svg:foreignObject
        [class.unused]="builder.linking()"
        [attr.x]="button.x - 11"
        [attr.y]="button.y - 11"
        width="22"
        height="22"
      >
        <app-add-button
          [label]="button.label"
          [canUnlink]="button.merges"
          (chosen)="builder.insertBefore(link.childId, $event, link.parentId)"
          (unlink)="builder.unlink(link)"
        />
      </svg:foreignObject>
    }
  `,
  styles: `
    text {
      fill: var(--hue-3);
      font-size: 12.5px;
      font-weight: 600;
      paint-order: stroke;
      stroke: var(--canvas);
      stroke-width: 4px;
      dominant-baseline: central;
    }
    foreignObject {
      overflow: visible;
    }
    .unused {
      display: none;
    }
  `,
})
export class LinkTools {
  readonly edge = input.required<RoutedEdge<WorkflowLink>>({ alias: 'appLinkTools' });
  protected readonly builder = inject(Builder);
  private readonly offset = inject(WORKFLOW_CONFIG).buttonOffset;

  protected readonly button = computed(() => {
    const { points, data } = this.edge();
    const { byId, children } = this.builder;
    const [parent, child] = [byId().get(data!.parentId), byId().get(data!.childId)];
    if (!parent || !child?.parentIds.includes(parent.stepId)) return undefined;
    const siblings = children().get(parent.stepId)!;
    const branch = this.builder.labels().get(parent.stepId)?.get(child.stepId);
    // Links run together where they fork or merge, so the button goes to the end that this one has to itself.
    const [merges, fork, length] = [child.parentIds.length > 1, siblings.length > 1, lengthOf(points)];
    const distance = merges === fork ? length / 2 : merges ? this.offset : length - this.offset;
    const label = `Insert a step between ${nameOf(parent)} and ${nameOf(child)}`;
    return { ...pointAlong(points, distance), merges, branch, label };
  });
}
