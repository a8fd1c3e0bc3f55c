import { type LayoutEngine, type LayoutOptions, Layouter } from 'ngx-autolayout/core';
import { packError } from './errors';
import { Assembler, piecesOf } from './pieces';
import { type Method, type Reply, type Request, seal, unseal } from './protocol';
import { SharedLists } from './shared-lists';

interface WorkerScope {
  postMessage(message: unknown): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
}

/** Call it once in a worker file: the worker then answers the page's layout calls with this engine. */
export function serveLayouts(engine: LayoutEngine): void {
  if (!('WorkerGlobalScope' in globalThis)) {
    throw new Error('serveLayouts() belongs in a worker file. Start that file with new Worker(); do not import it.');
  }
  serveOn(globalThis as unknown as WorkerScope, engine);
}

export function serveOn(scope: WorkerScope, engine: LayoutEngine): void {
  const received = new Assembler();
  const shared = new SharedLists();
  const reply = (message: Reply): void => scope.postMessage(seal(message));

  async function run(method: Method, [defaults, ...args]: unknown[]): Promise<void> {
    try {
      const layouter = new Layouter(engine, defaults as LayoutOptions | undefined);
      const result: unknown = await Reflect.apply(layouter[method], layouter, args);
      for (const piece of piecesOf(shared.shortened([result]))) reply(piece);
      reply({ kind: 'done' });
      shared.keep([result]);
    } catch (error) {
      reply({ kind: 'failed', error: packError(error) });
    }
  }

  // Not `onmessage`, which ELK takes over.
  scope.addEventListener('message', ({ data }) => {
    const request = unseal<Request>(data);
    if (!request) return;
    if (request.kind === 'pause') reply({ kind: 'resume' });
    else if (request.kind === 'run') void run(request.method, shared.restored(received.take()));
    else received.add(request);
  });
  reply({ kind: 'ready' });
}
