import { Layouter } from 'ngx-autolayout/core';
import { DagreLayoutEngine } from 'ngx-autolayout/dagre';
import { ElkLayoutEngine } from 'ngx-autolayout/elk';
import { NativeLayoutEngine } from 'ngx-autolayout/native';
import { at, BUILT_IN, codes, inOrder, native, setUp } from './engines.fixture';
import { edge, graph, grow, node } from './graphs.fixture';

describe.each(BUILT_IN.map(setUp))('options with $name', ({ layouter }) => {
  const fork = graph('a>b a>c');

  it.each([
    ['DOWN', 'y', 'a b c'],
    ['UP', 'y', 'c b a'],
    ['RIGHT', 'x', 'a b c'],
    ['LEFT', 'x', 'c b a'],
  ] as const)('flows %s', async (direction, axis, order) => {
    expect(inOrder(await layouter.calculateLayout({ ...graph('a>b>c'), options: { direction } }), 'a b c', axis)).toBe(
      order,
    );
  });

  it('keeps the spacings and the padding', async () => {
    const layout = await layouter.layout(fork.nodes, fork.edges, { nodeSpacing: 31, layerSpacing: 87, padding: 9 });
    expect(Math.abs(at(layout, 'b').x - at(layout, 'c').x)).toBeCloseTo(131);
    expect(at(layout, 'b').y - at(layout, 'a').y).toBeCloseTo(127);
    expect(layout.bounds).toEqual({ x: 0, y: 0, width: expect.closeTo(249), height: expect.closeTo(185) });
  });

  it.each(['DOWN', 'UP', 'RIGHT', 'LEFT'] as const)(
    'pads each side of a group as given, flowing %s',
    async (direction) => {
      const groupPadding = { top: 44, right: 6, bottom: 12, left: 25 };
      const { nodes, edges } = graph('g a>b', { g: { width: 0, height: 0 }, a: { parentId: 'g' } });
      const layout = await layouter.layout(nodes, edges, { direction, groupPadding });
      const [g, a] = [at(layout, 'g'), at(layout, 'a')];
      const sides = [a.y - g.y, g.x + g.width - a.x - 100, g.y + g.height - a.y - 40, a.x - g.x];
      // ELK adds a little room where an edge crosses the border.
      sides.forEach((room, side) =>
        expect(Math.abs(room - Object.values(groupPadding)[side] - 5)).toBeLessThanOrEqual(5.01),
      );
    },
  );

  it('keeps the listed order of siblings and of parts', async () => {
    const nodes = ['z', 'r', 'c', 'a', 'd', 'b', 'y'].map((id) => node(id));
    const layout = await layouter.layout(nodes, graph('r>a r>b r>c r>d').edges, { preserveOrder: true });
    expect(inOrder(layout, 'a b c d y z')).toBe('z c a d b y');
    expect([at(layout, 'z').y, at(layout, 'y').y]).toEqual([at(layout, 'r').y, at(layout, 'r').y]);
  });

  it('puts the order of ports before the listed order', async () => {
    const ports = ['no', 'yes'].map((id) => ({ id, side: 'bottom' as const }));
    const edges = [edge('q', 'a', { sourcePort: 'yes' }), edge('q', 'b', { sourcePort: 'no' })];
    const layout = await layouter.layout([node('q', { ports }), node('a'), node('b')], edges, { preserveOrder: true });
    expect(inOrder(layout, 'a b')).toBe('b a');
  });

  it('orders parents by the ports that they lead to', async () => {
    const ports = ['first', 'second'].map((id) => ({ id, side: 'top' as const }));
    const edges = [edge('a', 'sum', { targetPort: 'second' }), edge('b', 'sum', { targetPort: 'first' })];
    expect(inOrder(await layouter.layout([node('a'), node('b'), node('sum', { ports })], edges), 'a b')).toBe('b a');
  });

  it('orders children by ports on the flanks too', async () => {
    const ports = (['right', 'bottom', 'left'] as const).map((side) => ({ id: side, side }));
    const edges = ['a', 'b', 'c'].map((id, i) => edge('q', id, { sourcePort: ports[i].id }));
    expect(
      inOrder(await layouter.layout([node('q', { ports }), node('a'), node('b'), node('c')], edges), 'a b c'),
    ).toBe('c b a');
  });

  it('packs nodes without regard to edges, and still routes those', async () => {
    const layout = await layouter.calculateLayout({ ...grow(16, (i) => [i - 1]), options: { considerEdges: false } });
    expect(Math.max(layout.width / layout.height, layout.height / layout.width)).toBeLessThan(2.5);
    expect(layout.edges.every(({ points }) => points.length > 1)).toBe(true);
  });

  it("leaves points empty with the routing 'none'", async () => {
    expect(
      (await layouter.layout(fork.nodes, fork.edges, { edgeRouting: 'none' })).edges.map(({ points }) => points),
    ).toEqual([[], []]);
  });

  it('names the edges that do not fit a tree', async () => {
    const layout = await layouter.calculateLayout({ ...graph('a>b>d a>c>d'), options: { algorithm: 'tree' } });
    expect(layout.warnings).toEqual([expect.objectContaining({ code: 'not-a-tree', ids: ['c>d'] })]);
  });

  it('joins a family by one trunk, with the parent in the middle', async () => {
    const layout = await layouter.calculateLayout({ ...graph('a>b a>c a>d a>e'), options: { algorithm: 'tree' } });
    expect(new Set(layout.edges.map(({ points }) => JSON.stringify(points.slice(0, 2)))).size).toBe(1);
    expect(at(layout, 'a').x).toBeCloseTo((at(layout, 'b').x + at(layout, 'e').x) / 2);
  });
});

describe.each(BUILT_IN.slice(0, 3).map(setUp))('cycles with $name', ({ layouter }) => {
  it('reverses a bidirectional edge first in a tangle, which has several ways in', async () => {
    const entrances = graph('s>a s>b s>c');
    const ring = [edge('a', 'b', { type: 'bidirectional' }), edge('b', 'c'), edge('c', 'a')];
    expect(inOrder(await layouter.layout(entrances.nodes, [...entrances.edges, ...ring]), 'a b c', 'y')).toBe('b c a');
  });
});

describe('options in force', () => {
  const { nodes, edges } = graph('a>b');

  it('takes the call first, then the earlier layout, then the defaults', async () => {
    const layouter = new Layouter(new NativeLayoutEngine(), { direction: 'UP', padding: 5, nodeSpacing: 7 });
    const first = await layouter.layout(nodes, edges, { direction: 'RIGHT', padding: 6, seed: null });
    const { options } = await layouter.updateLayout(first, nodes, edges, { padding: 8 });
    expect(options).toMatchObject({ direction: 'RIGHT', padding: 8, nodeSpacing: 7, seed: 1 });
  });

  it('lets the routing follow a change of algorithm, unless it was chosen', async () => {
    const change = async (edgeRouting?: 'polyline') =>
      (
        await native.updateLayout(await native.layout(nodes, edges, { edgeRouting }), nodes, edges, {
          algorithm: 'stress',
        })
      ).options.edgeRouting;
    expect([await change(), await change('polyline')]).toEqual(['straight', 'polyline']);
  });

  it('stores neither the signal, the time limit nor the anchor', async () => {
    const { options } = await native.layout(nodes, edges, {
      signal: new AbortController().signal,
      timeoutMs: 1e6,
      anchorId: 'a',
    });
    expect(['signal', 'timeoutMs', 'anchorId'].filter((name) => name in options)).toEqual([]);
  });

  it.each([
    [{ algorithm: 'force', direction: 'LEFT' }, 'direction'],
    [{ spacing: 3 }, 'spacing'],
    [{ rankdir: 'LR' }, 'mean "direction"'],
    [{ engineOptions: { native: { nodesep: 3 } } }, 'mean "nodeSpacing"'],
    [{ engineOptions: { Native: {} } }, 'reads the entry "native"'],
    [{ engineOptions: { native: { effort: 3 } } }, 'effort'],
  ])('warns of %j', async (options, name) => {
    const { warnings } = await native.layout(nodes, edges, options as never);
    expect(warnings).toEqual([{ code: 'option-ignored', message: expect.stringContaining(name), ids: [] }]);
  });

  it("warns of an option beside the nodes, but not of the app's own fields there", async () => {
    const { warnings, options } = await native.calculateLayout({ nodes, edges, direction: 'UP', title: 'x' } as never);
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/direction.*inside "options"/)]);
    expect(options).toEqual((await native.layout(nodes, edges)).options);
  });

  it('passes engineOptions to their engine alone', async () => {
    const engineOptions = { elk: { 'elk.layered.spacing.nodeNodeBetweenLayers': 200 }, dagre: { nodesep: 300 } };
    const input = { ...graph('a>b a>c'), options: { engineOptions } };
    const [elk, dagre] = await Promise.all(
      [ElkLayoutEngine, DagreLayoutEngine].map((Engine) => new Layouter(new Engine()).calculateLayout(input)),
    );
    expect([elk.height, elk.width, dagre.height, dagre.width]).toEqual([320, 290, 170, 540]);
    expect(codes(await native.calculateLayout(input))).toEqual([]);
  });

  it.each(BUILT_IN.slice(0, 2).map(setUp))(
    'draws force differently for another seed with $name',
    async ({ layouter }) => {
      const draw = async (seed: number) =>
        (await layouter.calculateLayout({ ...grow(9, (i) => [i >> 1]), options: { algorithm: 'force', seed } })).nodes;
      expect(await draw(0)).toEqual(await draw(0));
      expect(await draw(2)).not.toEqual(await draw(0));
    },
  );
});
