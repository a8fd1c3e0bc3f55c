import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  computed,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import type { Part } from '../graph/entries';
import { heldElement } from '../input/hit';
import { Measurements } from '../measure/measurements';
import type { Surroundings } from './surroundings';

/** The content of a part, which it also measures. Whoever draws it gives it its place. */
@Component({
  selector: 'ngx-layout-part',
  imports: [NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[class]': 'classes()',
    '[class.ngx-layout-sized]': 'part().width !== undefined && part().height !== undefined',
    '[style.width.px]': 'part().width',
    '[style.height.px]': 'part().height',
    '[attr.role]': 'body() ? "listitem" : null',
    '[attr.tabindex]': 'body() && view().focusNodes() ? -1 : null',
    '[attr.aria-description]': 'body() ? view().describe(part().id) || null : null',
    '[attr.inert]': 'view().isLeaving(part()) ? "" : null',
    '[attr.data-body-of]': 'body() ? part().id : null',
    '[attr.data-node-id]': 'part().kind === "card" ? part().id : null',
    '[attr.data-no-pan]': 'draggable() ? "" : null',
    '(pointerdown)': 'press($event)',
  },
  templateUrl: './part-view.html',
})
export class PartView {
  readonly part = input.required<Part>();
  readonly view = input.required<Surroundings>();

  protected readonly template = computed(() => this.view().templates()[this.part().kind]);
  /** The node, if this is its card or title. */
  protected readonly body = computed(() => {
    const { kind, id } = this.part();
    return kind === 'card' || kind === 'title' ? this.view().nodeEntry(id) : undefined;
  });
  protected readonly draggable = computed(() => {
    const kind = this.body()?.kind;
    return this.view().dragNodes() && kind !== undefined && kind !== 'lane';
  });
  protected readonly classes = computed(() => {
    const { kind, context } = this.part();
    return `ngx-layout-${kind} ${this.draggable() ? 'ngx-layout-draggable' : ''} ${context.$implicit.className ?? ''}`;
  });

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const measurements = inject(Measurements);
    effect((onCleanup) => {
      const part = this.part();
      const stop = untracked(() => measurements.watch(element, part));
      if (stop) onCleanup(stop);
    });
  }

  protected press(event: PointerEvent): void {
    if (this.draggable() && heldElement(event) === event.currentTarget) this.view().press(event, this.part().id);
  }
}
