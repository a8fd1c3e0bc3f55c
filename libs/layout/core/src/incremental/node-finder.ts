/**
 * Returns a function that gives the index of the node with an id, if there is one. `hints` has every such id, with the
 * index that it had in some version of the list. Versions share it, since most edits move few nodes to another index.
 */
export function nodeFinder(
  nodes: readonly { id: string }[],
  hints: Map<unknown, number>,
): (id: unknown) => number | undefined {
  let isExact = false;
  return (id) => {
    if (!isExact && hints.has(id) && nodes[hints.get(id) as number]?.id !== id) {
      nodes.forEach((node, index) => hints.set(node.id, index));
      isExact = true;
    }
    const index = hints.get(id);
    return index !== undefined && nodes[index]?.id === id ? index : undefined;
  };
}
