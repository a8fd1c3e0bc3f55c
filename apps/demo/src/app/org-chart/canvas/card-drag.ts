import { DestroyRef, Injectable, computed, inject, signal } from '@angular/core';
import { NgDiagramViewportService } from 'ng-diagram';
import type { Point } from 'ngx-autolayout';
import { ChartStore } from '../chart-store';
import { ORG_CHART_CONFIG } from '../config';
import { canMove } from '../model/edits';
import { type Person, titleOf } from '../model/person';
import { ChartView } from './chart-view';
import { type DropPlace, placeAt } from './drop-place';

const WORDS = { under: 'Report to', before: 'Put before', after: 'Put after' };

/** Dragging a person to another place. Only a label follows the pointer, so the chart holds still as a target. */
@Injectable()
export class CardDrag {
  private readonly config = inject(ORG_CHART_CONFIG);
  private readonly store = inject(ChartStore);
  private readonly view = inject(ChartView);
  private readonly viewport = inject(NgDiagramViewportService);
  private listening?: AbortController;

  readonly person = signal<Person | undefined>(undefined);
  /** In client coordinates. */
  readonly pointer = signal<Point>({ x: 0, y: 0 });
  /** The dragged person and everyone under them. */
  readonly team = computed(() => {
    const id = this.person()?.id;
    return new Set(
      id === undefined
        ? []
        : [
            id,
            ...this.store
              .hierarchy()
              .below(id)
              .map((each) => each.id),
          ],
    );
  });
  readonly target = computed(() => this.findTarget(), {
    equal: (a, b) => a?.id === b?.id && a?.relation === b?.relation,
  });
  readonly refused = computed(() => {
    const [person, target] = [this.person(), this.target()];
    return person !== undefined && target !== undefined && !canMove(this.store.hierarchy(), person.id, target);
  });
  /** What a drop would do. */
  readonly hint = computed(() => {
    const target = this.target();
    const other = this.store.hierarchy().get(target?.id);
    if (!target || !other) return 'Drop on or beside a card';
    return this.refused() ? 'Not into their own team' : `${WORDS[target.relation]} ${titleOf(other)}`;
  });

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  press(person: Person, down: PointerEvent): void {
    this.stop();
    if (down.button !== 0 || !down.isPrimary) return;
    const { signal } = (this.listening = new AbortController());
    const on = <Name extends keyof DocumentEventMap>(name: Name, act: (event: DocumentEventMap[Name]) => void): void =>
      document.addEventListener(name, act, { signal, capture: true });

    const follow = ({ clientX: x, clientY: y }: PointerEvent): void => this.pointer.set({ x, y });
    const pickUp = (): void => {
      if (signal.aborted) return;
      this.person.set(person);
      this.panAtSides(signal);
    };
    // A finger that moves at once is panning, so it must rest on the card first.
    const byFinger = down.pointerType === 'touch';
    const { touch, drag } = this.config;
    follow(down);
    if (byFinger) setTimeout(pickUp, touch.holdMs);

    on('pointermove', (event) => {
      follow(event);
      const travel = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
      if (this.person() || travel < (byFinger ? touch.slack : drag.threshold)) return;
      if (byFinger) this.stop();
      else pickUp();
    });
    on('contextmenu', (event) => byFinger && event.preventDefault());
    on('pointerup', () => {
      const target = this.target();
      this.stop();
      if (target) this.store.move(person.id, target, 'focus');
    });
    on('keydown', (event) => {
      if (event.key !== 'Escape' || !this.person()) return;
      event.stopPropagation();
      this.stop();
    });
    on('pointercancel', () => this.stop());
    // A second finger means a pinch.
    on('pointerdown', () => this.stop());
  }

  private stop(): void {
    this.listening?.abort();
    this.person.set(undefined);
  }

  private findTarget(): DropPlace | undefined {
    const person = this.person();
    if (!person) return undefined;
    const { x, y } = this.pointer();
    const { left, top, right, bottom } = this.view.stage();
    if (x < left || x > right || y < top || y > bottom) return undefined;
    const { besideShare, spacing } = this.config;
    const point = this.viewport.clientToFlowPosition({ x, y });
    const place = placeAt(point, this.view.seats(), this.store.direction(), { besideShare, reach: 2 * spacing.node });
    return place?.id === person.id ? undefined : place;
  }

  private panAtSides(signal: AbortSignal): void {
    if (signal.aborted) return;
    const { panZone, panSpeed } = this.config.drag;
    const { left, top, right, bottom } = this.view.stage();
    const push = (gap: number): number => panSpeed * Math.min(Math.max(1 - gap / panZone, 0), 1);
    const { x, y } = this.pointer();
    void this.viewport.moveViewportBy(push(x - left) - push(right - x), push(y - top) - push(bottom - y));
    requestAnimationFrame(() => this.panAtSides(signal));
  }
}
