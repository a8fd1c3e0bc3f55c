import { componentsOf, ties } from '../graph/components';
import { reversedEdges } from '../layered/cycles/break-cycles';
import { hasLayerWishes } from '../layered/ranking/layer-constraints';
import { blankDrawing, copyLabels, type Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import { subgraph } from '../graph/subgraph';
import { NONE, type Graph } from '../model/graph';
import type { Job } from '../model/job';
import { isCluster, type Nesting, type Part } from '../model/tasks';
import { bucket, bucketsOf, range } from '../util/buckets';

/** Puts every node of a part into one of `count` classes. */
export interface Partition {
  readonly partOf: Int32Array;
  readonly count: number;
}

export interface Piece {
  readonly part: Part;
  /** The numbers that its nodes and edges have in the whole. */
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
}

/** The scene as one part, with no regard to groups. `graph` is the scene's, rotated to flow downward. */
export function wholePart({ settings }: Job, graph: Graph, height?: Float64Array): Part {
  const count = (length: number): Int32Array => new Int32Array(length).map((_, index) => index);
  const reversed = settings.algorithm === 'layered' ? reversedEdges(graph, height) : new Uint8Array(graph.edgeCount);
  return {
    graph,
    settings,
    reversed,
    group: graph.nodeCount,
    nodes: count(graph.nodeCount),
    edges: count(graph.edgeCount),
  };
}

/** The connected components. Nodes that share rows count as connected: by a wish, a cluster or the group's border. */
export function connectedParts({ graph, border, settings, nesting }: Part): Partition {
  if (!settings.considerEdges) return componentsOf(graph.nodeCount, []);
  if (!border && !nesting && !hasLayerWishes(graph)) return componentsOf(graph.nodeCount, graph.endNode);
  const isOne = (border && settings.preserveOrder) || graph.nodeWishes.some((wishes) => wishes?.layer);
  const { pairs, tie } = ties();
  for (const node of range(graph.nodeCount)) {
    const { lane, layerClass } = graph.nodeWishes[node] ?? {};
    const parent = nesting?.parent[node] ?? NONE;
    if (isOne || (border && border[node] !== NONE)) tie('all', node);
    if (lane) tie(`pool ${parent}`, node);
    if (layerClass !== undefined) tie(`class ${layerClass}`, node);
    if (parent !== NONE) pairs.push(parent, node);
  }
  return componentsOf(graph.nodeCount, [...graph.endNode, ...pairs]);
}

/** Edges between classes are left out. */
export function split(whole: Part, { partOf, count }: Partition): Piece[] {
  const { endNode, edgeCount } = whole.graph;
  const nodesOf = bucketsOf(partOf, count);
  const classOf = (edge: number): number =>
    partOf[endNode[sourceEnd(edge)]] === partOf[endNode[targetEnd(edge)]] ? partOf[endNode[sourceEnd(edge)]] : NONE;
  const edgesOf = bucketsOf(
    new Int32Array(edgeCount).map((_, edge) => classOf(edge)),
    count,
  );
  const localOf = new Int32Array(partOf.length);
  nodesOf.items.forEach((node, slot) => (localOf[node] = slot - nodesOf.start[partOf[node]]));
  return Array.from({ length: count }, (_, index) => {
    const nodes = bucket(nodesOf, index);
    const edges = bucket(edgesOf, index);
    const border = whole.border && Int8Array.from(nodes, (node) => whole.border?.[node] ?? NONE);
    const part: Part = {
      group: whole.group,
      settings: whole.settings,
      graph: subgraph(whole.graph, nodes, edges, (node) => localOf[node]),
      reversed: new Uint8Array(edges.length).map((_, edge) => whole.reversed[edges[edge]]),
      border: border?.some((side) => side !== NONE) ? border : undefined,
      borderOrder: whole.borderOrder && Float64Array.from(nodes, (node) => whole.borderOrder?.[node] ?? NaN),
      nesting: nestingOfPiece(whole, nodes, localOf),
      nodes: nodes.map((node) => whole.nodes[node]),
      edges: edges.map((edge) => whole.edges[edge]),
    };
    return { part, nodes, edges };
  });
}

function nestingOfPiece({ nesting }: Part, nodes: Int32Array, localOf: Int32Array): Nesting | undefined {
  if (!nesting || !nodes.some((node) => isCluster(nesting, node))) return undefined;
  const parent = nodes.map((node) => localOf[nesting.parent[node]] ?? NONE);
  return { ...nesting, parent, padding: Array.from(nodes, (node) => nesting.padding[node]) };
}

/** The drawing of the whole, from those of its pieces. */
export function merge(whole: Part, pieces: readonly Piece[], drawings: readonly Drawing[]): Drawing {
  const merged = blankDrawing(whole.graph);
  pieces.forEach(({ nodes, edges }, index) => {
    const { x, y, width, height, routes, nodeLabels } = drawings[index];
    nodes.forEach((node, local) => {
      merged.x[node] = x[local];
      merged.y[node] = y[local];
      merged.width[node] = width[local];
      merged.height[node] = height[local];
      if (nodeLabels[local]) merged.nodeLabels[node] = nodeLabels[local];
    });
    edges.forEach((edge, local) => {
      merged.routes[edge] = routes[local];
      copyLabels(drawings[index], local, merged, edge);
    });
  });
  return Object.assign(merged, { crossings: drawings.reduce((sum, { crossings = 0 }) => sum + crossings, 0) });
}
