import {
  ɵblankDrawing as blankDrawing,
  ɵNONE as NONE,
  type ɵLayerTask as LayerTask,
  type ɵSketch as Sketch,
} from 'ngx-autolayout/core';
import { breaksCycles, layeredOptions, readRoutes, toElkEdges } from './layered';
import { positionsOf, toElkNodes, type ElkRunner } from './runner';

/** ELK's own routes are kept where it could be told everything. Otherwise the core finishes its placement. */
export async function sketchLayers(runner: ElkRunner, task: LayerTask): Promise<Sketch> {
  const { graph, settings, border } = task;
  const reversed = !border && breaksCycles(settings) ? new Uint8Array(graph.edgeCount) : task.reversed;
  const children = toElkNodes(graph);
  const edges = toElkEdges(graph, children, reversed);
  await runner.run(children, edges, layeredOptions(settings), settings);

  const drawing = blankDrawing(graph, positionsOf(children));
  readRoutes(graph, edges, reversed, drawing);
  const hasStandIns = graph.endSide.some((side, end) => side === NONE && children[graph.endNode[end]].ports);
  const keepsRoutes = settings.routing === 'orthogonal' && !border && !settings.preserveOrder && !hasStandIns;
  return { ...drawing, isFinal: keepsRoutes, sawPorts: true };
}
