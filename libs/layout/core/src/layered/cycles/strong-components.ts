import { isTarget, otherEnd, TARGET } from '../../model/ends';
import { NONE } from '../../model/graph';
import { int32s, uint8s } from '../../util/arrays';
import { bucketsOf, type Buckets } from '../../util/buckets';

export interface StrongComponents {
  /** The same number for nodes that lie on a cycle together. */
  readonly componentOf: Int32Array;
  /** From 1, in the order in which a search from the sources meets the nodes. */
  readonly found: Int32Array;
  /** The ends at each node. */
  readonly ends: Buckets;
}

/** Tarjan (1972), with a stack in place of recursion. */
export function strongComponents(nodeCount: number, endNode: ArrayLike<number>): StrongComponents {
  const ends = bucketsOf(endNode, nodeCount);
  const componentOf = int32s(nodeCount).fill(NONE);
  const found = int32s(nodeCount);
  const low = int32s(nodeCount);
  const cursor = ends.start.slice();
  const isEntered = uint8s(nodeCount);
  for (let end = TARGET; end < endNode.length; end += 2)
    if (endNode[end] !== endNode[otherEnd(end)]) isEntered[endNode[end]] = 1;
  const open: number[] = [];
  const path: number[] = [];
  let clock = 0;
  const enter = (node: number): void => {
    low[node] = found[node] = ++clock;
    open.push(node);
    path.push(node);
  };
  // Two rounds over the nodes: the first starts only at sources.
  for (let attempt = 0; attempt < 2 * nodeCount; attempt++) {
    const root = attempt % nodeCount;
    if (!found[root] && (attempt >= nodeCount || !isEntered[root])) enter(root);
    while (path.length) {
      const node = path[path.length - 1];
      if (cursor[node] < ends.start[node + 1]) {
        const end = ends.items[cursor[node]++];
        if (isTarget(end)) continue;
        const next = endNode[otherEnd(end)];
        if (!found[next]) enter(next);
        else if (componentOf[next] === NONE) low[node] = Math.min(low[node], found[next]);
        continue;
      }
      path.pop();
      if (low[node] === found[node]) while (componentOf[node] === NONE) componentOf[open.pop() as number] = node;
      else low[path[path.length - 1]] = Math.min(low[path[path.length - 1]], low[node]);
    }
  }
  return { componentOf, found, ends };
}

/** Whether the edge of an end lies on a cycle. A self-loop does not count. */
export function isOnCycle({ componentOf }: StrongComponents, endNode: ArrayLike<number>, end: number): boolean {
  const node = endNode[end];
  const other = endNode[otherEnd(end)];
  return node !== other && componentOf[node] === componentOf[other];
}
