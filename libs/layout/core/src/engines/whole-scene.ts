import { boxOf, clamp } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { edgeOf, isTarget } from '../model/ends';
import type { LayoutEngine } from '../model/engine';
import { isLateral, type Positions } from '../model/graph';
import type { LayoutNode } from '../model/input';
import type { Job } from '../model/job';
import type { GraphLayout, LayoutResult } from '../model/output';
import { isGroup, syncPortShares } from '../model/scene';
import { WARM_START } from '../model/strategies';
import type { GraphTask } from '../model/tasks';
import { carryingRoutes } from '../pins/apply-pins';
import { settle } from '../pins/settle';
import { callEngine, readResult } from './call-engine';

/** Hands an engine the whole scene, groups and all. With `from`, it is one of ours, and holds the pins itself. */
export async function placeWholeScene(
  job: Job,
  engine: LayoutEngine,
  from?: Pick<GraphTask, 'start' | 'pins'>,
): Promise<Drawing> {
  const { scene, settings } = job;
  const nodes = from?.pins ? withPins(scene.nodes, from.pins) : scene.nodes;
  const edges = settings.considerEdges ? scene.edges : [];
  const more = from?.start && { [WARM_START]: asResult(nodes, from.start) };
  const result: LayoutResult & Pick<GraphLayout, 'folds'> = await callEngine(job, engine, nodes, edges, more);
  const drawing = readResult(job, result, nodes, scene.edges);
  // One of ours may have stacked and wrapped, which the next edit must know.
  if (job.engine.drawsInLayers) for (const fold of result.folds ?? []) job.folds.set(fold.id, fold);
  return from ? drawing : adopt(job, drawing);
}

function withPins(nodes: readonly LayoutNode[], { x, y }: Positions): LayoutNode[] {
  const pinOf = (at: number): number | null => (isNaN(at) ? null : at);
  return nodes.map((given, node) => ({ ...given, fixedX: pinOf(x[node]), fixedY: pinOf(y[node]) }));
}

function asResult(nodes: readonly LayoutNode[], { x, y }: Positions): LayoutResult {
  const placed = nodes.map((given, node) => ({ ...given, x: x[node], y: y[node] }));
  return { nodes: placed.filter((node) => !isNaN(node.x)), width: 0, height: 0 };
}

/** Holds an engine's drawing to the sizes given, moves the ports of groups to its routes, and mends any overlap. */
function adopt(job: Job, drawing: Drawing): Drawing {
  const { scene } = job;
  const { graph, ports } = scene;
  for (const size of ['width', 'height'] as const) {
    graph[size].forEach(
      (least, node) => (drawing[size][node] = isGroup(scene, node) ? Math.max(least, drawing[size][node]) : least),
    );
  }
  ports.atEnd.forEach((port, end) => {
    const point = ports.movable[port] ? drawing.routes[edgeOf(end)]?.at(isTarget(end) ? -1 : 0) : undefined;
    if (!point) return;
    const { x, y, width, height } = boxOf(drawing, graph.endNode[end]);
    ports.share[port] = clamp(isLateral(ports.side[port]) ? (point.y - y) / height : (point.x - x) / width, 0, 1) || 0;
  });
  syncPortShares(scene);
  carryingRoutes(job, drawing, () => settle(job, drawing, { keepsBox: () => true }));
  return drawing;
}
