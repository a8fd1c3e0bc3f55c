import { makeGroup } from '../../model/items';
import type { GraphNode } from '../../model/work';
import { type Fields, textOf } from './json-fields';

/** Puts ngx-graph's `clusters` and `compoundNodes` before the nodes, as the groups of their `childNodeIds`. */
export function withClusters(file: Fields, leaves: readonly GraphNode[]): GraphNode[] {
  const clusters = [...file.objects('clusters'), ...file.objects('compoundNodes')];
  const groups = clusters.map((cluster, index) => {
    const id = cluster.text('id');
    if (id === undefined) throw new Error(`${cluster.path} has no "id".`);
    return makeGroup(id, cluster.text('label') ?? id, (index % 6) + 1);
  });
  const nodes = [...groups, ...leaves];
  const ids = new Set(nodes.map(({ id }) => id));
  const parents = new Map<string, string>();
  clusters.forEach((cluster, index) => {
    for (const member of cluster.list('childNodeIds')?.items ?? []) {
      const id = textOf(member) ?? '';
      if (!ids.has(id))
        throw new Error(`${cluster.path} names the node ${JSON.stringify(member)}, which is not in "nodes".`);
      const other = parents.get(id) ?? groups[index].id;
      if (other !== groups[index].id)
        throw new Error(`The node "${id}" is in both "${other}" and "${groups[index].id}".`);
      parents.set(id, other);
    }
  });
  return nodes.map((node) => (parents.has(node.id) ? { ...node, parentId: parents.get(node.id) } : node));
}
