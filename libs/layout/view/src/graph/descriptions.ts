import type { ViewTexts } from '../texts';
import type { VisibleGraph } from './entries';

/** Says in words what the picture shows of a node: its group, and the edges that it has. */
export function describer({ edges, nodeEntries, edgeEntries }: VisibleGraph, texts: ViewTexts): (id: string) => string {
  const [before, after] = [new Map<string, string[]>(), new Map<string, string[]>()];
  const add = (lists: Map<string, string[]>, id: string, otherId: string, label: string | undefined): void => {
    const name = nodeEntries.get(otherId)?.name ?? otherId;
    if (!lists.has(id)) lists.set(id, []);
    lists.get(id)!.push(label ? `${name} (${label})` : name);
  };
  for (const { id, sourceId, targetId, type } of edgeEntries.size ? edges : []) {
    const label = edgeEntries.get(id)?.labels.middle?.context.text;
    add(after, sourceId, targetId, label);
    add(type === 'bidirectional' ? after : before, targetId, sourceId, label);
  }

  return (id) => {
    const parentId = nodeEntries.get(id)?.node.parentId;
    const group = parentId == null ? undefined : nodeEntries.get(parentId);
    const [sources, targets] = [before.get(id), after.get(id)];
    return [group && texts.inGroup(group.name), sources && texts.comesFrom(sources), targets && texts.leadsTo(targets)]
      .filter(Boolean)
      .join(' ');
  };
}
