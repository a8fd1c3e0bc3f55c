import fc from 'fast-check';
import type { GraphLayout, LayoutNode } from 'ngx-autolayout/core';
import { checkLayout } from 'ngx-autolayout/testing';
import { at, codes, native } from './engines.fixture';
import { edge, graph, node } from './graphs.fixture';

const pin = (fixedX: number, fixedY: number): Partial<LayoutNode> => ({ fixedX, fixedY });
const lane = (id: string): LayoutNode => node(id, { width: 0, height: 0, layoutOptions: { lane: true } });
const conflicts = ({ warnings }: GraphLayout) =>
  warnings.flatMap(({ code, ids }) => (code === 'option-conflict' ? ids : []));

/** In a drawing that flows downward. */
function expectFlush(layout: GraphLayout, ids: string): void {
  const [first, ...others] = ids.split(' ').map((id) => at(layout, id));
  let right = first.x + first.width;
  for (const { x, y, width, height } of others) {
    for (const miss of [x - right, y - first.y, height - first.height]) expect(miss).toBeCloseTo(0);
    right = x + width;
  }
}

describe('free nodes among pinned ones', () => {
  it('share the gap between two pins evenly', async () => {
    const layout = await native.calculateLayout(graph('a>b>c>d>e', { a: pin(0, 0), e: pin(0, 1000) }));
    ['b', 'c', 'd'].forEach((id, nth) => expect(at(layout, id).y).toBeCloseTo(250 * (nth + 1)));
  });

  it('line up with one pin or the other, so that only one edge bends', async () => {
    const { edges } = await native.calculateLayout(graph('a>b>c>d>e', { a: pin(0, 0), e: pin(400, 500) }));
    expect(edges.filter(({ points }) => points.length > 2)).toHaveLength(1);
  });

  it('leave the middle of a fork for the line of a pinned branch', async () => {
    const layout = await native.calculateLayout(graph('s>r>a r>b', { a: pin(0, 300), b: pin(500, 300) }));
    expect([0, 500]).toContain(at(layout, 'r').x);
    expect(at(layout, 's').x).toBe(at(layout, 'r').x);
  });

  it('stay level with their layer, and out of the way of a straight edge', async () => {
    const layout = await native.calculateLayout(graph('a>b>c>e a>d>e b>f', { a: pin(0, 0), e: pin(225, 400) }));
    expect([at(layout, 'd').y, at(layout, 'f').y]).toEqual([at(layout, 'b').y, at(layout, 'c').y]);
    expect(at(layout, 'c').x).not.toBe(at(layout, 'd').x);
  });

  it('leave room for a caption', async () => {
    const label = { width: 160, height: 30, side: 'right' } as const;
    const input = graph('a>b a>c', { a: pin(0, 0), b: { ...pin(0, 90), layoutOptions: { label } } });
    const layout = await native.calculateLayout(input);
    expect([checkLayout(input, layout), codes(layout)]).toEqual([[], []]);
  });
});

describe('lanes', () => {
  const inLanes = (more: Record<string, Partial<LayoutNode>> = {}) => {
    const { nodes, edges } = graph('a>b>c>d', more);
    const members = nodes.map((own, nth) => ({ ...own, parentId: ['one', 'two', 'three', 'one'][nth] }));
    return { nodes: [lane('one'), lane('two'), lane('three'), ...members], edges };
  };

  it('touch and are equally long around any pins that leave them room', () => {
    const spot = (least: number) => fc.tuple(fc.integer({ min: least, max: least + 200 }), fc.nat(600));
    const property = fc.asyncProperty(spot(0), spot(600), async (first, third) => {
      const input = inLanes({ a: pin(...first), c: pin(...third) });
      const layout = await native.calculateLayout(input);
      expectFlush(layout, 'one two three');
      expect(codes(layout)).toEqual([]);
      expect(at(layout, 'b').x).toBeGreaterThanOrEqual(at(layout, 'two').x);
      expect(at(layout, 'b').x + 100).toBeLessThanOrEqual(at(layout, 'three').x);
    });
    return fc.assert(property, { numRuns: 25, seed: 1 });
  });

  it('change places for pins, with a warning', async () => {
    const layout = await native.calculateLayout(inLanes({ a: pin(600, 0), c: pin(0, 200) }));
    expectFlush(layout, 'three two one');
    expect([codes(layout), conflicts(layout)]).toEqual([['option-conflict'], ['two', 'three']]);
  });

  it('all grow with a new member, take a new lane, and close up when one goes', async () => {
    const { nodes, edges } = inLanes();
    const before = await native.layout(nodes, edges);
    const more = [...edges, edge('d', 'e'), edge('e', 'f')];
    const added = [node('e', { parentId: 'two' }), lane('four'), node('f', { parentId: 'four' })];
    const longer = await native.addNodesToLayout(before, added, more);
    expectFlush(longer, 'one two three four');
    expect(at(longer, 'one').height).toBeGreaterThan(at(before, 'one').height);
    const fewer = await native.removeNodesFromLayout(longer, ['two'], more);
    expectFlush(fewer, 'one three four');
    expect([at(fewer, 'c'), codes(longer), codes(fewer)]).toEqual([at(before, 'c'), [], []]);
  });
});

describe('wishes about layers', () => {
  const level = { layoutOptions: { sameLayerAs: 'b' } };

  it('take a free node along to a pinned one', async () => {
    const layout = await native.calculateLayout(
      graph('a>b c>d', { a: pin(0, 0), b: pin(0, 400), c: pin(300, 0), d: level }),
    );
    expect([at(layout, 'd').y, codes(layout)]).toEqual([400, []]);
  });

  it('place a new node', async () => {
    const { nodes, edges } = graph('a>b>c>d');
    const added = [node('x', { layoutOptions: { layer: 'last' } }), node('y', level)];
    const layout = await native.addNodesToLayout(await native.layout(nodes, edges), added, [...edges, edge('a', 'x')]);
    expect([at(layout, 'x').y, at(layout, 'y').y, codes(layout)]).toEqual([at(layout, 'd').y, at(layout, 'b').y, []]);
  });

  it.each<[string, Partial<LayoutNode>]>([
    ['sameLayerAs', level],
    ['layer', { layoutOptions: { layer: 'first' } }],
  ])('give way to pins, with a warning: %s', async (name, wish) => {
    const layout = await native.calculateLayout(graph('a>b c', { b: pin(0, 100), c: { ...pin(300, 500), ...wish } }));
    expect(at(layout, 'c').y).toBe(500);
    expect(layout.warnings).toEqual([{ code: 'option-conflict', ids: ['c'], message: expect.stringContaining(name) }]);
  });

  it('warn of a minLength only where it is not met', async () => {
    const long = [edge('a', 'b', { layoutOptions: { minLength: 3 } })];
    expect(codes(await native.layout(graph('a b c d').nodes, [...long, ...graph('a>c>d').edges]))).toEqual([]);
    expect(conflicts(await native.layout([node('a', pin(0, 0)), node('b', pin(0, 90))], long))).toEqual(['a>b']);
  });
});

it('a new member keeps off the title of its group', async () => {
  const title = { layoutOptions: { label: { width: 200, height: 60 } } };
  const { nodes } = graph('g a', { g: title, a: { parentId: 'g' } });
  const [parent, edges] = [node('p', { parentId: 'g' }), [edge('p', 'a')]];
  const layout = await native.addNodesToLayout(await native.layout(nodes, []), [parent], edges);
  const { labelBox } = at(layout, 'g');
  expect(at(layout, 'p').y).toBeGreaterThanOrEqual(labelBox!.y + labelBox!.height);
  expect(codes(layout)).toEqual([]);
});
