import type { Point } from 'ngx-autolayout';
import type { Line, Routing } from '../model/diagram';

/** A line through some points that is attached to nothing and has no caps. */
export function plainLine(points: readonly Point[], routing: Routing): Omit<Line, 'id'> {
  const bends = points.length > 2 ? points.slice(1, -1) : undefined;
  const style = { routing, sourceCap: 'none', targetCap: 'none' } as const;
  return { source: points[0], target: points[points.length - 1], bends, style };
}
