import { boxOf, EPSILON, pointOnSide } from '../geometry/rect';
import { spanningForest } from '../graph/spanning-tree';
import { trunkRoute } from '../graph/trunks';
import { edgeOf, isTarget, otherEnd } from '../model/ends';
import { BOTTOM, NONE, TOP } from '../model/graph';
import type { Point } from '../model/input';
import type { ObstacleMap } from './obstacle-map';
import { needsTip } from './sides';
import { cutsSolid } from './soundness';

/** Joins each unrouted edge of a tree to its family's trunk, where that is clear of nodes. */
export function routeTrunks(map: ObstacleMap): void {
  const { scene, drawing, frame, settings, clearance } = map;
  const { endNode, endSide, endShare } = scene.graph;
  const along = frame.transposed ? 'x' : 'y';
  const way = frame.flipped ? -1 : 1;
  const attach = (end: number, rotatedSide: number): Point | undefined => {
    const side = frame.sides.indexOf(rotatedSide);
    if (endSide[end] !== NONE && endSide[end] !== side) return undefined;
    if (needsTip(scene.graph, end) && !map.sides.mayUseTip(end, side)) return undefined;
    return pointOnSide(boxOf(drawing, endNode[end]), side, endSide[end] === NONE ? 0.5 : endShare[end]);
  };
  const ends = spanningForest(scene.graph).hangsFrom.filter((end) => end !== NONE && !isTarget(end));
  const trunkOf = new Map<number, number>();
  for (const end of ends) {
    const route = drawing.routes[edgeOf(end)];
    if (route?.length === 4) trunkOf.set(endNode[end], route[1][along]);
  }
  for (const end of ends) {
    const [from, to] = drawing.routes[edgeOf(end)] ? [] : [attach(end, BOTTOM), attach(otherEnd(end), TOP)];
    const gap = from && to ? way * (to[along] - from[along]) : 0;
    if (!from || !to || gap < 2 * clearance - EPSILON) continue;
    const shared = trunkOf.get(endNode[end]) ?? NaN;
    const fits = way * (shared - from[along]) > 0 && way * (to[along] - shared) >= clearance;
    // Next to a child in the next row, it clears the taller nodes of the parent's row.
    const offset = Math.min(gap, Math.max(settings.layerSpacing, 2 * clearance)) / 2;
    const trunk = fits ? shared : from[along] + way * (gap < 4 * offset ? gap - offset : offset);
    if (isNaN(shared)) trunkOf.set(endNode[end], trunk);
    const route = trunkRoute(from, to, along, trunk);
    if (cutsSolid(map, route)) continue;
    drawing.routes[edgeOf(end)] = route;
    map.sides.add(edgeOf(end));
  }
}
