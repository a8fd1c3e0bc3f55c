import { boxOf, centreOf, grown } from '../geometry/rect';
import { forEachLabel, type Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import { NONE } from '../model/graph';
import type { Point, Rect } from '../model/input';
import { EDGE_SPACING } from '../model/settings';
import type { Part } from '../model/tasks';
import { range } from '../util/buckets';

/** A level line through a drawing that meets only routes. */
export interface Cut {
  readonly y: number;
  /** How many lines cross it. Edges on one trunk count once. */
  readonly lines: number;
}

/** A cut is made this near to a layer, so that the tracks of the channel all lie on one side of it. */
const CLEARANCE = 0.5;
/** With more lines, a reader loses them on the way to the next strip. */
export const MOST_LINES = 8;
/** A cut moves by this share of a strip's length to be crossed by one line less. */
const WORTH_OF_LINE = 0.15;

/** The best cut between each two layers, from the top down. None passes through one of the `blocks`. */
export function possibleCuts({ graph, border }: Part, drawing: Drawing, blocks: readonly Rect[]): Cut[] {
  const solids = range(graph.nodeCount)
    .filter((node) => !border || border[node] === NONE)
    .map((node) => boxOf(drawing, node))
    .concat(blocks);
  // A label stays with the node or the line that it lies beside.
  forEachLabel(drawing, (label) => solids.push(grown(label, EDGE_SPACING)));
  // In pairs: under one layer, and over the next.
  const levels: number[] = [];
  let bottom = Infinity;
  for (const { y, height } of solids.sort((a, b) => a.y - b.y)) {
    if (y > bottom + 2 * CLEARANCE) levels.push(bottom + CLEARANCE, y - CLEARANCE);
    bottom = Math.max(bottom < Infinity ? bottom : y, y + height);
  }
  const lines = levels.map(() => new Set<string>());
  drawing.routes.forEach((route, edge) => {
    const points =
      route ?? [sourceEnd(edge), targetEnd(edge)].map((end) => centreOf(boxOf(drawing, graph.endNode[end])));
    for (let index = 1; index < points.length; index++) {
      const [upper, lower] = downward(points[index - 1], points[index]);
      for (let level = countBelow(levels, upper.y); levels[level] < lower.y; level++)
        lines[level].add(route ? lineKey(upper, lower) : `${edge}`);
    }
  });
  return range(levels.length / 2).map((gap) => {
    const level = 2 * gap + (lines[2 * gap].size < lines[2 * gap + 1].size ? 0 : 1);
    return { y: levels[level], lines: lines[level].size };
  });
}

/** Cuts `bounds` into about `count` strips of about equal length, where few lines cross. */
export function evenCuts(cuts: readonly Cut[], bounds: Rect, count: number): Cut[] {
  const chosen: Cut[] = [];
  for (let [left, top, next] = [count, bounds.y, 0]; left > 1; left--) {
    const length = (bounds.y + bounds.height - top) / left;
    let [best, least] = [NONE, Infinity];
    for (let index = next; index < cuts.length && (cuts[index].y - top) / length - 1 < least; index++) {
      const { y, lines } = cuts[index];
      const cost = Math.abs((y - top) / length - 1) + WORTH_OF_LINE * lines;
      if (lines <= MOST_LINES && cost < least) [best, least] = [index, cost];
    }
    if (best === NONE) break;
    chosen.push(cuts[best]);
    [top, next] = [cuts[best].y, best + 1];
  }
  return chosen;
}

export const downward = (a: Point, b: Point): Point[] => (a.y < b.y ? [a, b] : [b, a]);

/** The same for segments that lie on one line. */
export const lineKey = (upper: Point, lower: Point): string => `${upper.x.toFixed(2)} ${lower.x.toFixed(2)}`;

/** How many of the ascending `values` are less than `value`. */
export function countBelow(values: readonly number[], value: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
