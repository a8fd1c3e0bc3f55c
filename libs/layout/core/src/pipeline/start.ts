import { adaptEngine } from '../engines/adapt-engine';
import type { LayoutEngine } from '../model/engine';
import { LayoutError } from '../model/errors';
import { FRAMES } from '../model/frame';
import type { LayoutAlgorithm, LayoutOptions } from '../model/input';
import { warn, type Job } from '../model/job';
import type { ResolvedLayoutOptions } from '../model/output';
import { flows } from '../model/settings';
import { isRecord, oneOf, type Problems } from '../validation/problems';
import { readOptions, type GivenOptions } from '../validation/read-options';
import { readScene, type SceneInput } from '../validation/read-scene';
import type { Cancellation } from './cancellation';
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
  const { algorithm, direction, nodeSpacing, layerSpacing, considerEdges, preserveOrder, seed } = options;
  const frame = FRAMES[flows(algorithm) ? direction : 'DOWN'];
  const engineOptions = options.engineOptions?.[engine.name] ?? {};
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
  const job: Job = {
    engine: adaptEngine(engine),
    scene,
    options,
    anchorId: given.anchorId ?? defaults.anchorId,
    signal,
    frame,
    settings,
    warnings: [],
  };

  for (const name of unknown) warn(job, 'option-ignored', `There is no option ${JSON.stringify(name)}.`);
  for (const name of Object.keys(engineOptions)) {
    const objection = job.engine.objectionTo(name);
    if (objection) warn(job, 'option-ignored', objection);
  }
  if (!flows(algorithm) && direction !== 'DOWN')
    warn(job, 'option-ignored', `The option "direction" has no effect on '${algorithm}'.`);
  if (!flows(algorithm) && preserveOrder && algorithm !== 'radial') {
    warn(job, 'option-ignored', `With '${algorithm}', the option "preserveOrder" only orders disconnected parts.`);
  }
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
