import { LayoutError } from 'ngx-autolayout/core';
import type { Call } from './call';
import { cannotSend } from './cannot-send';
import { unpackError } from './errors';
import { Assembler, type Piece, piecesOf } from './pieces';
import { type Reply, type Request, seal, unseal } from './protocol';
import { SharedLists } from './shared-lists';

/** A worker file that never calls `serveLayouts` raises no error; only silence gives it away. */
const START_TIMEOUT_MS = 30_000;

/** How long one task may spend sending before it gives the page a turn. */
const SEND_BUDGET_MS = 8;

export interface ConnectionEvents {
  /** The worker has loaded. */
  ready(): void;
  done(result: unknown): void;
  /** The call failed, and the worker can take another. */
  failed(error: unknown): void;
  /** The worker is gone. */
  lost(error: LayoutError): void;
}

/** One worker, from its start to its end. It takes one call at a time. */
export class Connection {
  ready = false;
  readonly shared = new SharedLists();

  private closed = false;
  private outgoing: { call: Call; pieces: Iterator<Piece, void> } | undefined;
  private readonly received = new Assembler();
  private readonly startTimer: ReturnType<typeof setTimeout>;

  constructor(
    private readonly worker: Worker,
    private readonly events: ConnectionEvents,
  ) {
    worker.addEventListener('message', ({ data }) => this.receive(unseal<Reply>(data)));
    worker.addEventListener('messageerror', () => this.lose('its reply could not be read'));
    worker.addEventListener('error', (event) => {
      // The call's rejection reports it; the page need not hear of it twice.
      event.preventDefault();
      this.lose(event.message || 'its file could not be fetched');
    });
    this.startTimer = setTimeout(() => this.lose(`no answer in ${START_TIMEOUT_MS / 1000} s`), START_TIMEOUT_MS);
  }

  start(call: Call): void {
    this.outgoing = { call, pieces: piecesOf(this.shared.shortened(call.values)) };
    this.send();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.startTimer);
    this.worker.terminate();
  }

  private send(): void {
    if (!this.outgoing) return;
    const { call, pieces } = this.outgoing;
    const deadline = Date.now() + SEND_BUDGET_MS;
    try {
      for (let next = pieces.next(); !next.done; next = pieces.next()) {
        this.post(next.value);
        if (Date.now() > deadline) return this.post({ kind: 'pause' });
      }
      this.outgoing = undefined;
      this.post({ kind: 'run', method: call.method });
      this.shared.keep(call.values);
    } catch (cause) {
      this.outgoing = undefined;
      this.events.failed(cannotSend(call, cause));
    }
  }

  private post(request: Request): void {
    this.worker.postMessage(seal(request));
  }

  private receive(reply: Reply | undefined): void {
    if (!reply || this.closed) return;
    switch (reply.kind) {
      case 'ready':
        this.ready = true;
        clearTimeout(this.startTimer);
        return this.events.ready();
      case 'resume':
        return this.send();
      case 'done':
        return this.events.done(this.shared.restored(this.received.take())[0]);
      case 'failed':
        return this.events.failed(unpackError(reply.error));
      default:
        return this.received.add(reply);
    }
  }

  private lose(reason: string): void {
    if (this.closed) return;
    this.close();
    this.events.lost(this.ready ? crashed(reason) : cannotLoad(reason));
  }
}

export function cannotLoad(reason: string, cause?: unknown): LayoutError {
  return new LayoutError(
    'engine-failed',
    `The layout worker could not be loaded (${reason}). Check that its file is built and served, ` +
      `that it calls serveLayouts(engine), and that the content security policy allows it.`,
    { cause },
  );
}

function crashed(reason: string): LayoutError {
  return new LayoutError('engine-failed', `The layout worker crashed (${reason}). The next call starts a new one.`);
}
