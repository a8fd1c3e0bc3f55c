import { warnOfCrowding } from '../labels/crowding';
import { labelBetween, placeEdgeLabels } from '../labels/edge-labels';
import { placeEndLabels } from '../labels/end-labels';
import { hasOuterLabels } from '../labels/footprint';
import { placeNodeLabels, type Offer } from '../labels/node-labels';
import type { Drawing } from '../model/drawing';
import type { Job } from '../model/job';
import { avoidsNodes } from '../model/settings';
import { isShaped } from '../model/wishes';
import { mapObstacles, type ObstacleMap } from '../routing/obstacle-map';
import { clipToOutlines, extendToBoxes } from '../routing/outlines';
import { routeAround } from '../routing/route-around';
import { dropUnsound } from '../routing/soundness';
import { routeStraight } from '../routing/straight';
import { routeTrunks } from '../routing/trunks';

/** A label may push a route aside, whose own labels then need new places. That is given up after so many rounds. */
const MOST_ROUNDS = 6;

/** Gives every edge a route and every label a place. With `isTrusted`, those that are there are known to fit their nodes. */
export function completeRoutes(job: Job, drawing: Drawing, isTrusted: boolean): void {
  const { settings } = job;
  const { graph } = job.scene;
  const { routes, labels } = drawing;
  const isPlain = !hasOuterLabels(graph) && !graph.nodeWishes.some((_, node) => isShaped(graph, node));
  if (settings.routing === 'none') {
    // The canvas draws its own routes, and straight ones are the best guess at them.
    if (isPlain) drawing.nodeLabels.length = drawing.endLabels.length = 0;
    else completeRoutes({ ...job, settings: { ...settings, routing: 'straight' } }, drawing, isTrusted);
    routes.fill(undefined);
    graph.labelWidth.forEach((width, edge) => width >= 0 && (labels[edge] = labelBetween(job, drawing, edge)));
    return;
  }
  const offer = { nodeLabels: drawing.nodeLabels.splice(0), endLabels: drawing.endLabels.splice(0), isTrusted };
  let map: ObstacleMap | undefined;
  if (!isPlain) extendToBoxes(job, drawing);
  // Placement leaves the hard cases of these to the router, and may not have seen them.
  const isSimple = !graph.nodeWishes.length && !graph.edgeWishes.length && !settings.mergeEdges;
  if (!routes.some(Boolean)) labels.fill(undefined);
  else if (!(isTrusted && isSimple)) dropUnsound((map = mapObstacles(job, drawing)));
  if (settings.routing === 'straight') routeStraight(job, drawing);
  // Clipping turns a straight line, so its labels have to wait for that.
  if (!isPlain && !avoidsNodes(settings)) clipToOutlines(job, drawing);
  if (isPlain && routes.every((route, edge) => route && (graph.labelWidth[edge] < 0 || labels[edge]))) return;
  routeAndLabel(map ?? mapObstacles(job, drawing), isPlain ? undefined : offer);
  if (!isPlain) clipToOutlines(job, drawing);
}

/** The checks of `completeRoutes` without its searches: unsound routes go, and captions that are in the way move. */
export function checkRoutes(job: Job, drawing: Drawing): void {
  const offer = { nodeLabels: drawing.nodeLabels.splice(0), endLabels: drawing.endLabels.splice(0), isTrusted: false };
  extendToBoxes(job, drawing);
  const map = mapObstacles(job, drawing);
  dropUnsound(map);
  placeNodeLabels(map, offer, false);
  placeEndLabels(map, offer);
  if (hasOuterLabels(job.scene.graph) && avoidsNodes(job.settings)) dropUnsound(map);
  clipToOutlines(job, drawing);
}

/** Without an `offer` there are no captions, titles or end labels to place. */
function routeAndLabel(map: ObstacleMap, offer?: Offer): void {
  const { settings, drawing } = map;
  drawing.labels.forEach((label, edge) => (label ? map.labels.set(edge, label) : map.labels.delete(edge)));
  /** Tells if routes have to make way for them. */
  const placeLabels = (isEarly: boolean): boolean => {
    if (!offer) return false;
    placeNodeLabels(map, offer, isEarly);
    placeEndLabels(map, offer);
    return avoidsNodes(settings);
  };
  if (placeLabels(true)) dropUnsound(map);
  if (settings.algorithm === 'tree' && settings.routing === 'orthogonal' && settings.considerEdges) routeTrunks(map);
  const touched = new Set<number>();
  for (let round = 1; ; round++) {
    for (const edge of routeAround(map)) touched.add(edge);
    placeLabels(false);
    for (const edge of placeEdgeLabels(map)) touched.add(edge);
    // A detour to a label's place has new ends.
    if (!placeLabels(false) || round === MOST_ROUNDS || !dropUnsound(map)) break;
  }
  warnOfCrowding(
    map,
    [...touched].sort((a, b) => a - b),
  );
}
