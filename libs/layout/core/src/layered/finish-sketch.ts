import type { Drawing } from '../model/drawing';
import type { Phase } from '../model/engine-options';
import { NONE } from '../model/graph';
import type { Sketch } from '../model/strategies';
import type { LayerTask } from '../model/tasks';
import { float64s } from '../util/arrays';
import { drawLayered } from './layered';
import { RIGID } from './ordering/improve-order';
import { hasLayerWishes } from './ranking/layer-constraints';
import { denseRanks, layersOf } from './ranking/read-ranks';
import { redraw } from './redraw';

const PHASES: readonly Phase[] = ['cycles', 'layers', 'order', 'coordinates', 'routes'];
/** For each of its edges, which pull with 1: a node leaves an engine's coordinates only for want of room. */
const FIRM_ANCHOR_WEIGHT = 1.25;

/**
 * Completes an engine's drawing. By default that is a hint to the core's phases. If the user has set options of the
 * engine, it stands up to the last phase that they bear on, as far as the task allows. `unheeded` names the others.
 */
export function finishSketch(task: LayerTask, sketch: Sketch): { drawing: Drawing; unheeded: string[] } {
  const { graph, border, settings } = task;
  const mayKeepLayers = !task.nesting && !hasLayerWishes(graph);
  const seesAll = sketch.sawPorts || graph.endSide.every((side) => side === NONE);
  const mayKeepPlaces = mayKeepLayers && seesAll && !settings.preserveOrder && !task.borderOrder;
  const mayKeep: Record<Phase, boolean> = {
    cycles: mayKeepLayers && !border,
    layers: mayKeepLayers,
    order: mayKeepPlaces,
    coordinates: mayKeepPlaces,
    routes: mayKeepPlaces && sketch.hasRoutes && !border && settings.routing === 'orthogonal',
  };
  const unheeded = PHASES.flatMap((phase) => (mayKeep[phase] ? [] : sketch.optionsOn(phase)));
  const last = PHASES.findLast((phase) => mayKeep[phase] && sketch.optionsOn(phase).length);
  if (last === 'routes') return { drawing: sketch, unheeded };
  const keepsPlaces = last === 'order' || last === 'coordinates';
  return { drawing: keepsPlaces ? routeSketch(task, sketch) : drawLayered(task, sketch, !!last), unheeded };
}

/** Keeps the layers, the order and the coordinates, but for the room that routes and labels need. */
export function routeSketch(task: LayerTask, sketch: Drawing): Drawing {
  const { graph, border } = task;
  const anchorWeight = float64s(graph.nodeCount);
  for (const node of graph.endNode) if (!border || border[node] === NONE) anchorWeight[node] += FIRM_ANCHOR_WEIGHT;
  const stiffness = anchorWeight.map((firm) => (firm ? RIGID : 0));
  return redraw(task, { drawing: sketch, rank: denseRanks(layersOf(task, sketch), border), anchorWeight, stiffness });
}
