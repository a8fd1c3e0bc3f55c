import type { SpanningTree } from '../graph/spanning-tree';
import { withTrunks } from '../graph/trunks';
import { RIGID } from '../layered/ordering/improve-order';
import { denseRanks } from '../layered/ranking/read-ranks';
import { redraw } from '../layered/redraw';
import { blankDrawing, type Drawing } from '../model/drawing';
import { NONE } from '../model/graph';
import type { LayerTask } from '../model/tasks';

const NEAR_MISS = 6;

/** Sets a tree in rows by depth, at the engine's `left` coordinates, and joins each family by one trunk. */
export function drawTree(task: LayerTask, tree: SpanningTree, left?: Float64Array): Drawing {
  const { graph, settings, border } = task;
  const { nodeCount } = graph;
  const sketch = blankDrawing(graph);
  const rowHeight = new Float64Array(tree.depth[tree.order[tree.nodeCount - 1]] + 1);
  for (let slot = 0, depth = -1, free = 0; slot < tree.nodeCount; slot++) {
    const node = tree.order[slot];
    if (node >= nodeCount) continue;
    if (tree.depth[node] > depth) [depth, free] = [tree.depth[node], left ? -Infinity : 0];
    sketch.x[node] = Math.max(left ? left[node] : free, free);
    free = sketch.x[node] + graph.width[node] + settings.nodeSpacing;
    rowHeight[depth] = Math.max(rowHeight[depth], graph.height[node]);
  }

  if (left) alignNearMisses(task, tree, sketch.x);

  if (settings.routing === 'none' && left) {
    const middle = rowHeight.map((height) => height / 2);
    for (let row = 1; row < middle.length; row++)
      middle[row] += middle[row - 1] + rowHeight[row - 1] / 2 + settings.layerSpacing;
    for (let node = 0; node < nodeCount; node++) sketch.y[node] = middle[tree.depth[node]] - graph.height[node] / 2;
    return sketch;
  }
  const anchorWeight = new Float64Array(nodeCount);
  if (left) for (const node of graph.endNode) anchorWeight[node] += 2;
  const stiffness = new Float64Array(nodeCount).fill(RIGID);
  border?.forEach((side, node) => side === NONE || (anchorWeight[node] = stiffness[node] = 0));
  const rank = denseRanks(tree.depth.subarray(0, nodeCount), border);
  return redraw(
    { ...task, graph: withTrunks(graph, tree.hangsFrom, border) },
    { drawing: sketch, rank, anchorWeight, stiffness },
  );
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
    if (node >= nodeCount || !miss || Math.abs(miss) > NEAR_MISS) continue;
    const next = order[slotOf[node] + Math.sign(miss)];
    const gap = miss > 0 ? x[next] - x[node] - width[node] : x[node] - x[next] - width[next];
    if (depth[next] !== depth[node] || gap - Math.abs(miss) >= settings.nodeSpacing) x[node] += miss;
  }
}
