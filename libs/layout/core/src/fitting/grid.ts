import { simplified } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { edgeOf } from '../model/ends';
import { NONE } from '../model/graph';
import type { Point, Size } from '../model/input';
import { EDGE_SPACING, LABEL_GAP } from '../model/settings';
import type { Part } from '../model/tasks';
import type { Sparse } from '../model/wishes';
import { stackGap } from '../trees/chart/plan-stacks';
import { ARROW_ROOM } from '../trees/chart/stubs';
import { INCOMING, OUTGOING, type Blade } from './fans';

/** A fan in rows and columns, measured from its corner. */
export interface Grid extends Size {
  /** Puts the fan's nodes into `drawing`, and joins them to the `outer` routes, by role, at its top and its bottom. */
  readonly drawAt: (drawing: Drawing, corner: Point, outer: Sparse<Point[]>) => void;
}

/**
 * Edges come in along a bus on top and down the spine between each two columns. They go out down the spines on the
 * other sides of those columns, to a bus at the bottom. So no two cross.
 */
export function gridOf({ graph, settings }: Part, fan: readonly Blade[], columns: number): Grid {
  const { width, height, endSide, labelWidth, labelHeight } = graph;
  const most = (sizeOf: (blade: Blade) => number): number =>
    fan.reduce((size, blade) => Math.max(size, sizeOf(blade)), 0);
  const hasLabel = (end: number): boolean => end !== NONE && labelWidth[edgeOf(end)] >= 0;
  const lineAt = (end: number): number =>
    endSide[end] === NONE ? 0 : (graph.endShare[end] - 0.5) * width[graph.endNode[end]];
  // Edges with a port or a label meet the top or the bottom of a node, and need room there. Others meet its sides.
  const [over, under] = [INCOMING, OUTGOING].map((role) =>
    most(({ ends }) =>
      hasLabel(ends[role])
        ? ARROW_ROOM + labelHeight[edgeOf(ends[role])] + LABEL_GAP
        : endSide[ends[role]] >= 0
          ? ARROW_ROOM
          : 0,
    ),
  );
  const columnWidth = new Array<number>(columns).fill(0);
  const rowHeight = new Array<number>(Math.ceil(fan.length / columns)).fill(0);
  fan.forEach(({ node, ends }, index) => {
    const labels = ends.filter(hasLabel).map((end) => 2 * (lineAt(end) + LABEL_GAP + labelWidth[edgeOf(end)]));
    const [column, row] = [index % columns, Math.floor(index / columns)];
    columnWidth[column] = Math.max(columnWidth[column], width[node], ...labels);
    rowHeight[row] = Math.max(rowHeight[row], height[node]);
  });
  const starts = (sizes: number[], gap: number): number[] =>
    sizes.reduce((list, size, index) => (list.push(list[index] + size + gap), list), [0]);
  const [gutter, gap] = [Math.max(settings.nodeSpacing, 2 * ARROW_ROOM), Math.max(stackGap(settings), EDGE_SPACING)];
  const [spines, tops] = [starts(columnWidth, gutter), starts(rowHeight, over + under + gap)];
  const size = { width: spines[columns], height: tops[rowHeight.length] + gap };

  const drawAt: Grid['drawAt'] = (drawing, corner, outer) =>
    fan.forEach(({ node, ends }, index) => {
      const [column, row] = [index % columns, Math.floor(index / columns)];
      const top = corner.y + tops[row] + gap + over;
      const [x, y] = [corner.x + (spines[column] + spines[column + 1]) / 2, top + rowHeight[row] / 2];
      drawing.x[node] = x - width[node] / 2;
      drawing.y[node] = y - height[node] / 2;
      ends.forEach((end, role) => {
        const outside = outer[role];
        if (end === NONE || !outside) return;
        const [edge, way, room] = [edgeOf(end), role ? 1 : -1, role ? under : over];
        const toRight = (column + (ends[INCOMING] === NONE ? 0 : role)) % 2 ? 0 : 1;
        const spine = corner.x + spines[column + toRight];
        const start = room
          ? { x: x + lineAt(end), y: y + (way * height[node]) / 2 }
          : { x: x + (toRight - 0.5) * width[node], y };
        const fork = room ? y + way * (rowHeight[row] / 2 + room) : y;
        const bus = corner.y + role * size.height;
        const inside = [start, { x: start.x, y: fork }, { x: spine, y: fork }, { x: spine, y: bus }];
        const copy = outside.map((point) => ({ ...point }));
        drawing.routes[edge] = simplified(role ? [...inside, ...copy] : [...copy, ...inside.reverse()]);
        if (!hasLabel(end)) return;
        const labelTop = role ? start.y + LABEL_GAP : start.y - LABEL_GAP - labelHeight[edge];
        drawing.labels[edge] = {
          x: start.x + LABEL_GAP,
          y: labelTop,
          width: labelWidth[edge],
          height: labelHeight[edge],
        };
      });
    });
  return { ...size, drawAt };
}
