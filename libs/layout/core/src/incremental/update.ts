import { placeAnew, resumerOf } from '../engines/place-anew';
import { rotateDrawing } from '../geometry/rotate';
import type { Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import { AXES, blankPositions, NONE, type Positions } from '../model/graph';
import { warn, type Job } from '../model/job';
import type { Placer } from '../model/placer';
import { withMembers } from '../model/scene';
import { isOrganic } from '../model/settings';
import { weightOf } from '../model/wishes';
import { applyPins, moveToPins } from '../pins/apply-pins';
import { warnOfPins } from '../pins/audit';
import { settle } from '../pins/settle';
import { warnOfExtraEdges } from '../trees/extra-edges';
import { range } from '../util/buckets';
import { changesOf } from './changes';
import { placeNewcomers } from './newcomers';
import { align, rebuild } from './rebuild';
import { carriedOver, earlierDrawing, keepPorts, type Memory } from './recall';
import { moveBack } from './repack';

/** With fewer of its edges flowing forward, a drawing is not taken to have layers. */
const LEAST_FORWARD_SHARE = 0.5;

/** Places the scene as like the earlier layout as it can be. With `loosensAll`, every node may move to close a gap. */
export async function placeUpdate(job: Job, memory: Memory, loosensAll = false): Promise<Drawing> {
  const { algorithm, considerEdges } = job.settings;
  const changes = changesOf(job, memory, loosensAll);
  const pins = pinsWithAnchor(job, memory);
  const isReshaped = changes.options.includes('algorithm') || changes.options.includes('considerEdges');
  const usesSprings = considerEdges && isOrganic(algorithm);

  let drawing: Drawing;
  if (!changes.any) drawing = await patch(job, memory, pins);
  else if (isReshaped || (usesSprings && (loosensAll || changes.options.length || hasOtherWeights(job, memory)))) {
    drawing = await placeAnew(job);
    moveBack(drawing, earlierDrawing(job, memory));
    if (pins) applyPins(job, drawing, pins);
    // An engine that holds pins itself leaves the overlaps that they force.
    if (pins && resumerOf(job)) settle(job, drawing, { pins, keepsBox: () => true });
  } else if (usesSprings || (algorithm === 'layered' && !changes.options.length && !hasLayers(job, memory))) {
    const resumer = resumerOf(job);
    drawing = await (resumer ? resume(job, resumer, memory, pins) : patch(job, memory, pins));
  } else {
    drawing = await rebuild(job, memory, changes);
    align(job, drawing, earlierDrawing(job, memory), pins);
  }
  warnOfExtraEdges(job);
  if (pins) warnOfPins(job, drawing);
  return drawing;
}

/** The scene's pins, and one for the anchor where it was. */
export function pinsWithAnchor(job: Job, memory: Memory): Positions | undefined {
  const { scene, anchorId } = job;
  if (anchorId === undefined) return scene.pins;
  const node = scene.numberOf.get(anchorId) ?? NONE;
  const old = memory.nodes[node];
  if (!old) {
    warn(job, 'unknown-id', 'The anchor {ids} is not in both the earlier layout and the graph.', [anchorId]);
    return scene.pins;
  }
  const { x, y } = scene.pins ?? blankPositions(scene.nodes.length, NaN);
  const pins = { x: x.slice(), y: y.slice() };
  for (const axis of AXES) if (isNaN(pins[axis][node])) pins[axis][node] = old[axis];
  return pins;
}

/** Leaves every node where it was unless it is in the way, and fits the new ones in. */
export async function patch(job: Job, memory: Memory, pins?: Positions, keepsRows = false): Promise<Drawing> {
  const { scene } = job;
  const drawing = carriedOver(job, memory);
  const forget = (node: number): void =>
    withMembers(scene, node).forEach((inner) => (drawing.x[inner] = drawing.y[inner] = NaN));
  scene.nodes.forEach(({ parentId }, node) => {
    const old = memory.nodes[node];
    if (!old || (old.parentId ?? null) !== (parentId ?? null)) forget(node);
  });
  if (pins) moveToPins(job, drawing, pins);
  await placeNewcomers(job, drawing, pins, keepsRows);
  keepPorts(job, drawing, memory.nodes);
  return drawing;
}

/** Lets an engine carry on from the earlier positions. */
async function resume(
  job: Job,
  resumer: NonNullable<Placer['resume']>,
  memory: Memory,
  pins?: Positions,
): Promise<Drawing> {
  const start = carriedOver(job, memory);
  const placed = await resumer(job, { start, pins });
  const drawing = { ...placed, routes: start.routes, labels: start.labels };
  settle(job, drawing, { pins, keepsBox: () => true, priority: (node) => (memory.nodes[node] ? 0 : 1) });
  return drawing;
}

/** Like an option, a weight bears on the length of every edge in force and stress. */
function hasOtherWeights({ scene }: Job, memory: Memory): boolean {
  return memory.edges.some((old, edge) => old && (old.layoutOptions?.weight ?? 1) !== weightOf(scene.graph, edge));
}

/** Always true of the package's own engines. A custom one may call any arrangement 'layered'. */
function hasLayers(job: Job, memory: Memory): boolean {
  if (job.engine.drawsInLayers) return true;
  const { endNode, edgeCount } = job.scene.graph;
  const { y, height } = rotateDrawing(earlierDrawing(job, memory), job.frame);
  const old = range(edgeCount).filter(
    (edge) => memory.edges[edge] && endNode[sourceEnd(edge)] !== endNode[targetEnd(edge)],
  );
  const forward = old.filter(
    (edge) => y[endNode[targetEnd(edge)]] >= y[endNode[sourceEnd(edge)]] + height[endNode[sourceEnd(edge)]],
  );
  return forward.length >= LEAST_FORWARD_SHARE * old.length;
}
