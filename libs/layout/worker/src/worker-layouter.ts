import { type LayoutOptions, type Layouter, ɵcancellable } from 'ngx-autolayout/core';
import { Call } from './call';
import type { Method } from './protocol';
import { WorkerQueue } from './queue';

/**
 * The methods of `Layouter`, run in a worker whose file calls `serveLayouts`. Calls run one at a time, in order.
 * In Angular, `provideLayout({ worker })` sets one up for you.
 */
export class WorkerLayouter implements Pick<Layouter, keyof Layouter> {
  /** Lays out from nothing. */
  readonly layout: Layouter['layout'] = this.remote('layout');
  /** `layout`, with its arguments in one object. */
  readonly calculateLayout: Layouter['calculateLayout'] = this.remote('calculateLayout');
  /** Lays out from nothing, and gives each node's top-left corner by id. */
  readonly calculateLayoutMap: Layouter['calculateLayoutMap'] = this.remote('calculateLayoutMap');
  /** Pins some nodes for this call, and places the rest. */
  readonly recalculateLayout: Layouter['recalculateLayout'] = this.remote('recalculateLayout');
  /** Places new nodes; the old ones stay. */
  readonly addNodesToLayout: Layouter['addNodesToLayout'] = this.remote('addNodesToLayout');
  /** Drops nodes, with their members and edges. */
  readonly removeNodesFromLayout: Layouter['removeNodesFromLayout'] = this.remote('removeNodesFromLayout');
  /** Applies any edit, moving nodes little. */
  readonly updateLayout: Layouter['updateLayout'] = this.remote('updateLayout');
  /** Routes edges between nodes that are already placed. */
  readonly routeEdges: Layouter['routeEdges'] = this.remote('routeEdges');

  private queue: WorkerQueue;

  /** `createWorker` is called on first use, and again whenever the worker must be replaced. */
  constructor(
    private readonly createWorker: () => Worker,
    private readonly defaults?: LayoutOptions | null,
  ) {
    this.queue = new WorkerQueue(createWorker);
  }

  /** Ends the worker. Unfinished calls reject with an `AbortError`; a later call starts a new worker. */
  dispose(): void {
    this.queue.stop(new DOMException('The layout worker was disposed.', 'AbortError'));
  }

  /** Not for users: a layouter with other defaults that shares this one's worker. */
  ɵwithDefaults(defaults: LayoutOptions): WorkerLayouter {
    const twin = new WorkerLayouter(this.createWorker, defaults);
    twin.queue = this.queue;
    return twin;
  }

  private remote<Name extends Method>(method: Name): Layouter[Name] {
    return ((...args: unknown[]) => this.send(method, args)) as Layouter[Name];
  }

  private async send(method: Method, args: readonly unknown[]): Promise<unknown> {
    const call = new Call(method, args, this.defaults, this.queue.shared);
    const reply = await ɵcancellable(call.options, this.defaults, ({ signal }) => this.queue.run(call, signal));
    return call.complete(reply);
  }
}
