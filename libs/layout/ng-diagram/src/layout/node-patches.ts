import type { Node } from 'ng-diagram';
import type { Patch, Snapshot } from '../canvas/canvas';
import { isPinned } from '../canvas/read-graph';
import { boxOf, near, sameBox, shifted } from '../canvas/shapes';
import { type CanvasLayout, lineOf } from './arranger';

/** ng-diagram's nodes as the layout has placed them. */
export function placedNodes(layout: CanvasLayout): Map<string, Node> {
  const groups = new Set(layout.nodes.map((node) => node.parentId));
  return new Map(
    layout.nodes.map((placed) => {
      const { id, x, y, width, height } = placed;
      const node = placed.data!;
      const box = boxOf(node);
      if (sameBox(box, placed)) return [id, node];
      if (groups.has(id) || placed.layoutOptions?.lane)
        return [id, { ...node, position: { x, y }, size: { width, height } }];
      return [id, { ...node, position: node.angle ? shifted(node.position, box, placed) : { x, y } }];
    }),
  );
}

/** The changes that put nodes in place. What was moved or pinned since `before` stays, with the groups around it. */
export function nodePatches(placed: ReadonlyMap<string, Node>, before: Snapshot, now: Snapshot): Patch<Node>[] {
  const parents = new Map([...now.nodes.values()].map((node) => [node.id, node.groupId]));
  const outermost = (id: string): string => lineOf(id, parents).at(-1)!;
  const edited = new Set<string>();
  for (const node of now.nodes.values()) {
    const old = before.nodes.get(node.id);
    if (old && (!near(old.position, node.position) || (isPinned(node) && !isPinned(old)))) {
      edited.add(outermost(node.id));
    }
  }
  return [...placed.values()].flatMap((node) => {
    const { id, position, size } = node;
    const old = before.nodes.get(id)!;
    if (node === old || !now.nodes.has(id) || edited.has(outermost(id))) return [];
    return size === old.size ? { id, position } : { id, position, size, autoSize: false };
  });
}
