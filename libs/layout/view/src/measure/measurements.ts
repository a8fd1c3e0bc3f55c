import { Injectable, NgZone, type OnDestroy, PendingTasks, inject, signal } from '@angular/core';
import type { Size } from 'ngx-autolayout';
import type { Part } from '../graph/entries';
import { canMeasure } from './can-measure';
import { estimatedSize } from './estimate';

/** The sizes of one view's parts. */
@Injectable()
export class Measurements implements OnDestroy {
  private readonly zone = inject(NgZone);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly records = new Map<string, { size: Size; inputs: Part['inputs'] }>();
  private readonly changes = signal(0);
  private readonly watched = new Map<HTMLElement, Part>();
  private readonly unread = new Set<HTMLElement>();
  private reading = false;
  private readonly observer = canMeasure()
    ? this.zone.runOutsideAngular(
        () => new ResizeObserver((entries) => entries.forEach(({ target }) => this.readSoon(target as HTMLElement))),
      )
    : undefined;

  /** As given or measured, or estimated where nothing can be. `undefined` until the part has been rendered. */
  sizeOf(part: Part): Size | undefined {
    const { width, height } = part;
    if (width !== undefined && height !== undefined) return { width, height };
    if (!this.observer) return estimatedSize(part);
    this.changes();
    const record = this.records.get(part.key);
    return record?.inputs.every((input, index) => input === part.inputs[index]) ? record.size : undefined;
  }

  /** Keeps the part's size up to date until the returned function is called. */
  watch(element: HTMLElement, part: Part): (() => void) | undefined {
    if (!this.observer || (part.width !== undefined && part.height !== undefined)) return undefined;
    this.watched.set(element, part);
    this.observer.observe(element);
    this.readSoon(element);
    return () => {
      this.watched.delete(element);
      this.observer?.unobserve(element);
    };
  }

  keepOnly(parts: readonly Part[]): void {
    const keys = new Set(parts.map(({ key }) => key));
    for (const key of this.records.keys()) if (!keys.has(key)) this.records.delete(key);
  }

  ngOnDestroy(): void {
    this.observer?.disconnect();
  }

  /** One later task reads them all: the page is rendered by then, and the browser lays it out once. */
  private readSoon(element: HTMLElement): void {
    this.unread.add(element);
    if (this.reading) return;
    this.reading = true;
    const endTask = this.pendingTasks.add();
    this.zone.runOutsideAngular(() =>
      setTimeout(() => {
        this.reading = false;
        this.read();
        endTask();
      }),
    );
  }

  private read(): void {
    let changed = false;
    for (const element of this.unread) {
      const part = this.watched.get(element);
      const { offsetWidth, offsetHeight, offsetParent } = element;
      // A hidden element has no size yet. The observer tells when it gets one.
      if (!part || !offsetParent) continue;
      const size = { width: part.width ?? offsetWidth, height: part.height ?? offsetHeight };
      const known = this.sizeOf(part);
      changed ||= known?.width !== size.width || known.height !== size.height;
      this.records.set(part.key, { size, inputs: part.inputs });
    }
    this.unread.clear();
    if (changed) this.changes.update((count) => count + 1);
  }
}
