import type { LayoutSource } from './sources';

// Call these under `ngDevMode` only, so that a production build drops them.

const namedEngines = new WeakMap<LayoutSource, string>();

/** Notes the engine that `provideLayout` was given beside a worker. */
export function noteNamedEngine(worker: LayoutSource, name: string): void {
  namedEngines.set(worker, name);
}

/** Warns, once, if the worker's file has chosen another. */
export function warnIfOverruled(source: LayoutSource, used: string): void {
  const named = namedEngines.get(source) ?? used;
  namedEngines.delete(source);
  if (named === used) return;
  console.warn(
    `ngx-autolayout: provideLayout() names the engine ${named}, but the worker's file runs ${used}. Change it there.`,
  );
}
