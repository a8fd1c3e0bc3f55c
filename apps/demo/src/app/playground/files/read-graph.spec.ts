/** @jest-environment node */
import { readGraph } from './read-graph';

const LIMITS = { bytes: 2 ** 20, nodes: 12, edges: 12 };
const read = (source: unknown) => readGraph(typeof source === 'string' ? source : JSON.stringify(source), LIMITS);

/** Nodes as `label` or `label in parent`, and edges by the labels of their ends. */
async function outline(source: unknown) {
  const { nodes, edges } = (await read(source)).graph;
  const label = (id?: string | null) => nodes.find((node) => node.id === id)?.data?.label;
  return {
    nodes: nodes.map(({ id, parentId }) => label(id) + (parentId ? ` in ${label(parentId)}` : '')),
    edges: edges.map(({ sourceId, targetId }) => `${label(sourceId)} > ${label(targetId)}`),
  };
}

describe('JSON', () => {
  it.each([
    ['ids', { nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: 'b', target: 'a' }] }],
    ['places in the list', { nodes: [{ name: 'a' }, { name: 'b' }], links: [{ source: 1, target: 0 }] }],
    ['places, beside ids', { nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: 1, target: 0 }] }],
    [
      'numbers as ids',
      {
        nodes: [
          { id: 1, label: 'a' },
          { id: 0, label: 'b' },
        ],
        edges: [{ source: 0, target: 1 }],
      },
    ],
    ['nodes as ends', { nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: { id: 'b' }, target: { id: 'a' } }] }],
    ['capitals', { Nodes: [{ ID: 'a' }, { ID: 'b' }], Edges: [{ Source: 'b', Target: 'a' }] }],
    [
      'a fence, a comment and the syntax of code',
      "```js\n// mine\n{ nodes: ['a', 'b',], links: [{ from: 'b', to: 'a' }] }\n```",
    ],
    ['bare ids', { nodes: ['a', 'b'], edges: [{ from: 'b', to: 'a' }] }],
  ])('reads node-link JSON with %s', async (_, json) => {
    expect(await outline(json)).toEqual({ nodes: ['a', 'b'], edges: ['b > a'] });
  });

  it('takes the nodes from the edges when there is no list of them', async () => {
    expect(await outline([{ source: 7, target: 3 }])).toEqual({ nodes: ['7', '3'], edges: ['7 > 3'] });
  });

  it("keeps all of the library's own input", async () => {
    const ports = [{ id: 'p', side: 'left', position: 0.25 }];
    const graph = {
      nodes: [
        { id: 'g', width: 0, height: 0, data: { label: 'G' } },
        {
          id: '__proto__',
          width: 30,
          height: 20,
          fixedX: -4.5,
          parentId: 'g',
          ports,
          layoutOptions: { shape: 'diamond' },
          data: { label: 'A', mine: [1] },
        },
      ],
      edges: [
        {
          id: 'x',
          sourceId: '__proto__',
          sourcePort: 'p',
          targetId: 'g',
          type: 'bidirectional',
          layoutOptions: { weight: 2 },
          label: { width: 9, height: 8 },
          data: { label: 'L' },
        },
      ],
    };
    const options = { direction: 'UP', groupPadding: 5 };
    expect(await read({ ...graph, options })).toEqual({ graph, options });
  });

  it.each([
    ['{\n"nodes": [', /not valid JSON.*line 2/],
    ['id,name\n1,a', /neither JSON.*nor DOT/],
    [{ things: [] }, /no list of "nodes"/],
    [{ nodes: [] }, /no nodes/],
    [{ nodes: {} }, /"nodes" must be a list/],
    [{ nodes: ['a', null] }, /nodes\[1\] must be an object/],
    [{ nodes: ['a', 'a'] }, /nodes\[1\].*"a"/],
    [{ nodes: [{ id: 'a', width: 'wide' }] }, /nodes\[0\]\.width \(id "a"\)/],
    [{ nodes: ['a'], links: [{ source: 'a', target: 'z' }] }, /links\[0\] names the node "z"/],
    [{ nodes: ['a'], links: [{ source: 0, target: 1 }] }, /links\[0\] names the node 1/],
    [{ nodes: ['a'], links: [{ source: 'a' }] }, /links\[0\] has no "target"/],
    [{ nodes: ['a'], options: { direction: 'down' } }, /options\.direction/],
    [{ nodes: ['a'], version: 2, engine: 'elk', bounds: {} }, /version is 2/],
    [{ nodes: [...'abcdefghijklm'] }, /13 nodes.*takes 12/],
  ])('refuses %j', (json, message) => expect(read(json)).rejects.toThrow(message));
});

describe('JSON of other libraries', () => {
  it("reads ELK's groups, ports, labels and options, and names the options left out", async () => {
    const { graph, options, notes } = await read({
      id: 'root',
      layoutOptions: { 'elk.direction': 'DOWN', 'org.eclipse.elk.spacing.nodeNode': '30', 'elk.randomSeed': 4 },
      children: [
        { id: 'a', width: 40, height: 30, ports: [{ id: 'out' }, { id: 'p', properties: { 'port.side': 'WEST' } }] },
        {
          id: 'g',
          labels: [{ text: 'G' }],
          children: [{ id: 'b', layoutOptions: { layerConstraint: 'LAST' } }, { id: 'c' }],
          edges: [{ id: 'old', source: 'c', target: 'b' }],
        },
      ],
      edges: [
        {
          id: 'h',
          sources: ['out'],
          targets: ['b', 'c'],
          labels: [{ text: 'go' }, { text: '1', layoutOptions: { 'edgeLabels.placement': 'HEAD' } }],
        },
      ],
    });
    expect(options).toEqual({ direction: 'DOWN', nodeSpacing: 30 });
    expect(notes).toEqual(['Options left out: elk.randomSeed.']);
    expect(graph.nodes).toMatchObject([
      {
        id: 'a',
        width: 40,
        ports: [
          { id: 'out', side: 'bottom' },
          { id: 'p', side: 'left' },
        ],
      },
      { id: 'g', data: { label: 'G' }, layoutOptions: { label: {} } },
      { id: 'b', parentId: 'g', layoutOptions: { layer: 'last' } },
      { id: 'c', parentId: 'g' },
    ]);
    expect(graph.edges).toMatchObject([
      {
        sourceId: 'a',
        sourcePort: 'out',
        targetId: 'b',
        data: { label: 'go', targetLabel: '1' },
        layoutOptions: { targetLabel: {} },
      },
      { sourceId: 'a', targetId: 'c' },
      { id: 'old', sourceId: 'c', targetId: 'b' },
    ]);
  });

  it('reads what graphlib writes', async () => {
    const json = {
      options: { directed: true, multigraph: false, compound: true },
      nodes: [
        { v: '0', value: { label: 'A', width: 50, height: 20 } },
        { v: '1', value: 'B', parent: 'g' },
        { v: 'g', value: { label: 'G' } },
      ],
      edges: [{ v: '1', w: '0', value: { label: 'go', weight: 3, minlen: 2 } }],
      value: { rankdir: 'LR', ranksep: 70, ranker: 'tight-tree' },
    };
    expect(await outline(json)).toEqual({ nodes: ['A', 'B in G', 'G'], edges: ['B > A'] });
    expect(await read(json)).toMatchObject({
      graph: {
        nodes: [{ width: 50 }, {}, {}],
        edges: [{ data: { label: 'go' }, layoutOptions: { weight: 3, minLength: 2 } }],
      },
      options: { direction: 'RIGHT', layerSpacing: 70 },
      notes: ['Options left out: ranker.'],
    });
    const { notes } = await read({ ...json, value: { rankdir: 'sideways' } });
    expect(notes).toEqual(['Values that mean nothing here: rankdir=sideways.']);
  });

  it("reads ngx-graph's clusters and dimensions", async () => {
    const json = {
      nodes: [{ id: 'a', label: 'A', dimension: { width: 70, height: 44 } }, { id: 'b' }],
      links: [{ source: 'a', target: 'b' }],
      clusters: [{ id: 'inner', label: 'In', childNodeIds: ['a'] }],
      compoundNodes: [{ id: 'outer', childNodeIds: ['inner', 'b'] }],
    };
    expect((await outline(json)).nodes).toEqual(['In in outer', 'outer', 'A in In', 'b in outer']);
    expect((await read(json)).graph.nodes[2]).toMatchObject({ width: 70, height: 44 });
  });

  it.each([
    [{ children: [{ id: 'a' }], edges: [{ sources: ['a'], targets: ['z'] }] }, /edges\[0\] names "z"/],
    [{ children: [{ id: 'a', children: [{}] }] }, /children\[0\]\.children\[0\] has no "id"/],
    [{ nodes: [{ v: 'a' }], edges: [{ v: 'a' }] }, /edges\[0\] needs a "v" and a "w"/],
    [{ nodes: ['a'], clusters: [{ id: 'c', childNodeIds: ['z'] }] }, /clusters\[0\] names the node "z"/],
  ])('refuses %j', (json, message) => expect(read(json)).rejects.toThrow(message));
});

describe('DOT', () => {
  it('reads lists of nodes, subgraphs as ends, and numbers as names', async () => {
    expect(await outline('/* top */ DiGraph { 1.10, 1.1 -> subgraph { c }; layout=circo }')).toEqual({
      nodes: ['1.10', '1.1', 'c'],
      edges: ['1.10 > c', '1.1 > c'],
    });
  });

  it('makes groups of clusters, and of no other subgraph', async () => {
    const dot = `digraph { cluster_a; subgraph cluster_a { label=A; x; { rank=same; y; subgraph cluster_b { label=B; z } } }
      subgraph cluster_empty {} }`;
    expect((await outline(dot)).nodes).toEqual(['A', 'B in A', 'cluster_a', 'x in A', 'y in A', 'z in B']);
  });

  it('takes the words of labels', async () => {
    const dot = String.raw`graph { a [label="\N:" + "\nZoë\l"]; b [label=<<b>x</b><br/>y &amp; z>]; c [label="<b>q</b>"];
      d [shape=record label="{<p> one|two}"] }`;
    expect((await outline(dot)).nodes).toEqual(['a:\nZoë', 'x\ny & z', '<b>q</b>', 'one\ntwo']);
  });

  it('names a node without a label by its id, and decodes no text twice', async () => {
    expect((await outline('digraph { charset=latin1; a [label="é"]; b }')).nodes).toEqual(['é', 'b']);
  });

  it('reads direction, ports and arrows', async () => {
    const { graph, options } = await read(
      'digraph { rankdir=LR; a:e -> b:f:w [dir=back label=go]; a -> b [dir=none] }',
    );
    expect(options).toEqual({ direction: 'RIGHT' });
    expect(graph.nodes[1].ports).toEqual([{ id: 'w', side: 'left' }]);
    expect(graph.edges).toMatchObject([
      { sourceId: 'b', sourcePort: 'w', targetId: 'a', targetPort: 'e', data: { label: 'go' } },
      { sourceId: 'a', data: { undirected: true } },
    ]);
  });

  it('names the line of a mistake, each time, and then reads the next text', async () => {
    for (let time = 0; time < 2; time++) await expect(read('digraph {\n a ->\n}')).rejects.toThrow(/DOT.*line 3/);
    await expect(read('digraph { a [label="open')).rejects.toThrow(/quoted string/);
    expect((await outline('digraph { a }')).nodes).toEqual(['a']);
  });

  it('refuses text after the graph, but for comments', async () => {
    await expect(read('digraph { a }\n b -> c }')).rejects.toThrow(/line 2 comes after the end/);
    expect((await outline('digraph { a [label="}"]; b [label=<<i>"}</i>>] } // end')).nodes).toEqual(['}', '"}']);
  });

  it('refuses too many edges before it makes them', async () => {
    const side = (prefix: string) => `{${Array.from({ length: 9000 }, (_, index) => prefix + index).join(' ')}}`;
    const reading = readGraph(`digraph { ${side('a')} -> ${side('b')} }`, { ...LIMITS, nodes: 20_000 });
    await expect(reading).rejects.toThrow(/at least 81,000,000 edges/);
  });

  it('tells an empty label from none, and HTML from text', async () => {
    const dot = `digraph { a [label=""]; b [label="caf&eacute;" name=x]; c [label=<<b>API</b> gateway>]
      subgraph cluster_x { label=<<i>Zone</i>>; d [shape=polygon sides=4 skew=.4] } c -> d [head=7] }`;
    expect(await outline(dot)).toEqual({
      nodes: ['Zone', '', 'café', 'API gateway', 'd in Zone'],
      edges: ['API gateway > d'],
    });
    expect((await read(dot)).notes).toEqual([
      'Attributes left out: name, sides, skew, head.',
      'Drawn as rectangles: polygon.',
    ]);
  });

  it('carries ranks, shapes and captions into the layout', async () => {
    const { graph, notes } =
      await read(`digraph { node [shape=box]; { rank=same; a; b } { rank=same; c; b } { rank=sink; d }
      a [shape=diamond xlabel=why]; b [shape=doublecircle]; c [style=invis] }`);
    const [a, b, c, d] = graph.nodes;
    expect(new Set([a, b, c].map(({ id, layoutOptions }) => layoutOptions?.sameLayerAs ?? id)).size).toBe(1);
    expect(a).toMatchObject({ data: { caption: 'why' }, layoutOptions: { shape: 'diamond', label: {} } });
    expect(b).toMatchObject({ width: b.height, data: { outline: 'double' }, layoutOptions: { shape: 'ellipse' } });
    expect(c.data?.invisible).toBe(true);
    expect(d.layoutOptions).toEqual({ layer: 'last' });
    expect(notes).toBeUndefined();
  });

  it('carries the wishes of edges, and ends them on clusters', async () => {
    const { graph } = await read(`digraph { compound=true; subgraph cluster_x { b }
      a -> b [weight=5 minlen=2 lhead=cluster_x taillabel=1 headlabel="*"]; b -> a [constraint=false style=invis xlabel=back] }`);
    expect(graph.edges).toMatchObject([
      {
        targetId: 'cluster_x',
        data: { sourceLabel: '1', targetLabel: '*' },
        layoutOptions: { weight: 5, minLength: 2, sourceLabel: {}, targetLabel: {} },
      },
      { label: {}, data: { invisible: true, label: 'back' }, layoutOptions: { constraint: false } },
    ]);
  });

  it.each([
    ['TB', 'shape=record label="<x> same|<y> same"', 'bottom'],
    ['LR', 'shape=record label="<x> same|<y> same"', 'right'],
    ['TB', 'shape=Mrecord label="{<x> same|<y> same}"', 'right'],
    ['LR', 'label=<<table><tr><td port="x">same</td></tr><tr><td port="y">same</td></tr></table>>', 'right'],
  ])('puts ports at the fields, flowing %s with %s', async (rankdir, attributes, side) => {
    const { graph } = await read(`digraph { rankdir=${rankdir}; a [${attributes}]; a:y -> b; a:x -> c }`);
    const [y, x] = graph.edges.map(({ sourcePort }) => graph.nodes[0].ports!.find(({ id }) => id === sourcePort)!);
    expect([x.side, y.side]).toEqual([side, side]);
    expect(x.position).toBeLessThan(0.4);
    expect(x.position! + y.position!).toBeCloseTo(1);
  });
});
