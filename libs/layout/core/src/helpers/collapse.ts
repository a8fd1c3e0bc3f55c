import type { LayoutEdge, LayoutNode } from '../model/input';
import { append } from '../util/buckets';
import { refuse } from '../validation/refuse';
import { foldSubtrees } from './collapse-subtrees';

/** What stays visible of a graph, ready to be laid out. */
export interface CollapsedGraph<NodeData = unknown, EdgeData = unknown> {
  nodes: LayoutNode<NodeData>[];
  edges: LayoutEdge<EdgeData>[];
  /** For each collapsed node that is visible, how many nodes are hidden in it or below it. */
  hiddenCounts: Map<string, number>;
  /** For each edge that was moved to a collapsed group, the ids of the edges it stands for, its own first. */
  mergedEdges: Map<string, string[]>;
}

/**
 * The visible part of a graph, in input order. Collapsed ids that name no node hide nothing.
 *
 * A collapsed group hides its members and becomes a leaf of its least size. Their edges move to it, without
 * their ports, and those that then join the same ends become one. Any other collapsed node hides what can be
 * reached only through collapsed nodes.
 */
export function collapseGraph<NodeData, EdgeData>(
  nodes: readonly LayoutNode<NodeData>[],
  edges: readonly LayoutEdge<EdgeData>[],
  collapsedIds: Iterable<string>,
): CollapsedGraph<NodeData, EdgeData> {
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
    if (sourceId !== edge.sourceId) delete moved.sourcePort;
    if (targetId !== edge.targetId) delete moved.targetPort;
    const ends = JSON.stringify([sourceId, targetId, moved.sourcePort, moved.targetPort, edge.type ?? 'directed']);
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
  return { nodes: outerNodes.filter(({ id }) => visible.has(id)), edges: visibleEdges, hiddenCounts, mergedEdges };
}
