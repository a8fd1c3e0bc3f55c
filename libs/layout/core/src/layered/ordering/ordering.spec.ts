import fc from 'fast-check';
import { anyPairs, orderingOf, pairsOf, taskOf } from '../layered.fixture';
import { BORDER } from '../proper-graph/proper-graph';
import { minimiseCrossings } from './minimise-crossings';
import { Ordering } from './ordering';

/** By comparing every two segments. */
function countCrossings({ proper: { halfVertex, row } }: Ordering, place: ArrayLike<number>) {
  const segments = Array.from({ length: halfVertex.length / 2 }, (_, i) => halfVertex.subarray(2 * i, 2 * i + 2));
  const cross = (a: Int32Array, b: Int32Array) =>
    row[a[0]] === row[b[0]] && place[a[0]] < place[b[0]] && place[a[1]] > place[b[1]];
  return segments.flatMap((a) => segments.filter((b) => cross(a, b))).length;
}

const permutations = (items: number[]): number[][] =>
  items.length
    ? items.flatMap((item) => permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]))
    : [[]];

it('reports the crossings of the order that it leaves', () => {
  const property = fc.property(anyPairs(12, 30), (pairs) => {
    const ordering = orderingOf(taskOf(pairs));
    expect(ordering.crossings()).toBe(countCrossings(ordering, ordering.place));
    expect(minimiseCrossings(ordering)).toBe(countCrossings(ordering, ordering.place));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('finds the best of all orders for two layers of four', () => {
  const orders = permutations([0, 1, 2, 3]);
  const property = fc.property(anyPairs(4, 10), (pairs) => {
    const task = taskOf(
      pairs.map(([upper, lower]) => [upper, 4 + lower]),
      8,
    );
    const ordering = orderingOf(task, new Int32Array([0, 0, 0, 0, 1, 1, 1, 1]));
    const every = orders.flatMap((upper) => orders.map((lower) => countCrossings(ordering, [...upper, ...lower])));
    expect(minimiseCrossings(ordering)).toBe(Math.min(...every));
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

it('keeps the order of the nodes, not of the edges, where any would do', () => {
  const ordering = orderingOf(taskOf(pairsOf('0>3 0>1 0>2')));
  minimiseCrossings(ordering);
  expect([...ordering.vertices]).toEqual([0, 1, 2, 3]);
});

it('keeps each node between the borders of its cluster, and borders from crossing', () => {
  // Nodes 0 and 4 are clusters, and 5 is one inside 4.
  const parent = new Int32Array([-1, 0, 0, 0, -1, 4, 5, 5, 4, -1, -1]);
  const leaves = [1, 2, 3, 6, 7, 8, 9, 10];
  const padding = Array.from(parent, (_, node) => (leaves.includes(node) ? undefined : [20, 20, 20, 20]));
  const property = fc.property(anyPairs(leaves.length, 14), (pairs) => {
    const task = taskOf(
      pairs.map((pair) => pair.map((leaf) => leaves[leaf])),
      parent.length,
    );
    const ordering = orderingOf({ ...task, nesting: { parent, padding, titleSide: 0 } });
    minimiseCrossings(ordering);
    const { kind, clusters, halfVertex, segmentCount } = ordering.proper;
    const open: number[] = [];
    for (const vertex of ordering.vertices) {
      if (vertex < parent.length) expect(open.at(-1) ?? -1).toBe(parent[vertex]);
      if (kind[vertex] !== BORDER) continue;
      if (open.at(-1) === clusters!.home[vertex]) open.pop();
      else open.push(clusters!.home[vertex]);
    }
    expect(open).toEqual([]);
    const borders = { proper: { ...ordering.proper, halfVertex: halfVertex.subarray(2 * segmentCount) } };
    expect(countCrossings(borders as Ordering, ordering.place)).toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
