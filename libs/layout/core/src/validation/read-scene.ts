import { edgeOf, isTarget } from '../model/ends';
import type { LayoutEngine } from '../model/engine';
import { blankGraph } from '../model/graph';
import type { EdgeLayoutOptions, LayoutEdge, LayoutNode } from '../model/input';
import { isGroup, type Scene } from '../model/scene';
import { bucketsOf } from '../util/buckets';
import { withGetters } from '../util/with-getters';
import { checkCounts } from './limits';
import { A_SIZE, isRecord, isSize, oneOf, shown, type Problems } from './problems';
import { complainer, readGroups, readNodes, readPorts, type Complain } from './read-nodes';
import { readNodeWishes, readWishes } from './read-wishes';
import { EDGE_RULES } from './wish-rules';

const EDGE_TYPES = ['directed', 'bidirectional'];

export interface SceneInput {
  readonly nodes: readonly LayoutNode[];
  readonly edges: readonly LayoutEdge[];
  /** What messages call a node or an edge, where the lists are not the caller's `nodes` and `edges`. */
  readonly nodePath?: (index: number) => string;
  readonly edgePath?: (index: number) => string;
}

/** Checks a graph and indexes it, in one pass. The scene is only fit for use if no problem was noted. */
export function readScene(input: SceneInput, problems: Problems, engine?: LayoutEngine): Scene {
  const nodes = problems.list('nodes', input.nodes).map((node) => withGetters(node));
  const edges = problems.list('edges', input.edges).map((edge) => withGetters(edge));
  checkCounts(nodes.length, edges.length, engine);
  const graph = blankGraph(nodes.length, edges.length);
  const aboutNode = complainer(problems, nodes, input.nodePath ?? ((index) => `nodes[${index}]`));
  const { numberOf, pins } = readNodes(nodes, graph, aboutNode);
  const { parent, depth } = readGroups(nodes, numberOf, aboutNode);
  const members = bucketsOf(parent, nodes.length + 1);
  readNodeWishes(nodes, numberOf, graph, aboutNode);
  const holdsOthers = (node: number): boolean => isGroup({ members, graph }, node);
  const { ports, portOf } = readPorts(nodes, edges.length, holdsOthers, aboutNode);
  const groups: number[] = [];
  for (let node = 0; node < nodes.length; node++) if (holdsOthers(node)) groups.push(node);
  groups.sort((a, b) => depth[b] - depth[a]);

  const scene: Scene = { nodes, edges, numberOf, graph, ports, parent, members, depth, groups, pins };
  readEdges(scene, portOf, complainer(problems, edges, input.edgePath ?? ((index) => `edges[${index}]`)));
  return scene;
}

function readEdges(scene: Scene, portOf: (node: number, id: string) => number | undefined, complain: Complain): void {
  const { nodes, edges, numberOf, graph, ports } = scene;
  const readEnd = (end: number, nodeId: string, portId: string | null | undefined): void => {
    const role = isTarget(end) ? '.target' : '.source';
    // Edges are mostly listed in step with their nodes, and looking there is much cheaper than asking a large Map.
    const guess = end < 2 ? 0 : graph.endNode[end - 2] + 1;
    const node = typeof nodeId === 'string' && nodes[guess]?.id === nodeId ? guess : numberOf.get(nodeId);
    if (node === undefined) return complain(edgeOf(end), `${role}Id`, 'the id of a node', nodeId);
    graph.endNode[end] = node;
    if (portId == null) return;
    const port = portOf(node, portId);
    if (port === undefined) return complain(edgeOf(end), `${role}Port`, `a port of ${shown(nodeId)}`, portId);
    ports.atEnd[end] = port;
    graph.endSide[end] = ports.side[port];
    graph.endShare[end] = ports.share[port];
  };

  const ids = new Set<string>();
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    if (!isRecord(edge)) {
      complain(index, '', 'an edge', edge);
      continue;
    }
    const { id, type, label, layoutOptions } = edge;
    const known = ids.size;
    if (typeof id !== 'string') complain(index, '.id', 'a string', id);
    else if (ids.add(id).size === known) complain(index, '.id', 'an id that no other edge has', id);
    readEnd(2 * index, edge.sourceId, edge.sourcePort);
    readEnd(2 * index + 1, edge.targetId, edge.targetPort);
    if (type === 'bidirectional') graph.bidirectional[index] = 1;
    else if (type != null && type !== 'directed') complain(index, '.type', oneOf(EDGE_TYPES), type);
    if (layoutOptions != null)
      graph.edgeWishes[index] = readWishes<EdgeLayoutOptions>(layoutOptions, EDGE_RULES, index, complain);
    if (label == null) continue;
    if (!isRecord(label)) complain(index, '.label', 'its size, as { width, height }', label);
    else if (!isSize(label.width)) complain(index, '.label.width', A_SIZE, label.width);
    else if (!isSize(label.height)) complain(index, '.label.height', A_SIZE, label.height);
    else [graph.labelWidth[index], graph.labelHeight[index]] = [label.width, label.height];
  }
}
