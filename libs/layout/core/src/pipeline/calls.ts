import { placeNewcomers } from '../incremental/newcomers';
import { carriedOver, keepPorts, remember, type Memory } from '../incremental/recall';
import { placeUpdate } from '../incremental/update';
import { blankDrawing, type Drawing } from '../model/drawing';
import { blankPositions } from '../model/graph';
import type { LayoutEdge, LayoutNode, Point } from '../model/input';
import { warn, type Job } from '../model/job';
import type { GraphLayout, LayoutResult, PlacedNode } from '../model/output';
import { isGroup, withMembers } from '../model/scene';
import { warnOfPins } from '../pins/audit';
import { warnOfExtraEdges } from '../trees/extra-edges';
import { isRecord, Problems, shown } from '../validation/problems';
import { checkPlaced, isPoint, readPrevious, type Previous } from '../validation/read-previous';
import { readScene } from '../validation/read-scene';
import { completeRoutes } from './complete-routes';
import { drawFresh } from './fresh';
import { toLayout } from './result';
import { startJob, type Call } from './start';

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
  const previous = readPrevious(earlier, problems);
  const oldCount = previous.nodes.length;
  const nodes = [...asInput(previous.nodes), ...problems.list('newNodes', newNodes)];
  const nodePath = (index: number): string =>
    index < oldCount ? `previous.nodes[${index}]` : `newNodes[${index - oldCount}]`;
  const job = startJob(
    call,
    { nodes, edges, nodePath, edgePath: (index) => `allEdges[${index}]` },
    problems,
    previous.options,
  );
  const memory = remember(job, previous);
  const drawing = carriedOver(job, memory);
  const pins = job.scene.pins ?? blankPositions(nodes.length, NaN);
  for (const axis of ['x', 'y'] as const) {
    previous.nodes.forEach((old, node) => {
      // A group is held in place by its old members, and may grow on any side unless it has a pin of its own.
      const mayGrow = !!old.leastSize && isGroup(job.scene, node) && isNaN(pins[axis][node]);
      if (!mayGrow) pins[axis][node] = old[axis];
    });
  }
  await placeNewcomers(job, drawing, pins);
  return finishInPlace(job, drawing, memory);
}

export async function removeNodes(
  call: Call,
  earlier: LayoutResult,
  ids: readonly string[],
  allEdges: Edges,
  staysPut: boolean,
): Promise<GraphLayout> {
  const problems = new Problems();
  const previous = readPrevious(earlier, problems);
  problems
    .list('nodeIds', ids)
    .forEach((id, index) => typeof id === 'string' || problems.add(`nodeIds[${index}]`, 'a string', id));
  if (typeof staysPut !== 'boolean') problems.add('preservePositions', 'true or false', staysPut);
  const before = readScene(
    { nodes: previous.nodes, edges: [], nodePath: (index) => `previous.nodes[${index}]` },
    problems,
  );
  const listed = problems.list('allEdges', allEdges);
  problems.throwIfAny();

  const gone = new Set(ids);
  for (const id of ids) {
    const node = before.numberOf.get(id);
    if (node !== undefined) for (const inner of withMembers(before, node)) gone.add(previous.nodes[inner].id);
  }
  const kept = [...listed.keys()].filter(
    (index) => !isRecord(listed[index]) || !(gone.has(listed[index].sourceId) || gone.has(listed[index].targetId)),
  );
  const nodes = asInput(previous.nodes.filter(({ id }) => !gone.has(id)));
  const input = {
    nodes,
    edges: kept.map((index) => listed[index]),
    edgePath: (index: number) => `allEdges[${kept[index]}]`,
  };
  const job = startJob(call, input, problems, previous.options);
  warn(
    job,
    'unknown-id',
    'Nodes to remove are not in the layout: {ids}.',
    ids.filter((id) => !before.numberOf.has(id)),
  );
  const memory = remember(job, previous);
  return staysPut ? finishInPlace(job, carriedOver(job, memory), memory) : finishUpdate(job, memory, true);
}

export async function update(call: Call, earlier: LayoutResult, nodes: Nodes, edges: Edges): Promise<GraphLayout> {
  const problems = new Problems();
  const previous = readPrevious(earlier, problems);
  const job = startJob(call, { nodes, edges }, problems, previous.options);
  const memory = remember(job, previous);
  return memory.nodes.some(Boolean) ? finishUpdate(job, memory) : toLayout(job, await drawFresh(job));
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
  completeRoutes(job, drawing, true);
  return toLayout(job, drawing);
}

/** Placed nodes as input again. A group gets back its least size, unless it is now a leaf, which keeps the size it has. */
function asInput(nodes: readonly PlacedNode[]): LayoutNode[] {
  const groups = new Set(nodes.map(({ parentId }) => parentId));
  return nodes.map((node) =>
    node.leastSize && groups.has(node.id)
      ? { ...node, width: node.leastSize.width, height: node.leastSize.height }
      : node,
  );
}

async function finishUpdate(job: Job, memory: Memory, closesGaps = false): Promise<GraphLayout> {
  const drawing = await placeUpdate(job, memory, closesGaps);
  completeRoutes(job, drawing, false);
  return toLayout(job, drawing);
}

function finishInPlace(job: Job, drawing: Drawing, memory: Memory): GraphLayout {
  keepPorts(job, drawing, memory.nodes);
  warnOfExtraEdges(job);
  warnOfPins(job, drawing);
  completeRoutes(job, drawing, false);
  return toLayout(job, drawing);
}
