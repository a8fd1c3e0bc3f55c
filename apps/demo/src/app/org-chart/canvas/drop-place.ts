import type { Point } from 'ngx-autolayout';
import type { ChartDirection } from '../model/stored-chart';
import { type Axis, EXTENT, type Seat, orderAxis } from './seats';

export interface DropPlace {
  id: string;
  relation: 'before' | 'after' | 'under';
  /** Along which "before" and "after" lie. */
  axis: Axis;
}

/** What a drop at `point` means: under the card that it is on, or beside it if it is near an end or in the gap there. */
export function placeAt(
  point: Point,
  seats: readonly Seat[],
  direction: ChartDirection,
  { besideShare, reach }: { besideShare: number; reach: number },
): DropPlace | undefined {
  const inReach = (seat: Seat): boolean =>
    (['x', 'y'] as const).every(
      (axis) => point[axis] >= seat[axis] - reach && point[axis] <= seat[axis] + seat[EXTENT[axis]] + reach,
    );
  let nearest: { id: string; axis: Axis; share: number; gap: number } | undefined;
  for (const seat of seats.filter(inReach)) {
    const axis = orderAxis(seat, seats, direction);
    const crossAxis = axis === 'x' ? 'y' : 'x';
    const [along, across] = [point[axis] - seat[axis], point[crossAxis] - seat[crossAxis]];
    const gap = Math.max(-along, along - seat[EXTENT[axis]]);
    if (across < 0 || across > seat[EXTENT[crossAxis]] || gap > (nearest?.gap ?? reach)) continue;
    nearest = { id: seat.id, axis, share: along / seat[EXTENT[axis]], gap };
  }
  if (!nearest) return undefined;
  const { id, axis, share } = nearest;
  return { id, relation: share < besideShare ? 'before' : share > 1 - besideShare ? 'after' : 'under', axis };
}
