import { cuts, distanceBetween, grown, spanning } from '../geometry/rect';
import { sourceEnd, targetEnd } from '../model/ends';
import { NONE } from '../model/graph';
import type { Point } from '../model/input';
import { isOpenTo, type ObstacleMap } from './obstacle-map';

/** Keeps the work on a long route linear. */
const MOST_SKIPPED = 8;

/** Turns an orthogonal route into a polyline, by skipping every corner that it can do without. */
export function pullTight(map: ObstacleMap, edge: number, route: readonly Point[]): Point[] {
  const { scene, solids, groups, labels, clearance } = map;
  const { endNode, endSide } = scene.graph;
  const [source, target] = [endNode[sourceEnd(edge)], endNode[targetEnd(edge)]];
  if (source === target || route.length < 3) return [...route];
  const isBlocked = (from: Point, to: Point): boolean =>
    [solids, groups, labels].some((index) => {
      const blocks = (id: number): boolean => {
        if (index === groups && isOpenTo(map, id, [source, target])) return false;
        const isEnd = index !== labels && (id === source || id === target);
        return cuts(from, to, grown(index.boxes[id], isEnd ? 0 : clearance / 2));
      };
      return index.find(grown(spanning(from, to), clearance), blocks) !== NONE;
    });
  // A port is left squarely, so that it is plain which one the edge belongs to.
  const stub = (end: Point, next: Point): Point => {
    const share = Math.min(1, clearance / distanceBetween(end, next));
    return { x: end.x + share * (next.x - end.x), y: end.y + share * (next.y - end.y) };
  };
  const last = route.length - 1;
  const [holdsFirst, holdsLast] = [endSide[sourceEnd(edge)] !== NONE, endSide[targetEnd(edge)] !== NONE];
  const points = [
    holdsFirst ? stub(route[0], route[1]) : route[0],
    ...route.slice(1, -1),
    holdsLast ? stub(route[last], route[last - 1]) : route[last],
  ];
  const kept = [points[0]];
  for (let from = 0; from < last;) {
    let to = Math.min(last, from + MOST_SKIPPED);
    while (to > from + 1 && isBlocked(points[from], points[to])) to--;
    kept.push(points[(from = to)]);
  }
  return [...(holdsFirst ? [route[0]] : []), ...kept, ...(holdsLast ? [route[last]] : [])];
}
