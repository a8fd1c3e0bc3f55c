import { type LayoutEdge, type LayoutNode, collapseGraph, validateGraph } from 'ngx-autolayout';
import type { ViewEdge, ViewNode } from '../model';
import type { Templates } from '../templates';
import { type EdgeEntry, type NodeEntry, type VisibleGraph, edgeEntry, nodeEntry } from './entries';

export type Collapsible = 'none' | 'groups' | 'all';

/** The app's graph, with copies in the form that a layout takes. */
export interface ReadGraph {
  readonly nodes: readonly LayoutNode[];
  readonly edges: readonly LayoutEdge[];
  /** Absent if the graph is faulty. The layout then refuses the copies, and says why. */
  readonly given?: { nodes: ReadonlyMap<string, ViewNode>; edges: ReadonlyMap<string, ViewEdge> };
}

export function readGraph(givenNodes: readonly ViewNode[], givenEdges: readonly ViewEdge[]): ReadGraph {
  const nodes = copyEach(givenNodes, copyNode);
  const edges = copyEach(givenEdges, edgeCopier());
  if (validateGraph({ nodes, edges }).length) return { nodes, edges };
  const byId = <Item>(copies: readonly { id: string }[], items: readonly Item[]): Map<string, Item> =>
    new Map(copies.map(({ id }, index) => [id, items[index]]));
  return { nodes, edges, given: { nodes: byId(nodes, givenNodes), edges: byId(edges, givenEdges) } };
}

/** A finished layout is drawn as it is. */
export function readLayout({ nodes, edges }: Pick<ReadGraph, 'nodes' | 'edges'>): ReadGraph {
  const byId = <Item extends { id: string }>(items: readonly Item[]): Map<string, Item> =>
    new Map(items.map((item) => [item.id, item]));
  return { nodes, edges, given: { nodes: byId(nodes), edges: byId(edges) } };
}

export function visibleGraph(
  { given, ...whole }: ReadGraph,
  collapsedIds: readonly string[],
  collapsible: Collapsible,
  templates: Templates,
): VisibleGraph {
  const nodeEntries = new Map<string, NodeEntry>();
  const edgeEntries = new Map<string, EdgeEntry>();
  if (!given) return { ...whole, nodeEntries, edgeEntries };

  const collapsed = collapsedIds.length ? collapseGraph(whole.nodes, whole.edges, collapsedIds) : undefined;
  const { nodes, edges } = collapsed ?? whole;
  const kindOf = kindsIn(whole.nodes);
  const withSubtree = collapsible === 'all' ? nodesWithSubtree(edges) : undefined;

  for (const node of nodes) {
    const kind = kindOf(node);
    const hiddenCount = collapsed?.hiddenCounts.get(node.id);
    const foldable = hiddenCount !== undefined || (kind === 'leaf' ? withSubtree?.has(node.id) : kind === 'group');
    const role = { kind, hiddenCount, collapsible: collapsible !== 'none' && Boolean(foldable) };
    nodeEntries.set(node.id, nodeEntry(given.nodes.get(node.id)!, role, templates));
  }
  for (const { id } of edges) {
    const entry = edgeEntry(id, given.edges.get(id)!, templates);
    // The labels of one edge would be false of the others that it stands for.
    const standsForMany = (collapsed?.mergedEdges.get(id)?.length ?? 1) > 1;
    edgeEntries.set(id, standsForMany ? { ...entry, labels: {} } : entry);
  }
  return { nodes, edges, nodeEntries, edgeEntries };
}

function kindsIn(nodes: readonly LayoutNode[]): (node: LayoutNode) => NodeEntry['kind'] {
  const groups = new Set(nodes.map(({ parentId }) => parentId));
  const pools = new Set(nodes.filter(({ layoutOptions }) => layoutOptions?.lane).map(({ parentId }) => parentId));
  return ({ id, layoutOptions }) => {
    if (layoutOptions?.lane) return 'lane';
    if (pools.has(id)) return 'pool';
    return groups.has(id) ? 'group' : 'leaf';
  };
}

/** The nodes that are the only way to another, so that collapsing them hides something. */
function nodesWithSubtree(edges: readonly LayoutEdge[]): Set<string | null> {
  const onlySource = new Map<string, string | null>();
  for (const { sourceId, targetId } of edges) {
    if (sourceId === targetId) continue;
    onlySource.set(targetId, onlySource.has(targetId) && onlySource.get(targetId) !== sourceId ? null : sourceId);
  }
  return new Set(onlySource.values());
}

/** What is no list, or no object, is passed on for validation to name. */
function copyEach<Item, Copy>(items: readonly Item[], copy: (item: Item) => Copy): Copy[] {
  if (!Array.isArray(items)) return items as unknown as Copy[];
  return items.map((item) => (item && typeof item === 'object' ? copy(item) : item));
}

// The copies name each field, since a spread leaves out getters.

function copyNode(node: ViewNode): LayoutNode {
  const { id, width, height, parentId, fixedX, fixedY, ports, data, layoutOptions } = node;
  const label = layoutOptions?.label;
  return {
    ...node,
    ...{ id, width: width ?? 0, height: height ?? 0, parentId, fixedX, fixedY, ports, data },
    layoutOptions: label
      ? { ...layoutOptions, label: { ...label, width: label.width ?? 0, height: label.height ?? 0 } }
      : (layoutOptions as LayoutNode['layoutOptions']),
  };
}

function edgeCopier(): (edge: ViewEdge) => LayoutEdge {
  const counts = new Map<string, number>();
  const idFromEnds = ({ sourceId, targetId }: ViewEdge): string => {
    const ends = `${sourceId}->${targetId}`;
    const count = (counts.get(ends) ?? 0) + 1;
    counts.set(ends, count);
    return count === 1 ? ends : `${ends} (${count})`;
  };
  return (edge) => {
    const { sourceId, targetId, type, sourcePort, targetPort, data, layoutOptions, label } = edge;
    return {
      ...edge,
      ...{ id: edge.id ?? idFromEnds(edge), sourceId, targetId, type, sourcePort, targetPort, data, layoutOptions },
      label: typeof label === 'object' ? label : undefined,
    };
  };
}
