import { DestroyRef, DOCUMENT, inject, Injectable } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Subject } from 'rxjs';
import { Camera } from '../canvas/camera';
import { between, distance, minus } from '../geometry/plane';
import { Editor } from '../state/editor';
import { Drag, SLACK } from './drag';

export const LONG_PRESS_MS = 500;

const placeOf = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY });

/** What only fingers do, whatever they are on: the long press and the pinch. */
@Injectable()
export class Touch {
  private readonly editor = inject(Editor);
  private readonly camera = inject(Camera);
  private readonly drag = inject(Drag);
  private readonly document = inject(DOCUMENT);
  /** Where each finger is on the screen. */
  private readonly fingers = new Map<number, Point>();
  private listening?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;
  private held = false;
  private pinch?: (one: Point, other: Point) => void;

  /** Emits a press that has lasted, and then nothing if its finger moves on after all. */
  readonly longPresses = new Subject<PointerEvent | undefined>();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.reset());
  }

  active(): boolean {
    return this.fingers.size > 0;
  }

  press(event: PointerEvent): void {
    if (event.isPrimary) this.watch(event);
    if (!this.listening) return;
    this.fingers.set(event.pointerId, placeOf(event));
    if (this.fingers.size > 1) this.endHold();
    if (this.fingers.size === 2) this.startPinch();
  }

  private watch(press: PointerEvent): void {
    this.reset();
    const options = { signal: (this.listening = new AbortController()).signal, capture: true };
    this.document.addEventListener('pointermove', (event) => this.move(event, press), options);
    this.document.addEventListener('pointerup', (event) => this.lift(event), options);
    this.document.addEventListener('pointercancel', (event) => this.lift(event), options);
    if (this.editor.tool() !== 'pointer') return;
    this.timer = setTimeout(() => {
      this.held = true;
      this.longPresses.next(press);
    }, LONG_PRESS_MS);
  }

  private move(event: PointerEvent, press: PointerEvent): void {
    if (!this.fingers.has(event.pointerId)) return;
    this.fingers.set(event.pointerId, placeOf(event));
    if (distance(placeOf(event), placeOf(press)) > SLACK.touch) this.endHold();
    const [one, other] = this.fingers.values();
    if (other) this.pinch?.(one, other);
  }

  private lift(event: PointerEvent): void {
    if (this.held) {
      // Lifting the finger is then no tap: neither on the diagram, nor on the menu that has opened under it.
      this.drag.cancel();
      const options = { capture: true, once: true, passive: false };
      if (event.type === 'pointerup' && event.pointerType === 'touch') {
        this.document.addEventListener('touchend', (end) => end.cancelable && end.preventDefault(), options);
      }
    }
    this.fingers.delete(event.pointerId);
    if (this.fingers.size === 2) this.startPinch();
    if (!this.fingers.size) this.reset();
  }

  /** The point of the diagram between the fingers stays between them. */
  private startPinch(): void {
    const [first, second] = this.fingers.values();
    const middle = between(first, second);
    const [point, scale] = [this.camera.pointAt({ clientX: middle.x, clientY: middle.y }), this.camera.scale()];
    const canvasCorner = minus(middle, this.camera.onScreen(point));
    this.pinch = (one, other) => {
      const spread = distance(one, other) / Math.max(1, distance(first, second));
      void this.camera.show(point, minus(between(one, other), canvasCorner), scale * spread);
    };
  }

  private endHold(): void {
    clearTimeout(this.timer);
    if (this.held) this.longPresses.next(undefined);
    this.held = false;
  }

  private reset(): void {
    clearTimeout(this.timer);
    this.listening?.abort();
    this.listening = this.pinch = undefined;
    this.fingers.clear();
    this.held = false;
  }
}
