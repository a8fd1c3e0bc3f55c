import type { LayoutEdge, LayoutNode } from '../model/input';
import { append } from '../util/buckets';

/** Finds the nodes that a root reaches without passing a `folded` one, and gives a way to list those hidden below one. */
export function foldSubtrees(
  nodes: readonly Pick<LayoutNode, 'id' | 'parentId'>[],
  edges: readonly Pick<LayoutEdge, 'sourceId' | 'targetId'>[],
  folded: ReadonlySet<string>,
): { visible: Set<string>; below: (id: string) => Set<string> } {
  const next = new Map<string, string[]>();
  for (const { sourceId, targetId } of edges) append(next, sourceId, targetId);
  const targets = new Set(edges.map(({ targetId }) => targetId));
  const parents = new Map(nodes.map(({ id, parentId }) => [id, parentId]));
  const groups = new Set(parents.values());
  // A group that no edge touches is only a frame: it shows while any member does.
  const frames = new Set(nodes.map(({ id }) => id).filter((id) => groups.has(id) && !targets.has(id) && !next.has(id)));
  // An edge into a group leads on to the members that nothing else leads to.
  for (const [id, parentId] of parents) if (parentId != null && !targets.has(id)) append(next, parentId, id);

  const flood = (start: string, seen: Set<string>, follows?: (from: string, to: string) => boolean): void => {
    const queue = [start];
    seen.add(start);
    for (const from of queue) {
      for (const to of next.get(from) ?? []) {
        if (seen.has(to) || follows?.(from, to) === false) continue;
        seen.add(to);
        queue.push(to);
      }
    }
  };
  const unreached = (ids: string[]): string[] => {
    const seen = new Set<string>();
    return ids.filter((id) => !seen.has(id) && (flood(id, seen), true));
  };
  // Only a later start can reach an earlier one, so a second pass, backward, leaves the roots: also those in cycles.
  const roots = unreached(unreached([...parents.keys()].filter((id) => !frames.has(id))).reverse());

  const visible = new Set<string>();
  for (const root of roots) flood(root, visible, (from) => !folded.has(from));
  for (const frame of frames) visible.delete(frame);
  for (const id of visible) if (parents.get(id) != null) visible.add(parents.get(id)!);

  const below = (id: string): Set<string> => {
    const hidden = new Set<string>();
    flood(id, hidden, (_, to) => !visible.has(to));
    for (const other of hidden) {
      const parentId = parents.get(other);
      if (parentId != null && !visible.has(parentId)) hidden.add(parentId);
    }
    hidden.delete(id);
    return hidden;
  };
  return { visible, below };
}
