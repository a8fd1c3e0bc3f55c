import { placeInFreeRoom } from '../incremental/free-room';
import { placeNewcomers } from '../incremental/newcomers';
import { asInput, carriedOver, keepPorts, remember, type Memory } from '../incremental/recall';
import { afterRemoval } from '../incremental/removal';
import { placeUpdate } from '../incremental/update';
import { blankDrawing } from '../model/blank-drawing';
import type { Drawing } from '../model/drawing';
import { AXES, blankPositions, type Positions } from '../model/graph';
import type { LayoutEdge, LayoutNode, Point } from '../model/input';
import { warn, type Job } from '../model/job';
import type { GraphLayout, LayoutResult } from '../model/output';
import { isGroup } from '../model/scene';
import { warnOfPins } from '../pins/audit';
import { fitLanes, poolsOf } from '../pins/lanes';
import { warnOfConflicts } from '../pins/layer-wishes';
import { warnOfExtraEdges } from '../trees/extra-edges';
import { Problems, shown } from '../validation/problems';
import { checkPlaced, isPoint, type Previous } from '../validation/read-previous';
import type { SceneInput } from '../validation/read-scene';
import { completeRoutes } from './complete-routes';
import { drawFresh } from './fresh';
import { editLocally } from './local-edit';
import { toLayout } from './result';
import { startJob, type Call } from './start';
import { readCompared, type Compared } from './survey';

/** Up to this many nodes, a tree is drawn again within a frame, and that keeps it tidiest. */
const LARGEST_REDRAWN_TREE = 2000;

type Nodes = readonly LayoutNode[];
type Edges = readonly LayoutEdge[];

export async function layout(call: Call, nodes: Nodes, edges: Edges): Promise<GraphLayout> {
  const job = startJob(call, { nodes, edges }, new Problems());
  return toLayout(job, await drawFresh(job));
}

export async function recalculate(
  call: Call,
  nodes: Nodes,
  edges: Edges,
  positions: ReadonlyMap<string, Point>,
): Promise<GraphLayout> {
  const problems = new Problems();
  const isMap = typeof positions?.get === 'function' && typeof positions[Symbol.iterator] === 'function';
  if (!isMap) problems.add('existingPositions', 'a Map from node ids to { x, y }', positions);
  for (const [id, at] of isMap ? positions : []) {
    if (!isPoint(at)) problems.add(`existingPositions.get(${shown(id)})`, 'finite x and y', at, id);
  }
  const job = startJob(call, { nodes, edges }, problems);
  const { numberOf } = job.scene;
  const unknown: string[] = [];
  let { pins } = job.scene;
  for (const [id, { x, y }] of positions) {
    const node = numberOf.get(id);
    if (node === undefined) unknown.push(String(id));
    else {
      pins ??= blankPositions(nodes.length, NaN);
      [pins.x[node], pins.y[node]] = [x, y];
    }
  }
  warn(job, 'unknown-id', 'There are positions for nodes that are not in the graph: {ids}.', unknown);
  const pinned = { ...job, scene: { ...job.scene, pins } };
  return toLayout(pinned, await drawFresh(pinned));
}

export async function addNodes(call: Call, earlier: LayoutResult, newNodes: Nodes, edges: Edges): Promise<GraphLayout> {
  const problems = new Problems();
  const previous = readCompared(earlier, problems);
  const oldCount = previous.nodes.length;
  const input = {
    nodes: asInput(previous.nodes).concat(problems.list('newNodes', newNodes)),
    edges,
    nodePath: (index: number) => (index < oldCount ? `previous.nodes[${index}]` : `newNodes[${index - oldCount}]`),
    edgePath: (index: number) => `allEdges[${index}]`,
  };
  const place = async (job: Job, memory: Memory): Promise<Drawing> => {
    const drawing = carriedOver(job, memory);
    await placeNewcomers(job, drawing, holdingOldNodes(job, memory));
    return leftInPlace(job, drawing, memory);
  };
  return edit(call, previous, input, problems, place, true);
}

export async function removeNodes(
  call: Call,
  earlier: LayoutResult,
  ids: readonly string[],
  allEdges: Edges,
  staysPut: boolean,
): Promise<GraphLayout> {
  const problems = new Problems();
  const previous = readCompared(earlier, problems);
  problems
    .list('nodeIds', ids)
    .forEach((id, index) => typeof id === 'string' || problems.add(`nodeIds[${index}]`, 'a string', id));
  if (typeof staysPut !== 'boolean') problems.add('preservePositions', 'true or false', staysPut);
  problems.list('allEdges', allEdges);
  problems.throwIfAny();

  const { input, strayIds, unknownIds } = afterRemoval(previous, ids, allEdges);
  const place = async (job: Job, memory: Memory): Promise<Drawing> => {
    warn(job, 'unknown-id', 'Nodes to remove are not in the layout: {ids}.', unknownIds);
    warn(job, 'unknown-id', 'These edges were left out, as their nodes are not in the layout: {ids}.', strayIds);
    if (!staysPut) return placeUpdate(job, memory, true);
    const drawing = carriedOver(job, memory);
    // The lane after one that has gone takes its room.
    const pins = job.scene.pins ?? blankPositions(drawing.x.length, NaN);
    for (const lanes of poolsOf(job.scene)) fitLanes(job, drawing, lanes, pins);
    return leftInPlace(job, drawing, memory);
  };
  return edit(call, previous, input, problems, place, staysPut);
}

export async function update(call: Call, earlier: LayoutResult, nodes: Nodes, edges: Edges): Promise<GraphLayout> {
  const problems = new Problems();
  const previous = readCompared(earlier, problems);
  const { algorithm } = previous.options;
  const added = nodes?.length - previous.nodes.length;
  const isGrowingTree = algorithm === 'tree' && added > 0 && nodes.length > LARGEST_REDRAWN_TREE;
  const mayBeLocal = algorithm === 'layered' || isGrowingTree || !added;
  const local = mayBeLocal && (await editLocally(call, previous, { nodes, edges }, placeInFreeRoom));
  if (local) return local;
  const job = startJob(call, { nodes, edges }, problems, previous.options);
  const memory = remember(job, previous);
  return memory.nodes.some(Boolean)
    ? finished(job, await placeUpdate(job, memory))
    : toLayout(job, await drawFresh(job));
}

export async function route(call: Call, nodes: readonly (LayoutNode & Point)[], edges: Edges): Promise<GraphLayout> {
  const problems = new Problems();
  if (Array.isArray(nodes)) checkPlaced(nodes, 'nodes', problems);
  const job = startJob(call, { nodes, edges }, problems);
  const drawing = blankDrawing(job.scene.graph, {
    x: Float64Array.from(nodes, ({ x }) => x),
    y: Float64Array.from(nodes, ({ y }) => y),
  });
  keepPorts(job, drawing, nodes as Previous['nodes']);
  warnOfPins(job, drawing);
  return finished(job, drawing, true);
}

/** The last steps, once the nodes have their places. */
function finished(job: Job, drawing: Drawing, isTrusted = false): GraphLayout {
  warnOfConflicts(job, drawing);
  completeRoutes(job, drawing, isTrusted);
  return toLayout(job, drawing);
}

/** An edit that leaves the old nodes in place is made in an excerpt of the drawing if it can be. */
async function edit(
  call: Call,
  previous: Compared,
  input: SceneInput,
  problems: Problems,
  place: (job: Job, memory: Memory) => Promise<Drawing>,
  isInPlace: boolean,
): Promise<GraphLayout> {
  const local = isInPlace && !problems.issues.length && (await editLocally(call, previous, input, place));
  if (local) return local;
  const job = startJob(call, input, problems, previous.options);
  return finished(job, await place(job, remember(job, previous)));
}

/** Pins for the nodes that were there. A group is held by its old members, and may grow unless it has a pin of its own. */
function holdingOldNodes({ scene }: Job, memory: Memory): Positions {
  const pins = scene.pins ?? blankPositions(scene.nodes.length, NaN);
  for (const axis of AXES) {
    memory.nodes.forEach((old, node) => {
      if (old && !(old.leastSize && isGroup(scene, node) && isNaN(pins[axis][node]))) pins[axis][node] = old[axis];
    });
  }
  return pins;
}

function leftInPlace(job: Job, drawing: Drawing, memory: Memory): Drawing {
  keepPorts(job, drawing, memory.nodes);
  warnOfExtraEdges(job);
  warnOfPins(job, drawing);
  return drawing;
}
