import { type EdgePathOptions, type Point, edgePath } from 'ngx-autolayout';
import type { ViewEdge } from '../model';
import type { EdgeContext } from '../templates';

export type EdgeShape = NonNullable<EdgePathOptions['shape']>;

const ARROWHEAD = { length: 9, halfWidth: 4.25 };
/** A line ends this far inside its arrowhead, so that the tip stays sharp. */
const SHORT_OF_TIP = 3;

/** `arrowheads` is 1 for one at the target, and 2 for one at each end. */
export function edgeContext(
  edge: ViewEdge,
  points: readonly Point[],
  shape: EdgeShape,
  arrowheads: number,
): EdgeContext<ViewEdge> {
  const [start, end] = [endOf(points), endOf([...points].reverse())];
  const line = [...points];
  if (end && arrowheads > 0) line.splice(-end.repeats, end.repeats, end.shortened);
  if (start && arrowheads > 1) line.splice(0, start.repeats, start.shortened);
  return {
    $implicit: edge,
    points,
    middle: middleOf(points),
    path: edgePath(line, { shape }),
    head: end?.arrowhead ?? '',
    tail: start?.arrowhead ?? '',
  };
}

/** The first end of a route. A frame of an animation may repeat its point. */
function endOf(points: readonly Point[]): { repeats: number; shortened: Point; arrowhead: string } | undefined {
  const tip = points[0];
  const repeats = points.findIndex((point) => distance(tip, point) > 0.5);
  if (repeats < 0) return undefined;
  const length = distance(tip, points[repeats]);
  const [dx, dy] = [(points[repeats].x - tip.x) / length, (points[repeats].y - tip.y) / length];
  const at = (back: number, aside: number): Point => ({
    x: tip.x + dx * back - dy * aside,
    y: tip.y + dy * back + dx * aside,
  });
  const corners = [tip, at(ARROWHEAD.length, ARROWHEAD.halfWidth), at(ARROWHEAD.length, -ARROWHEAD.halfWidth)];
  return { repeats, shortened: at(Math.min(SHORT_OF_TIP, length / 3), 0), arrowhead: `${edgePath(corners)}z` };
}

function middleOf(points: readonly Point[]): Point {
  const lengths = points.slice(1).map((point, index) => distance(points[index], point));
  let ahead = lengths.reduce((sum, length) => sum + length, 0) / 2;
  for (const [index, length] of lengths.entries()) {
    if (length && ahead <= length) {
      const [from, to, share] = [points[index], points[index + 1], ahead / length];
      return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
    }
    ahead -= length;
  }
  return points[0] ?? { x: 0, y: 0 };
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
