import type { LayoutEdge, LayoutNode } from '../model/input';
import { append } from '../util/buckets';
import { withGetters } from '../util/with-getters';
import type { Previous } from '../validation/read-previous';
import type { SceneInput } from '../validation/read-scene';
import { asInput } from './recall';

/** The graph without some nodes, their members and their edges. Stray edges, of nodes removed earlier, go too. */
export function afterRemoval(
  previous: Previous,
  ids: readonly string[],
  allEdges: readonly LayoutEdge[],
): { input: SceneInput; strayIds: string[]; unknownIds: string[] } {
  const members = new Map<string, string[]>();
  previous.nodes.forEach(({ id, parentId }) => parentId != null && append(members, parentId, id));
  const gone = new Set(ids);
  for (const id of gone) for (const member of members.get(id) ?? []) gone.add(member);

  const { kept, doubted } = sortOut(allEdges, previous.edges, gone);
  // An end that is no string is left for validation to name.
  const ends = doubted.flatMap((edge) => [edge?.sourceId, edge?.targetId]).filter((id) => typeof id === 'string');
  const unknown = new Set([...gone, ...ends]);
  const nodes = previous.nodes.filter(({ id }) => !unknown.delete(id) || !gone.has(id));
  const strays = new Set(doubted.filter((edge) => unknown.has(edge?.sourceId) || unknown.has(edge?.targetId)));
  const edges = strays.size ? kept.filter((edge) => !strays.has(edge)) : kept;

  const input = {
    nodes: asInput(nodes).map((node) =>
      node.layoutOptions && gone.has(node.layoutOptions.sameLayerAs as string) ? withoutLayerMate(node) : node,
    ),
    edges,
    nodePath: (index: number) => `previous.nodes[${previous.nodes.indexOf(nodes[index])}]`,
    edgePath: (index: number) => `allEdges[${allEdges.lastIndexOf(edges[index])}]`,
  };
  return { input, strayIds: Array.from(strays, ({ id }) => id), unknownIds: ids.filter((id) => unknown.has(id)) };
}

/** A node that was level with one that has gone. */
function withoutLayerMate(node: LayoutNode): LayoutNode {
  const { sameLayerAs, ...layoutOptions } = node.layoutOptions ?? {};
  return { ...withGetters(node), layoutOptions };
}

/** The edges of no node that is `gone`. Only those not listed as the layout lists them may have an unknown node. */
function sortOut(
  edges: readonly LayoutEdge[],
  drawn: readonly LayoutEdge[],
  gone: ReadonlySet<string>,
): Record<'kept' | 'doubted', LayoutEdge[]> {
  const sorted = { kept: edges.slice(), doubted: [] as LayoutEdge[] };
  let count = 0;
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    if (gone.has(edge?.sourceId) || gone.has(edge?.targetId)) continue;
    sorted.kept[count++] = edge;
    const old = drawn.at(index);
    if (old?.sourceId !== edge?.sourceId || old?.targetId !== edge?.targetId) sorted.doubted.push(edge);
  }
  sorted.kept.length = count;
  return sorted;
}
