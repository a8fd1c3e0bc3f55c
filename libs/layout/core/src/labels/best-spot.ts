import { grown } from '../geometry/rect';
import { NONE } from '../model/graph';
import type { Rect, Size } from '../model/input';
import { LABEL_GAP } from '../model/settings';
import { Segments, type ObstacleMap } from '../routing/obstacle-map';

// What speaks against a place for a label, counted in places further down its list.
const COST_OF_ROUTE = 100;
const COST_OF_EDGE_LABEL = 60;
export const COST_OF_COVERING = 1e6;

/** The first of `spots` that is clear, or else the one that is least in the way. */
export function bestSpot(
  { solids, labels }: ObstacleMap,
  segments: Segments,
  spots: readonly Rect[],
  drawback: (spot: Rect) => number,
): Rect {
  let [best, least] = [spots[0], Infinity];
  for (let rank = 0; rank < spots.length && rank < least; rank++) {
    const spot = spots[rank];
    const cost =
      rank +
      drawback(spot) +
      COST_OF_ROUTE * (segments.countThrough(spot) + segments.countThrough(grown(spot, LABEL_GAP))) +
      (labels.firstWithin(spot, 0) === NONE ? 0 : COST_OF_EDGE_LABEL) +
      (solids.firstWithin(spot, 0) === NONE ? 0 : COST_OF_COVERING);
    if (cost < least) [best, least] = [spot, cost];
  }
  return best;
}

/** A box that placement or an earlier layout offers, if it has the size that is asked for now. */
export function ofSize(box: Rect | undefined, { width, height }: Size): Rect[] {
  return box?.width === width && box.height === height ? [box] : [];
}
