import type { LayoutError } from 'ngx-autolayout/core';
import type { Call } from './call';
import { Connection, cannotLoad } from './connection';
import { SharedLists } from './shared-lists';

/** A cancelled layout that ends within this time spares the worker, whose successor must load its engine anew. */
const GRACE_MS = 100;

interface Job {
  readonly call: Call;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Feeds a worker one job at a time, so that stopping the worker costs no other job its work. */
export class WorkerQueue {
  private readonly waiting = new Set<Job>();
  private running: Job | undefined;
  private connection: Connection | undefined;
  private graceTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly createWorker: () => Worker) {}

  /** What the present worker has of earlier calls. */
  get shared(): SharedLists {
    return this.connection?.shared ?? new SharedLists();
  }

  /** `signal` must belong to this call alone, as its listener is not removed. */
  run(call: Call, signal: AbortSignal | undefined): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const job: Job = { call, resolve, reject };
      signal?.addEventListener('abort', () => this.cancel(job, signal.reason));
      this.waiting.add(job);
      this.advance();
    });
  }

  /** Ends the worker and rejects every job. */
  stop(reason: unknown): void {
    this.disconnect();
    this.rejectWaiting(reason);
    this.finish((job) => job.reject(reason));
  }

  private cancel(job: Job, reason: unknown): void {
    job.reject(reason);
    this.waiting.delete(job);
    if (job !== this.running) return;
    this.graceTimer = setTimeout(() => {
      this.disconnect();
      this.finish();
    }, GRACE_MS);
  }

  private advance(): void {
    if (this.running || this.waiting.size === 0) return;
    this.connection ??= this.connect();
    if (!this.connection?.ready) return;
    const [job] = this.waiting;
    this.waiting.delete(job);
    this.running = job;
    this.connection.start(job.call);
  }

  private finish(settle?: (job: Job) => void): void {
    clearTimeout(this.graceTimer);
    if (this.running) settle?.(this.running);
    this.running = undefined;
    this.advance();
  }

  private connect(): Connection | undefined {
    try {
      return new Connection(this.createWorker(), {
        ready: () => this.advance(),
        done: (result) => this.finish((job) => job.resolve(result)),
        failed: (error) => this.finish((job) => job.reject(error)),
        lost: (error) => this.recover(error),
      });
    } catch (cause) {
      this.rejectWaiting(cannotLoad(String(cause), cause));
      return undefined;
    }
  }

  private recover(error: LayoutError): void {
    // A worker that never started would fail the waiting jobs one after another.
    if (!this.connection?.ready) this.rejectWaiting(error);
    this.connection = undefined;
    this.finish((job) => job.reject(error));
  }

  private disconnect(): void {
    this.connection?.close();
    this.connection = undefined;
  }

  private rejectWaiting(reason: unknown): void {
    for (const job of this.waiting) job.reject(reason);
    this.waiting.clear();
  }
}
