import { simplified } from '../../geometry/rect';
import { blankDrawing } from '../../model/blank-drawing';
import type { Drawing } from '../../model/drawing';
import { edgeOf, isTarget, otherEnd } from '../../model/ends';
import { NONE, TOP } from '../../model/graph';
import type { Point } from '../../model/input';
import { avoidsNodes, LABEL_GAP } from '../../model/settings';
import type { LayerTask } from '../../model/tasks';
import { isShaped } from '../../model/wishes';
import type { Arrangement } from './arrange';
import type { Branch } from './branches';
import type { Place } from './places';
import { channelUnder } from './plan-stacks';
import { lineOf, stubOf } from './stubs';

/**
 * Writes out an arrangement with the routes and labels of the tree's own edges. The others are left to the router.
 * With `isExact`, the nodes have their true size, so an edge may leave anywhere along a side.
 */
export function drawChart(
  task: LayerTask,
  branches: readonly Branch[],
  { places }: Arrangement,
  isExact: boolean,
): Drawing {
  const { graph, settings } = task;
  const drawing = blankDrawing(graph);
  // The middle of each top, before the far side of a mind map is mirrored.
  const origins = new Array<Point>(branches.length);
  for (const branch of branches) {
    const { node, parent, way, end } = branch;
    const place = places[branch.index];
    const origin = parent ? origins[parent.index] : { x: 0, y: 0 };
    const shown = ({ x, y }: Point, height = 0): Point => ({
      x: origin.x + x,
      y: way > 0 ? origin.y + y : 0 - (origin.y + y + height),
    });
    origins[branch.index] = { x: origin.x + place.x, y: origin.y + place.y };
    ({ x: drawing.x[node], y: drawing.y[node] } = shown(
      { x: place.x - graph.width[node] / 2, y: place.y },
      graph.height[node],
    ));
    if (!parent || !avoidsNodes(settings)) continue;

    const edge = edgeOf(end);
    const route = simplified(
      routeTo(task, branch, parent, place, places[parent.index], isExact).map((point) => shown(point)),
    );
    drawing.routes[edge] = isTarget(end) ? route.reverse() : route;
    const [width, height] = [graph.labelWidth[edge], graph.labelHeight[edge]];
    const corner = { x: place.x + lineOf(branch.entry) + LABEL_GAP, y: place.y - branch.above };
    if (width >= 0) drawing.labels[edge] = { ...shown(corner, height), width, height };
  }
  placeExternalPorts(task, branches, drawing);
  return drawing;
}

/** Out of the parent, down the trunk past its assistants, along the bus, down the spine if there is one, and in. */
function routeTo(
  task: LayerTask,
  branch: Branch,
  parent: Branch,
  place: Place,
  { row }: Place,
  isExact: boolean,
): Point[] {
  const { graph, settings } = task;
  const { exits } = parent;
  const { x, y, spine, fork } = place;
  const half = graph.width[branch.node] / 2;
  const entry = place.isBeside
    ? [{ x: x + (x < (spine ?? 0) ? half : -half), y: fork }]
    : branch.entry.map((point) => ({ x: x + point.x, y: y + point.y }));
  const line = spine ?? lineOf(entry);
  const isIndented = isExact && place.isIndented && graph.endSide[branch.end] === NONE && !isShaped(graph, parent.node);
  const exit = isIndented ? [{ x: line, y: branch.exit[0].y }] : branch.exit;

  const channel = channelUnder(parent, settings);
  const isPastAssistants = place.channel > row.below;
  const trunk = isPastAssistants ? 0 : line;
  // Of the lines that leave one parent, those with the farthest to go turn off first, so that none cross.
  const rank = exits.indexOf(lineOf(branch.exit));
  const track = row.below + (channel * (trunk < lineOf(exit) ? rank + 1 : exits.length - rank)) / (exits.length + 1);
  const bus = isPastAssistants ? place.channel + channel / 2 : track;
  const last = spine === undefined ? bus : fork;
  return [
    ...exit,
    { x: lineOf(exit), y: track },
    { x: trunk, y: track },
    { x: trunk, y: bus },
    { x: line, y: bus },
    { x: line, y: last },
    { x: lineOf(entry), y: last },
    ...entry.reverse(),
  ];
}

/**
 * An edge from outside the group comes straight down to a root, and one to the outside goes on down the trunk of a root
 * that has only assistants here. The router takes the others.
 */
function placeExternalPorts(
  { graph, border, settings }: LayerTask,
  branches: readonly Branch[],
  drawing: Drawing,
): void {
  if (!border) return;
  const branchAt = new Map(branches.map((branch) => [branch.node, branch]));
  const placed = new Set<number>();
  graph.endNode.forEach((external, end) => {
    const side = border[external];
    if (side === NONE || placed.has(external)) return;
    placed.add(external);
    const node = graph.endNode[otherEnd(end)];
    const [port, ...detour] = stubOf(graph, otherEnd(end), side);
    const x = (drawing.x[external] = drawing.x[node] + graph.width[node] / 2 + port.x);
    const y = (drawing.y[external] = drawing.y[node] + port.y);
    const { parent, way, children } = branchAt.get(node) as Branch;
    const isOpen = !parent && way > 0 && !detour.length && (side === TOP || !(children.length || port.x));
    if (isOpen && avoidsNodes(settings))
      drawing.routes[edgeOf(end)] = [
        { x, y },
        { x, y },
      ];
  });
}
