import type { Drawing } from '../model/drawing';
import type { LayerTask } from '../model/tasks';
import { drawOrder } from './draw-order';
import { demandedOrder } from './ordering/improve-order';
import { minimiseCrossings } from './ordering/minimise-crossings';
import { Ordering } from './ordering/ordering';
import { makeProper } from './proper-graph/proper-graph';
import { rankNodes } from './ranking/rank-nodes';

/** The method of Sugiyama, Tagawa and Toda (1981). The task comes with its cycles already broken. */
export function drawLayered(task: LayerTask): Drawing {
  // Every edge now flows forward, over as few layers as can be.
  const rank = rankNodes(task);
  // Every edge is now a walk of links between neighbouring rows.
  const rows = makeProper(task, rank);
  const ordering = new Ordering(rows);
  ordering.kept = demandedOrder(task, rows);
  // The order in each row is now final.
  const crossings = minimiseCrossings(ordering);
  return { ...drawOrder(ordering), crossings };
}
