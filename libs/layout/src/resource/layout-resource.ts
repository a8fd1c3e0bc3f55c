import {
  Injector,
  PendingTasks,
  type Signal,
  assertInInjectionContext,
  computed,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import type { GraphLayout, LayoutInput, Layouter } from 'ngx-autolayout/core';
import { LayoutService } from '../service/layout-service';
import { type Drawing, type Request, draw } from './draw';
import { logError, logWarnings } from './log';

/** `'idle'` while the input is `undefined`; otherwise how the layout of the latest input stands. */
export type LayoutStatus = 'idle' | 'loading' | 'resolved' | 'error';

/** A layout that follows its input. */
export interface LayoutResource<NodeData = unknown, EdgeData = unknown> {
  /** The last finished layout, which stays while the next is computed or fails. `undefined` before the first. */
  readonly value: Signal<GraphLayout<NodeData, EdgeData> | undefined>;
  /** How the layout of the latest input stands. */
  readonly status: Signal<LayoutStatus>;
  /** Why the latest input failed, as a rule a `LayoutError`. `undefined` unless the status is `'error'`. */
  readonly error: Signal<Error | undefined>;
  /** Whether the status is `'loading'`. */
  readonly isLoading: Signal<boolean>;
  /** Lays out the current input from nothing. */
  reload(): void;
}

/** What `layoutResource` takes besides its input. */
export interface LayoutResourceOptions {
  /** `false` lays out each input from nothing. Default: `true`, which goes through `updateLayout`. */
  incremental?: boolean;
  /** What computes the layouts. It may read signals, to switch engines. Default: the injector's `LayoutService`. */
  layouter?: () => Pick<Layouter, 'layout' | 'updateLayout'>;
  /** The owner, whose end stops the resource. Default: the current injection context. */
  injector?: Injector;
}

/**
 * Lays out `input()` whenever the signals that it reads change. Stale work is cancelled, so the latest input wins.
 * It waits while the input is `undefined`. In development it logs errors and warnings.
 */
export function layoutResource<NodeData = unknown, EdgeData = unknown>(
  input: () => LayoutInput<NodeData, EdgeData> | undefined,
  options: LayoutResourceOptions = {},
): LayoutResource<NodeData, EdgeData> {
  if (!options.injector) assertInInjectionContext(layoutResource);
  const { injector = inject(Injector), incremental = true } = options;
  const pendingTasks = injector.get(PendingTasks);
  const service = injector.get(LayoutService);

  const reloads = signal(0);
  const drawing = signal<Drawing<NodeData, EdgeData> | undefined>(undefined);
  const outcome = signal<{ request: object; error?: Error } | undefined>(undefined);

  // Its own computed, so that an unchanged input object starts no layout.
  const currentInput = computed(input);
  const request = computed((): Request<NodeData, EdgeData> | Error | undefined => {
    try {
      const graph = currentInput();
      if (graph == null) return undefined;
      return { input: graph, layouter: options.layouter?.() ?? service, reloads: reloads() };
    } catch (thrown) {
      return asError(thrown);
    }
  });

  effect(
    (onCleanup) => {
      const current = request();
      if (!current || current instanceof Error) return;
      const stale = new AbortController();
      onCleanup(() => stale.abort());

      untracked(async () => {
        const endTask = pendingTasks.add();
        try {
          const next = await draw(current, incremental ? drawing() : undefined, stale.signal);
          if (stale.signal.aborted) return;
          if (typeof ngDevMode === 'undefined' || ngDevMode) logWarnings(next.layout, drawing()?.layout);
          drawing.set(next);
          outcome.set({ request: current });
        } catch (thrown) {
          if (!stale.signal.aborted) outcome.set({ request: current, error: asError(thrown) });
        } finally {
          endTask();
        }
      });
    },
    { injector },
  );

  const error = computed(() => {
    const current = request();
    if (current instanceof Error) return current;
    return outcome()?.request === current ? outcome()?.error : undefined;
  });
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const logFailure = (): void => {
      const [current, failure] = [request(), error()];
      const wasCancelled = !(current instanceof Error) && current?.input.options?.signal?.aborted;
      if (failure && !wasCancelled) logError(failure);
    };
    effect(logFailure, { injector });
  }
  const status = computed((): LayoutStatus => {
    if (!request()) return 'idle';
    if (error()) return 'error';
    return outcome()?.request === request() ? 'resolved' : 'loading';
  });

  return {
    value: computed(() => drawing()?.layout),
    status,
    error,
    isLoading: computed(() => status() === 'loading'),
    reload: () => reloads.update((count) => count + 1),
  };
}

function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
}
