import { boxOf, grown, simplified, union } from '../geometry/rect';
import { labelBetween, placeLabel } from '../labels/edge-labels';
import type { Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import { warn, type Job } from '../model/job';
import { avoidsNodes } from '../model/settings';
import { nudge } from '../routing/nudge';
import { mapObstacles, Segments, type ObstacleMap } from '../routing/obstacle-map';
import { pairKey, revealParallelEdges } from '../routing/parallel-edges';
import { pullTight } from '../routing/polyline';
import { Router } from '../routing/router';
import { cutsLeaf, dropUnsound } from '../routing/soundness';
import { routeStraight } from '../routing/straight';
import { routeTrunks } from '../routing/trunks';
import { range } from '../util/buckets';

/** Routes farther than this from the ends of the new ones are not looked at. */
const NEIGHBOURHOOD = 800;

/** Gives every edge a route and every label a place. With `isTrusted`, those that are there are kept unchecked. */
export function completeRoutes(job: Job, drawing: Drawing, isTrusted: boolean): void {
  const { scene, settings } = job;
  const { routes, labels } = drawing;
  if (settings.routing === 'none') {
    routes.fill(undefined);
    scene.graph.labelWidth.forEach((width, edge) => width >= 0 && (labels[edge] = labelBetween(job, drawing, edge)));
    return;
  }
  let map: ObstacleMap | undefined;
  if (!isTrusted && routes.some(Boolean)) dropUnsound((map = mapObstacles(job, drawing)));
  if (settings.routing === 'straight') routeStraight(job, drawing);
  const { edgeCount, endNode, labelWidth } = scene.graph;
  const unfinished = range(edgeCount).filter((edge) => !routes[edge] || (labelWidth[edge] >= 0 && !labels[edge]));
  if (!unfinished.length) return;

  const mapped = map ?? mapObstacles(job, drawing);
  labels.forEach((label, edge) => label && mapped.labels.boxes[edge] !== label && mapped.labels.set(edge, label));
  const ends = unfinished.flatMap((edge) => [
    boxOf(drawing, endNode[sourceEnd(edge)]),
    boxOf(drawing, endNode[targetEnd(edge)]),
  ]);
  const segmentsSoFar = (): Segments => new Segments(mapped.cellSize, grown(ends.reduce(union), NEIGHBOURHOOD), routes);
  if (settings.algorithm === 'tree' && settings.routing === 'orthogonal' && settings.considerEdges) routeTrunks(mapped);
  const unrouted = unfinished.filter((edge) => !routes[edge]);
  if (unrouted.length) routeAround(mapped, unrouted, segmentsSoFar());

  const idsOf = (edges: readonly number[]): string[] => edges.map((edge) => scene.edges[edge].id);
  const labelled = unfinished.filter((edge) => labelWidth[edge] >= 0);
  if (labelled.length) {
    const [segments, router] = [segmentsSoFar(), new Router(mapped)];
    const covering = labelled.filter((edge) => !placeLabel(mapped, router, segments, edge));
    warn(job, 'label-overlap', 'There was no free place for the labels of these edges: {ids}.', idsOf(covering));
  }
  const blocked = avoidsNodes(settings) ? unrouted.filter((edge) => cutsLeaf(mapped, routes[edge] ?? [])) : [];
  warn(job, 'route-blocked', 'These edges pass through a node, because an end is walled in: {ids}.', idsOf(blocked));
}

function routeAround(map: ObstacleMap, edges: readonly number[], segments: Segments): void {
  const { drawing, scene, settings } = map;
  const { routes, x, y } = drawing;
  const { endNode } = scene.graph;
  const fixedCount = segments.ends.length;
  const parallels = new Map(edges.map((edge) => [pairKey(map, edge), 0]));
  const countParallel = (edge: number): number => {
    const earlier = parallels.get(pairKey(map, edge));
    if (earlier !== undefined) parallels.set(pairKey(map, edge), earlier + 1);
    return earlier ?? 0;
  };
  routes.forEach((route, edge) => route && countParallel(edge));

  // Short edges have the fewest good routes to choose from, so they choose first.
  const span = (edge: number): number =>
    Math.abs(x[endNode[sourceEnd(edge)]] - x[endNode[targetEnd(edge)]]) +
    Math.abs(y[endNode[sourceEnd(edge)]] - y[endNode[targetEnd(edge)]]);
  const router = new Router(map, segments);
  for (const edge of [...edges].sort((a, b) => span(a) - span(b)))
    segments.add((routes[edge] = router.route(edge, countParallel(edge))));
  const isOpen = (route = [{ x: 0, y: 0 }]): boolean =>
    route[0].x !== route[route.length - 1].x || route[0].y !== route[route.length - 1].y;
  const open = edges.filter((edge) => isOpen(routes[edge]));
  nudge(map, open, segments, fixedCount);
  for (const edge of open) {
    const route = simplified(routes[edge] ?? []);
    routes[edge] = settings.routing === 'polyline' ? pullTight(map, edge, route) : route;
  }
  revealParallelEdges(map, drawing, edges, (route) => !cutsLeaf(map, route));
}
