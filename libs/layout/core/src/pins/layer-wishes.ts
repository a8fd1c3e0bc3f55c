import { boxOf, centreOf, EPSILON } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { endsOfEdge } from '../model/ends';
import { FRAMES } from '../model/frame';
import { blankPositions, type Positions } from '../model/graph';
import { warn, type Job } from '../model/job';
import { isGroup, isLane } from '../model/scene';
import { append, bucket } from '../util/buckets';
import { frameAt, poolsOf } from './lanes';

/** Where a node begins and ends along the flow in which `at` lies. */
function spanAlong(job: Job, drawing: Drawing, node: number, at = node): [start: number, end: number] {
  const { transposed, flipped } = frameAt(job, at);
  const [start, length] = transposed ? [drawing.x[node], drawing.width[node]] : [drawing.y[node], drawing.height[node]];
  return flipped ? [-start - length, -start] : [start, start + length];
}

/** Calls `visit` for each node with a wish about its layer, and the node that it should then be level with. */
function forEachWish(job: Job, drawing: Drawing, visit: (node: number, other: number, wish: string) => void): void {
  const { graph, numberOf, members, parent } = job.scene;
  const outermost = new Map<string, number>();
  graph.nodeWishes.forEach(({ layer, sameLayerAs } = {}, node) => {
    if (sameLayerAs !== undefined) visit(node, numberOf.get(sameLayerAs) ?? node, 'sameLayerAs');
    if (!layer) return;
    // The sibling that ends first, or begins last.
    const depthOf = (one: number): number =>
      layer === 'first' ? spanAlong(job, drawing, one)[1] : -spanAlong(job, drawing, one)[0];
    const key = layer + parent[node];
    const sibling =
      outermost.get(key) ?? bucket(members, parent[node]).reduce((a, b) => (depthOf(b) < depthOf(a) ? b : a));
    outermost.set(key, sibling);
    visit(node, sibling, 'layer');
  });
}

/** The free room along the flow between two nodes, whichever is first. It is negative where they are level. */
function gapBetween(job: Job, drawing: Drawing, node: number, other: number): number {
  const [[start, end], [otherStart, otherEnd]] = [node, other].map((one) => spanAlong(job, drawing, one, node));
  return Math.max(otherStart - end, start - otherEnd);
}

/** Brings the leaves that `mayMove` into the layers that they wish for, and gives pins that hold them there. */
export function heedLayerWishes(
  job: Job,
  drawing: Drawing,
  pins: Positions | undefined,
  mayMove: (node: number) => unknown,
): Positions | undefined {
  let held: Positions | undefined;
  forEachWish(job, drawing, (node, other, wish) => {
    held ??= pins ? { x: pins.x.slice(), y: pins.y.slice() } : blankPositions(drawing.x.length, NaN);
    const axis = frameAt(job, node).transposed ? 'x' : 'y';
    const at = held[axis];
    const isFree = (one: number): unknown => mayMove(one) && isNaN(at[one]) && !isGroup(job.scene, one);
    const [mover, leader] = isFree(node) || wish === 'layer' ? [node, other] : [other, node];
    if (!isFree(mover)) return;
    const middleOf = (one: number): number => centreOf(boxOf(drawing, one))[axis];
    at[mover] = drawing[axis][mover] += middleOf(leader) - middleOf(mover);
    if (wish !== 'layer' && isFree(leader)) at[leader] = drawing[axis][leader];
  });
  return held ?? pins;
}

/** Names the wishes about layers and lanes that the drawing does not meet, whether pins or other wishes are the cause. */
export function warnOfConflicts(job: Job, drawing: Drawing): void {
  const { scene, settings } = job;
  const { graph } = scene;
  const unmet = new Map<string, string[]>();
  forEachWish(job, drawing, (node, other, wish) => {
    if (node !== other && gapBetween(job, drawing, node, other) > EPSILON) append(unmet, wish, scene.nodes[node].id);
  });
  // An edge from one strip of a wrapped flow to the next can be short, however many layers it spans.
  const isFolded = [...job.folds.values()].some(({ strip }) => strip);
  graph.edgeWishes.forEach(({ minLength = 0, constraint } = {}, edge) => {
    const [source, target] = endsOfEdge(edge).map((end) => graph.endNode[end]);
    if (minLength < 2 || constraint === false || source === target || isFolded) return;
    // Among placed nodes there are no layers to count, so one gap is all that can be told from several.
    if (gapBetween(job, drawing, source, target) <= settings.layerSpacing + EPSILON)
      append(unmet, 'minLength', scene.edges[edge].id);
  });
  for (const lanes of poolsOf(scene)) {
    lanes.forEach((lane, nth) => {
      const [box, before] = [boxOf(drawing, lane), boxOf(drawing, lanes[nth - 1] ?? lane)];
      const flush = frameAt(job, lane).transposed
        ? [box.x - before.x, box.width - before.width, box.y - before.y - before.height]
        : [box.y - before.y, box.height - before.height, box.x - before.x - before.width];
      if (nth && flush.some((miss) => Math.abs(miss) > 1)) append(unmet, 'lane', scene.nodes[lane].id);
      const direction = graph.nodeWishes[lane]?.direction;
      if (direction && FRAMES[direction] !== frameAt(job, lane)) append(unmet, 'direction', scene.nodes[lane].id);
    });
  }
  for (const group of groupsAgainstDirection(job, drawing)) append(unmet, 'direction', scene.nodes[group].id);
  unmet.forEach((ids, wish) => {
    const message = `The layout option "${wish}" gave way to a pin, a node that had to stay, or another option: {ids}.`;
    warn(job, 'option-conflict', message, ids);
  });
}

/** The groups in which most edges between members do not run the way that the group asks. */
function groupsAgainstDirection(job: Job, drawing: Drawing): number[] {
  const { graph, parent } = job.scene;
  const balance = new Map<number, number>();
  for (
    let edge = 0;
    graph.nodeWishes.length && job.settings.algorithm === 'layered' && edge < graph.edgeCount;
    edge++
  ) {
    const [source, target] = endsOfEdge(edge).map((end) => graph.endNode[end]);
    const group = parent[source];
    if (!graph.nodeWishes[group]?.direction || group !== parent[target] || source === target) continue;
    const isTied = [source, target].some((node) => graph.nodeWishes[node]?.layerClass !== undefined);
    const { constraint, minLength } = graph.edgeWishes[edge] ?? {};
    if (isTied || graph.bidirectional[edge] || constraint === false || minLength === 0) continue;
    const isForward = spanAlong(job, drawing, target)[0] >= spanAlong(job, drawing, source)[1] - EPSILON;
    balance.set(group, (balance.get(group) ?? 0) + (isForward ? 1 : -1));
  }
  return [...balance].flatMap(([group, sum]) => (sum < 0 && !isLane(job.scene, group) ? group : []));
}
