import { boxOf, EPSILON } from '../geometry/rect';
import { liftEnds } from '../graph/lift-ends';
import { shiftDrawing, shiftEdge, type Drawing } from '../model/drawing';
import { endsOfEdge, sourceEnd, targetEnd } from '../model/ends';
import { AXES, type Positions } from '../model/graph';
import type { Job } from '../model/job';
import { withMembers } from '../model/scene';
import { flows } from '../model/settings';
import { range } from '../util/buckets';
import { Flow, within } from './flow';
import { heedLayerWishes } from './layer-wishes';
import { lineUp } from './line-up';
import { moveBy } from './move';
import { heldNodes, settle } from './settle';
import { spreadShifts } from './spread-shifts';

/** Bends a drawing that was made without regard to pins so that they hold, keeping as much of its shape as it can. */
export function applyPins(job: Job, drawing: Drawing, pins: Positions): void {
  const { scene } = job;
  const flow = new Flow(job, drawing, scene.graph.endNode);
  const [shiftX, shiftY] = AXES.map((axis) => spreadShifts(job, flow, drawing, pins[axis], axis));
  const isUniform = (shift: Float64Array): boolean => shift.every((by) => Math.abs(by - shift[0]) < EPSILON);
  if (isUniform(shiftX) && isUniform(shiftY)) {
    shiftDrawing(drawing, shiftX[0], shiftY[0]);
    for (const axis of AXES) pins[axis].forEach((pin, node) => isNaN(pin) || (drawing[axis][node] = pin));
    return;
  }
  const forward = forwardEdges(job, drawing, flow);
  const firstStart = drawing.x.map((_, node) => flow.startOf(boxOf(drawing, node)));
  const across = job.frame.transposed ? drawing.y : drawing.x;
  const firstAcross = across.slice();
  const isDisturbed = (a: number, b: number): boolean =>
    Math.abs(across[a] - firstAcross[a] - across[b] + firstAcross[b]) > EPSILON;
  carryingRoutes(job, drawing, () => {
    shiftX.forEach((by, node) => (drawing.x[node] += by));
    shiftY.forEach((by, node) => (drawing.y[node] += by));
    if (flows(job.settings.algorithm)) restoreFlow(job, drawing, forward, pins, firstStart);
    const isPlaced = drawing.x.map((_, node) => (isNaN(pins.x[node] + pins.y[node]) ? 0 : 1));
    settle(job, drawing, {
      pins: heedLayerWishes(job, drawing, pins, () => true),
      needsRoom: () => true,
      keepsBox: (group) =>
        withMembers(scene, group).every((node) => node === group || (isNaN(pins.x[node]) && isNaN(pins.y[node]))),
      priority: (node) => firstStart[node],
      drawback: ([node], box) => ({ cost: forward.costAt(node, box, (other) => isPlaced[other]) }),
      onPlaced: (node) => (isPlaced[node] = 1),
    });
    if (job.settings.algorithm === 'layered' && job.settings.considerEdges) lineUp(job, drawing, pins, isDisturbed);
  });
}

/** Runs `move`, then takes each route along as far as its source went. Those that no longer fit are mended later. */
export function carryingRoutes({ scene: { graph } }: Job, drawing: Drawing, move: () => void): void {
  const [x, y] = [drawing.x.slice(), drawing.y.slice()];
  move();
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const [source, target] = [graph.endNode[sourceEnd(edge)], graph.endNode[targetEnd(edge)]];
    const [dx, dy] = [drawing.x[source] - x[source], drawing.y[source] - y[source]];
    const isRigid = Math.hypot(drawing.x[target] - x[target] - dx, drawing.y[target] - y[target] - dy) < EPSILON;
    if (isRigid && (dx || dy)) shiftEdge(drawing, edge, dx, dy);
  }
}

/** The edges that flow forward in the drawing: between the siblings that hold their ends, unless those share layers. */
function forwardEdges(job: Job, drawing: Drawing, all: Flow): Flow {
  const { endNode, edgeCount } = job.scene.graph;
  const lifted = liftEnds(job.scene);
  const isForward = ([source, target]: number[]): boolean =>
    all.endOf(boxOf(drawing, source)) <= all.startOf(boxOf(drawing, target)) && source !== target;
  const ends = range(job.settings.considerEdges ? edgeCount : 0).flatMap(
    (edge) => [lifted, endNode].map((nodeAt) => endsOfEdge(edge).map((end) => nodeAt[end])).find(isForward) ?? [],
  );
  return new Flow(job, drawing, new Int32Array(ends));
}

/** Moves free nodes along the flow until they lie after their parents and before their children, where pins allow. */
function restoreFlow(job: Job, drawing: Drawing, flow: Flow, pins: Positions, firstStart: Float64Array): void {
  const axis = job.frame.transposed ? 'x' : 'y';
  const held = heldNodes(job, pins[axis]);
  const free = range(held.length).filter((node) => !held[node]);
  free.sort((a, b) => firstStart[a] - firstStart[b]);
  const { layerSpacing } = job.settings;
  const moveInto = (node: number, window: readonly number[]): void => {
    const box = boxOf(drawing, node);
    const by = flow.startingAt(box, within(flow.startOf(box), window))[axis] - box[axis];
    if (Math.abs(by) > EPSILON) moveBy(job.scene, drawing, node, axis, by);
  };
  for (const node of free) moveInto(node, [flow.window(node, () => true, layerSpacing)[0], Infinity]);
  for (const node of free.reverse()) {
    moveInto(node, [
      flow.window(node, (other) => held[other], layerSpacing)[0],
      flow.window(node, () => true, layerSpacing)[1],
    ]);
  }
}

/** Moves each pinned group to its pin, members and all. */
export function moveToPins({ scene }: Job, drawing: Drawing, pins: Positions): void {
  for (const group of [...scene.groups].reverse()) {
    for (const axis of AXES) moveBy(scene, drawing, group, axis, pins[axis][group] - drawing[axis][group]);
  }
}
