import type { Point, Rect } from 'ngx-autolayout';
import { between, boxAround, centreOf, clamp, cross, distance, dot, heading, minus, overlaps } from './plane';

export const segmentsOf = (points: readonly Point[]): [Point, Point][] =>
  points.slice(1).map((point, index) => [points[index], point]);

const lengthOf = (points: readonly Point[]): number =>
  segmentsOf(points).reduce((sum, [from, to]) => sum + distance(from, to), 0);

/** The point at a share of a path's length, and the way the path runs there. */
export function pointAlong(points: readonly Point[], share: number): { point: Point; direction: Point } {
  let left = lengthOf(points) * share;
  for (const [from, to] of segmentsOf(points)) {
    const length = distance(from, to);
    if (length && left <= length + 1e-6)
      return { point: between(from, to, left / length), direction: heading(from, to) };
    left -= length;
  }
  return { point: points[0], direction: { x: 1, y: 0 } };
}

/** The point of a path nearest to another: how far off it is, and at what share of the length. */
export function nearestOn(points: readonly Point[], target: Point): { point: Point; gap: number; share: number } {
  const total = lengthOf(points) || 1;
  let best = { point: points[0], gap: Infinity, share: 0 };
  let travelled = 0;
  for (const [from, to] of segmentsOf(points)) {
    const length = distance(from, to);
    const along = clamp(dot(minus(target, from), heading(from, to)), 0, length);
    const point = between(from, to, along / (length || 1));
    if (distance(point, target) < best.gap) {
      best = { point, gap: distance(point, target), share: (travelled + along) / total };
    }
    travelled += length;
  }
  return best;
}

/** Whether a segment runs through a box: neither an axis nor the segment's own line separates them. */
export function crosses([from, to]: readonly Point[], box: Rect): boolean {
  const way = minus(to, from);
  const breadth = (Math.abs(way.y) * box.width + Math.abs(way.x) * box.height) / 2;
  return overlaps(boxAround([from, to]), box) && Math.abs(cross(way, minus(centreOf(box), from))) < breadth;
}

/** Drops repeated points, and those on the straight line through their neighbours. */
export function simplify(points: readonly Point[]): Point[] {
  const kept = [points[0]];
  for (const point of points.slice(1)) {
    const [before, last] = [kept[kept.length - 2], kept[kept.length - 1]];
    if (before && Math.abs(cross(heading(before, last), heading(last, point))) < 1e-3) kept.pop();
    if (distance(kept[kept.length - 1], point) > 0.01) kept.push(point);
  }
  return kept.length > 1 ? kept : [points[0], points[points.length - 1]];
}

/** Keeps only the points that a path needs to stay within `tolerance` of its course (Ramer, Douglas and Peucker). */
export function thin(points: readonly Point[], tolerance: number): Point[] {
  const kept = new Set([0, points.length - 1]);
  const stretches = [[0, points.length - 1]];
  for (const [first, last] of stretches) {
    let [furthest, most] = [first, tolerance];
    for (let at = first + 1; at < last; at++) {
      const { gap } = nearestOn([points[first], points[last]], points[at]);
      if (gap > most) [furthest, most] = [at, gap];
    }
    if (furthest === first) continue;
    kept.add(furthest);
    stretches.push([first, furthest], [furthest, last]);
  }
  return points.filter((_, at) => kept.has(at));
}
