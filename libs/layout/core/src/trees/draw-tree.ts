import type { SpanningTree } from '../graph/spanning-tree';
import { LEAST_JOG, trunkRoute, withTrunks } from '../graph/trunks';
import { RIGID } from '../layered/ordering/improve-order';
import { denseRanks } from '../layered/ranking/read-ranks';
import { redraw } from '../layered/redraw';
import { blankDrawing } from '../model/blank-drawing';
import type { Drawing } from '../model/drawing';
import { edgeOf, isTarget } from '../model/ends';
import { NONE } from '../model/graph';
import { avoidsNodes, EDGE_SPACING } from '../model/settings';
import type { LayerTask } from '../model/tasks';

/** Each edge at a node holds it to the engine's place this hard, where the edge itself pulls with 1. */
const ANCHOR_WEIGHT = 2;

/** Sets a tree in rows by depth, with level tops, at the engine's `left` coordinates. One trunk joins each family. */
export function drawTree(task: LayerTask, tree: SpanningTree, left?: Float64Array): Drawing {
  const { graph, settings, border } = task;
  const { nodeCount } = graph;
  const sketch = blankDrawing(graph);
  const gap = Math.max(settings.layerSpacing, avoidsNodes(settings) ? 2 * EDGE_SPACING : 0);
  for (let slot = 0, depth = -1, free = 0, top = 0, bottom = -gap; slot < tree.nodeCount; slot++) {
    const node = tree.order[slot];
    if (node >= nodeCount) continue;
    if (tree.depth[node] > depth) [depth, free, top] = [tree.depth[node], left ? -Infinity : 0, bottom + gap];
    sketch.x[node] = Math.max(left ? left[node] : free, free);
    sketch.y[node] = top;
    free = sketch.x[node] + graph.width[node] + settings.nodeSpacing;
    bottom = Math.max(bottom, top + graph.height[node]);
  }
  if (left) {
    alignNearMisses(task, tree, sketch.x);
    if (settings.routing === 'none' || (isBare(task, tree) && routeTrunksBetweenRows(tree, sketch, gap))) return sketch;
  }

  // Ports, labels and other edges need room, which the phases of a layered drawing make.
  const anchorWeight = new Float64Array(nodeCount);
  if (left) for (const node of graph.endNode) anchorWeight[node] += ANCHOR_WEIGHT;
  const stiffness = new Float64Array(nodeCount).fill(RIGID);
  border?.forEach((side, node) => side === NONE || (anchorWeight[node] = stiffness[node] = 0));
  const rank = denseRanks(tree.depth.subarray(0, nodeCount), border);
  return redraw(
    { ...task, graph: withTrunks(graph, tree.hangsFrom, border) },
    { drawing: sketch, rank, anchorWeight, stiffness },
  );
}

/** Whether trunks are all there is to route. */
function isBare({ graph, settings, border }: LayerTask, tree: SpanningTree): boolean {
  return (
    settings.routing === 'orthogonal' &&
    !border &&
    graph.edgeCount === graph.nodeCount - 1 &&
    tree.root < graph.nodeCount &&
    graph.endSide.every((side) => side === NONE) &&
    graph.labelWidth.every((width) => width < 0)
  );
}

/** Routes all buses of a channel along its middle. It routes nothing, and says so, if two of them would meet there. */
function routeTrunksBetweenRows(
  { order, parent, depth, hangsFrom }: SpanningTree,
  drawing: Drawing,
  gap: number,
): boolean {
  const { x, y, width, height, routes } = drawing;
  for (let slot = 1, taken = -Infinity; slot < order.length; slot++) {
    const [node, before] = [order[slot], order[slot - 1]];
    const from = { x: x[parent[node]] + width[parent[node]] / 2, y: y[parent[node]] + height[parent[node]] };
    const to = { x: x[node] + width[node] / 2, y: y[node] };
    if (
      depth[node] === depth[before] &&
      parent[node] !== parent[before] &&
      Math.min(from.x, to.x) < taken + EDGE_SPACING
    ) {
      routes.fill(undefined);
      return false;
    }
    taken = Math.max(from.x, to.x);
    const route = trunkRoute(from, to, 'y', to.y - gap / 2);
    routes[edgeOf(hangsFrom[node])] = isTarget(hangsFrom[node]) ? route.reverse() : route;
  }
  return true;
}

/** A parent that is all but level with a child moves the rest of the way, if there is room, to spare the trunk a jog. */
function alignNearMisses(
  { graph: { nodeCount, width }, settings }: LayerTask,
  { order, depth, parent }: SpanningTree,
  x: Float64Array,
): void {
  const slotOf = new Int32Array(order.length);
  for (let slot = 0; slot < order.length; slot++) slotOf[order[slot]] = slot;
  for (let slot = order.length - 1; slot > 0; slot--) {
    const [child, node] = [order[slot], parent[order[slot]]];
    const miss = x[child] + width[child] / 2 - x[node] - width[node] / 2;
    if (node >= nodeCount || !miss || Math.abs(miss) >= LEAST_JOG) continue;
    const next = order[slotOf[node] + Math.sign(miss)];
    const gap = miss > 0 ? x[next] - x[node] - width[node] : x[node] - x[next] - width[next];
    if (depth[next] !== depth[node] || gap - Math.abs(miss) >= settings.nodeSpacing) x[node] += miss;
  }
}
