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
    '[class]': 'host().classes',
    '[style.width.px]': 'host().width',
    '[style.height.px]': 'host().height',
    '[attr.role]': 'host().role',
    '[attr.tabindex]': 'host().tabindex',
    '[attr.aria-description]': 'host().description',
    '[attr.inert]': 'host().inert',
    '[attr.data-body-of]': 'host().bodyOf',
    '[attr.data-node-id]': 'host().nodeId',
    '[attr.data-no-pan]': 'host().noPan',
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
  private readonly draggable = computed(() => {
    const kind = this.body()?.kind;
    return this.view().dragNodes() && kind !== undefined && kind !== 'lane';
  });
  // Host bindings run in the drawing's template. There, each signal that is read again after another costs Angular a
  // search of all those read so far, which is quadratic over hundreds of parts. So they read only this one.
  protected readonly host = computed(() => {
    const [part, view, isBody, draggable] = [this.part(), this.view(), this.body() !== undefined, this.draggable()];
    const { kind, id, width, height, context } = part;
    const sized = width !== undefined && height !== undefined;
    const classes = [`ngx-layout-${kind}`, sized && 'ngx-layout-sized', draggable && 'ngx-layout-draggable'];
    return {
      classes: [...classes, context.$implicit.className].filter(Boolean).join(' '),
      width,
      height,
      role: isBody ? 'listitem' : null,
      tabindex: isBody && view.focusNodes() ? -1 : null,
      description: (isBody && view.describe(id)) || null,
      inert: view.isLeaving(part) ? '' : null,
      bodyOf: isBody ? id : null,
      nodeId: kind === 'card' ? id : null,
      noPan: draggable ? '' : null,
    };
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
