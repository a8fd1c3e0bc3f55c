import { type LayoutEngine, LayoutError, type LayoutOptions, Layouter } from 'ngx-autolayout/core';

export type LayoutMethods = Pick<Layouter, keyof Layouter>;

/** Where a service's layouts are computed. Services share a source, and the last to let go of it disposes it. */
export type LayoutSource = ReadySource | LazySource;

interface ReadySource {
  open(defaults: LayoutOptions): LayoutMethods;
  dispose(): void;
}

interface LazySource {
  /** Once it has loaded. */
  ready?: ReadySource;
  load(): Promise<ReadySource>;
  dispose(): void;
}

const holders = new WeakMap<LayoutSource, number>();
const engineSources = new WeakMap<LayoutEngine, ReadySource>();

/** Keeps the source alive until the returned function is called. */
export function hold(source: LayoutSource): () => void {
  holders.set(source, (holders.get(source) ?? 0) + 1);
  return () => {
    const left = (holders.get(source) ?? 1) - 1;
    holders.set(source, left);
    if (left === 0) source.dispose();
  };
}

/** The one source of an engine, however many injectors provide it. */
export function engineSource(engine: LayoutEngine): ReadySource {
  const source = engineSources.get(engine) ?? {
    open: (defaults) => new Layouter(engine, defaults),
    dispose: () => engine.dispose?.(),
  };
  engineSources.set(engine, source);
  return source;
}

/** One worker, whatever defaults the services that share it have. Its client is kept out of the initial bundle. */
export function workerSource(createWorker: () => Worker): LayoutSource {
  return loadedOnFirstUse(async () => {
    const layouter = new (await import('ngx-autolayout/worker')).WorkerLayouter(createWorker);
    return { open: (defaults) => layouter.ɵwithDefaults(defaults), dispose: () => layouter.dispose() };
  });
}

export function lazySource(loadEngine: () => Promise<LayoutEngine>): LayoutSource {
  return loadedOnFirstUse(() => loadEngine().then(engineSource));
}

/** A load that fails is tried again by the next call. */
function loadedOnFirstUse(loadSource: () => Promise<ReadySource>): LazySource {
  let loading: Promise<{ source: ReadySource; release: () => void }> | undefined;
  let release: (() => void) | undefined;

  return {
    async load() {
      try {
        loading ??= loadSource().then((source) => ({ source, release: hold(source) }));
        const mine = loading;
        const loaded = await mine;
        if (loading === mine) [this.ready, release] = [loaded.source, loaded.release];
        return loaded.source;
      } catch (cause) {
        loading = undefined;
        if (cause instanceof LayoutError) throw cause;
        throw new LayoutError('engine-failed', `The layout engine could not be loaded. ${cause}`, { cause });
      }
    },
    dispose() {
      if (release) release();
      // A failed load was reported to the calls that waited for it.
      else loading?.then((loaded) => loaded.release()).catch(() => undefined);
      loading = release = this.ready = undefined;
    },
  };
}
