import { nearestSide } from '../geometry/outline';
import { boxOf, distanceBetween, EPSILON, grown, pointOnSide, routeCuts } from '../geometry/rect';
import { endsOfEdge, sourceEnd, targetEnd } from '../model/ends';
import { isSelfLoop, NONE } from '../model/graph';
import type { Point, Rect } from '../model/input';
import { avoidsNodes } from '../model/settings';
import { isShaped } from '../model/wishes';
import { endLabelId, type ObstacleMap } from './obstacle-map';
import { END_TOLERANCE } from './outlines';
import { hiddenEdgeFinder } from './parallel-edges';
import { endPoint, needsTip, TIP_TOLERANCE } from './sides';

const SLANT_TOLERANCE = 0.005;
/** The farthest that a label may be from its edge. */
export const MOST_LABEL_DISTANCE = 18;

/**
 * Drops the routes and labels that break a guarantee: an engine's own, those whose nodes have moved, and those that
 * a new label is in the way of. Tells if it dropped any.
 */
export function dropUnsound(map: ObstacleMap): boolean {
  const { routes, labels } = map.drawing;
  const { labelWidth, labelHeight } = map.scene.graph;
  const isHidden = hiddenEdgeFinder(map, map.drawing);
  let hasDropped = false;
  map.sides.clear();
  routes.forEach((route, edge) => {
    const label = labels[edge];
    labels[edge] = undefined;
    map.labels.delete(edge);
    if (!route) return;
    const isSound = (end: number): boolean => isAttached(map, end, route) && !isEndLabelCovering(map, end);
    if (!isSound(sourceEnd(edge)) || !isSound(targetEnd(edge)) || !hasStyle(map, edge, route) || isHidden(edge)) {
      routes[edge] = undefined;
      dropEndLabels(map, edge);
    } else {
      if (map.scene.graph.nodeWishes.length) map.sides.add(edge);
      const fits = label?.width === labelWidth[edge] && label.height === labelHeight[edge];
      if (
        fits &&
        routeCuts(route, grown(label, MOST_LABEL_DISTANCE)) &&
        !(avoidsNodes(map.settings) && isCovering(map, label))
      )
        map.labels.set(edge, (labels[edge] = label));
    }
    hasDropped ||= !routes[edge] || label !== labels[edge];
  });
  return hasDropped;
}

export function dropEndLabels(map: ObstacleMap, edge: number): void {
  for (const end of map.drawing.endLabels.length ? endsOfEdge(edge) : []) {
    map.drawing.endLabels[end] = undefined;
    map.solids.delete(endLabelId(map, end));
  }
}

/** Such an end has to try its luck on another side. */
function isEndLabelCovering(map: ObstacleMap, end: number): boolean {
  const label = map.drawing.endLabels[end];
  return !!label && map.solids.firstWithin(label, 0, endLabelId(map, end)) !== NONE;
}

export function cutsSolid({ solids }: ObstacleMap, route: readonly Point[]): boolean {
  for (let i = 1; i < route.length; i++) if (solids.firstCut(route[i - 1], route[i]) !== NONE) return true;
  return false;
}

export function isCovering({ solids, labels }: ObstacleMap, label: Rect, gap = 0): boolean {
  return solids.firstWithin(label, gap) !== NONE || labels.firstWithin(label, gap) !== NONE;
}

function isAttached(
  { scene: { graph }, drawing, settings, sides }: ObstacleMap,
  end: number,
  route: readonly Point[],
): boolean {
  const point = endPoint(route, end);
  const box = boxOf(drawing, graph.endNode[end]);
  if (graph.endSide[end] !== NONE)
    return distanceBetween(point, pointOnSide(box, graph.endSide[end], graph.endShare[end])) <= END_TOLERANCE;
  const outside = Math.max(box.x - point.x, point.x - box.x - box.width, box.y - point.y, point.y - box.y - box.height);
  if (Math.abs(outside) > END_TOLERANCE) return false;
  if (!isShaped(graph, graph.endNode[end]) || !avoidsNodes(settings)) return true;
  const side = nearestSide(box, point);
  const offTip = distanceBetween(point, pointOnSide(box, side, 0.5));
  // A self-loop leaves the tips to the other edges.
  return needsTip(graph, end)
    ? offTip <= TIP_TOLERANCE + EPSILON && sides.mayUseTip(end, side)
    : offTip > END_TOLERANCE;
}

function hasStyle(map: ObstacleMap, edge: number, route: readonly Point[]): boolean {
  const { routing } = map.settings;
  const isLoop = isSelfLoop(map.scene.graph, edge);
  if (isLoop && route.every((point) => distanceBetween(point, route[0]) < 1)) return false;
  if (routing === 'straight') return isLoop || route.length <= 3;
  for (let i = 1; routing === 'orthogonal' && i < route.length; i++) {
    if (Math.min(Math.abs(route[i].x - route[i - 1].x), Math.abs(route[i].y - route[i - 1].y)) > SLANT_TOLERANCE)
      return false;
  }
  return !cutsSolid(map, route);
}
