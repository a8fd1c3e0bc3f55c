import { boxOf, distanceBetween, encloses } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { BOTTOM, LEFT, NONE, RIGHT, TOP } from '../model/graph';
import type { Rect, Size } from '../model/input';
import { realPadding, warn } from '../model/job';
import { isGroup, isInside } from '../model/scene';
import { EDGE_SPACING, TITLE_MARGIN } from '../model/settings';
import { captionId, Segments, segmentsOf, type ObstacleMap } from '../routing/obstacle-map';
import { distinct } from '../util/sort';
import { bestSpot, COST_OF_COVERING, ofSize } from './best-spot';
import { captionAt, SLIDES } from './footprint';

/** Captions go below their node for choice, where readers look for them. */
const CAPTION_SIDES = [BOTTOM, TOP, RIGHT, LEFT];

/** The boxes that came with a drawing. */
export interface Offer extends Pick<Drawing, 'nodeLabels' | 'endLabels'> {
  /** Whether the nodes have stayed where they were when these were placed. */
  readonly isTrusted: boolean;
}

/** Places the captions and titles that have no place yet. With `isEarly`, only those that need not wait for the routes. */
export function placeNodeLabels(map: ObstacleMap, offer: Offer, isEarly: boolean): void {
  const { scene, drawing } = map;
  let segments: Segments | undefined;
  const displaced: string[] = [];
  // Titles go first, having the least choice.
  for (const node of [...scene.groups, ...scene.graph.nodeWishes.keys()]) {
    const label = scene.graph.nodeWishes[node]?.label;
    if (!label || drawing.nodeLabels[node]) continue;
    const offered = ofSize(offer.nodeLabels[node], label);
    // A short title can slide to wherever the routes leave room.
    const hasNoChoice = isGroup(scene, node)
      ? 2 * label.width > drawing.width[node]
      : label.side !== NONE && !scene.nodes[node].ports;
    if (isEarly && !offered.length && !hasNoChoice) continue;
    segments ??= segmentsOf(map);
    const box = boxOf(drawing, node);
    const spotsOn = (sides: readonly number[]): Rect[] =>
      SLIDES.flatMap((slide) => sides.map((side) => captionAt(box, label, side, slide)));
    const isTitle = isGroup(scene, node);
    const spots = isTitle
      ? titleSpots(map, segments, node, label)
      : spotsOn(label.side === NONE ? CAPTION_SIDES : [label.side]);
    // The node may have moved a little since the offer was made, so the nearest proper place stands for it.
    for (const old of offered) {
      const nearest = spots.reduce((a, b) => (distanceBetween(b, old) < distanceBetween(a, old) ? b : a));
      const isNear = distanceBetween(nearest, old) < label.height;
      if (offer.isTrusted || isNear) spots.unshift(offer.isTrusted ? old : nearest);
    }
    // Where its own side has no room, a caption is better on another than on top of something.
    const spare = isTitle || label.side === NONE ? [] : spotsOn(CAPTION_SIDES);
    const drawback = (at: Rect): number =>
      COST_OF_COVERING *
      (sticksOut(map, node, at) ? 1 / 2 : spare.includes(at) ? 1 / 4 : isInOtherGroup(map, node, at) ? 1 / 8 : 0);
    const spot = bestSpot(map, segments, [...spots, ...spare], drawback);
    if (spare.includes(spot)) displaced.push(scene.nodes[node].id);
    map.solids.set(captionId(map, node), (drawing.nodeLabels[node] = spot));
  }
  warn(map, 'option-conflict', 'These captions have no room on the side that they ask for: {ids}.', displaced);
}

/** Whether a caption or a title sticks out of the group that should hold it. */
export function sticksOut({ scene, drawing }: ObstacleMap, node: number, label: Rect): boolean {
  const home = isGroup(scene, node) ? node : scene.parent[node];
  return home < scene.nodes.length && !encloses(boxOf(drawing, home), label);
}

function isInOtherGroup({ scene, groups }: ObstacleMap, node: number, label: Rect): boolean {
  const isOther = (group: number): boolean => group !== node && !isInside(scene, node, group);
  return groups.find(label, isOther) !== NONE;
}

/** Along the top of a group, from left to right: in the corner, after each route that enters there, and in the other corner. */
function titleSpots(map: ObstacleMap, segments: Segments, group: number, { width, height }: Size): Rect[] {
  const box = boxOf(map.drawing, group);
  const padding = realPadding(map, group);
  const [y, first, last] = [box.y + TITLE_MARGIN, box.x + padding[LEFT], box.x + box.width - padding[RIGHT] - width];
  const afterRoutes = segments
    .near({ x: box.x, y, width: box.width, height })
    .map((id) => segments.boxes[id].x + segments.boxes[id].width + EDGE_SPACING)
    .filter((x) => x > first && x < last);
  return [first, ...distinct(afterRoutes), last].map((x) => ({ x, y, width, height }));
}
