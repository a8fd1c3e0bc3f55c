import { lengthFactors } from '../graph/edge-lengths';
import { spanningTree } from '../graph/spanning-tree';
import { withLabelRoom } from '../labels/label-room';
import { finishSketch } from '../layered/finish-sketch';
import { drawLayered } from '../layered/layered';
import { drawUnaided } from '../layered/redraw';
import { blankDrawing } from '../model/blank-drawing';
import type { Drawing } from '../model/drawing';
import { lowerEnd, sourceEnd, targetEnd, upperEnd } from '../model/ends';
import { BOTTOM, type Positions } from '../model/graph';
import { warn, type Job } from '../model/job';
import type { Placer } from '../model/placer';
import { flows } from '../model/settings';
import type { Strategies } from '../model/strategies';
import type { GraphTask, LayerTask } from '../model/tasks';
import { removeOverlaps } from '../packing/overlaps';
import { wholePart } from '../packing/parts';
import { drawTree } from '../trees/draw-tree';
import { bucketsOf } from '../util/buckets';
import { engineFailure } from './engine-failure';
import { takesNoOptions, warnOfUnheeded } from './own-options';

/** One of the package's engines, called on integers through its strategies. */
export function builtInPlacer(name: string, strategies: Strategies): Placer {
  const resume: Placer['resume'] = (job, from) =>
    withLabelRoom({ ...wholePart(job, job.scene.graph), ...from }, BOTTOM, (task) =>
      placeWithStrategy(job, strategies, task),
    );
  return {
    name,
    placePart: (job, part) =>
      job.settings.algorithm === 'layered' && (part.graph.nodeCount > 1 || part.graph.edgeCount > 0 || part.nesting)
        ? placeWithStrategy(job, strategies, part)
        : withLabelRoom(part, job.frame.sides[BOTTOM], (roomy) => placeWithStrategy(job, strategies, roomy)),
    resume: strategies.resumes ? resume : undefined,
    judgeOption: strategies.judgeOption ?? takesNoOptions,
    needsConnected: true,
    drawsInLayers: true,
    ordersBorders: !!strategies.ordersBorders,
    hasSoundRoutes: !strategies.drawsRoutes,
  };
}

async function placeWithStrategy(job: Job, strategies: Strategies, task: LayerTask & GraphTask): Promise<Drawing> {
  const { graph, settings } = task;
  const { algorithm } = settings;
  if (graph.nodeCount === 1) return graph.edgeCount && flows(algorithm) ? drawUnaided(task) : blankDrawing(graph);
  const { deepest = Infinity } = strategies;

  if (algorithm === 'layered') {
    const { sketchLayers } = strategies;
    if (!sketchLayers) return drawLayered(task);
    const isTooDeep = graph.nodeCount > deepest && longestPath(task) > deepest;
    const sketch = await attempt(job, isTooDeep, () => sketchLayers(task));
    if (!sketch) return drawUnaided(task);
    const { drawing, unheeded } = finishSketch(task, sketch);
    warnOfUnheeded(job, unheeded);
    if (drawing === sketch) removeOverlaps(sketch, settings);
    return drawing;
  }
  let positions: Positions | undefined;
  if (algorithm === 'tree' || algorithm === 'radial') {
    const tree = spanningTree(graph, settings, task.border);
    positions = await attempt(job, tree.depth[tree.order[tree.nodeCount - 1]] > deepest, () =>
      strategies[algorithm]?.(tree),
    );
    if (algorithm === 'tree' || !positions) return drawTree(task, tree, positions?.x);
  } else
    positions = await attempt(job, false, () =>
      strategies[algorithm]?.({ ...task, lengthFactors: lengthFactors(graph) }),
    );
  if (!positions) return drawUnaided(task);
  const drawing = blankDrawing(graph, {
    x: positions.x.slice(0, graph.nodeCount),
    y: positions.y.slice(0, graph.nodeCount),
  });
  // With pins or an earlier layout, the caller settles the nodes around those that must stay.
  if (!task.pins && !task.start) removeOverlaps(drawing, settings);
  return drawing;
}

/** Runs a strategy and checks its result. Gives `undefined`, with a warning, if the graph is too deep for the engine. */
async function attempt<Result extends Positions>(
  job: Job,
  isTooDeep: boolean,
  run: () => Result | Promise<Result> | undefined,
): Promise<Result | undefined> {
  try {
    const result = isTooDeep ? undefined : await run();
    if (result && !(result.x.every(Number.isFinite) && result.y.every(Number.isFinite))) {
      throw new Error('It returned a position that is not finite');
    }
    if (result) return result;
  } catch (cause) {
    if (!/call stack|too much recursion/i.test(String(cause))) throw engineFailure(job, cause);
  }
  const problem = `The graph is too deep for the engine "${job.engine.name}", so it was drawn in plain layers.`;
  warn(job, 'engine-fallback', `${problem} NativeLayoutEngine takes any depth.`);
  return undefined;
}

function longestPath({ graph: { nodeCount, endNode }, reversed }: LayerTask): number {
  const upperOf = new Int32Array(reversed.length).map((_, edge) =>
    endNode[sourceEnd(edge)] === endNode[targetEnd(edge)] ? -1 : endNode[upperEnd(reversed, edge)],
  );
  const { start, items } = bucketsOf(upperOf, nodeCount);
  const lowerOf = (edge: number): number => endNode[lowerEnd(reversed, edge)];
  const waiting = new Int32Array(nodeCount);
  for (const edge of items) waiting[lowerOf(edge)]++;
  let length = 0;
  for (let layer = [...waiting.keys()].filter((node) => !waiting[node]); layer.length; length++) {
    layer = layer.flatMap((node) =>
      Array.from(items.subarray(start[node], start[node + 1]), lowerOf).filter((next) => !--waiting[next]),
    );
  }
  return length;
}
