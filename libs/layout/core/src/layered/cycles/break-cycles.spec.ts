import fc from 'fast-check';
import { anyPairs, pairsOf, taskOf } from '../layered.fixture';
import { reversedEdges } from './break-cycles';

const backward = (text: string) => {
  const pairs = pairsOf(text);
  const { reversed } = taskOf(pairs);
  return pairs.filter((_, edge) => reversed[edge]).map((pair) => pair.join('>'));
};

function reaches(pairs: number[][], from: number, to: number) {
  const seen = new Set([from]);
  for (const node of seen) for (const [source, target] of pairs) if (source === node) seen.add(target);
  return seen.has(to);
}

it('reverses the edges that close loops, although fewer others would do', () => {
  expect(backward('0>1>2>3>4 2>1 3>1')).toEqual(['2>1', '3>1']);
});

it('enters a ring at the node listed first', () => {
  expect(backward('2>0>1>2')).toEqual(['2>0']);
});

it('enters a ring from whatever leads into it, even another ring listed later', () => {
  expect(backward('0>1>0 2>3>2 3>1')).toEqual(['0>1', '3>2']);
});

it('reverses nothing for a cycle through an edge without a say', () => {
  const { graph } = taskOf(pairsOf('0>1>2>0'));
  graph.edgeWishes[0] = { constraint: false };
  expect([...reversedEdges(graph)]).toEqual([0, 0, 0]);
});

it('keeps the heights that the nodes of a cycle had', () => {
  const { graph } = taskOf(pairsOf('0>1>2>0'));
  expect([...reversedEdges(graph, new Float64Array([30, 10, 20]))]).toEqual([1, 0, 0]);
});

it('leaves no cycle, and reverses only edges that lay on one', () => {
  const property = fc.property(anyPairs(7, 16), (pairs) => {
    const { reversed } = taskOf(pairs);
    const forward = pairs.map(([source, target], edge) => (reversed[edge] ? [target, source] : [source, target]));
    expect(forward.filter(([upper, lower]) => upper !== lower && reaches(forward, lower, upper))).toEqual([]);
    expect(pairs.filter(([source, target], edge) => reversed[edge] && !reaches(pairs, target, source))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
