import { headingOf } from '../geometry/outline';
import { distanceTo, pointOnSide, routeCuts } from '../geometry/rect';
import { edgeOf } from '../model/ends';
import { isLateral, SIDES } from '../model/graph';
import type { Point, Rect, Size } from '../model/input';
import { endLabelOf } from '../model/wishes';
import { endLabelId, Segments, segmentsOf, type ObstacleMap } from '../routing/obstacle-map';
import { clippedEnd, fromEnd } from '../routing/outlines';
import { bestSpot, COST_OF_COVERING, ofSize } from './best-spot';
import { captionAt } from './footprint';
import type { Offer } from './node-labels';

/** The farthest that a label may be from its end. */
const MOST_DISTANCE = 26;
/** Steps along the route and away from it, nearest first. */
const OFFSETS = [0, 9, 18];

/** Puts a label beside each end that asks for one and has its route. */
export function placeEndLabels(map: ObstacleMap, offer: Offer): void {
  const { drawing, scene } = map;
  let segments: Segments | undefined;
  for (let end = 0; end < 2 * scene.graph.edgeWishes.length; end++) {
    const [label, route] = [endLabelOf(scene.graph, end), drawing.routes[edgeOf(end)]];
    if (!label || !route || drawing.endLabels[end]) continue;
    const outward = fromEnd(route, end);
    const onOutline = clippedEnd(map, drawing, end, outward);
    // A slanted route may leave a node's side at any angle, so the other headings follow its own.
    const around = [outward[0], onOutline].flatMap((point) =>
      [headingOf(outward[0], outward[1]), ...SIDES].flatMap((heading) => spotsBeside(point, heading, label)),
    );
    const spots = [...ofSize(offer.endLabels[end], label), ...around].filter(
      (spot) => distanceTo(spot, onOutline) <= MOST_DISTANCE,
    );
    segments ??= segmentsOf(map);
    const spot = bestSpot(map, segments, spots, (box) => (routeCuts(route, box) ? COST_OF_COVERING / 2 : 0));
    map.solids.set(endLabelId(map, end), (drawing.endLabels[end] = spot));
  }
}

/** On both hands of a line that leaves `point` toward `heading`. */
function spotsBeside(point: Point, heading: number, label: Size): Rect[] {
  return OFFSETS.flatMap((aside) =>
    OFFSETS.flatMap((ahead) =>
      [1, -1].map((hand) => {
        const foot = pointOnSide({ ...point, width: 0, height: 0 }, heading, 0, ahead);
        foot[isLateral(heading) ? 'y' : 'x'] += hand * aside;
        return captionAt({ ...foot, width: 0, height: 0 }, label, heading, hand);
      }),
    ),
  );
}
