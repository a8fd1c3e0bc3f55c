import {
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  NgZone,
  type Signal,
  afterEveryRender,
  computed,
  effect,
  inject,
  input,
  output,
  signal,
  untracked,
} from '@angular/core';
import { NgDiagramModelService, NgDiagramService, NgDiagramViewportService } from 'ng-diagram';
import { type GraphLayout, LayoutService, ɵlogWarnings } from 'ngx-autolayout';
import { isTransactionOpen } from './canvas/transactions';
import { type AutoLayoutConfig, settingsOf } from './config';
import type { Job } from './layout/job';
import { Session } from './session';

/**
 * Lays out an ng-diagram canvas and routes its edges, through the nearest `LayoutService`.
 * A node whose `data.pinned` is `true` stays where it is.
 *
 * ```html
 * <ng-diagram [model]="model" [ngxAutoLayout]="{ options: { direction: 'RIGHT' } }" />
 * ```
 */
@Directive({ selector: 'ng-diagram[ngxAutoLayout]', exportAs: 'ngxAutoLayout' })
export class AutoLayout {
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly diagram = inject(NgDiagramService);
  private readonly models = inject(NgDiagramModelService);
  private readonly viewport = inject(NgDiagramViewportService);
  private readonly service = inject(LayoutService);
  private readonly settings = computed(() => settingsOf(this.ngxAutoLayout()));
  private readonly working = signal(true);
  private readonly failure = signal<Error | undefined>(undefined);
  private readonly requests: Job[] = [];
  private readonly waiting: (() => void)[] = [];
  private session?: Session;
  private destroyed = false;

  /** How to lay out. Default: automatically, with the options of `provideLayout`. */
  readonly ngxAutoLayout = input<AutoLayoutConfig | '' | null>();
  /** Emits when a layout begins. Rerouting does not count. */
  readonly layoutStart = output();
  /** Emits once for each start: the layout, when the model holds it, or `undefined` if it failed or was dropped. */
  readonly layoutEnd = output<GraphLayout | undefined>();
  /** Whether the drawing is yet to settle: it is being measured, laid out, rerouted, animated or dragged. */
  readonly busy: Signal<boolean> = this.working.asReadonly();
  /** Why a layout or a rerouting failed, as a rule a `LayoutError`. `undefined` again after the next good layout. */
  readonly error: Signal<Error | undefined> = this.failure.asReadonly();

  constructor() {
    // The peer range admits any version, for apps that do not use this entry point. The method is new in 1.3.
    if (!this.diagram.cancelActiveInteraction) throw new Error('ngxAutoLayout needs ng-diagram 1.3 or later.');
    effect((onCleanup) => {
      if (!this.diagram.isInitialized()) return;
      const session = (this.session = untracked(() => this.open()));
      onCleanup(() => {
        session.dispose();
        this.session = undefined;
        this.working.set(true);
      });
    });
    effect(() => {
      if (!this.diagram.isInitialized()) return;
      const { order, nodeLayoutOptions, edgeLayoutOptions } = this.settings();
      // Each of these is read so that its change wakes the session.
      this.models.nodes().forEach((node) => [order?.(node), nodeLayoutOptions?.(node)]);
      this.models.edges().forEach((edge) => edgeLayoutOptions?.(edge));
      this.diagram.actionState();
      this.wake();
    });
    afterEveryRender(() => untracked(() => this.session?.rendered()));
    inject(DestroyRef).onDestroy(() => {
      this.destroyed = true;
      for (const { resolve } of this.requests.splice(0)) resolve?.();
      for (const resolve of this.waiting.splice(0)) resolve();
    });
  }

  /**
   * Lays out from nothing, once the canvas is measured. Given `ids`, it moves only those nodes and their members.
   * Resolves when the model holds the result.
   */
  arrange(ids?: readonly string[]): Promise<void> {
    return ids === undefined ? this.request('all') : this.request('some', ids);
  }

  /** Finds room for nodes that were just added, and moves no others. Resolves when the model holds the result. */
  place(ids: readonly string[]): Promise<void> {
    return this.request('place', ids);
  }

  /** Resolves once all edits made so far have been dealt with, and the canvas is no longer `busy`. */
  settled(): Promise<void> {
    return new Promise((resolve) => {
      if (this.destroyed) return resolve();
      this.waiting.push(resolve);
      this.wake();
    });
  }

  private request(kind: Job['kind'], ids?: readonly string[]): Promise<void> {
    return new Promise((resolve, reject) => {
      if (kind !== 'all' && !Array.isArray(ids))
        throw new TypeError('ngxAutoLayout: ids must be an array of node ids.');
      if (this.destroyed) return resolve();
      const inTransaction = Boolean(this.session) && isTransactionOpen(this.diagram);
      this.requests.push({ kind, ids: ids?.slice(), inTransaction, resolve, reject });
      this.wake();
    });
  }

  private wake(): void {
    untracked(() => this.zone.runOutsideAngular(() => this.session?.wake()));
  }

  private open(): Session {
    const { element, diagram, models, service, requests, zone } = this;
    // ng-diagram fits the view before the first layout, when that is of no use.
    let fit = diagram.config().zoom?.zoomToFit?.onInit;
    let logged: GraphLayout | undefined;
    return new Session({
      ...{ element, diagram, models, service, requests },
      settings: () => untracked(this.settings),
      setBusy: (busy) => {
        this.working.set(busy);
        if (!busy) for (const resolve of this.waiting.splice(0)) resolve();
      },
      started: () => zone.run(() => this.layoutStart.emit()),
      ended: (layout) => {
        if (this.destroyed) return;
        if (layout) {
          if (typeof ngDevMode === 'undefined' || ngDevMode) ɵlogWarnings(layout, logged);
          logged = layout;
          this.failure.set(undefined);
          if (fit && untracked(this.settings).mode === 'auto') void this.viewport.zoomToFit();
          fit = false;
        }
        zone.run(() => this.layoutEnd.emit(layout));
      },
      failed: (error, handled) => {
        const failure = error instanceof Error ? error : new Error(String(error), { cause: error });
        // A bad option fails every layout and every rerouting in the same way.
        if (failure.message === untracked(this.failure)?.message) return;
        this.failure.set(failure);
        if (!handled) this.errorHandler.handleError(error);
      },
    });
  }
}
