import type { Point } from '../model/input';
import type { RoutedEdge } from '../model/output';

/** An edge whose points lie in one array of numbers, each x before its y. That is quicker to compare and to copy from. */
export interface PackedEdge extends Omit<RoutedEdge, 'points'> {
  readonly coordinates: readonly number[];
}

export function packed(edge: Omit<RoutedEdge, 'points'>, points: readonly Point[]): PackedEdge {
  const coordinates: number[] = [];
  for (const { x, y } of points) coordinates.push(x, y);
  return Object.assign(edge, { coordinates });
}

export function pointsOf({ coordinates }: PackedEdge): Point[] {
  const points = new Array<Point>(coordinates.length / 2);
  for (let at = 0; at < points.length; at++) points[at] = { x: coordinates[2 * at], y: coordinates[2 * at + 1] };
  return points;
}

export function unpacked(edge: PackedEdge): RoutedEdge {
  return { ...edge, points: pointsOf(edge) };
}

/** `points` need not be valid. */
export function hasPoints({ coordinates }: PackedEdge, points: readonly Point[]): boolean {
  if (2 * points?.length !== coordinates.length) return false;
  for (let at = 0; at < points.length; at++)
    if (points[at]?.x !== coordinates[2 * at] || points[at].y !== coordinates[2 * at + 1]) return false;
  return true;
}
