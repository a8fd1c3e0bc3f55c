import { headingOf } from '../geometry/outline';
import { boxOf, pointOnSide } from '../geometry/rect';
import { blankDrawing, type Drawing } from '../model/drawing';
import { edgeOf, isTarget } from '../model/ends';
import {
  blankPositions,
  BOTTOM,
  graphWith,
  isLateral,
  LEFT,
  NONE,
  RIGHT,
  TOP,
  type Graph,
  type Positions,
} from '../model/graph';
import type { Rect, Size } from '../model/input';
import { flows } from '../model/settings';
import type { GraphTask } from '../model/tasks';
import { endLabelOf } from '../model/wishes';
import { fromEnd } from '../routing/outlines';
import { captionAt, hasOuterLabels } from './footprint';

/**
 * Makes room for captions and end labels in a placement that knows nothing of them: it gets each node grown evenly
 * on opposite sides, so that centres stay where they are. `below` is the side that is shown at the bottom.
 */
export async function withLabelRoom<Task extends GraphTask>(
  task: Task,
  below: number,
  place: (task: Task) => Promise<Drawing>,
): Promise<Drawing> {
  const { graph } = task;
  if (!hasOuterLabels(graph)) return place(task);
  const { nodeCount, endNode, endSide } = graph;
  const margin = blankPositions(nodeCount);
  const sized = blankDrawing(graph);
  const makeRoom = (node: number, label: Rect): void => {
    margin.x[node] = Math.max(margin.x[node], -label.x, label.x + label.width - graph.width[node]);
    margin.y[node] = Math.max(margin.y[node], -label.y, label.y + label.height - graph.height[node]);
  };
  // In a tree, edges take the top and the bottom of a node.
  const isTree = flows(task.settings.algorithm);
  const busy = new Set(isTree ? endNode.map((node, end) => 4 * node + (isTarget(end) ? TOP : BOTTOM)) : []);
  const captions = graph.nodeWishes.map((wishes, node) => {
    if (!wishes?.label) return undefined;
    const isBusy = (side: number): boolean => busy.has(4 * node + side);
    const side = wishes.label.side !== NONE ? wishes.label.side : isBusy(below) ? RIGHT : below;
    const caption = captionAt(boxOf(sized, node), wishes.label, side, isBusy(side) ? 1 : 0);
    makeRoom(node, caption);
    return caption;
  });
  endNode.forEach((node, end) => {
    const label = endLabelOf(graph, end);
    for (const side of !label ? [] : isTree ? [TOP] : [TOP, LEFT])
      makeRoom(node, captionAt(boxOf(sized, node), label as Size, side, 1));
  });

  const moved = (at?: Positions): Positions | undefined =>
    at && { x: at.x.map((x, node) => x - margin.x[node]), y: at.y.map((y, node) => y - margin.y[node]) };
  const roomy: Graph = graphWith(graph, {
    width: graph.width.map((width, node) => width + 2 * margin.x[node]),
    height: graph.height.map((height, node) => height + 2 * margin.y[node]),
    endShare: graph.endShare.map((share, end) => {
      const [lengths, margins] = isLateral(endSide[end]) ? [graph.height, margin.y] : [graph.width, margin.x];
      const [length, added] = [lengths[endNode[end]], margins[endNode[end]]];
      return added ? (share * length + added) / (length + 2 * added) : share;
    }),
    nodeWishes: graph.nodeWishes.map((wishes) => wishes && { ...wishes, label: undefined }),
    edgeWishes: graph.edgeWishes.map(
      (wishes) => wishes && { ...wishes, sourceLabel: undefined, targetLabel: undefined },
    ),
  });
  const drawing = await place({ ...task, graph: roomy, start: moved(task.start), pins: moved(task.pins) });

  for (let node = 0; node < nodeCount; node++) {
    const [x, y] = [(drawing.x[node] += margin.x[node]), (drawing.y[node] += margin.y[node])];
    const caption = captions[node];
    if (caption) drawing.nodeLabels[node] = { ...caption, x: x + caption.x, y: y + caption.y };
  }
  drawing.width.set(graph.width);
  drawing.height.set(graph.height);
  endNode.forEach((node, end) => {
    const route = drawing.routes[edgeOf(end)];
    if (!route || !(margin.x[node] + margin.y[node])) return;
    // An end that now misses its node is found unsound later.
    const [point, next] = fromEnd(route, end);
    const side = headingOf(point, next);
    const axis = isLateral(side) ? 'x' : 'y';
    point[axis] = pointOnSide(boxOf(drawing, node), side, 0)[axis];
  });
  return drawing;
}
