import { ɵseededRandom as seededRandom, type GraphLayout, type LayoutNode, type Point } from 'ngx-autolayout/core';
import { checkLayout, measureLayout } from 'ngx-autolayout/testing';
import { codes, native } from './engines.fixture';
import { edge, graph, node } from './graphs.fixture';

const placed = (id: string, x: number, y: number, more: Partial<LayoutNode> = {}) => ({ ...node(id, more), x, y });
const diamond = { width: 40, layoutOptions: { shape: 'diamond' } } as const;
const text = (points: Point[]) => points.map(({ x, y }) => `${x},${y}`).join(' ');
const routes = ({ edges }: GraphLayout) => edges.map(({ points }) => text(points));
const lengths = (points: Point[]) =>
  points.slice(1).map(({ x, y }, i) => Math.abs(x - points[i].x) + Math.abs(y - points[i].y));

/** Nodes a little off a grid, and edges between those up to `span` places apart in the list. */
function scattered(columns: number, rows: number, edgeCount: number, span: number) {
  const random = seededRandom(1);
  const below = (limit: number) => Math.floor(random() * limit);
  const nodes = Array.from({ length: columns * rows }, (_, i) =>
    placed(`n${i}`, (i % columns) * 220 + below(50), Math.floor(i / columns) * 150 + below(40)),
  );
  const edges = Array.from({ length: edgeCount }, (_, i) => {
    const from = below(nodes.length);
    return edge(`n${from}`, `n${(from + 1 + below(span)) % nodes.length}`, { id: `e${i}` });
  });
  return { nodes, edges };
}

describe('the choice of sides', () => {
  it('leaves a decision by its tips, with one bend to each side', async () => {
    const nodes = [placed('ask', 230, 0, diamond), placed('l', 0, 100), placed('m', 200, 100), placed('r', 400, 100)];
    expect(routes(await native.routeEdges(nodes, graph('ask>l ask>m ask>r').edges))).toEqual([
      '230,20 50,20 50,100',
      '250,40 250,100',
      '270,20 450,20 450,100',
    ]);
  });

  it('keeps a tip for the one edge that arrives, however many leave', async () => {
    const around = [placed('n', -30, -200), placed('e', 200, 0), placed('s', -30, 200), placed('w', -300, 0)];
    const nodes = [placed('hub', 0, 0, diamond), ...around, placed('far', 600, 600)];
    const layout = await native.routeEdges(nodes, graph('hub>n hub>e hub>s hub>w far>hub').edges);
    const leaving = layout.edges.slice(0, 4).map(({ points }) => text([points[0]]));
    const arriving = text(layout.edges[4].points.slice(-1));
    expect(new Set([...leaving, arriving])).toEqual(new Set(['20,0', '40,20', '20,40', '0,20']));
    expect(leaving).not.toContain(arriving);
  });

  it('joins two shapes that are all but level without a jog', async () => {
    const nodes = [placed('a', 0, 0, diamond), placed('b', 6, 100, diamond)];
    expect(routes(await native.routeEdges(nodes, [edge('a', 'b')]))).toEqual(['23,37 23,103']);
  });

  it('takes a way back round the outside, rather than across the flow', async () => {
    const nodes = [placed('a', 0, 0), placed('b', 200, 0), placed('c', 200, 120), placed('d', 400, 120)];
    const layout = await native.routeEdges(nodes, graph('a>b>c>d>a').edges, { direction: 'RIGHT' });
    expect(measureLayout(layout)).toMatchObject({ crossings: 0, bends: 2 });
  });

  it('crosses a lane freely, and stays on one that it ends on', async () => {
    const lane = (id: string, x: number) => placed(id, x, 0, { width: 140, height: 80, layoutOptions: { lane: true } });
    const members = [placed('a', 20, 20, { parentId: 'A' }), placed('c', 300, 20, { parentId: 'C' })];
    const nodes = [lane('A', 0), lane('B', 140), lane('C', 280), ...members, placed('out', 600, 300)];
    const edges = [edge('a', 'c'), ...[0, 1, 2].map((i) => edge('out', 'B', { id: `e${i}` }))];
    const layout = await native.routeEdges(nodes, edges);
    expect(routes(layout)[0]).toBe('120,40 300,40');
    expect(checkLayout({ nodes, edges }, layout)).toEqual([]);
  });
});

describe('mergeEdges among placed nodes', () => {
  const row = (prefix: string, y: number) => [0, 1, 2].map((i) => placed(`${prefix}${i}`, 150 * i, y));

  it('gives a fork one trunk and one bus, and a join too', async () => {
    const nodes = [placed('a', 150, 0), ...row('m', 100), placed('z', 150, 200)];
    const { edges } = graph('a>m0>z a>m1>z a>m2>z');
    expect(routes(await native.routeEdges(nodes, edges, { mergeEdges: true }))).toEqual([
      '200,40 200,70 50,70 50,100',
      '50,140 50,170 200,170 200,200',
      '200,40 200,100',
      '200,140 200,200',
      '200,40 200,70 350,70 350,100',
      '350,140 350,170 200,170 200,200',
    ]);
  });

  it('never lays edges that share no node on one line', async () => {
    const nodes = [...row('a', 0), ...row('b', 140)];
    const { edges } = await native.routeEdges(nodes, graph('a0>b0 a0>b1 a1>b0 a1>b1').edges, { mergeEdges: true });
    const [first, second] = [edges[1].points, edges[2].points].map((points) =>
      points.slice(1).map((to, i) => {
        const [along, across] = to.x === points[i].x ? (['y', 'x'] as const) : (['x', 'y'] as const);
        const [low, high] = [to[along], points[i][along]].sort((a, b) => a - b);
        return { line: `${across}${to[across]}`, low, high };
      }),
    );
    expect(first.filter((a) => second.some((b) => a.line === b.line && a.low < b.high && b.low < a.high))).toEqual([]);
  });
});

describe('many routes', () => {
  it('have no tiny jog, and room for an arrowhead', async () => {
    const { nodes, edges } = scattered(10, 8, 90, 22);
    const pieces = (await native.routeEdges(nodes, edges)).edges.map(({ points }) => lengths(points));
    expect(Math.min(...pieces.flatMap((own) => own.slice(1, -1)))).toBeGreaterThan(7.99);
    expect(Math.min(...pieces.flatMap((own) => own.slice(-1)))).toBeGreaterThan(9.99);
  });

  it('all find their way across 2,000 nodes, with few bends', async () => {
    const { nodes, edges } = scattered(50, 40, 60, 1999);
    const layout = await native.routeEdges(nodes, edges);
    expect([...codes(layout), ...checkLayout({ nodes, edges }, layout)]).toEqual([]);
    expect(measureLayout(layout).bends / edges.length).toBeLessThan(7);
  });

  it('find the one gap in a long wall', async () => {
    const wall = Array.from({ length: 200 }, (_, i) => placed(`w${i}`, 2000 + (i % 7), 40 * i)).filter(
      (_, i) => i !== 150,
    );
    const nodes = [placed('a', 0, 3000), placed('b', 4000, 5000), ...wall];
    const { edges, warnings } = await native.routeEdges(nodes, [edge('a', 'b')]);
    expect(warnings.filter(({ code }) => code === 'route-blocked')).toEqual([]);
    expect(Math.max(...edges[0].points.map(({ y }) => y))).toBeCloseTo(6020, -2);
  });
});
