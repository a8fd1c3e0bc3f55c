import type { LayoutInput } from 'ngx-autolayout/core';

/** What one contender achieved on one case. Less is better in each. */
export interface Figures {
  /** Per graph, in the median pass. */
  ms: number;
  /** The process's peak, by the end of its first pass. */
  megabytes: number;
  /** Over all graphs. */
  crossings: number;
  /** In millions of square pixels, over all graphs. */
  area: number;
  /** The mean, for force and stress only. */
  stress?: number;
}

/** The native engine's times, in milliseconds, for one edit of each kind. */
export interface EditFigures {
  /** A layout from nothing, to compare with. */
  anew: number;
  /** The first `updateLayout`, which has all of the layout to check. The others are medians. */
  first: number;
  update: number;
  add: number;
  remove: number;
  drag: number;
  /** The mean share of the nodes that `updateLayout` moves for a new leaf. */
  moved: number;
}

export type Outcome<Success = Figures> = Success | { failure: string; timedOut?: boolean };

export interface EditResult {
  name: string;
  outcome: Outcome<EditFigures>;
}

export interface CaseResult {
  name: string;
  /** By contender. */
  outcomes: Record<string, Outcome>;
}

export interface Job {
  /** Without one, edits are measured. */
  contender?: string;
  graphs: LayoutInput[];
}

/** What the measuring process reports. Only the time between `'start'` and `'stop'` counts toward the limit. */
export type Signal<Success> = 'start' | 'stop' | Outcome<Success>;

export function succeeded<Success extends object>(outcome: Outcome<Success> | undefined): outcome is Success {
  return !!outcome && !('failure' in outcome);
}

/** Of an even number, the lower middle one. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor((values.length - 1) / 2)];
}
