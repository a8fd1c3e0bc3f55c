// Before version 3, dagre has no named exports.
import dagre, { type EdgeLabel, type Graph, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import {
  ɵblankDrawing as blankDrawing,
  type ɵLayerTask as LayerTask,
  ɵlowerEnd as lowerEnd,
  ɵNONE as NONE,
  ɵupperEnd as upperEnd,
  type ɵPhase as Phase,
  type ɵSketch as Sketch,
  type ɵPositions as Positions,
  type ɵSettings as Settings,
  type ɵTreeTask as TreeTask,
} from 'ngx-autolayout/core';
import { optionsTouching } from './options';

/** dagre adds two nodes for each layer that an edge spans. The core enforces any longer `minLength` itself. */
const MOST_MIN_LENGTH = 20;

type DagreGraph = Graph<GraphLabel, NodeLabel, EdgeLabel>;
interface Sizes {
  readonly width: Float64Array;
  readonly height: Float64Array;
}

/** dagre finds layers and an order. Its routes cut through nodes, so they only tell between which nodes each edge passes. */
export function sketchLayers(task: LayerTask): Sketch {
  const { graph, settings, border, nesting } = task;
  const optionsOn = (phase: Phase): string[] => optionsTouching(settings, phase);
  const dagreGraph = withNodes(graph, graph.width.keys(), settings, !!nesting);
  nesting?.parent.forEach((parent, node) => parent === NONE || dagreGraph.setParent(`n${node}`, `n${parent}`));
  const reversed = optionsOn('cycles').length && !border ? new Uint8Array(graph.edgeCount) : task.reversed;
  // dagre has thrown on parallel edges, so they go in as one, with their joint weight. It takes no edge of a cluster.
  const labels = Array.from(reversed, (_, edge) => {
    const nodes = [upperEnd(reversed, edge), lowerEnd(reversed, edge)].map((end) => graph.endNode[end]);
    const { weight = 1, minLength = 1, constraint } = graph.edgeWishes[edge] ?? {};
    const [upper, lower] = nodes.map((node) => `n${node}`);
    if (upper === lower || constraint === false || nodes.some((node) => nesting?.padding[node])) return undefined;
    const label = dagreGraph.edge(upper, lower) ?? {};
    // Its barycentres divide by the weights.
    label.weight = (label.weight ?? 0) + Math.max(Math.round(weight), 1);
    label.minlen = Math.max(label.minlen ?? 1, Math.min(minLength, MOST_MIN_LENGTH));
    dagreGraph.setEdge(upper, lower, label);
    return label;
  });
  dagre.layout(dagreGraph, { useDynamic: false });
  const sketch = blankDrawing(graph, cornersOf(dagreGraph, graph));
  labels.forEach((label, edge) => (sketch.routes[edge] = label?.points));
  return { ...sketch, hasRoutes: false, sawPorts: false, optionsOn };
}

export function placeTree(tree: TreeTask): Positions {
  const dagreGraph = withNodes(tree, tree.order, tree.settings);
  for (const node of tree.order.subarray(1)) dagreGraph.setEdge(`n${tree.parent[node]}`, `n${node}`, {});
  // dagre starts from a depth-first order, which is already the tree's own.
  dagre.layout(dagreGraph, { useDynamic: false, disableOptimalOrderHeuristic: true });
  return cornersOf(dagreGraph, tree);
}

function withNodes(
  { width, height }: Sizes,
  order: Iterable<number>,
  settings: Settings,
  compound = false,
): DagreGraph {
  const dagreGraph: DagreGraph = new dagre.graphlib.Graph({ compound });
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
