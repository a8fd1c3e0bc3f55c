import { boxOf, cuts, distanceBetween, grown, pointOnSide } from '../geometry/rect';
import { endOf, sourceEnd, targetEnd } from '../model/ends';
import { NONE } from '../model/graph';
import type { Point, Rect } from '../model/input';
import { avoidsNodes } from '../model/settings';
import type { ObstacleMap } from './obstacle-map';
import { hiddenEdgeFinder } from './parallel-edges';

const END_TOLERANCE = 0.5;
const SLANT_TOLERANCE = 0.005;
/** The farthest that a label may be from its edge. */
export const LABEL_REACH = 18;

/** Drops the routes and labels that break a guarantee: an engine's own, or those whose nodes have moved. */
export function dropUnsound(map: ObstacleMap): void {
  const { routes, labels } = map.drawing;
  const { labelWidth, labelHeight } = map.scene.graph;
  const isHidden = hiddenEdgeFinder(map, map.drawing);
  routes.forEach((route, edge) => {
    const label = labels[edge];
    labels[edge] = undefined;
    if (!route) return;
    if (!isAttached(map, edge, route) || !hasStyle(map, edge, route) || isHidden(edge)) routes[edge] = undefined;
    else if (label?.width === labelWidth[edge] && label.height === labelHeight[edge] && isBeside(label, route)) {
      if (avoidsNodes(map.settings) && isCovering(map, label)) return;
      map.labels.set(edge, (labels[edge] = label));
    }
  });
}

export function cutsLeaf({ leaves }: ObstacleMap, route: readonly Point[]): boolean {
  for (let i = 1; i < route.length; i++) if (leaves.firstCut(route[i - 1], route[i]) !== NONE) return true;
  return false;
}

export function isCovering({ leaves, labels }: ObstacleMap, label: Rect, gap = 0): boolean {
  return leaves.firstWithin(label, gap) !== NONE || labels.firstWithin(label, gap) !== NONE;
}

function isBeside(label: Rect, route: readonly Point[]): boolean {
  const reach = grown(label, LABEL_REACH);
  return route.some((point, i) => i && cuts(route[i - 1], point, reach));
}

function isAttached({ scene: { graph }, drawing }: ObstacleMap, edge: number, route: readonly Point[]): boolean {
  return [route[0], route[route.length - 1]].every((point, role) => {
    const end = endOf(edge, role);
    const box = boxOf(drawing, graph.endNode[end]);
    if (graph.endSide[end] !== NONE) {
      return distanceBetween(point, pointOnSide(box, graph.endSide[end], graph.endShare[end])) <= END_TOLERANCE;
    }
    const outside = Math.max(
      box.x - point.x,
      point.x - box.x - box.width,
      box.y - point.y,
      point.y - box.y - box.height,
    );
    return Math.abs(outside) <= END_TOLERANCE;
  });
}

function hasStyle(map: ObstacleMap, edge: number, route: readonly Point[]): boolean {
  const { routing } = map.settings;
  const isLoop = map.scene.graph.endNode[sourceEnd(edge)] === map.scene.graph.endNode[targetEnd(edge)];
  if (isLoop && route.every((point) => distanceBetween(point, route[0]) < 1)) return false;
  if (routing === 'straight') return isLoop || route.length <= 3;
  for (let i = 1; routing === 'orthogonal' && i < route.length; i++) {
    if (Math.min(Math.abs(route[i].x - route[i - 1].x), Math.abs(route[i].y - route[i - 1].y)) > SLANT_TOLERANCE)
      return false;
  }
  return !cutsLeaf(map, route);
}
