import { boxOf, spanning, union } from '../geometry/rect';
import { forEachLabel, type Drawing } from '../model/drawing';
import type { Point, Rect } from '../model/input';
import { EDGE_SPACING, type Settings } from '../model/settings';
import { ARROW_ROOM } from '../trees/chart/stubs';
import { countBelow, downward, lineKey } from './cuts';

/** A line that crosses a cut: where it leaves one strip, and where it enters the next. */
interface Line {
  readonly from: number;
  readonly to: number;
  /** Its way there, in the wrapped drawing. */
  path: Point[];
}

/**
 * Cuts a drawing at `levels` and sets the strips side by side, like columns of text. What crosses a cut goes up through
 * the gutter between them. The lines are nested, so that none crosses another that it did not cross before.
 */
export function intoStrips(flat: Drawing, levels: readonly number[], { nodeSpacing }: Settings): Drawing {
  const stripOf = ({ y }: Point): number => countBelow(levels, y);
  const bounds: Rect[] = [];
  const cover = (box: Rect): void => {
    const strip = stripOf(box);
    bounds[strip] = union(box, bounds[strip] ?? box);
  };
  flat.x.forEach((_, node) => cover(boxOf(flat, node)));
  const firstLayer = bounds.map(({ y }) => y);
  forEachLabel(flat, cover);

  const lines = levels.map(() => new Map<string, Line>());
  /** The lines that a segment runs on, from the top down. */
  const linesOf = (a: Point, b: Point): Line[] => {
    const [upper, lower] = downward(a, b);
    return lines.slice(stripOf(upper), stripOf(lower)).map((crossing, index) => {
      const from = index ? lower : upper;
      const line = crossing.get(lineKey(from, lower)) ?? { from: from.x, to: lower.x, path: [] };
      crossing.set(lineKey(from, lower), line);
      return line;
    });
  };
  const crossed = flat.routes.map((route) =>
    route?.map((point, index) => {
      cover(spanning(point, point));
      return linesOf(route[index - 1] ?? point, point);
    }),
  );

  const margin = Math.max(nodeSpacing / 2, ARROW_ROOM);
  const shifts: Point[] = [{ x: 0, y: 0 }];
  lines.forEach((crossing, strip) => {
    const sorted = [...crossing.values()].sort((a, b) => a.from - b.from || a.to - b.to);
    // A line that passes right through a strip takes room in it too.
    for (const { to } of sorted) cover({ x: to, y: bounds[strip + 1].y, width: 0, height: 0 });
    const [before, after, shift] = [bounds[strip], bounds[strip + 1], shifts[strip]];
    const gutter = before.x + before.width + shift.x + margin;
    const depthOf = (rank: number): number => (sorted.length - 1 - rank) * EDGE_SPACING;
    const next = {
      x: gutter + depthOf(0) + margin - after.x,
      y: (firstLayer[0] ?? bounds[0].y) - (firstLayer[strip + 1] ?? after.y),
    };
    shifts.push(next);
    sorted.forEach((line, rank) => {
      const x = gutter + depthOf(rank);
      const bottom = before.y + before.height + shift.y + ARROW_ROOM + depthOf(rank);
      const top = after.y + next.y - ARROW_ROOM - rank * EDGE_SPACING;
      line.path = [
        { x: line.from + shift.x, y: bottom },
        { x, y: bottom },
        { x, y: top },
        { x: line.to + next.x, y: top },
      ];
    });
  });

  const moved = <Item extends Point>(item: Item): Item => {
    const { x, y } = shifts[stripOf(item)];
    return { ...item, x: item.x + x, y: item.y + y };
  };
  const [labels, nodeLabels, endLabels] = [flat.labels, flat.nodeLabels, flat.endLabels].map((list) =>
    list.map((label) => label && moved(label)),
  );
  const routes = flat.routes.map((route, edge) =>
    route?.flatMap((point, index) => {
      const detour = (crossed[edge] as Line[][])[index].flatMap(({ path }) => path.map((corner) => ({ ...corner })));
      return [...(point.y < route[index - 1]?.y ? detour.reverse() : detour), moved(point)];
    }),
  );
  const corners = Array.from(flat.x, (x, node) => moved({ x, y: flat.y[node] }));
  const [x, y] = (['x', 'y'] as const).map((axis) => Float64Array.from(corners, (corner) => corner[axis]));
  return { ...flat, x, y, routes, labels, nodeLabels, endLabels };
}
