import { boxOf, simplified } from '../geometry/rect';
import { LEAST_JOG } from '../graph/trunks';
import type { Drawing } from '../model/drawing';
import { edgeOf } from '../model/ends';
import { NONE, type Graph } from '../model/graph';
import type { Size } from '../model/input';
import { EDGE_SPACING, LABEL_GAP } from '../model/settings';
import type { Part } from '../model/tasks';
import { stackGap } from '../trees/chart/plan-stacks';
import { ARROW_ROOM } from '../trees/chart/stubs';
import { INCOMING, OUTGOING, type Blade } from './fans';

/**
 * A fan in rows and columns, measured from its corner. Edges come in along a bus on top and down the spine between each
 * two columns. They go out down the spines on the other sides of those columns, to a bus at the bottom. So no two cross.
 */
export interface Grid extends Size {
  readonly fan: readonly Blade[];
  /** One before, between and after the columns. */
  readonly spines: readonly number[];
  readonly rows: readonly { middle: number; height: number }[];
  /** By role. Edges with a port or a label meet the top or the bottom of a node, and need room there. Others meet its sides. */
  readonly room: readonly number[];
  /** Where the trunks meet its top and its bottom: in the middle, or on a spine that is all but there. */
  readonly share: number;
}

export function gridOf({ graph, settings }: Part, fan: readonly Blade[], columns: number): Grid {
  const columnWidth = new Array<number>(columns).fill(0);
  const rowHeight = new Array<number>(Math.ceil(fan.length / columns)).fill(0);
  const room = [0, 0];
  fan.forEach(({ node, ends }, index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    columnWidth[column] = Math.max(columnWidth[column], graph.width[node]);
    rowHeight[row] = Math.max(rowHeight[row], graph.height[node]);
    ends.forEach((end, role) => {
      if (end === NONE) return;
      const [width, height] = [graph.labelWidth[edgeOf(end)], graph.labelHeight[edgeOf(end)]];
      if (graph.endSide[end] !== NONE) room[role] = Math.max(room[role], ARROW_ROOM);
      if (width < 0) return;
      room[role] = Math.max(room[role], ARROW_ROOM + height + LABEL_GAP);
      columnWidth[column] = Math.max(columnWidth[column], 2 * (offsetOf(graph, end) + LABEL_GAP + width));
    });
  });
  const [gutter, gap] = [Math.max(settings.nodeSpacing, 2 * ARROW_ROOM), Math.max(stackGap(settings), EDGE_SPACING)];
  let [width, height] = [0, gap];
  const spines = [0, ...columnWidth.map((own) => (width += own + gutter))];
  const rows = rowHeight.map((own) => {
    const middle = height + room[INCOMING] + own / 2;
    height = middle + own / 2 + room[OUTGOING] + gap;
    return { middle, height: own };
  });
  const trunk = spines.find((x) => Math.abs(x - width / 2) < LEAST_JOG) ?? width / 2;
  return { fan, spines, rows, room, width, height, share: trunk / width };
}

/** The first node of the fan has stood for the whole grid in `drawing`. This puts them all in its place. */
export function drawGrid(graph: Graph, { fan, spines, rows, room, height }: Grid, drawing: Drawing): void {
  const corner = boxOf(drawing, fan[0].node);
  const trunks = fan[0].ends.map((end) => (end === NONE ? undefined : drawing.routes[edgeOf(end)]));
  const columns = spines.length - 1;
  fan.forEach(({ node, ends }, index) => {
    const [column, row] = [index % columns, rows[Math.floor(index / columns)]];
    const [x, y] = [corner.x + (spines[column] + spines[column + 1]) / 2, corner.y + row.middle];
    drawing.x[node] = x - graph.width[node] / 2;
    drawing.y[node] = y - graph.height[node] / 2;
    ends.forEach((end, role) => {
      const trunk = trunks[role]?.map((point) => ({ ...point }));
      if (!trunk) return;
      const [edge, isOutgoing] = [edgeOf(end), role === OUTGOING];
      const way = isOutgoing ? 1 : -1;
      // A node's first edge takes the spine that its column shares with the other of its pair.
      const isRight = (column % 2 === 0) === (end === ends[INCOMING] || ends[INCOMING] === NONE);
      const spine = corner.x + spines[isRight ? column + 1 : column];
      const start = room[role]
        ? { x: x + offsetOf(graph, end), y: y + (way * graph.height[node]) / 2 }
        : { x: x + ((isRight ? 1 : -1) * graph.width[node]) / 2, y };
      const fork = room[role] ? y + way * (row.height / 2 + room[role]) : y;
      const inside = [
        start,
        { x: start.x, y: fork },
        { x: spine, y: fork },
        { x: spine, y: corner.y + (isOutgoing ? height : 0) },
      ];
      drawing.routes[edge] = simplified(isOutgoing ? [...inside, ...trunk] : [...trunk, ...inside.reverse()]);
      const label = { width: graph.labelWidth[edge], height: graph.labelHeight[edge] };
      const top = isOutgoing ? start.y + LABEL_GAP : start.y - LABEL_GAP - label.height;
      if (label.width >= 0) drawing.labels[edge] = { x: start.x + LABEL_GAP, y: top, ...label };
    });
  });
}

/** From the middle of a node's top or bottom to where an end meets it. */
function offsetOf({ endSide, endShare, endNode, width }: Graph, end: number): number {
  return endSide[end] === NONE ? 0 : (endShare[end] - 0.5) * width[endNode[end]];
}
