import type { Drawing } from '../model/drawing';
import type { LayerTask } from '../model/tasks';
import { drawOrder } from './draw-order';
import { demandedOrder } from './ordering/improve-order';
import { minimiseCrossings } from './ordering/minimise-crossings';
import { Ordering } from './ordering/ordering';
import { makeProper } from './proper-graph/make-proper';
import { withDelays, type Arrangement } from './ranking/delays';
import { rankNodes } from './ranking/rank-nodes';
import { denseRanks, layersOf } from './ranking/read-ranks';
import { readPlaces } from './read-places';

/** How hard a node holds on to an engine's layer, where an edge pulls with 1: enough to choose among the best layerings. */
const HINT_WEIGHT = 1 / 4096;

/**
 * The method of Sugiyama, Tagawa and Toda (1981). The task comes with its cycles already broken.
 * An engine's `sketch` settles what the rules leave open. With `keepsLayers`, its layers stand as they are.
 */
export function drawLayered(given: LayerTask, sketch?: Drawing, keepsLayers = false): Drawing {
  const layers = sketch && layersOf(given, sketch);
  const hints = layers && { value: layers, weight: layers.map(() => HINT_WEIGHT) };
  const arrange = (task: LayerTask): Arrangement => {
    // Every edge now flows forward, over as few layers as can be.
    const rank = layers && keepsLayers ? denseRanks(layers, task.border) : rankNodes(task, hints);
    // Every edge is now a walk of segments between neighbouring rows, and every cluster lies between borders.
    const proper = makeProper(task, rank);
    const ordering = new Ordering(proper);
    ordering.kept = demandedOrder(task, proper);
    // The order in each row is now final.
    const crossings = minimiseCrossings(ordering, sketch && readPlaces(proper, sketch).start);
    return { ordering, rank, crossings };
  };
  const { ordering, crossings } = keepsLayers ? arrange(given) : withDelays(given, arrange);
  return drawOrder(ordering, crossings);
}
