import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import {
  ɵblankDrawing as blankDrawing,
  type ɵLayerTask as LayerTask,
  ɵNONE as NONE,
  type ɵPhase as Phase,
  type ɵSketch as Sketch,
  type ɵPositions as Positions,
  type ɵSettings as Settings,
  type ɵTreeTask as TreeTask,
} from 'ngx-autolayout/core';
import { optionsTouching } from './options';

type DagreGraph = Graph<GraphLabel, NodeLabel, EdgeLabel>;
interface Sizes {
  readonly width: Float64Array;
  readonly height: Float64Array;
}

/** dagre places the nodes. Its routes cut through nodes, so they only tell the core between which nodes each edge passes. */
export function sketchLayers(task: LayerTask): Sketch {
  const { graph, settings, border } = task;
  const dagreGraph = withNodes(graph, graph.width.keys(), settings);
  const reversed =
    optionsTouching(settings, 'cycles').length && !border ? new Uint8Array(graph.edgeCount) : task.reversed;
  // dagre has thrown on parallel edges, so they go in as one, with their joint weight.
  const labels = Array.from(reversed, (isReversed, edge) => {
    const [upper, lower] = [isReversed, 1 - isReversed].map((role) => `n${graph.endNode[2 * edge + role]}`);
    if (upper === lower) return undefined;
    const label = dagreGraph.edge(upper, lower) ?? { weight: 0 };
    label.weight = (label.weight ?? 0) + 1;
    dagreGraph.setEdge(upper, lower, label);
    return label;
  });
  layout(dagreGraph, { useDynamic: false });
  const sketch = blankDrawing(graph, cornersOf(dagreGraph, graph));
  labels.forEach((label, edge) => (sketch.routes[edge] = label?.points));
  const redone: Phase[] = border ? ['cycles'] : [];
  if (settings.preserveOrder || task.borderOrder || graph.endSide.some((side) => side !== NONE))
    redone.push('coordinates');
  const unheeded = redone.flatMap((phase) => optionsTouching(settings, phase));
  return { ...sketch, isFinal: false, sawPorts: false, unheeded };
}

export function placeTree(tree: TreeTask): Positions {
  const dagreGraph = withNodes(tree, tree.order, tree.settings);
  for (const node of tree.order.subarray(1)) dagreGraph.setEdge(`n${tree.parent[node]}`, `n${node}`, {});
  // dagre starts from a depth-first order, which is already the tree's own.
  layout(dagreGraph, { useDynamic: false, disableOptimalOrderHeuristic: true });
  return cornersOf(dagreGraph, tree);
}

function withNodes({ width, height }: Sizes, order: Iterable<number>, settings: Settings): DagreGraph {
  const dagreGraph: DagreGraph = new Graph();
  // The core turns the drawing, and reads the layers off it, which needs a gap between them.
  dagreGraph.setGraph({
    nodesep: settings.nodeSpacing,
    edgesep: 10,
    ...settings.engineOptions,
    rankdir: 'TB',
    ranksep: 50,
  });
  // dagre throws on nodes without area.
  for (const node of order)
    dagreGraph.setNode(`n${node}`, { width: width[node] || 0.001, height: height[node] || 0.001 });
  return dagreGraph;
}

function cornersOf(dagreGraph: DagreGraph, { width, height }: Sizes): Positions {
  return {
    x: width.map((size, node) => (dagreGraph.node(`n${node}`).x ?? NaN) - size / 2),
    y: height.map((size, node) => (dagreGraph.node(`n${node}`).y ?? NaN) - size / 2),
  };
}
