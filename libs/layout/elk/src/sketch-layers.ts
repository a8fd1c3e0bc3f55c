import {
  ɵblankDrawing as blankDrawing,
  ɵNONE as NONE,
  type ɵLayerTask as LayerTask,
  type ɵPhase as Phase,
  type ɵSketch as Sketch,
} from 'ngx-autolayout/core';
import { layeredOptions, readRoutes, toElkEdges } from './layered';
import { optionsTouching } from './options';
import { positionsOf, toElkNodes, type ElkRunner } from './runner';

/** ELK's own routes are kept where it could be told everything. Otherwise the core finishes its placement. */
export async function sketchLayers(runner: ElkRunner, task: LayerTask): Promise<Sketch> {
  const { graph, settings, border } = task;
  const reversed =
    !border && optionsTouching(settings, 'cycles').length ? new Uint8Array(graph.edgeCount) : task.reversed;
  const children = toElkNodes(graph);
  const edges = toElkEdges(graph, children, reversed);
  await runner.run(children, edges, layeredOptions(settings), settings);

  const drawing = blankDrawing(graph, positionsOf(children));
  readRoutes(graph, edges, reversed, drawing);
  const hasStandIns = graph.endSide.some((side, end) => side === NONE && children[graph.endNode[end]].ports);
  const keepsRoutes = settings.routing === 'orthogonal' && !border && !settings.preserveOrder && !hasStandIns;
  const redone: Phase[] = keepsRoutes ? [] : ['routes'];
  if (border) redone.push('cycles');
  if (settings.preserveOrder || task.borderOrder) redone.push('order', 'coordinates');
  const unheeded = redone.flatMap((phase) => optionsTouching(settings, phase));
  return { ...drawing, isFinal: keepsRoutes, sawPorts: true, unheeded };
}
