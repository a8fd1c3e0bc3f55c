import type { EdgeRouting, LayoutNode } from 'ngx-autolayout/core';
import { checkLayout } from 'ngx-autolayout/testing';
import { at, BUILT_IN, codes, gridEngine, native, setUp } from './engines.fixture';
import { edge, graph, node } from './graphs.fixture';

const placed = (id: string, x: number, y: number, more: Partial<LayoutNode> = {}) => ({ ...node(id, more), x, y });
const label = { width: 60, height: 16 };
const stored = <T>(value: T): T => JSON.parse(JSON.stringify(value));

describe('shapes', () => {
  it('end a straight edge on the line between the centres', async () => {
    const round = { width: 100, height: 100, layoutOptions: { shape: 'ellipse' } } as const;
    const nodes = [placed('a', -50, -50, round), placed('b', 250, 350, round)];
    const { edges } = await native.routeEdges(nodes, [edge('a', 'b')], { edgeRouting: 'straight' });
    expect(edges[0].points.flatMap(({ x, y }) => [x, y])).toEqual([30, 40, 270, 360].map((n) => expect.closeTo(n)));
  });

  it('move a port in, with its edge', async () => {
    const ports = [{ id: 'p', side: 'bottom', position: 0.25 }] as const;
    const nodes = [placed('a', 0, 0, { ports, layoutOptions: { shape: 'diamond' } }), placed('b', 0, 100)];
    const layout = await native.routeEdges(nodes, [edge('a', 'b', { sourcePort: 'p' })]);
    expect(at(layout, 'a').ports).toMatchObject([{ x: 25, y: 30 }]);
    expect(layout.edges[0].points).toEqual([
      { x: 25, y: 30 },
      { x: 25, y: 100 },
    ]);
  });
});

describe('captions, titles and end labels', () => {
  it('put a caption below, or on the side that edges leave free', async () => {
    const nodes = [placed('a', 0, 0, { layoutOptions: { label } }), placed('b', 0, 200)];
    expect(at(await native.routeEdges(nodes, []), 'a').labelBox).toEqual({ ...label, x: 20, y: 44 });
    expect(at(await native.routeEdges(nodes, [edge('a', 'b')]), 'a').labelBox).toEqual({ ...label, x: 20, y: -20 });
  });

  it('send routes round a caption that has its side', async () => {
    const nodes = [placed('a', 0, 0, { layoutOptions: { label: { ...label, side: 'bottom' } } }), placed('b', 0, 200)];
    const input = { nodes, edges: [edge('a', 'b')] };
    const layout = await native.routeEdges(nodes, input.edges);
    expect(at(layout, 'a').labelBox).toEqual({ ...label, x: 20, y: 44 });
    expect(checkLayout(input, layout)).toEqual([]);
  });

  it('take another side, and say so, where the one asked for has no room', async () => {
    const nodes = [placed('a', 0, 0, { layoutOptions: { label: { ...label, side: 'right' } } }), placed('b', 130, 0)];
    const layout = await native.routeEdges(nodes, []);
    expect(at(layout, 'a').labelBox).toEqual({ ...label, x: 20, y: 44 });
    expect(layout.warnings).toMatchObject([{ code: 'option-conflict', ids: ['a'] }]);
  });

  it('warn of a title that a placed member lies under', async () => {
    const nodes = [
      placed('g', 0, 0, { width: 120, height: 60, layoutOptions: { label } }),
      placed('m', 10, 10, { parentId: 'g' }),
    ];
    expect((await native.routeEdges(nodes, [])).warnings).toMatchObject([{ code: 'label-overlap', ids: ['g'] }]);
  });

  it('put end labels beside their ends', async () => {
    const edges = [edge('a', 'b', { layoutOptions: { sourceLabel: label, targetLabel: label } })];
    expect((await native.routeEdges([placed('a', 0, 0), placed('b', 0, 200)], edges)).edges[0]).toMatchObject({
      sourceLabelBox: { ...label, x: 54, y: 44 },
      targetLabelBox: { ...label, x: 54, y: 180 },
    });
  });

  it('follow a node that was dragged a little, and go when they are no longer asked for', async () => {
    const before = stored(await native.layout([node('a', { layoutOptions: { label } })], []));
    const { x } = before.nodes[0].labelBox!;
    before.nodes[0].x += 7;
    expect(at(await native.addNodesToLayout(before, [], []), 'a').labelBox?.x).toBe(x + 7);
    expect(at(await native.updateLayout(before, [node('a')], []), 'a')).not.toHaveProperty('labelBox');
  });
});

describe.each([...BUILT_IN, gridEngine].map(setUp))('$name', ({ name, layouter, algorithms }) => {
  const icon = (side?: 'left' | 'bottom') =>
    ({ width: 40, layoutOptions: { shape: 'ellipse', label: { width: 130, height: 30, side } } }) as const;
  const { nodes, edges } = graph('G a>b>d a>c>e a>f d>d g', {
    G: { layoutOptions: { label } },
    a: { parentId: 'G', layoutOptions: { shape: 'diamond' } },
    b: { ...icon('left'), parentId: 'G' },
    c: icon('bottom'),
    d: icon(),
    f: icon(),
    g: icon('left'),
  });
  edges[3] = { ...edges[3], layoutOptions: { sourceLabel: { width: 20, height: 14 }, targetLabel: label } };
  const routings: EdgeRouting[] = ['orthogonal', 'polyline', 'straight', 'none'];

  it.each(algorithms.flatMap((algorithm) => routings.map((routing) => [algorithm, routing] as const)))(
    'makes room for them in %s with %s routes, and keeps all in an update that changes nothing',
    async (algorithm, edgeRouting) => {
      const layout = await layouter.layout(nodes, edges, { algorithm, edgeRouting });
      expect([
        ...checkLayout({ nodes, edges }, layout),
        ...codes(layout).filter((code) => code !== 'not-a-tree' && !(name === 'grid' && code === 'option-ignored')),
      ]).toEqual([]);
      const rounded = (value: unknown) =>
        JSON.parse(JSON.stringify(value), (_, n) => (typeof n === 'number' ? +n.toFixed(4) : n));
      const again = await layouter.updateLayout(stored(layout), nodes, edges);
      expect(rounded([again.nodes, again.edges])).toEqual(rounded([layout.nodes, layout.edges]));
    },
  );
});
