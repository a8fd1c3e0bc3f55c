import { isTarget, otherEnd } from '../../model/ends';
import { NONE } from '../../model/graph';
import { float64s, int32s, uint8s } from '../../util/arrays';
import { isOnCycle, type StrongComponents } from './strong-components';

/**
 * Returns a test of whether every way into a cycle passes `dominator` before it reaches `node`. A strong component
 * that nothing leads into is entered at its first node. The method is that of Cooper, Harvey and Kennedy (2001).
 */
export function dominanceTest(
  endNode: Int32Array,
  components: StrongComponents,
): (dominator: number, node: number) => boolean {
  const { componentOf, ends } = components;
  const root = componentOf.length;
  const entries = entriesOf(endNode, components);
  const { sequence, number } = postorder(endNode, components, entries);
  number[root] = Infinity;
  const parent = int32s(root + 1).fill(NONE);
  for (const entry of entries) parent[entry] = root;
  const commonDominator = (first: number, second: number): number => {
    while (first !== second) {
      if (number[first] < number[second]) first = parent[first];
      else second = parent[second];
    }
    return first;
  };
  sequence.reverse();
  for (let changed = true; changed;) {
    changed = false;
    for (const node of sequence) {
      const before = parent[node];
      for (let slot = ends.start[node]; slot < ends.start[node + 1] && parent[node] !== root; slot++) {
        const end = ends.items[slot];
        const source = endNode[otherEnd(end)];
        if (!isTarget(end) || parent[source] === NONE || !isOnCycle(components, endNode, end)) continue;
        parent[node] = parent[node] === NONE ? source : commonDominator(source, parent[node]);
      }
      changed ||= parent[node] !== before;
    }
  }
  return (dominator, node) => commonDominator(dominator, node) === dominator;
}

function entriesOf(endNode: Int32Array, { componentOf }: StrongComponents): number[] {
  const entries = Array.from(
    endNode.filter((node, end) => isTarget(end) && componentOf[node] !== componentOf[endNode[otherEnd(end)]]),
  );
  const isEntered = uint8s(componentOf.length);
  for (const node of entries) isEntered[componentOf[node]] = 1;
  componentOf.forEach((component, node) => {
    if (!isEntered[component]) entries.push(node);
    isEntered[component] = 1;
  });
  return entries;
}

/** The nodes as a depth-first search along the cycles leaves them, and the number of each in that sequence. */
function postorder(
  endNode: Int32Array,
  components: StrongComponents,
  entries: readonly number[],
): { sequence: number[]; number: Float64Array } {
  const { start, items } = components.ends;
  const cursor = start.slice();
  const number = float64s(start.length);
  const isSeen = uint8s(start.length);
  const sequence: number[] = [];
  for (const entry of entries) {
    const path = isSeen[entry] ? [] : [entry];
    while (path.length) {
      const node = path[path.length - 1];
      isSeen[node] = 1;
      if (cursor[node] === start[node + 1]) number[node] = sequence.push(path.pop() as number);
      else {
        const end = items[cursor[node]++];
        const next = endNode[otherEnd(end)];
        if (!isTarget(end) && !isSeen[next] && isOnCycle(components, endNode, end)) path.push(next);
      }
    }
  }
  return { sequence, number };
}
