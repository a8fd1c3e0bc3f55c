import fc from 'fast-check';
import { anyPairs, pairsOf, taskOf } from '../layered.fixture';
import type { EdgeWishes, NodeWishes } from '../../model/wishes';
import { rankNodes } from './rank-nodes';

function ranks(text: string, nodes: Record<number, NodeWishes> = {}, edges: Record<number, EdgeWishes> = {}) {
  const task = taskOf(pairsOf(text));
  Object.assign(task.graph.nodeWishes, nodes);
  Object.assign(task.graph.edgeWishes, edges);
  return [...rankNodes(task)];
}

it('makes the edges as short as any layering does', () => {
  const COUNT = 5;
  const property = fc.property(anyPairs(COUNT, 8), (any) => {
    const pairs = any.filter(([a, b]) => a !== b).map(([a, b]) => [Math.min(a, b), Math.max(a, b)]);
    const lengthOf = (rank: ArrayLike<number>) =>
      pairs.reduce(
        (sum, [upper, lower]) => sum + (rank[lower] > rank[upper] ? rank[lower] - rank[upper] : Infinity),
        0,
      );
    const every = Array.from({ length: COUNT ** COUNT }, (_, code) =>
      lengthOf([...code.toString(COUNT).padStart(COUNT, '0')].map(Number)),
    );
    expect(lengthOf(rankNodes(taskOf(pairs, COUNT)))).toBe(Math.min(...every));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('starts a short branch level with the long one, even against an engine that sinks it', () => {
  const sunk = { value: new Float64Array([0, 1, 2, 3, 4, 3]), weight: new Float64Array(6).fill(1 / 4096) };
  expect(rankNodes(taskOf(pairsOf('0>1>2>3>4 0>5>4')), sunk)[5]).toBe(1);
});

it('keeps a heavy edge short', () => {
  expect(ranks('0>1>2>3>4 0>5>4', {}, { 5: { weight: 5 } })[5]).toBe(3);
});

it('keeps the layers that only a least length fills', () => {
  expect(ranks('0>1', {}, { 0: { minLength: 3 } })).toEqual([0, 3]);
});

it('puts nodes first, last, and level with each other', () => {
  expect(ranks('0>1>2>3 4>3 0>5', { 4: { layer: 'first' }, 5: { layer: 'last' } })).toEqual([0, 1, 2, 3, 0, 3]);
  expect(ranks('0>1>2 0>3', { 2: { layerClass: 0 }, 3: { layerClass: 0 } })).toEqual([0, 1, 2, 2]);
});

it('lets one edge give way to a wish that contradicts the flow', () => {
  expect(ranks('0>1>2', { 0: { layerClass: 0 }, 2: { layerClass: 0 } })).toEqual([0, 1, 0]);
});
