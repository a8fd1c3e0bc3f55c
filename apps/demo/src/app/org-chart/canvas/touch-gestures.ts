import { DestroyRef, Directive, ElementRef, inject } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { ORG_CHART_CONFIG } from '../config';
import { CardDrag } from './card-drag';
import { ChartView } from './chart-view';

/** One finger pans, and two also zoom, wherever they start. ng-diagram needs two to pan, and selects with one. */
@Directive({ selector: '[appTouchGestures]', host: { style: 'touch-action: none' } })
export class TouchGestures {
  private readonly slack = inject(ORG_CHART_CONFIG).touch.slack;
  private readonly view = inject(ChartView);
  private readonly drag = inject(CardDrag);
  private readonly fingers = new Map<number, Point>();
  private moving = false;

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const listening = new AbortController();
    inject(DestroyRef).onDestroy(() => listening.abort());
    const options = { capture: true, passive: true, signal: listening.signal };
    for (const type of ['touchstart', 'touchmove', 'touchend'])
      host.addEventListener(type, (event) => event.stopPropagation(), options);
    host.addEventListener('pointerdown', (event) => this.press(event), options);
    // On the document, since zooming may replace the element that a finger is on.
    document.addEventListener('pointermove', (event) => this.move(event), options);
    for (const type of ['pointerup', 'pointercancel'] as const)
      document.addEventListener(type, ({ pointerId }) => this.fingers.delete(pointerId), options);
  }

  private press({ pointerType, pointerId, clientX: x, clientY: y, target }: PointerEvent): void {
    if (pointerType !== 'touch' || (target as Element).closest('input, textarea')) return;
    this.moving = this.fingers.size > 0;
    this.fingers.set(pointerId, { x, y });
  }

  private move({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const last = this.fingers.get(pointerId);
    if (!last || this.drag.person()) return;
    this.moving ||= Math.hypot(x - last.x, y - last.y) >= this.slack;
    if (!this.moving) return;
    const before = this.grip();
    this.fingers.set(pointerId, { x, y });
    const after = this.grip();
    this.view.carry(before, after, before.spread && after.spread ? after.spread / before.spread : 1);
  }

  /** The middle of the first two fingers, and how far apart they are. */
  private grip(): Point & { spread: number } {
    const [a, b = a] = this.fingers.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) };
  }
}
