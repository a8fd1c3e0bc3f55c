import fc from 'fast-check';
import type { GraphLayout, LayoutInput, LayoutOptions } from 'ngx-autolayout/core';
import { NativeLayoutEngine } from 'ngx-autolayout/native';
import { checkLayout, measureLayout } from 'ngx-autolayout/testing';
import { anyTree, fan, linesOf, moved, names, stored, wish, withChild, zoomOf } from './charts.fixture';
import { at, BUILT_IN, native, setUp } from './engines.fixture';
import { edge, type Graph, graph, node } from './graphs.fixture';

const WIDE = 16 / 9;
const STEPS = names('s', 24);
const CHAIN = STEPS.join('>');

const draw = ({ nodes, edges }: Graph, options?: LayoutOptions) =>
  native.layout(nodes, edges, { aspectRatio: WIDE, ...options });
const update = (before: GraphLayout, { nodes, edges }: Graph, options?: LayoutOptions) =>
  native.updateLayout(stored(before), nodes, edges, options);
const inGroup = (ids: string[]) => Object.fromEntries(ids.map((id) => [id, { parentId: 'group' }]));
const decorated = ({ nodes, edges }: Graph): Graph => ({
  nodes: nodes.map((own) => ({
    ...own,
    ports: [
      { id: 'in', side: 'top' },
      { id: 'out', side: 'bottom' },
    ],
  })),
  edges: edges.map((own) => ({ ...own, sourcePort: 'out', targetPort: 'in', label: { width: 40, height: 14 } })),
});
const shaped = ({ nodes, edges }: Graph): Graph => ({
  nodes: nodes.map((own) => ({ ...own, ...wish({ shape: 'diamond', label: { width: 60, height: 14 } }) })),
  edges,
});

const RIBBONS: [string, Graph, LayoutOptions['algorithm']][] = [
  ['a manager of 40', graph(fan('boss', 'r', 40)), 'tree'],
  [
    'ten teams',
    graph(
      names('m', 10)
        .map((id) => `boss>${id} ${fan(id, `${id}r`, 6)}`)
        .join(' '),
    ),
    'tree',
  ],
  ['a deep tree', graph(CHAIN), 'tree'],
  ['a chain', graph(CHAIN), 'layered'],
  ['a chain with a loop', graph(`${CHAIN} s20>s2`), 'layered'],
  ['a chain in a group', graph(`in>${CHAIN}>out group`, inGroup(STEPS)), 'layered'],
  ['a chain with ports and labels', decorated(graph(CHAIN)), 'layered'],
  ['a chain of captioned shapes', shaped(graph(CHAIN)), 'layered'],
  ['a fork and its join', graph(fan('fork', 'job', 30, 'join')), 'layered'],
  [
    'a stage of jobs in a group',
    graph(`${fan('fork', 'job', 30, 'join')} group`, inGroup(names('job', 30))),
    'layered',
  ],
  ['a fan with ports and labels', decorated(graph(fan('fork', 'job', 30, 'join'))), 'layered'],
  ['a fan of captioned shapes', shaped(graph(fan('hub', 'leaf', 30))), 'layered'],
  ['many sources', graph(fan('', 'feed', 30, 'sink')), 'layered'],
];

describe.each(BUILT_IN.map(setUp))('aspectRatio with $name', ({ layouter, algorithms }) => {
  it.each(RIBBONS.filter(([, , algorithm]) => algorithms.includes(algorithm!)))(
    'makes %s twice as large on the screen, with no crossing',
    async (_, { nodes, edges }, algorithm) => {
      const fitted = await layouter.layout(nodes, edges, { algorithm, aspectRatio: WIDE });
      expect(zoomOf(fitted, WIDE)).toBeGreaterThan(
        2 * zoomOf(await layouter.layout(nodes, edges, { algorithm }), WIDE),
      );
      const faults = checkLayout({ nodes, edges, options: fitted.options }, fitted);
      expect([faults, fitted.warnings, measureLayout(fitted).crossings]).toEqual([[], [], 0]);
    },
  );
});

describe('aspectRatio', () => {
  it('packs parts to the shape of the screen', async () => {
    const parts = graph(names('n', 60).join(' '));
    for (const aspectRatio of [0.5, 3]) {
      const { width, height } = await draw(parts, { aspectRatio });
      expect(Math.abs(Math.log(width / height / aspectRatio))).toBeLessThan(0.25);
    }
  });

  it('leaves a small drawing alone', async () => {
    const small = graph('a>b>c a>d a>e');
    expect((await draw(small)).nodes).toEqual((await draw(small, { aspectRatio: null })).nodes);
  });

  it('gives way to an explicit row, and to a last layer', async () => {
    const row = await draw(graph(fan('boss', 'r', 30), { boss: wish({ children: 'row' }) }), { algorithm: 'tree' });
    expect(linesOf(row, names('r', 30), 'y')).toBe(1);
    expect(linesOf(await draw(graph(CHAIN, { s23: wish({ layer: 'last' }) })), STEPS, 'x')).toBe(1);
  });

  it('wraps between the diamonds of a flow, not through them', async () => {
    const layout = await draw(
      graph(
        names('', 8)
          .map((i) => `a${i}>l${i}>z${i} a${i}>m${i}>z${i} a${i}>r${i}>z${i} z${i}>a${+i + 1}`)
          .join(' '),
      ),
    );
    const wrapped = layout.edges.filter(({ sourceId, targetId }) => at(layout, targetId).y < at(layout, sourceId).y);
    expect(new Set(wrapped.map(({ sourceId }) => sourceId[0]))).toEqual(new Set('z'));
  });

  it('never makes a drawing smaller on the screen, and keeps it sound', async () => {
    const options = fc.record({
      algorithm: fc.constantFrom('tree', 'layered'),
      direction: fc.constantFrom('DOWN', 'UP', 'RIGHT', 'LEFT'),
      aspectRatio: fc.constantFrom(0.4, 1, 3),
    });
    await fc.assert(
      fc.asyncProperty(anyTree(false), options, fc.nat(30), async (tree, own, from) => {
        const nodes = tree.nodes.map((each, i) => (i > from ? { ...each, parentId: 'group' } : each));
        const given = { nodes: [...nodes, node('group')], edges: tree.edges };
        const [fitted, plain] = [await draw(given, own), await draw(given, { ...own, aspectRatio: null })];
        expect(zoomOf(fitted, own.aspectRatio)).toBeGreaterThan(0.999 * zoomOf(plain, own.aspectRatio));
        expect(checkLayout({ ...given, options: own }, fitted)).toEqual([]);
      }),
      { seed: 1, numRuns: 80 },
    );
  }, 30_000);
});

describe('an edit to a fitted drawing', () => {
  it.each(['DOWN', 'LEFT'] as const)('adds steps to the end of a flow without moving any (%s)', async (direction) => {
    let flow = graph(CHAIN);
    let layout = await draw(flow, { direction });
    for (const id of names('new', 6)) {
      const before = layout;
      layout = await update(before, (flow = withChild(flow, flow.nodes.at(-1)!.id, id)));
      expect(moved(before, layout)).toEqual([]);
    }
  });

  it('moves only the rest of its strip for a step in the middle, also with a subclassed engine', async () => {
    class Logged extends NativeLayoutEngine {
      override calculateLayout(input: LayoutInput) {
        return super.calculateLayout(input);
      }
    }
    const { nodes, edges } = graph(CHAIN);
    const longer = [...edges.slice(1), edge('s0', 'new'), edge('new', 's1')];
    for (const layouter of [native, setUp(new Logged()).layouter]) {
      const before = await layouter.layout(nodes, edges, { aspectRatio: WIDE });
      const after = await layouter.updateLayout(stored(before), [...nodes, node('new')], longer);
      expect(moved(before, after)).toEqual(STEPS.slice(1).filter((id) => at(before, id).x === at(before, 's0').x));
    }
  });

  it('adds to a stacked fan without moving it', async () => {
    const star = graph(fan('hub', 'leaf', 30));
    const before = await draw(star);
    expect(moved(before, await update(before, withChild(star, 'hub', 'new')))).toEqual([]);
  });

  it('wraps anew for a screen of quite another shape', async () => {
    const flow = graph(CHAIN);
    const after = await update(await draw(flow), flow, { aspectRatio: 0.3 });
    expect(zoomOf(after, 0.3)).toBeCloseTo(zoomOf(await draw(flow, { aspectRatio: 0.3 }), 0.3), 5);
  });
});
