import { adaptEngine } from '../engines/adapt-engine';
import type { LayoutEngine } from '../model/engine';
import { LayoutError } from '../model/errors';
import { FRAMES } from '../model/frame';
import type { LayoutAlgorithm, LayoutOptions } from '../model/input';
import type { Job } from '../model/job';
import type { ResolvedLayoutOptions } from '../model/output';
import { flows } from '../model/settings';
import { isRecord, oneOf, Problems } from '../validation/problems';
import { readOptions, type GivenOptions } from '../validation/read-options';
import { readScene, type SceneInput } from '../validation/read-scene';
import type { Cancellation } from './cancellation';
import { screenEngineOptions, screenOptions } from './screen-options';
import { screenWishes } from './screen-wishes';

const GROUP_PADDING = 20;

/** What a `Layouter` hands to each call. */
export interface Call extends Cancellation {
  readonly engine: LayoutEngine;
  readonly defaults?: LayoutOptions | null;
  readonly options?: LayoutOptions | null;
}

/** Checks everything about a call, and throws one error for all that is wrong. `inherited` are an earlier layout's options. */
export function startJob(call: Call, input: SceneInput, problems: Problems, inherited: GivenOptions = {}): Job {
  const { engine, signal, checkpoint } = call;
  if (typeof engine?.calculateLayout !== 'function')
    problems.add('engine', 'an engine with a calculateLayout method', engine);
  const scene = readScene(input, problems, engine);
  const unknown: string[] = [];
  const defaults = readOptions(call.defaults, 'defaults', problems, unknown);
  const given = readOptions(call.options, 'options', problems, unknown);
  problems.throwIfAny();

  const options = resolveOptions(engine, defaults, inherited, given);
  const screening = { engine: adaptEngine(engine), options, warnings: [], folds: new Map() };
  screenOptions(screening, unknown);
  const engineOptions = screenEngineOptions(screening);
  const { algorithm, direction, nodeSpacing, layerSpacing, considerEdges, preserveOrder, seed } = options;
  const frame = FRAMES[flows(algorithm) ? direction : 'DOWN'];
  const settings = {
    algorithm,
    routing: options.edgeRouting,
    nodeSpacing,
    layerSpacing,
    considerEdges,
    preserveOrder,
    mergeEdges: !!options.mergeEdges,
    seed,
    engineOptions,
    checkpoint,
  };
  const job: Job = { scene, anchorId: given.anchorId ?? defaults.anchorId, signal, frame, settings, ...screening };
  screenWishes(job);
  checkpoint();
  return job;
}

function resolveOptions(
  engine: LayoutEngine,
  defaults: GivenOptions,
  earlier: GivenOptions,
  given: GivenOptions,
): ResolvedLayoutOptions {
  const algorithms = engine.capabilities?.algorithms;
  const inherited = { ...earlier };
  // A layout made by another engine must not make this one fail.
  if (inherited.algorithm && algorithms?.includes(inherited.algorithm) === false) delete inherited.algorithm;
  const algorithm = given.algorithm ?? inherited.algorithm ?? defaults.algorithm ?? algorithms?.[0] ?? 'layered';
  if (algorithms?.includes(algorithm) === false) {
    const problem = `The engine "${engine.name}" has no algorithm '${algorithm}'; choose ${oneOf(algorithms)}.`;
    throw new LayoutError(
      'unsupported',
      `${problem} ElkLayoutEngine (elk) and NativeLayoutEngine (native) have '${algorithm}'.`,
    );
  }
  // A routing that merely came with the earlier algorithm goes with it.
  if (earlier.algorithm && earlier.algorithm !== algorithm && earlier.edgeRouting === usualRouting(earlier.algorithm))
    delete inherited.edgeRouting;

  const merged = { ...defaults, ...inherited, ...given };
  const {
    direction = 'DOWN',
    nodeSpacing = 50,
    layerSpacing = 50,
    padding = 20,
    groupPadding: sides = GROUP_PADDING,
  } = merged;
  const { considerEdges = true, edgeRouting = usualRouting(algorithm), preserveOrder = false, seed = 1 } = merged;
  const { aspectRatio, mergeEdges } = merged;
  const groupPadding =
    typeof sides === 'number'
      ? sides
      : {
          top: sides.top ?? GROUP_PADDING,
          right: sides.right ?? GROUP_PADDING,
          bottom: sides.bottom ?? GROUP_PADDING,
          left: sides.left ?? GROUP_PADDING,
        };
  const entries = [defaults, inherited, given].flatMap(({ engineOptions }) => Object.entries(engineOptions ?? {}));
  const engineOptions = entries.length
    ? { engineOptions: Object.fromEntries(entries.filter(([, entry]) => isRecord(entry))) }
    : {};
  return {
    algorithm,
    direction,
    nodeSpacing,
    layerSpacing,
    padding,
    groupPadding,
    considerEdges,
    edgeRouting,
    preserveOrder,
    seed,
    ...(aspectRatio && { aspectRatio }),
    ...(mergeEdges && { mergeEdges }),
    ...engineOptions,
  };
}

function usualRouting(algorithm: LayoutAlgorithm): 'orthogonal' | 'straight' {
  return flows(algorithm) ? 'orthogonal' : 'straight';
}
