import type { Drawing } from '../model/drawing';
import { NONE } from '../model/graph';
import type { Point } from '../model/input';
import type { LayerTask } from '../model/tasks';
import { bucket, bucketsOf, median } from '../util/buckets';
import { drawOrder } from './draw-order';
import { demandedOrder, improveOrder, RIGID } from './ordering/improve-order';
import { Ordering } from './ordering/ordering';
import { reorderAfterEdit, type Edit } from './ordering/reorder-after-edit';
import { DUMMY, makeProper, NODE, type ProperGraph } from './proper-graph/proper-graph';
import { bandsOf, denseRanks, rankNodes } from './ranking/rank-nodes';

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
  const rows = makeProper(task, model.rank);
  const { nodeCount } = task.graph;
  const isRead = model.keepsGaps || model.drawing.routes.some(Boolean);
  const middle = isRead ? rowMiddles(rows, model.drawing) : new Float64Array(0);
  const known = knownCentres(rows, model.drawing, middle);
  const start = spreadKnown(rows, known);
  const weight = new Float64Array(rows.vertexCount).fill(DUMMY_ANCHOR_WEIGHT);
  const stiffness = known.map((x, vertex) =>
    isNaN(x) ? 0 : vertex < nodeCount ? model.stiffness[vertex] : DUMMY_STIFFNESS,
  );
  weight.set(model.anchorWeight);

  const ordering = new Ordering(rows);
  const demanded = task.settings.algorithm === 'tree' ? undefined : demandedOrder(task, rows);
  ordering.kept = demanded ?? { key: start, stiffness };
  ordering.sortBy(start);
  improveOrder(ordering, SWEEPS);
  // Once nodes have changed sides, keeping the old shape would leave holes.
  const { edit } = model;
  let maxShift = edit && known.map((_, vertex) => (vertex < nodeCount ? edit.maxShiftOf(vertex) : 0));
  if (edit && !demanded && reorderAfterEdit(ordering, edit) && edit.tangles) maxShift = undefined;
  const guide = { anchors: { value: known, weight, maxShift }, start, middle: model.keepsGaps ? middle : undefined };
  return { ...drawOrder(ordering, guide), crossings: ordering.crossings() };
}

/**
 * Finishes an engine's placement. Its layers always stay. Its order and coordinates do too, unless
 * `preserveOrder`, or ports that the engine did not see, call for others.
 */
export function finishSketch(task: LayerTask, sketch: Drawing, sawPorts: boolean): Drawing {
  const { graph, border, settings } = task;
  const top = border ? sketch.y.map((y, node) => (border[node] === NONE ? y : NaN)) : sketch.y;
  const rank = denseRanks(bandsOf(top, sketch.height), border);
  const isKept =
    !settings.preserveOrder && !task.borderOrder && (sawPorts || graph.endSide.every((side) => side === NONE));
  const anchorWeight = new Float64Array(graph.nodeCount);
  const stiffness = new Float64Array(graph.nodeCount);
  if (!isKept) return redraw(task, { drawing: { ...sketch, routes: [] }, rank, anchorWeight, stiffness });
  for (const node of graph.endNode) anchorWeight[node] += 1.25;
  border?.forEach((side, node) => side === NONE || (anchorWeight[node] = 0));
  return redraw(task, {
    drawing: sketch,
    rank,
    anchorWeight,
    stiffness: anchorWeight.map((firm) => (firm ? RIGID : 0)),
  });
}

/** A plain layered drawing with no engine, for a lone node and for graphs that an engine cannot take. */
export function drawUnaided(task: LayerTask): Drawing {
  const ordering = new Ordering(makeProper(task, rankNodes(task)));
  ordering.kept = demandedOrder(task, ordering.rows);
  improveOrder(ordering, SWEEPS);
  return drawOrder(ordering);
}

/** Where each row was along the flow. */
function rowMiddles({ rowCount, row, graph, holdsNodes }: ProperGraph, { y, height }: Drawing): Float64Array {
  const byRow = bucketsOf(row.subarray(0, graph.nodeCount), rowCount);
  const middle = new Float64Array(rowCount).map((_, at) => {
    const known = [...bucket(byRow, at)].filter((node) => !isNaN(y[node]));
    return known.length ? median(known.map((node) => y[node] + height[node] / 2)) : NaN;
  });
  return middle.map((own, at) => (holdsNodes[at] ? own : (middle[at - 1] + middle[at + 1]) / 2));
}

/** The old centre of each node, and where each dummy's old route crossed its row. */
function knownCentres(rows: ProperGraph, { x, width, routes }: Drawing, middle: Float64Array): Float64Array {
  const { graph, firstLink, entry, tipVertex, kind, row } = rows;
  const centre = new Float64Array(rows.vertexCount).fill(NaN);
  for (let node = 0; node < graph.nodeCount; node++) centre[node] = x[node] + width[node] / 2;
  routes.forEach((route, edge) => {
    for (let link = firstLink[edge] + 1; route && link < firstLink[edge + 1]; link++) {
      const vertex = tipVertex[entry[link]];
      if (kind[vertex] === DUMMY) centre[vertex] = crossingOf(route, middle[row[vertex]]);
    }
  });
  return centre;
}

/** Where a route is level with `y`, or `NaN`. */
export function crossingOf(route: readonly Point[], y: number): number {
  for (let i = 1; i < route.length; i++) {
    const from = route[i - 1];
    const to = route[i];
    if (from.y !== to.y && (from.y - y) * (to.y - y) <= 0)
      return from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
  }
  return NaN;
}

/** Fills in the unknown centres, outward from the known ones, each as the mean of its neighbours so far. */
function spreadKnown(rows: ProperGraph, known: Float64Array): Float64Array {
  if (!known.includes(NaN)) return known;
  const centre = known.slice();
  const queue = [...known.keys()].filter((vertex) => !isNaN(known[vertex]));

  for (let read = 0; read < queue.length && queue.length < centre.length; read++) {
    for (const vertex of neighboursOf(rows, queue[read])) {
      if (!isNaN(centre[vertex])) continue;
      const placed = neighboursOf(rows, vertex).filter((other) => !isNaN(centre[other]));
      // A new node goes after, not before, one that is already right there.
      centre[vertex] =
        placed.reduce((sum, other) => sum + centre[other], 0) / placed.length + (rows.kind[vertex] === NODE ? 0.01 : 0);
      queue.push(vertex);
    }
  }
  const rightmost = queue.reduce((most, vertex) => Math.max(most, centre[vertex]), queue.length ? -Infinity : 0);
  return centre.map((x) => (isNaN(x) ? rightmost + 1 : x));
}

function neighboursOf({ tips, tipVertex }: ProperGraph, vertex: number): number[] {
  return Array.from(
    tips.items.subarray(tips.start[2 * vertex], tips.start[2 * vertex + 2]),
    (tip) => tipVertex[tip ^ 1],
  );
}
