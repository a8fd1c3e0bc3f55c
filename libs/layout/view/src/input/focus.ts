import { afterNextRender, afterRenderEffect, signal } from '@angular/core';
import type { Stage } from '../scene/stage';
import type { Viewport } from '../viewport/viewport';

/** Moves the focus to nodes, keeps it on the screen, and takes it back from an element that leaves. */
export class Focus {
  /** The node to focus once it has an element. */
  private readonly wanted = signal<string | undefined>(undefined);
  private holder: HTMLElement | undefined;

  constructor(
    private readonly view: HTMLElement,
    stage: Stage,
    private readonly viewport: Viewport,
  ) {
    afterNextRender(() => {
      view.addEventListener('focusin', ({ target }) => this.arrive(target as HTMLElement));
      // A browser may also send this just before it removes the element.
      view.addEventListener('focusout', ({ target }) => queueMicrotask(() => this.depart(target as HTMLElement)));
    });
    afterRenderEffect(() => {
      stage.scene();
      this.rescue();
      this.focusWanted();
    });
  }

  /** Without an id, to the view itself. */
  moveTo(id?: string): void {
    if (id === undefined || !this.view.matches(':focus-within')) this.view.focus({ preventScroll: true });
    this.wanted.set(id);
  }

  private focusWanted(): void {
    const id = this.wanted();
    if (id === undefined) return;
    if (!this.view.matches(':focus-within')) return this.wanted.set(undefined);
    const bodies = this.view.querySelectorAll<HTMLElement>('[data-body-of]');
    const element = Array.from(bodies).find(({ dataset }) => dataset['bodyOf'] === id);
    element?.focus({ preventScroll: true });
    if (element?.matches(':focus')) this.wanted.set(undefined);
  }

  private rescue(): void {
    if (!this.holder || !hasLeft(this.holder)) return;
    const { activeElement, body } = this.view.ownerDocument;
    if (activeElement === this.holder || activeElement === body) this.view.focus({ preventScroll: true });
    else this.holder = undefined;
  }

  private arrive(element: HTMLElement): void {
    this.holder = element;
    if (this.wanted() !== undefined || !element.closest('.ngx-layout-world') || !element.matches(':focus-visible'))
      return;
    const { left, top, width, height } = element.getBoundingClientRect();
    const { k } = this.viewport.camera();
    const corner = this.viewport.pointAt({ clientX: left, clientY: top });
    this.viewport.reveal({ ...corner, width: width / k, height: height / k });
  }

  private depart(element: HTMLElement): void {
    if (this.holder === element && !hasLeft(element)) this.holder = undefined;
  }
}

function hasLeft(element: HTMLElement): boolean {
  return !element.isConnected || element.closest('[inert]') !== null;
}
