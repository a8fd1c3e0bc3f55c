import type { NgDiagramModelService, NgDiagramService } from 'ng-diagram';
import type { GraphLayout, LayoutService } from 'ngx-autolayout';
import { Canvas, type Snapshot, without } from './canvas/canvas';
import { whenMeasured } from './canvas/measured';
import { type CanvasGraph, isPinned, readGraph } from './canvas/read-graph';
import { type Settings, arrangementKey } from './config';
import { Arranger, type CanvasLayout } from './layout/arranger';
import { grabsFor, pinsFor } from './layout/gestures';
import { type Job, changesFor, compute } from './layout/job';
import { Ledger } from './layout/ledger';
import { Animator } from './motion/animator';
import { Painter } from './motion/painter';
import { Pen } from './routes/pen';
import { Rerouter } from './routes/rerouter';
import { RouteKeeper } from './routes/route-keeper';

/** The directive's side of a session. */
export interface Owner {
  readonly element: HTMLElement;
  readonly diagram: NgDiagramService;
  readonly models: NgDiagramModelService;
  readonly service: LayoutService;
  /** Calls of `arrange` and `place` that have not begun. They outlast a change of model. */
  readonly requests: Job[];
  settings(): Settings;
  setBusy(busy: boolean): void;
  started(): void;
  ended(layout: GraphLayout | undefined): void;
  failed(error: unknown, handled: boolean): void;
}

/** Looks after one model: runs one layout or rerouting at a time, until nothing is due. */
export class Session {
  private readonly life = new AbortController();
  private readonly pen = new Pen();
  private readonly ledger = new Ledger();
  private readonly canvas: Canvas;
  private readonly keeper: RouteKeeper;
  private readonly rerouter: Rerouter;
  private readonly animator: Animator;
  private readonly unregister: (() => void)[];
  private working = false;
  private running?: { job: Job; arrangement: string; cancel: AbortController };

  constructor(private readonly owner: Owner) {
    const { diagram, models, element, service } = owner;
    this.canvas = new Canvas(diagram, models, this.life.signal);
    this.keeper = new RouteKeeper(
      this.pen,
      () => diagram.getDefaultRouting(),
      () => owner.settings().placeLabels,
    );
    this.rerouter = new Rerouter(service, this.keeper, () => owner.settings());
    this.animator = new Animator(this.canvas, new Painter(element, this.pen), {
      hidden: (snapshot) => this.unplaced(snapshot),
      animatesRemovals: () => owner.settings().mode === 'auto' && this.duration() > 0,
      ended: () => this.report(),
    });
    this.unregister = [
      diagram.registerMiddleware({
        name: 'ngx-autolayout-gestures',
        execute: (context, next) => {
          const grabs = this.animator.playing ? grabsFor(context, (id) => this.animator.shownAt(id)) : [];
          if (grabs.length) this.animator.stop();
          void next({ nodesToUpdate: [...grabs, ...(owner.settings().pinOnDrag ? pinsFor(context) : [])] });
        },
      }),
      diagram.registerMiddleware({
        name: 'ngx-autolayout-routes',
        execute: (context, next) => {
          this.pen.connect(context.edgeRoutingManager);
          void next({ edgesToUpdate: this.keeper.restore(context) });
        },
      }),
    ];
  }

  /** To be called after any change to the model, the settings or the requests. */
  wake(): void {
    const { running, owner } = this;
    this.ledger.note(this.canvas.read(), owner.settings());
    const unwanted = owner.settings().mode === 'manual' || running?.arrangement !== arrangementKey(owner.settings());
    if (running && !running.job.resolve && unwanted) running.cancel.abort();
    if (!this.working) this.work().catch((error) => owner.failed(error, false));
  }

  rendered(): void {
    this.animator.rendered();
  }

  dispose(): void {
    this.life.abort();
    this.running?.cancel.abort();
    for (const unregister of this.unregister) unregister();
    this.animator.dispose();
    this.pen.disconnect();
  }

  private async work(): Promise<void> {
    const { signal } = this.life;
    this.working = true;
    try {
      while (!signal.aborted) {
        this.rerouter.inspect(this.placedPart());
        if (this.nextJob()) {
          this.report();
          await whenMeasured(this.canvas, signal);
          const job = !signal.aborted && this.nextJob();
          if (job) await this.layOut(job);
          // The edit was taken back in time, but may have left a ghost.
          else if (!signal.aborted && !this.animator.playing) this.animator.stop();
        } else if (this.keeper.stale.size) {
          this.report();
          await this.reroute();
        } else {
          if (!this.canvas.inGesture()) this.rerouter.endGesture();
          break;
        }
      }
    } finally {
      this.working = false;
      this.report();
    }
  }

  /** Nodes are not moved from under the user's hand: a layout waits for the gesture's end. */
  private nextJob(): Job | undefined {
    if (this.canvas.inGesture()) return undefined;
    if (this.owner.requests.length) return this.owner.requests[0];
    const kind = this.ledger.due(() => this.graph(), this.owner.settings());
    return kind && { kind };
  }

  private async layOut(job: Job): Promise<void> {
    const { owner, canvas, ledger, rerouter, animator } = this;
    const settings = owner.settings();
    const before = canvas.read();
    const graph = this.graph();
    const cancel = new AbortController();
    const settle = (result?: CanvasLayout): void => {
      this.running = undefined;
      ledger.settle(job, graph, settings, result);
    };
    if (job === owner.requests[0]) owner.requests.shift();
    this.running = { job, arrangement: arrangementKey(settings), cancel };
    rerouter.endGesture();
    owner.started();

    let layout: CanvasLayout | undefined;
    let awaitsTransaction = false;
    try {
      const options = { ...settings.options, signal: cancel.signal };
      const arranger = new Arranger(owner.service, graph, ledger.placed, options, (group) => canvas.leastSize(group));
      const result = await compute(job, arranger, ledger.previous(graph, settings));
      if (cancel.signal.aborted) return job.resolve?.();
      const from = animator.picture();
      const { kept } = await canvas.write(...changesFor(job, result, [before, canvas.read()], rerouter));
      if (this.life.signal.aborted) return job.resolve?.();
      if (kept) {
        awaitsTransaction = true;
        void this.endWithTransaction(job, result, kept, ledger.checkpoint());
        return settle(result);
      }
      settle((layout = result));
      animator.play(from, this.duration());
      job.resolve?.();
    } catch (error) {
      if (cancel.signal.aborted) return job.resolve?.();
      settle();
      animator.stop();
      owner.failed(error, Boolean(job.reject));
      job.reject?.(error);
    } finally {
      this.running = undefined;
      if (!awaitsTransaction) owner.ended(layout);
    }
  }

  /** Other work goes on meanwhile, since the app's transaction may be waiting for it. */
  private async endWithTransaction(
    job: Job,
    layout: CanvasLayout,
    kept: Promise<boolean>,
    forget: () => void,
  ): Promise<void> {
    if (job.inTransaction) job.resolve?.();
    const [taken, over] = [await kept, this.life.signal.aborted];
    this.owner.ended(taken && !over ? layout : undefined);
    if (over) return job.resolve?.();
    if (taken) job.resolve?.();
    else {
      forget();
      const error = new Error('ngxAutoLayout: the layout joined a transaction that was rolled back or cancelled.');
      // An automatic layout is simply due again.
      if (job.reject) this.owner.failed(error, true);
      job.reject?.(error);
    }
    this.animator.stop();
    this.wake();
  }

  private async reroute(): Promise<void> {
    const { signal } = this.life;
    const { anchorId, ...options } = this.owner.settings().options;
    try {
      const routes = await this.rerouter.reroute(this.placedPart(), { ...options, signal });
      if (signal.aborted) return;
      const { kept } = await this.canvas.write([], this.rerouter.patchesFor(routes, this.canvas.read()));
      void kept?.then((taken) => {
        if (taken || signal.aborted) return;
        for (const { edge } of routes) this.keeper.stale.add(edge.id);
        this.wake();
      });
    } catch (error) {
      if (!signal.aborted) this.owner.failed(error, false);
    }
  }

  private placedPart(): Snapshot {
    const now = this.canvas.read();
    return without(now, this.unplaced(now));
  }

  /** The nodes that are about to get their first place. */
  private unplaced({ nodes }: Snapshot): Set<string> {
    const jobs = [...this.owner.requests, this.running?.job];
    const ids = new Set(jobs.flatMap((job) => (job?.kind === 'place' ? job.ids! : [])));
    if (this.owner.settings().mode === 'manual') return ids;
    for (const node of nodes.values()) if (!this.ledger.placed.has(node.id) && !isPinned(node)) ids.add(node.id);
    return ids;
  }

  private graph(): CanvasGraph {
    return readGraph(this.canvas.read(), this.owner.settings());
  }

  private duration(): number {
    const reduced = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
    return reduced ? 0 : this.owner.settings().duration;
  }

  private report(): void {
    if (this.life.signal.aborted) return;
    this.owner.setBusy(this.working || this.animator.playing || this.canvas.inGesture());
  }
}
