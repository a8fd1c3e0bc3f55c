import { InjectionToken } from '@angular/core';

const DEFAULTS = {
  /** Of the move from one layout to the next. */
  animationMs: 400,
  /** A layout that takes longer shows its progress and can be cancelled. */
  progressAfterMs: 250,
  undoSteps: 100,
  /** Drawings with more nodes are not kept for undo or a reload; they are laid out again. */
  mostNodesKept: 2000,
  /** Of a graph that is opened or pasted. */
  limits: { bytes: 20 * 2 ** 20, nodes: 20_000, edges: 60_000 },
};

export type PlaygroundConfig = typeof DEFAULTS;

/** The playground's tunable values. */
export const PLAYGROUND_CONFIG = new InjectionToken<PlaygroundConfig>('PLAYGROUND_CONFIG', { factory: () => DEFAULTS });
