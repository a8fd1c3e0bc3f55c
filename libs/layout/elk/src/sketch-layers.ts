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

/** For when only the layers and the order are wanted: ELK's last two phases then do the least that they can. */
const ROUGH_PLACES = { 'elk.layered.nodePlacement.strategy': 'SIMPLE', 'elk.edgeRouting': 'POLYLINE' };

/** ELK finds layers and an order. It also places and routes with care if the user has set options for that. */
export async function sketchLayers(runner: ElkRunner, task: LayerTask): Promise<Sketch> {
  const { graph, settings, border } = task;
  const optionsOn = (phase: Phase): string[] => optionsTouching(settings, phase);
  const isRough = !(['order', 'coordinates', 'routes'] as const).some((phase) => optionsOn(phase).length);
  const reversed = !border && optionsOn('cycles').length ? new Uint8Array(graph.edgeCount) : task.reversed;
  const children = toElkNodes(graph);
  const edges = toElkEdges(graph, children, reversed);
  const withSay = edges.filter((_, edge) => graph.edgeWishes[edge]?.constraint !== false);
  await runner.run(children, withSay, { ...layeredOptions(settings), ...(isRough && ROUGH_PLACES) }, settings);

  const drawing = blankDrawing(graph, positionsOf(children));
  readRoutes(graph, edges, reversed, drawing);
  const hasStandIns = graph.endSide.some((side, end) => side === NONE && children[graph.endNode[end]].ports);
  return { ...drawing, hasRoutes: !hasStandIns, sawPorts: true, optionsOn };
}
