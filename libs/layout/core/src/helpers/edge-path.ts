import type { Point } from '../model/input';
import { refuse } from '../validation/refuse';

/** How `edgePath` draws the bends of a route. */
export interface EdgePathOptions {
  /**
   * `'rounded'` rounds each bend. `'smooth'` draws one flowing curve, which cuts corners widely and so may touch
   * a node that the route passes. All three leave and arrive in the route's own direction. Default: `'sharp'`.
   */
  shape?: 'sharp' | 'rounded' | 'smooth' | null;
  /** How far before a bend `'rounded'` starts to turn, where there is room. Default: 8. */
  radius?: number | null;
}

/** Turns the `points` of an edge into the `d` of an SVG path, to three decimals. No points give `''`. */
export function edgePath(points: readonly Point[], options?: EdgePathOptions | null): string {
  const shape = options?.shape ?? 'sharp';
  const radius = options?.radius ?? 8;
  if (typeof (options ?? {}) !== 'object') refuse('options', 'an object');
  if (!['sharp', 'rounded', 'smooth'].includes(shape)) refuse('options.shape', 'sharp, rounded or smooth');
  if (typeof radius !== 'number' || !(radius >= 0)) refuse('options.radius', 'a number, 0 or more');
  if (!Array.isArray(points)) refuse('points', 'an array');

  const route: Point[] = [];
  for (const [i, point] of points.entries()) {
    if (!Number.isFinite(point?.x) || !Number.isFinite(point.y)) refuse(`points[${i}]`, 'a finite x and y');
    if (!i || distance(point, route[route.length - 1]) > 1e-3) route.push(point);
  }

  const last = route.length - 1;
  const commands = route.map((point, i) => {
    if (!i) return `M${text(point)}`;
    if (i === last || shape === 'sharp') return `L${text(point)}`;
    const before = route[i - 1];
    const after = route[i + 1];
    // Two bends share the segment between them; the first and the last segment serve only one.
    let lead = distance(point, before) / (i > 1 ? 2 : 1);
    let trail = distance(point, after) / (i < last - 1 ? 2 : 1);
    if (shape === 'rounded') lead = trail = Math.min(radius, lead, trail);
    return `L${text(toward(point, before, lead))}Q${text(point)} ${text(toward(point, after, trail))}`;
  });
  return commands.join('');
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Stops short of the goal, so that an arrowhead always has a segment to take its direction from. */
function toward(from: Point, goal: Point, length: number): Point {
  const share = Math.min(length / distance(from, goal), 0.9);
  return { x: from.x + (goal.x - from.x) * share, y: from.y + (goal.y - from.y) * share };
}

function text({ x, y }: Point): string {
  return `${Math.round(x * 1e3) / 1e3},${Math.round(y * 1e3) / 1e3}`;
}
