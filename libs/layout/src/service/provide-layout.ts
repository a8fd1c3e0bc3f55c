import { PLATFORM_ID, type Provider, type Type, inject } from '@angular/core';
import type { LayoutEngine, LayoutOptions } from 'ngx-autolayout/core';
import { LayoutService } from './layout-service';
import { noteNamedEngine } from './overruled';
import { LAYOUT_ENGINE, LAYOUT_SETUP, type LayoutSetup, applyHere, loadElk } from './setup';
import { lazySource, workerSource } from './sources';

/** What `provideLayout` takes. Without `engine`, `loadEngine` and `worker`, the enclosing choice stays. */
export interface LayoutConfig {
  /** The engine's class, or an instance. Default: ELK, loaded on first use. */
  engine?: Type<LayoutEngine> | LayoutEngine;
  /** In place of `engine`: loads it on first use, which keeps it out of the initial bundle. */
  loadEngine?: () => Promise<LayoutEngine>;
  /**
   * Starts a worker whose file calls `serveLayouts`. Layouts then run there, with that file's engine; the engine
   * given here serves only where there are no workers, as on a server. Default: the main thread.
   */
  worker?: () => Worker;
  /** Options for every call that does not give its own. They add to those of an enclosing `provideLayout`. */
  defaults?: LayoutOptions;
}

/** Sets up `LayoutService` for an application, a route or a component. */
export function provideLayout(config: LayoutConfig = {}): Provider[] {
  const { engine, loadEngine } = config;
  if (engine && loadEngine) throw new Error('provideLayout() takes engine or loadEngine, not both.');

  const providers: Provider[] = [LayoutService, { provide: LAYOUT_SETUP, useFactory: () => createSetup(config) }];
  if (typeof engine === 'function') providers.push({ provide: LAYOUT_ENGINE, useClass: engine });
  else if (engine) providers.push({ provide: LAYOUT_ENGINE, useValue: engine });
  return providers;
}

function createSetup({ engine, loadEngine, worker, defaults }: LayoutConfig): LayoutSetup {
  const enclosing = inject(LAYOUT_SETUP, { skipSelf: true, optional: true });
  const inherited = enclosing ?? { source: lazySource(loadElk), defaults: {}, engine: null };
  // An engine named here wins even when it is the very instance that an enclosing worker falls back on.
  const setup = applyHere(engine ? { ...inherited, engine: null } : inherited);

  let { source } = setup;
  if (worker && typeof Worker !== 'undefined' && inject(PLATFORM_ID) !== 'server') source = workerSource(worker);
  else if (loadEngine) source = lazySource(loadEngine);

  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (engine && setup.engine && source !== setup.source) noteNamedEngine(source, setup.engine.name);
  }

  const given = Object.entries(defaults ?? {}).filter(([, value]) => value != null);
  return { ...setup, source, defaults: { ...setup.defaults, ...Object.fromEntries(given) } };
}
