import type { LayoutNode } from 'ngx-autolayout';

/** Groups come outermost first, the order in which they must be painted. */
export function splitGroups<Node extends LayoutNode>(nodes: readonly Node[]): { groups: Node[]; leaves: Node[] } {
  const parents = new Set(nodes.map(({ parentId }) => parentId));
  const isGroup = ({ id, layoutOptions }: Node): boolean => parents.has(id) || !!layoutOptions?.lane;
  const groups = nodes.filter(isGroup);
  groups.sort((a, b) => b.width * b.height - a.width * a.height);
  return { groups, leaves: nodes.filter((node) => !isGroup(node)) };
}
