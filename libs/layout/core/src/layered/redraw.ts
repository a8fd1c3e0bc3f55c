import type { Drawing } from '../model/drawing';
import type { LayerTask } from '../model/tasks';
import { float64s } from '../util/arrays';
import { drawOrder } from './draw-order';
import { demandedOrder, improveOrder } from './ordering/improve-order';
import { Ordering } from './ordering/ordering';
import { reorderAfterEdit, type Edit } from './ordering/reorder-after-edit';
import { makeProper } from './proper-graph/make-proper';
import { rankNodes } from './ranking/rank-nodes';
import { readPlaces } from './read-places';

/** The order starts near its best, so a few do. */
const SWEEPS = 8;

/** A drawing to follow, with `NaN` for the nodes that it lacks, and how closely. */
export interface Model {
  readonly drawing: Drawing;
  readonly rank: Int32Array;
  /** By node: how hard it holds on to its place across the flow, where an edge pulls with 1. */
  readonly anchorWeight: Float64Array;
  /** By node: how many crossings it takes to make it change sides with a neighbour. */
  readonly stiffness: Float64Array;
  /** Whether the distances between rows are worth keeping. */
  readonly keepsGaps?: boolean;
  /** Present if the model is the drawing from before an edit. */
  readonly edit?: Edit;
}

/** Dummies follow their old route less firmly than nodes keep their place. */
const DUMMY_ANCHOR_WEIGHT = 0.02;
const DUMMY_STIFFNESS = 0.1;

/** Draws in rows, as near to the model as the room for routes, ports and labels allows. */
export function redraw(task: LayerTask, model: Model): Drawing {
  const proper = makeProper(task, model.rank);
  const { nodeCount } = task.graph;
  const { middle, known, start } = readPlaces(proper, model.drawing);
  const weight = float64s(proper.vertexCount).fill(DUMMY_ANCHOR_WEIGHT);
  const stiffness = known.map((x, vertex) =>
    isNaN(x) ? 0 : vertex < nodeCount ? model.stiffness[vertex] : DUMMY_STIFFNESS,
  );
  weight.set(model.anchorWeight);

  const ordering = new Ordering(proper);
  const demanded = task.settings.algorithm === 'tree' ? undefined : demandedOrder(task, proper);
  ordering.kept = demanded ?? { key: start, stiffness };
  ordering.sortBy(start);
  improveOrder(ordering, SWEEPS);
  // Once nodes have changed sides, keeping the old shape would leave holes.
  const { edit } = model;
  let maxShift = edit && known.map((_, vertex) => (vertex < nodeCount ? edit.maxShiftOf(vertex) : 0));
  if (edit && !demanded && reorderAfterEdit(ordering, edit) && edit.tangles) maxShift = undefined;
  const guide = {
    value: known,
    weight,
    maxShift,
    start,
    middle: model.keepsGaps ? middle : undefined,
    isEdit: !!edit || !!model.keepsGaps,
  };
  return drawOrder(ordering, ordering.crossings(), guide);
}

/** A plain layered drawing with no engine, for a lone node and for graphs that an engine cannot take. */
export function drawUnaided(task: LayerTask): Drawing {
  const ordering = new Ordering(makeProper(task, rankNodes(task)));
  ordering.kept = demandedOrder(task, ordering.proper);
  improveOrder(ordering, SWEEPS);
  return drawOrder(ordering, ordering.crossings());
}
