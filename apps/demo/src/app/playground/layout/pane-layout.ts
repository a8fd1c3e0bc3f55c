import { computed, signal } from '@angular/core';
import { LayoutError } from 'ngx-autolayout';
import { WorkerLayouter } from 'ngx-autolayout/worker';
import { messageOf } from '../../shared/ui/messages';
import type { EngineName } from '../model/engines';
import { type Drawing, type Picture, type Work, optionsFor } from '../model/work';
import { type Call, callAfterEdit, layOutAnew, update } from './choose-call';
import { Metrics } from './metrics';
import { START_WORKER } from './start-worker';

/** A drawing, and how it came about. */
export interface Result {
  work: Work;
  engine: EngineName;
  drawing: Drawing;
  /** Empty for the author's drawing. */
  method: string;
  ms: number;
  /** The same for all drawings that descend, by edits, from one layout anew. */
  lineage: object;
}

export type Status =
  { kind: 'done' | 'cancelled' } | { kind: 'running'; since: number } | { kind: 'failed'; message: string };

const WARM_UP = {
  nodes: ['a', 'b'].map((id) => ({ id, width: 1, height: 1 })),
  edges: [{ id: 'ab', sourceId: 'a', targetId: 'b' }],
};

/** Keeps one pane's drawing up with the work, through a worker. */
export class PaneLayout {
  readonly laidOut = signal<Result | undefined>(undefined);
  /** A drawing from a file, to show in place of the layout. */
  private readonly authors = signal<Picture | null>(null);
  /** What is shown. */
  readonly result = computed((): Result | undefined => {
    const [result, authors] = [this.laidOut(), this.authors()];
    if (!result || !authors) return result;
    const { width, height } = authors.bounds;
    return {
      ...result,
      drawing: { ...result.drawing, ...authors, width, height, warnings: [] },
      method: '',
      lineage: authors,
    };
  });
  readonly status = signal<Status>({ kind: 'running', since: performance.now() });
  readonly metrics = new Metrics();

  private readonly layouters = new Map<EngineName, WorkerLayouter>();
  private readonly started = new Set<EngineName>();
  /** So that undo brings back the picture as well as the graph. */
  private readonly earlier = new WeakMap<Work, Result>();
  private wanted: Pick<Result, 'work' | 'engine'> | undefined;
  private running: AbortController | undefined;
  /** What the next call starts from in place of the result: a stored drawing, or one with a node dragged. */
  private start: { drawing: Drawing; stored: boolean } | undefined;

  constructor(private readonly mostNodesKept: number) {}

  show(work: Work, engine: EngineName): void {
    const same = this.wanted && sameSetup(this.wanted, work, engine) && this.wanted.work.graph === work.graph;
    this.wanted = { work, engine };
    const result = this.laidOut();
    if (same) {
      if (result && this.status().kind === 'done') this.keep({ ...result, work });
      return;
    }
    const known = this.earlier.get(work);
    if (known?.engine === engine && !this.start) this.finish(known);
    else this.retry();
  }

  showAuthors(picture: Picture | null): void {
    if (picture === this.authors()) return;
    this.authors.set(picture);
    this.measure();
  }

  retry(): void {
    if (this.wanted) void this.run(this.wanted.work, this.wanted.engine);
  }

  cancel(): void {
    this.running?.abort();
    this.status.set({ kind: 'cancelled' });
  }

  /** The next work shown starts from this drawing, which came from storage or a file and may be damaged. */
  restore(drawing: Drawing | null | undefined): void {
    this.start = drawing ? { drawing, stored: true } : undefined;
  }

  dragged(drawing: Drawing): void {
    this.start = { drawing, stored: false };
  }

  /** The drawing of this very work, if it is done and small enough to keep. */
  drawingOf(work: Work): Drawing | null {
    return this.earlier.get(work)?.drawing ?? null;
  }

  /** Ends the workers and forgets the drawing. */
  clear(): void {
    this.running?.abort();
    this.layouters.forEach((layouter) => layouter.dispose());
    this.started.clear();
    this.metrics.dispose();
    this.wanted = this.start = undefined;
    this.laidOut.set(undefined);
  }

  private async run(work: Work, engine: EngineName): Promise<void> {
    const [last, start] = [this.laidOut(), this.start];
    this.start = undefined;
    const edited = last && !start?.stored && sameSetup(last, work, engine);
    let call = layOutAnew(work.graph);
    if (edited) call = callAfterEdit(start?.drawing ?? last.drawing, last.work.graph, work);
    else if (start?.stored) call = update(start.drawing, work.graph);

    this.running?.abort();
    const { signal } = (this.running = new AbortController());
    this.status.set({ kind: 'running', since: performance.now() });
    try {
      const timed = await this.time(call, work, engine, signal);
      if (signal.aborted) return;
      const lineage = edited && call.method !== 'layout' ? last.lineage : {};
      this.finish({ work: this.wanted?.work ?? work, engine, method: call.method, lineage, ...timed });
    } catch (error) {
      if (signal.aborted) return;
      if (start?.stored && error instanceof LayoutError && error.code === 'invalid-input') this.retry();
      else this.status.set({ kind: 'failed', message: messageOf(error) });
    }
  }

  private async time(
    call: Call,
    work: Work,
    engine: EngineName,
    signal: AbortSignal,
  ): Promise<Pick<Result, 'drawing' | 'ms'>> {
    const layouter = this.layouters.get(engine) ?? new WorkerLayouter(START_WORKER[engine]);
    this.layouters.set(engine, layouter);
    // The time to start a worker and load its engine would spoil a comparison, so a tiny layout waits that out.
    if (!this.started.has(engine)) await layouter.layout(WARM_UP.nodes, WARM_UP.edges, { signal });
    // A call that does not end well may take its worker with it.
    this.started.delete(engine);
    const began = performance.now();
    const drawing = await call.run(layouter, { ...optionsFor(engine, work.options), signal });
    this.started.add(engine);
    return { drawing, ms: performance.now() - began };
  }

  private finish(result: Result): void {
    this.running?.abort();
    this.keep(result);
    this.status.set({ kind: 'done' });
    this.measure();
  }

  private measure(): void {
    const shown = this.result();
    if (shown) this.metrics.measure(shown.drawing);
  }

  private keep(result: Result): void {
    if (result.drawing.nodes.length <= this.mostNodesKept) this.earlier.set(result.work, result);
    this.laidOut.set(result);
  }
}

function sameSetup(last: Pick<Result, 'work' | 'engine'>, work: Work, engine: EngineName): boolean {
  return last.engine === engine && last.work.options === work.options && last.work.round === work.round;
}
