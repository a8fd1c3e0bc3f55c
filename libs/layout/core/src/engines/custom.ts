import { rotateDrawing } from '../geometry/rotate';
import { sortByPorts } from '../graph/port-order';
import { spanningForest } from '../graph/spanning-tree';
import { withLabelRoom } from '../labels/label-room';
import { drawLayered } from '../layered/layered';
import { hasLayerWishes } from '../layered/ranking/layer-constraints';
import { routeBetweenLayers } from '../layered/route-between-layers';
import type { Drawing } from '../model/drawing';
import { edgeOf, endsOfEdge, sourceEnd, targetEnd } from '../model/ends';
import type { LayoutEngine } from '../model/engine';
import { FRAMES } from '../model/frame';
import { BOTTOM, NONE, type Graph } from '../model/graph';
import type { LayoutDirection, LayoutEdge, LayoutNode } from '../model/input';
import { warn, type Job } from '../model/job';
import type { Placer } from '../model/placer';
import { avoidsNodes, drawsTrees, flows, LABEL_GAP } from '../model/settings';
import type { Part } from '../model/tasks';
import { removeOverlaps } from '../packing/overlaps';
import { range } from '../util/buckets';
import { callEngine, readResult } from './call-engine';
import { placeWholeScene } from './whole-scene';

/** An engine of which only the public interface is known. */
export function customPlacer(engine: LayoutEngine): Placer {
  const { groups, disconnected } = engine.capabilities ?? {};
  return {
    name: engine.name,
    placePart: (job, part) => placeWithCustom(job, engine, part),
    placeScene: (job) => {
      const { graph } = job.scene;
      const needsCore = needsCoreLayers(graph) || graph.nodeWishes.some((wishes) => wishes?.direction);
      return groups && job.scene.groups.length && !needsCore ? placeWholeScene(job, engine) : undefined;
    },
    needsConnected: disconnected === false,
    drawsInLayers: false,
    ordersBorders: false,
    hasSoundRoutes: false,
  };
}

/** Draws siblings with an engine that has only the public interface. The result flows downward. */
export function placeWithCustom(job: Job, engine: LayoutEngine, part: Part): Promise<Drawing> {
  if (needsCoreLayers(part.graph)) return placeBoxes(job, engine, part, false);
  return withLabelRoom(part, job.frame.sides[BOTTOM], (roomy) => placeBoxes(job, engine, roomy, roomy === part));
}

/** No custom engine can be known to heed these wishes, so its drawing is then only a sketch for the core's phases. */
function needsCoreLayers(graph: Graph): boolean {
  return hasLayerWishes(graph) || graph.edgeWishes.some((wishes) => (wishes?.minLength ?? 1) !== 1);
}

async function placeBoxes(job: Job, engine: LayoutEngine, part: Part, hasOwnSizes: boolean): Promise<Drawing> {
  const { scene, frame, settings } = job;
  const { graph } = part;
  const isWhole = !scene.groups.length && hasOwnSizes;
  const nodes = Array.from(part.nodes, (number, node): LayoutNode => {
    if (isWhole) return scene.nodes[number];
    // Pins are absolute, which means nothing inside a group that has no place yet.
    const { parentId, fixedX, fixedY, ...own } = scene.nodes[number];
    const [width, height] = frame.transposed
      ? [graph.height[node], graph.width[node]]
      : [graph.width[node], graph.height[node]];
    return { ...own, width, height };
  });
  const given = edgesToConsider(part);
  const edges = given.map((local): LayoutEdge => {
    const edge = scene.edges[part.edges[local]];
    const [sourceId, targetId] = endsOfEdge(local).map((end) => nodes[graph.endNode[end]].id);
    if (sourceId === edge.sourceId && targetId === edge.targetId) return edge;
    const sourcePort = sourceId === edge.sourceId ? edge.sourcePort : undefined;
    return {
      ...edge,
      sourceId,
      targetId,
      sourcePort,
      targetPort: targetId === edge.targetId ? edge.targetPort : undefined,
    };
  });
  const tallestLabel = engine.capabilities?.labels
    ? -1
    : graph.labelHeight.reduce((most, size) => Math.max(most, size), -1);
  const labelRoom = tallestLabel < 0 ? 0 : tallestLabel + 2 * LABEL_GAP;
  const order = new Int32Array(range(graph.nodeCount));
  if (!engine.capabilities?.ports) sortByPorts(graph, order);
  const result = await callEngine(
    job,
    engine,
    Array.from(order, (node) => nodes[node]),
    edges,
    { layerSpacing: job.options.layerSpacing + labelRoom, direction: directionOf(job) },
  );

  const allEdges = Array.from(part.edges, (edge) => scene.edges[edge]);
  const drawing = rotateDrawing(readResult(job, result, nodes, allEdges), frame);
  drawing.width.set(graph.width);
  drawing.height.set(graph.height);
  if (needsCoreLayers(graph)) return drawLayered(part, drawing);
  removeOverlaps(drawing, settings);
  if (flows(settings.algorithm) && settings.considerEdges) {
    warnOfIgnored(job, part, drawing);
    if (avoidsNodes(settings)) routeBetweenLayers(graph, drawing, settings);
  }
  return drawing;
}

/** Inside a group with a direction of its own, that one. */
function directionOf({ frame, options, settings }: Job): LayoutDirection {
  const own = Object.entries(FRAMES).find(([, other]) => other === frame);
  return own && flows(settings.algorithm) ? (own[0] as LayoutDirection) : options.direction;
}

/** A tree engine gets a spanning forest, so that it need not cope with anything else. */
function edgesToConsider({ graph, settings }: Part): number[] {
  if (!settings.considerEdges) return [];
  if (!drawsTrees(settings.algorithm)) return range(graph.edgeCount);
  const ends = [...spanningForest(graph).hangsFrom].filter((end) => end !== NONE);
  return ends.map((end) => edgeOf(end)).sort((a, b) => a - b);
}

function warnOfIgnored(job: Job, { graph, reversed }: Part, { x, y }: Drawing): void {
  const { endNode, edgeCount } = graph;
  const ignored = (option: string): void =>
    warn(job, 'option-ignored', `The engine "${job.engine.name}" did not honour the option "${option}".`);
  const plain = range(edgeCount).filter(
    (edge) => !reversed[edge] && endNode[sourceEnd(edge)] !== endNode[targetEnd(edge)],
  );
  if (2 * plain.filter((edge) => y[endNode[targetEnd(edge)]] > y[endNode[sourceEnd(edge)]]).length < plain.length)
    ignored('direction');
  if (!job.settings.preserveOrder || job.settings.algorithm === 'tree') return;
  const lastInRow = new Map<number, number>();
  y.forEach((top, node) => {
    if (x[node] < (lastInRow.get(top) ?? -Infinity)) ignored('preserveOrder');
    lastInRow.set(top, x[node]);
  });
}
