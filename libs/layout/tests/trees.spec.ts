import fc from 'fast-check';
import type { GraphLayout, LayoutOptions } from 'ngx-autolayout/core';
import { NativeLayoutEngine } from 'ngx-autolayout/native';
import { checkLayout, measureLayout } from 'ngx-autolayout/testing';
import { anyTree, fan, linesOf, moved, names, stored, wish, withChild } from './charts.fixture';
import { at, BUILT_IN, codes, gridEngine, inOrder, native, setUp } from './engines.fixture';
import { edge, type Graph, graph } from './graphs.fixture';

const TREE: LayoutOptions = { algorithm: 'tree' };
const STACK = wish({ children: 'stack' });
const ASSISTANT = wish({ assistant: true });
const BOTH_SIDES = wish({ children: 'both-sides' });

const draw = ({ nodes, edges }: Graph, options?: LayoutOptions) => native.layout(nodes, edges, { ...TREE, ...options });
const update = (before: GraphLayout, { nodes, edges }: Graph) => native.updateLayout(stored(before), nodes, edges);

describe.each(BUILT_IN.map(setUp))('a tree by $name', ({ layouter }) => {
  it.each([undefined, { width: 30, height: 14 }])('has level tops (label: %j)', async (label) => {
    const { nodes, edges } = graph('r>a>c r>b>d', { a: { height: 90 }, d: { height: 20 } });
    const layout = await layouter.layout(
      nodes,
      edges.map((own) => ({ ...own, label })),
      TREE,
    );
    expect([linesOf(layout, ['a', 'b'], 'y'), linesOf(layout, ['c', 'd'], 'y')]).toEqual([1, 1]);
  });

  it('takes no shape from an edge with constraint: false, and does not warn of it', async () => {
    const { nodes, edges } = graph('r>a>b r>c');
    const layout = await layouter.layout(
      nodes,
      [edge('r', 'b', { layoutOptions: { constraint: false } }), ...edges],
      TREE,
    );
    expect(at(layout, 'b').y).toBeGreaterThan(at(layout, 'a').y);
    expect(codes(layout)).toEqual([]);
  });
});

describe.each([...BUILT_IN, gridEngine].map(setUp))('a stack by $name', ({ layouter }) => {
  it('runs down both sides of a spine in listed order', async () => {
    const { nodes, edges } = graph(fan('boss', 'r', 5), { boss: STACK });
    const layout = await layouter.layout(nodes, edges, TREE);
    expect(layout.nodes.map(({ x, y }) => [x, y])).toEqual([
      [95, 20],
      [20, 110],
      [170, 110],
      [20, 175],
      [170, 175],
      [20, 240],
    ]);
    expect(new Set(layout.edges.map(({ points }) => points[1].x))).toEqual(new Set([145]));
  });
});

describe('a chart', () => {
  it('indents a short stack, and lets its members have subtrees', async () => {
    const layout = await draw(graph('boss>a>a0 a>a1 boss>b boss>c', { boss: STACK }));
    expect(inOrder(layout, 'c b a0 a boss', 'y')).toBe('boss a a0 b c');
    expect(at(layout, 'b').x - at(layout, 'boss').x).toBe(50);
    expect(layout.edges.at(-1)!.points).toHaveLength(3);
  });

  it('puts an assistant and its own reports beside the trunk, over its siblings', async () => {
    const layout = await draw(graph('boss>a boss>aide>clerk boss>b boss>c', { aide: ASSISTANT }));
    expect(inOrder(layout, 'a clerk aide boss', 'y')).toBe('boss aide clerk a');
    expect(at(layout, 'b').x).toBe(at(layout, 'boss').x);
    expect(at(layout, 'aide').x).toBeGreaterThan(at(layout, 'boss').x + 50);
  });

  it('halves a mind map by size', async () => {
    const layout = await draw(graph(`r>a ${fan('a', 'a', 2)} r>b r>c r>d`, { r: BOTH_SIDES }), { direction: 'RIGHT' });
    expect(inOrder(layout, 'a0 a r b')).toBe('b r a a0');
    expect(linesOf(layout, ['b', 'c', 'd'], 'x')).toBe(1);
  });

  it('warns of an assistant without a parent, and of two sides below the root', async () => {
    const { warnings } = await draw(graph('r>a>b a>c', { r: ASSISTANT, a: BOTH_SIDES }));
    expect(warnings.map(({ code, ids }) => [code, ids])).toEqual([
      ['option-ignored', ['r']],
      ['option-ignored', ['a']],
    ]);
  });

  it('takes edges straight into and out of a group', async () => {
    const inside = { parentId: 'top' };
    const chart = graph(`boss>aide boss>head ${fan('head', 'r', 5)} top team`, {
      boss: inside,
      aide: { ...inside, ...ASSISTANT },
      head: { parentId: 'team', ...STACK },
      ...Object.fromEntries(names('r', 5).map((id) => [id, { parentId: 'team' }])),
    });
    const layout = await draw(chart);
    expect(checkLayout({ ...chart, options: TREE }, layout)).toEqual([]);
    expect(layout.edges[1].points[1].y).toBeGreaterThan(at(layout, 'aide').y + 40);
  });

  it('is not handed to the engine, but a tree in rows is', async () => {
    const engine = new NativeLayoutEngine();
    const tree = jest.spyOn(engine.ɵstrategies as { tree: () => unknown }, 'tree');
    for (const more of [STACK, {}]) {
      const { nodes, edges } = graph('r>a r>b', { r: more });
      await setUp(engine).layouter.layout(nodes, edges, { ...TREE, aspectRatio: 1 });
      expect(tree).toHaveBeenCalledTimes(more === STACK ? 0 : 1);
    }
  });

  it('is sound and has no crossing, whatever the wishes', async () => {
    const options = fc.record({
      direction: fc.constantFrom('DOWN', 'UP', 'RIGHT', 'LEFT'),
      aspectRatio: fc.constantFrom(undefined, 0.6, 2),
      nodeSpacing: fc.constantFrom(16, 50),
    });
    await fc.assert(
      fc.asyncProperty(anyTree(true), options, async (tree, own) => {
        const layout = await draw(tree, own);
        expect(checkLayout({ ...tree, options: layout.options }, layout)).toEqual([]);
        expect(measureLayout(layout).crossings).toBe(0);
      }),
      { seed: 1, numRuns: 120 },
    );
  });
});

describe('an edit to a chart', () => {
  it('keeps a stack in one column until it is twice as long as a new one would be', async () => {
    let chart = graph(fan('boss', 'r', 4), { boss: STACK });
    let layout = await draw(chart);
    const columns: number[] = [];
    for (const id of names('new', 5)) {
      layout = await update(layout, (chart = withChild(chart, 'boss', id)));
      columns.push(linesOf(layout, names('r', 4), 'x'));
    }
    expect(columns).toEqual([1, 1, 1, 1, 2]);
  });

  it('leaves the branches of a mind map on their sides, unless one side grows much larger', async () => {
    let map = graph('r>a r>b r>c r>d', { r: BOTH_SIDES });
    let layout = await draw(map);
    const isAlong = (id: string) => at(layout, id).y > at(layout, 'r').y;
    for (const id of names('x', 3)) layout = await update(layout, (map = withChild(map, 'a', id)));
    expect([isAlong('b'), at(await draw(map), 'b').y > at(await draw(map), 'r').y]).toEqual([true, false]);
    for (const id of ['ay', 'by'].flatMap((prefix) => names(prefix, 8)))
      layout = await update(layout, (map = withChild(map, id[0], id)));
    expect(['a', 'b', 'c'].map(isAlong)).toEqual([true, false, false]);
  });

  it('moves nobody when a report is added at the end', async () => {
    const chart = graph(fan('boss', 'r', 30));
    const before = await draw(chart, { aspectRatio: 16 / 9 });
    expect(moved(before, await update(before, withChild(chart, 'boss', 'new')))).toEqual([]);
  });

  it('reorders within a stack', async () => {
    const { nodes, edges } = graph(fan('boss', 'r', 30));
    const before = await draw({ nodes, edges }, { aspectRatio: 16 / 9 });
    const after = await update(before, { nodes: [nodes[0], nodes[3], nodes[2], nodes[1], ...nodes.slice(4)], edges });
    expect(moved(before, after)).toEqual(['r0', 'r2']);
  });

  it('refuses damaged folds by name', async () => {
    const chart = graph('r>a', { r: STACK });
    const damaged = { ...(await draw(chart)), folds: [{ id: 'r', stack: 'two' }] };
    await expect(update(damaged, chart)).rejects.toThrow('previous.folds[0]');
  });
});
