import {
  DestroyRef,
  Injector,
  NgZone,
  type Signal,
  assertInInjectionContext,
  computed,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { type GraphLayout, type LayoutFrame, interpolateLayout } from 'ngx-autolayout';
import { Tween } from './tween';

export const DEFAULT_DURATION_MS = 350;

/** The frame to draw now. Once it has arrived, it is the layout itself. */
export interface AnimatedLayout<NodeData = unknown, EdgeData = unknown> extends Signal<
  LayoutFrame<NodeData, EdgeData> | undefined
> {
  /** Whether it is on its way. */
  readonly moving: Signal<boolean>;
}

/** What `animatedLayout` takes besides the layout. */
export interface AnimatedLayoutOptions {
  /** How long a move takes. A function is asked for each move, and 0 shows the layout at once. Default: 350. */
  durationMs?: number | (() => number);
  /** The owner, whose end stops the animation. Default: the current injection context. */
  injector?: Injector;
}

/**
 * Follows `layout()` with the frames of `interpolateLayout`. A change in mid-flight goes on from the present frame.
 * The first layout is shown at once, and so is each on a server, or if the user has asked for reduced motion.
 */
export function animatedLayout<NodeData = unknown, EdgeData = unknown>(
  layout: () => GraphLayout<NodeData, EdgeData> | undefined,
  options: AnimatedLayoutOptions = {},
): AnimatedLayout<NodeData, EdgeData> {
  if (!options.injector) assertInInjectionContext(animatedLayout);
  const { injector = inject(Injector), durationMs = DEFAULT_DURATION_MS } = options;
  const zone = injector.get(NgZone);
  const tween = new Tween();
  const goal = computed(layout);
  const frame = signal<LayoutFrame<NodeData, EdgeData> | undefined>(undefined);

  const moveTo = (to: GraphLayout<NodeData, EdgeData> | undefined): void => {
    const from = frame();
    tween.stop();
    if (!from || !to) return frame.set(to);
    const duration = typeof durationMs === 'number' ? durationMs : durationMs();
    zone.runOutsideAngular(() => tween.start(duration, (t) => frame.set(t < 1 ? interpolateLayout(from, to, t) : to)));
  };
  effect(
    () => {
      const to = goal();
      untracked(() => moveTo(to));
    },
    { injector },
  );
  injector.get(DestroyRef).onDestroy(() => tween.stop());

  return Object.assign(frame.asReadonly(), { moving: computed(() => frame() !== goal()) });
}
