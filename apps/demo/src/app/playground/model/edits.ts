import type { LayoutNode, Point } from 'ngx-autolayout';
import { makeNode, withCaption, withEdgeLabel, withTitle, withWishes, withoutDirection } from './items';
import { sizeOfShape } from './text';
import { type Graph, type GraphEdge, type GraphNode, type Selection, isPinned } from './work';

/** Gives ids such as `e1`, `e2`, … that are not taken. */
export function idMaker(prefix: string, taken: Iterable<string>): () => string {
  const used = new Set(taken);
  let count = 0;
  return () => {
    while (used.has(prefix + ++count));
    return prefix + count;
  };
}

/** A node with its members, and theirs. */
export function withMembers(nodes: readonly LayoutNode[], id: string): Set<string> {
  const members = new Map<string, string[]>();
  for (const { id, parentId } of nodes) {
    if (parentId != null) (members.get(parentId) ?? members.set(parentId, []).get(parentId))?.push(id);
  }
  const found = new Set([id]);
  for (const each of found) members.get(each)?.forEach((member) => found.add(member));
  return found;
}

/** Adds a node, last in the list: inside `near` if that is a group, after it if it is a leaf, else on its own. */
export function addNode(graph: Graph, near?: GraphNode): Graph {
  const id = idMaker(
    'New ',
    graph.nodes.map(({ id }) => id),
  )();
  const inside = near && isGroup(graph, near);
  const parentId = inside ? near.id : near?.parentId;
  const node = { ...makeNode(id, id, near?.data?.hue), ...(parentId != null && { parentId }) };
  const larger = { ...graph, nodes: [...graph.nodes, node] };
  return near && !inside ? connect(larger, near.id, id) : larger;
}

/** Adds an edge, which is undirected in a graph of only such edges. */
export function connect(graph: Graph, sourceId: string, targetId: string): Graph {
  const edge: GraphEdge = {
    id: idMaker(
      'e',
      graph.edges.map(({ id }) => id),
    )(),
    sourceId,
    targetId,
  };
  const undirected = graph.edges.length > 0 && graph.edges.every(({ data }) => data?.undirected);
  return { ...graph, edges: [...graph.edges, undirected ? withoutDirection(edge) : edge] };
}

/** A node takes its members and edges with it. */
export function remove({ nodes, edges }: Graph, { kind, id }: Selection): Graph {
  if (kind === 'edge') return { nodes, edges: edges.filter((edge) => edge.id !== id) };
  const gone = withMembers(nodes, id);
  return {
    nodes: nodes
      .filter((node) => !gone.has(node.id))
      .map((node) =>
        gone.has(node.layoutOptions?.sameLayerAs ?? '') ? withWishes(node, { sameLayerAs: undefined }) : node,
      ),
    edges: edges.filter(({ sourceId, targetId }) => !gone.has(sourceId) && !gone.has(targetId)),
  };
}

export function relabel(graph: Graph, { kind, id }: Selection, label: string): Graph {
  if (kind === 'edge') return changeEdge(graph, id, (edge) => withEdgeLabel(edge, label));
  return changeNode(graph, id, (node) => {
    const { width, height } = sizeOfShape(label, node.layoutOptions?.shape);
    // Ports need the room that they had.
    const size = node.ports?.length ? { width: Math.max(width, node.width) } : { width, height };
    const renamed = { ...node, ...size, data: { ...node.data, label } };
    return isGroup(graph, node) ? withTitle(renamed) : renamed;
  });
}

export function isGroup({ nodes }: Graph, { id, layoutOptions }: GraphNode): boolean {
  return !!layoutOptions?.lane || nodes.some(({ parentId }) => parentId === id);
}

/** Makes a node a lane, or no longer one. Only a group has a title, and only a leaf a shape and a caption. */
export function setLane(graph: Graph, id: string, lane: boolean): Graph {
  return changeNode(graph, id, (node) => {
    const changed = withWishes(node, { lane: lane || undefined });
    if (isGroup(graph, changed)) return withTitle(withWishes(withCaption(changed, ''), { shape: undefined }));
    return withWishes(changed, { label: undefined });
  });
}

export function setParent(graph: Graph, id: string, parentId: string | undefined): Graph {
  return changeNode(graph, id, ({ parentId: _old, ...node }) =>
    parentId === undefined ? node : { ...node, parentId },
  );
}

/** Pins the axes given, and frees the others. */
export function pin(graph: Graph, id: string, { x, y }: Partial<Point>): Graph {
  return changeNode(graph, id, ({ fixedX: _x, fixedY: _y, ...node }) => ({
    ...node,
    ...(x != null && { fixedX: x }),
    ...(y != null && { fixedY: y }),
  }));
}

export function unpinAll(graph: Graph): Graph {
  const free = ({ fixedX: _x, fixedY: _y, ...node }: GraphNode): GraphNode => node;
  return { ...graph, nodes: graph.nodes.map((node) => (isPinned(node) ? free(node) : node)) };
}

/** Pins a node where it was dropped. The pins of its members move along. */
export function drop(graph: Graph, id: string, from: Point, to: Point): Graph {
  const moved = withMembers(graph.nodes, id);
  const carry = (node: GraphNode): GraphNode => ({
    ...node,
    ...(node.fixedX != null && { fixedX: node.fixedX + to.x - from.x }),
    ...(node.fixedY != null && { fixedY: node.fixedY + to.y - from.y }),
  });
  const nodes = graph.nodes.map((node) => (moved.has(node.id) && isPinned(node) ? carry(node) : node));
  return pin({ ...graph, nodes }, id, to);
}

export function changeEdge(graph: Graph, id: string, change: (edge: GraphEdge) => GraphEdge): Graph {
  return { ...graph, edges: graph.edges.map((edge) => (edge.id === id ? change(edge) : edge)) };
}

export function changeNode(graph: Graph, id: string, change: (node: GraphNode) => GraphNode): Graph {
  return { ...graph, nodes: graph.nodes.map((node) => (node.id === id ? change(node) : node)) };
}
