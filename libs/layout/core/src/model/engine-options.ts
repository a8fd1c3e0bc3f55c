import type { ResolvedLayoutOptions } from './output';

/** A step of a layered drawing that an engine's own options can bear on. */
export type Phase = 'cycles' | 'layers' | 'order' | 'coordinates' | 'routes';

/** What an engine makes of one entry of its `engineOptions`. With neither field, the entry asks for nothing new. */
export interface Verdict {
  /** For the engine: the entry under its full name, with the value as the engine reads it. */
  readonly pass?: Readonly<Record<string, unknown>>;
  /** The entry is another name for an option of ours, which it overrides. */
  readonly ours?: Partial<ResolvedLayoutOptions>;
}

/** Gives a verdict, or the reason why the entry is ignored, as the rest of a sentence that starts with its name. */
export type JudgeOption = (name: string, value: unknown, options: ResolvedLayoutOptions) => Verdict | string;
