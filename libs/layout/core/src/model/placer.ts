import type { Drawing } from './drawing';
import type { JudgeOption } from './engine-options';
import type { Job } from './job';
import type { GraphTask, Part } from './tasks';

/**
 * The one contract by which the core talks to an engine. `engines/adapt-engine.ts` wraps every `LayoutEngine` in one,
 * and no other code knows what kind of engine is behind it.
 */
export interface Placer {
  readonly name: string;
  /** Draws siblings, flowing downward. */
  placePart(job: Job, part: Part): Promise<Drawing>;
  /** Draws the whole scene as it is shown, if the engine would rather have it in one piece. */
  placeScene?(job: Job): Promise<Drawing> | undefined;
  /** Runs force or stress from earlier positions, holding pins. Absent if the engine cannot. */
  resume?(job: Job, from: Pick<GraphTask, 'start' | 'pins'>): Promise<Drawing>;
  /** Absent if nothing is known of the engine's own options. */
  readonly judgeOption?: JudgeOption;
  /** `placePart` must get one connected component at a time. */
  readonly needsConnected: boolean;
  /** `placePart` draws with the core's phases: in real layers, and with routes out to external ports. */
  readonly drawsInLayers: boolean;
  /** Drawing the groups again with other orders of their external ports is worth the time. */
  readonly ordersBorders: boolean;
  /** Its routes meet the guarantees without being checked. */
  readonly hasSoundRoutes: boolean;
}
