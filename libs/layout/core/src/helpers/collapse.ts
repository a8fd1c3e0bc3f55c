import type { LayoutEdge, LayoutNode } from '../model/input';
import { append } from '../util/buckets';
import { refuse } from '../validation/refuse';
import { foldSubtrees } from './collapse-subtrees';

/** What `collapseGraph` needs of a node. It need not be measured yet. */
type Member = Pick<LayoutNode, 'id' | 'parentId' | 'layoutOptions' | 'data'>;
type Link = Pick<
  LayoutEdge,
  'id' | 'sourceId' | 'targetId' | 'type' | 'sourcePort' | 'targetPort' | 'layoutOptions' | 'data'
>;

/** What stays visible of a graph, ready to be laid out. */
export interface CollapsedGraph<
  NodeData = unknown,
  EdgeData = unknown,
  Node = LayoutNode<NodeData>,
  Edge = LayoutEdge<EdgeData>,
> {
  nodes: Node[];
  edges: Edge[];
  /** For each collapsed node that is visible, how many nodes are hidden in it or below it. */
  hiddenCounts: Map<string, number>;
  /** For each edge that was moved to a collapsed group, the ids of the edges it stands for, its own first. */
  mergedEdges: Map<string, string[]>;
}

/**
 * The visible part of a graph, in input order. Collapsed ids that name no node hide nothing.
 *
 * A collapsed group hides its members and becomes a leaf of its least size. Their edges move to it, without
 * their ports and the labels at those ends, and those that then join the same ends become one. Any other collapsed
 * node hides what can be reached only through collapsed nodes. Nodes and edges keep their own fields and types.
 */
export function collapseGraph<Node extends Member, Edge extends Link>(
  nodes: readonly Node[],
  edges: readonly Edge[],
  collapsedIds: Iterable<string>,
): CollapsedGraph<Node['data'], Edge['data'], Node, Edge>;
/** The same, with the types of `data` spelt out. */
export function collapseGraph<NodeData, EdgeData>(
  nodes: readonly LayoutNode<NodeData>[],
  edges: readonly LayoutEdge<EdgeData>[],
  collapsedIds: Iterable<string>,
): CollapsedGraph<NodeData, EdgeData>;
export function collapseGraph(
  nodes: readonly Member[],
  edges: readonly Link[],
  collapsedIds: Iterable<string>,
): CollapsedGraph<unknown, unknown, Member, Link> {
  if (!Array.isArray(nodes)) refuse('nodes', 'an array');
  if (!Array.isArray(edges)) refuse('edges', 'an array');
  if (typeof collapsedIds !== 'object' || !collapsedIds?.[Symbol.iterator]) refuse('collapsedIds', 'a list of ids');
  const collapsed = new Set(collapsedIds);

  const members = new Map<string | undefined, string[]>();
  for (const node of nodes) append(members, node?.parentId ?? undefined, node?.id);
  // From the outside inward, each node learns which one is shown for it.
  const shownAs = new Map(members.get(undefined)?.map((id) => [id, id]));
  const inside = new Map<string, number>();
  for (const [id, shown] of shownAs) {
    for (const member of members.get(id) ?? []) {
      shownAs.set(member, collapsed.has(shown) ? shown : member);
      if (collapsed.has(shown)) inside.set(shown, (inside.get(shown) ?? 0) + 1);
    }
  }
  if (shownAs.size < nodes.length) refuse('nodes', 'a forest of groups with unique ids');

  const mergedEdges = new Map<string, string[]>();
  const firstWithEnds = new Map<string, string>();
  const outerEdges = edges.flatMap((edge, i) => {
    const sourceId = shownAs.get(edge?.sourceId);
    const targetId = shownAs.get(edge?.targetId);
    if (sourceId === undefined || targetId === undefined) refuse(`edges[${i}]`, 'between two of the nodes');
    if (sourceId === edge.sourceId && targetId === edge.targetId) return edge;
    if (sourceId === targetId) return [];
    const moved = { ...edge, sourceId, targetId };
    for (const role of ['source', 'target'] as const) {
      if (moved[`${role}Id`] === edge[`${role}Id`]) continue;
      delete moved[`${role}Port`];
      if (moved.layoutOptions?.[`${role}Label`])
        moved.layoutOptions = { ...moved.layoutOptions, [`${role}Label`]: undefined };
    }
    const kind = [edge.type ?? 'directed', edge.layoutOptions?.constraint ?? true];
    const ends = JSON.stringify([sourceId, targetId, moved.sourcePort, moved.targetPort, kind]);
    const first = firstWithEnds.get(ends);
    append(mergedEdges, first ?? edge.id, edge.id);
    if (first !== undefined) return [];
    firstWithEnds.set(ends, edge.id);
    return moved;
  });

  const outerNodes = nodes.filter(({ id }) => shownAs.get(id) === id);
  const folded = new Set([...collapsed].filter((id) => !members.has(id)));
  const { visible, below } = foldSubtrees(outerNodes, outerEdges, folded);

  const hiddenCounts = new Map<string, number>();
  for (const id of collapsed) {
    if (!visible.has(id)) continue;
    let count = inside.get(id) ?? 0;
    if (folded.has(id)) for (const hidden of below(id)) count += 1 + (inside.get(hidden) ?? 0);
    hiddenCounts.set(id, count);
  }
  const visibleEdges = outerEdges.filter(({ id, sourceId, targetId }) => {
    const stays = visible.has(sourceId) && visible.has(targetId);
    if (!stays) mergedEdges.delete(id);
    return stays;
  });
  const visibleNodes = outerNodes
    .filter(({ id }) => visible.has(id))
    .map((node) => {
      const { direction, sameLayerAs } = node.layoutOptions ?? {};
      const isClosed = direction != null && inside.has(node.id);
      // An id that names no node is left for the layout to refuse.
      const peer = shownAs.get(sameLayerAs as string);
      if (!isClosed && (peer === undefined || (peer === sameLayerAs && visible.has(peer)))) return node;
      const layoutOptions = { ...node.layoutOptions };
      if (isClosed) delete layoutOptions.direction;
      if (peer !== undefined) layoutOptions.sameLayerAs = visible.has(peer) && peer !== node.id ? peer : undefined;
      return { ...node, layoutOptions };
    });
  return { nodes: visibleNodes, edges: visibleEdges, hiddenCounts, mergedEdges };
}
