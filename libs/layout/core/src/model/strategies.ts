import type { Drawing } from './drawing';
import type { JudgeOption, Phase } from './engine-options';
import type { Positions } from './graph';
import type { LayoutOptions } from './input';
import type { LayoutResult } from './output';
import type { GraphTask, LayerTask, TreeTask } from './tasks';

type Strategy<Task, Result> = (task: Task) => Result | Promise<Result>;

/** An engine's layered drawing, and how much of it is to stand. */
export interface Sketch extends Drawing {
  /** Its routes could stand as they are. */
  readonly hasRoutes: boolean;
  /** The engine ordered the layers with the ports in mind. */
  readonly sawPorts: boolean;
  /** The user's engine options that bear on a phase. If there are any, the engine's answer to it stands where it can. */
  readonly optionsOn: (phase: Phase) => readonly string[];
}

/** How the package's own engines are called: on integers, a connected part at a time, always flowing downward. */
export interface Strategies {
  /** Without it, the core's own phases decide everything about a layered drawing. */
  readonly sketchLayers?: Strategy<LayerTask, Sketch>;
  readonly tree?: Strategy<TreeTask, Positions>;
  readonly radial?: Strategy<TreeTask, Positions>;
  readonly force?: Strategy<GraphTask, Positions>;
  readonly stress?: Strategy<GraphTask, Positions>;
  /** What becomes of each entry of its `engineOptions`. Default: it takes none. */
  readonly judgeOption?: JudgeOption;
  /** The most layers that the engine gets through without running out of stack. */
  readonly deepest?: number;
  /** `force` and `stress` honour `start` and `pins`. */
  readonly resumes?: boolean;
  /** A sketch may be final. Its routes must then be checked. */
  readonly drawsRoutes?: boolean;
  /** A layered drawing is cheap enough to be made again with other orders at the borders of groups. */
  readonly ordersBorders?: boolean;
}

/** What `BuiltInEngine` adds to an engine. */
export interface BuiltIn {
  readonly ɵstrategies: Strategies;
  /** The `calculateLayout` that the strategies stand for. */
  readonly ɵreplaces: unknown;
}

/**
 * The key in `LayoutOptions` of the layout that an edit starts from. It passes through an overridden
 * `calculateLayout`, copies included, to the base class.
 */
export const WARM_START = Symbol();
export type WarmOptions = LayoutOptions & { readonly [WARM_START]?: LayoutResult };
