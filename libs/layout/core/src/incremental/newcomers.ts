import { placeAnew } from '../engines/place-anew';
import { hullOf } from '../geometry/hull';
import { boxOf } from '../geometry/rect';
import { componentsOf } from '../graph/components';
import { blankDrawing } from '../model/blank-drawing';
import { boundsOf, type Drawing } from '../model/drawing';
import { sourceEnd, TARGET, targetEnd } from '../model/ends';
import { AXES, NONE, type Positions } from '../model/graph';
import type { Point, Rect } from '../model/input';
import type { Job } from '../model/job';
import { isGroup, withMembers } from '../model/scene';
import { Flow } from '../pins/flow';
import { heedLayerWishes } from '../pins/layer-wishes';
import { moveBy } from '../pins/move';
import { heldNodes, settle } from '../pins/settle';
import { append, range } from '../util/buckets';
import { distinct } from '../util/sort';
import { Problems } from '../validation/problems';
import { readScene } from '../validation/read-scene';
import { drawbackFinder } from './drawbacks';
import { besideNeighbours, besideSiblings, inNextRow } from './wanted-place';

/**
 * Finds places for the nodes whose position in `drawing` is `NaN`. Other nodes move only if they overlap and
 * `pins` leaves them free. With `keepsRows`, a new node does not look for room between two rows.
 */
export async function placeNewcomers(
  job: Job,
  drawing: Drawing,
  pins: Positions | undefined,
  keepsRows = false,
): Promise<void> {
  const { scene, settings } = job;
  const { graph, parent } = scene;
  const isNew = Uint8Array.from(drawing.x, (x) => (isNaN(x) ? 1 : 0));
  const fresh = range(graph.nodeCount).filter((node) => isNew[node]);
  if (!fresh.length) return settle(job, drawing, { pins, keepsBox: () => true });
  const bounds = boundsOf(drawing);
  await shape(job, drawing, fresh, isNew);

  // A new group moves as a whole, so its members' edges count as its own.
  const outermost = (node: number): number => {
    while (isNew[node] && isNew[parent[node]]) node = parent[node];
    return node;
  };
  const endNode = settings.considerEdges ? graph.endNode.map(outermost) : new Int32Array(0);
  const flow = new Flow(job, drawing, endNode);
  const isPlaced = isNew.map((value) => 1 - value);
  const moveAll = (node: number, by: Point): void =>
    AXES.forEach((axis) => moveBy(scene, drawing, node, axis, by[axis]));
  const offsetTo = (node: number, to: Point): Point => ({ x: to.x - drawing.x[node], y: to.y - drawing.y[node] });
  const held = pins && [heldNodes(job, pins.x), heldNodes(job, pins.y)];
  const companions = new Map<number, number[]>();
  const priority = new Float64Array(graph.nodeCount);
  const isAttached = (node: number): boolean => flow.neighbours(node).some((other) => !isNew[other]);
  const hullOfNodes = (nodes: readonly number[]): Rect => hullOf(nodes.map((node) => boxOf(drawing, node)));
  const oldLeaves = range(graph.nodeCount).filter((node) => !isNew[node] && !isGroup(scene, node));
  const rows = distinct(oldLeaves.map((node) => flow.rowOf(boxOf(drawing, node))));
  const besideAll = besideSiblings(job, drawing, isNew);

  let placedCount = 0;
  for (const part of partsOf(
    fresh.filter((node) => outermost(node) === node),
    flow,
    parent,
  )) {
    const pinned = part.filter((node) => held?.[0][node] || held?.[1][node]);
    const contacts = part.filter(isAttached);
    const lead = pinned[0] ?? contacts[0];
    let offset: Point;
    if (contacts.length)
      offset = offsetTo(contacts[0], besideNeighbours(job, drawing, flow, contacts[0], isPlaced, rows));
    else {
      const hull = hullOfNodes(part);
      const place = besideAll(parent[part[0]], hull);
      offset = { x: place.x - hull.x, y: place.y - hull.y };
    }
    for (const axis of AXES) {
      const pin = pinned.flatMap((node) => withMembers(scene, node)).find((node) => pins && !isNaN(pins[axis][node]));
      if (pins && pin !== undefined) offset[axis] = pins[axis][pin] - drawing[axis][pin];
    }
    for (const node of part) moveAll(node, offset);
    // A subgraph that hangs by one node keeps its shape. One that is woven in, or has layers to meet, goes node by node.
    const hasLayerWish = part.some(
      (node) => graph.nodeWishes[node]?.layer || graph.nodeWishes[node]?.layerClass !== undefined,
    );
    const isRigid = contacts.length <= 1 && !pinned.length && !hasLayerWish;
    const queue = new Set([lead ?? part[0], ...contacts]);
    const inPart = new Set(part);
    for (const node of queue) {
      if (isRigid) companions.set(node, part);
      else if (contacts.length > 1 && !pinned.includes(node))
        moveAll(node, offsetTo(node, besideNeighbours(job, drawing, flow, node, isPlaced, rows)));
      priority[node] = ++placedCount;
      isPlaced[node] = 1;
      for (const next of flow.neighbours(node)) if (inPart.has(next)) queue.add(next);
    }
  }

  isNew.forEach((value, node) => (isPlaced[node] = 1 - value));
  const drawbackAt = drawbackFinder(drawing, bounds, hullOfNodes(fresh));
  const drawback = (nodes: readonly number[], box: Rect): { cost: number; around?: Rect } => {
    if (!isNew[nodes[0]]) return { cost: 0 };
    const [hull, found] = [hullOfNodes(nodes), drawbackAt(box)];
    for (const node of nodes.length > 1 ? nodes.filter(isAttached) : nodes) {
      const own = boxOf(drawing, node);
      found.cost += flow.costAt(
        node,
        { ...own, x: own.x + box.x - hull.x, y: own.y + box.y - hull.y },
        (other) => isPlaced[other] && !nodes.includes(other),
      );
    }
    return found;
  };
  settle(job, drawing, {
    pins: heedLayerWishes(job, drawing, pins, (node) => isNew[node]),
    needsRoom: (node) => isNew[node] === 1,
    keepsBox: (group, isOpen) => !isNew[group] || !isOpen,
    priority: (node) => priority[node],
    companions: (node) => companions.get(node),
    drawback,
    snap: keepsRows ? (box, wanted) => inNextRow(flow, rows, box, wanted) : undefined,
    onPlaced: (node) => (isPlaced[node] = 1),
  });
}

/** Has the engine draw the new nodes by themselves, if there is anything for it to decide. */
async function shape(job: Job, drawing: Drawing, fresh: readonly number[], isNew: Uint8Array): Promise<void> {
  const { nodes, edges, graph, parent } = job.scene;
  const inner = range(graph.edgeCount).filter(
    (edge) => isNew[graph.endNode[sourceEnd(edge)]] && isNew[graph.endNode[targetEnd(edge)]],
  );
  const own = fresh.map((node) => ({
    ...nodes[node],
    parentId: isNew[parent[node]] ? nodes[node].parentId : null,
    // A lane that is ignored here must not come back as a group.
    layoutOptions: nodes[node].layoutOptions && { ...nodes[node].layoutOptions, lane: graph.nodeWishes[node]?.lane },
    fixedX: null,
    fixedY: null,
  }));
  const scene = readScene({ nodes: own, edges: inner.map((edge) => edges[edge]) }, new Problems());
  const shaped =
    inner.length || scene.groups.length
      ? await placeAnew({ ...job, scene, folds: new Map() })
      : blankDrawing(scene.graph);
  fresh.forEach((node, local) => {
    for (const field of ['x', 'y', 'width', 'height'] as const) drawing[field][node] = shaped[field][local];
  });
}

/** The new siblings that edges join. */
function partsOf(nodes: readonly number[], flow: Flow, parent: Int32Array): number[][] {
  const localOf = new Map(nodes.map((node, local) => [node, local]));
  const links = nodes.flatMap((node, local) =>
    flow
      .neighbours(node, TARGET)
      .flatMap((other) =>
        localOf.has(other) && parent[other] === parent[node] ? [local, localOf.get(other) ?? NONE] : [],
      ),
  );
  const parts = new Map<number, number[]>();
  componentsOf(nodes.length, links).partOf.forEach((part, local) => append(parts, part, nodes[local]));
  return [...parts.values()];
}
