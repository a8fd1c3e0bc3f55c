import { int32s } from '../util/arrays';

/** Labels each node with its connected part. Parts are numbered in the order of their first node. */
export function componentsOf(nodeCount: number, endNode: ArrayLike<number>): { partOf: Int32Array; count: number } {
  const leader = int32s(nodeCount);
  for (let node = 0; node < nodeCount; node++) leader[node] = node;
  const find = (node: number): number => {
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  };
  for (let end = 0; end < endNode.length; end += 2) {
    const first = find(endNode[end]);
    const second = find(endNode[end + 1]);
    leader[Math.max(first, second)] = Math.min(first, second);
  }
  const partOf = int32s(nodeCount);
  let count = 0;
  for (let node = 0; node < nodeCount; node++) partOf[node] = leader[node] === node ? count++ : partOf[leader[node]];
  return { partOf, count };
}

/** Collects pairs for `componentsOf`. `tie` joins a node to all others under the same key. */
export function ties(): { pairs: number[]; tie: (key: string, node: number) => void } {
  const pairs: number[] = [];
  const lastWith = new Map<string, number>();
  const tie = (key: string, node: number): void => {
    pairs.push(lastWith.get(key) ?? node, node);
    lastWith.set(key, node);
  };
  return { pairs, tie };
}
