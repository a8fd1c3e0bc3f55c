/** @jest-environment node */
import { Graphviz } from '@hpcc-js/wasm-graphviz';
import fc from 'fast-check';
import { parseDot } from './parse-dot';

const LIMITS = { bytes: 2 ** 20, nodes: 1000, edges: 100_000 };

const name = fc.constantFrom('a', 'B', 'é', '1.10', '1.1', '-.5', '"a"', '"x y"', '"q\\"r"', '"x" + " y"', '"node"');
const weight = fc.constantFrom('', '', '[weight=2]', '[color=red; weight="3"][]');
const { body } = fc.letrec<{ body: string; end: string; statement: string }>((tie) => ({
  end: fc.oneof(
    { maxDepth: 2 },
    fc.array(name, { minLength: 1, maxLength: 2 }).map((names) => names.join(', ')),
    fc.tuple(fc.constantFrom('', 'subgraph', 'SubGraph s'), tie('body')).map((parts) => parts.join(' ')),
  ),
  statement: fc.oneof(
    fc.tuple(name, fc.constantFrom('', '[shape=box]')).map((parts) => parts.join(' ')),
    fc.constantFrom('node [shape=oval]', 'edge [weight=7]', 'rank = same', 'a:n -> B:p:s'),
    fc.tuple(tie('end'), tie('end'), weight).map(([tail, head, list]) => `${tail} -> ${head} ${list}`),
  ),
  body: fc.array(tie('statement'), { maxLength: 4 }).map((all) => `{ /* c */ ${all.join('; // d\n')} }`),
}));

it('finds the nodes, edges and defaults that Graphviz finds', async () => {
  const graphviz = await Graphviz.load();
  const property = fc.property(fc.constantFrom('digraph', 'strict digraph "G"'), body, (head, rest) => {
    const text = `${head} ${rest}`;
    const theirs = graphviz.read(text);
    const { root, edges } = parseDot(text, LIMITS);
    expect(Array.from(root.nodes, ({ name, attributes }) => [name, attributes.shape?.text ?? ''])).toEqual(
      theirs.nodeNames().map((node) => [node, theirs.getNodeAttr(node, 'shape')]),
    );
    expect(edges.map(({ tail, head }) => `${tail.name}>${head.name}`).sort()).toEqual(
      theirs
        .edges()
        .map(({ tail, head }) => `${tail}>${head}`)
        .sort(),
    );
    theirs.delete();
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it('refuses subgraphs that are nested without end', () => {
  expect(() => parseDot(`graph ${'{'.repeat(50_000)}`, LIMITS)).toThrow('100 subgraphs deep');
});
