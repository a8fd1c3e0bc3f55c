import { type GraphLayout, type LayoutInput, Layouter } from 'ngx-autolayout/core';
import { checkLayout } from 'ngx-autolayout/testing';
import { at, BUILT_IN, codes, gridEngine, inOrder, native, setUp } from './engines.fixture';
import { edge, graph, grow, node } from './graphs.fixture';

const corners = ({ nodes }: GraphLayout) => nodes.map(({ id, x, y }) => [id, x, y]);

describe.each(BUILT_IN.map(setUp))('edits with $name', ({ layouter }) => {
  const { nodes, edges } = graph('r>a>x r>b r>c>y');

  it.each([
    ['DOWN', 'y'],
    ['UP', 'y'],
    ['RIGHT', 'x'],
    ['LEFT', 'x'],
  ] as const)('adds a child level with its siblings, flowing %s', async (direction, axis) => {
    const before = await layouter.layout(nodes, edges, { direction });
    const after = await layouter.addNodesToLayout(before, [node('new')], [...edges, edge('a', 'new')]);
    expect(corners(after).slice(0, -1)).toEqual(corners(before));
    expect(at(after, 'new')[axis]).toBeCloseTo(at(after, 'x')[axis]);
    expect(after.edges.slice(0, -1)).toEqual(before.edges);
  });

  it('keeps the rest exactly on removal, or closes the gap in the same order', async () => {
    const row = graph('r>a r>b r>c r>d r>e');
    const before = await layouter.calculateLayout(row);
    const [first, , middle, , last] = inOrder(before, 'a b c d e').split(' ');
    const kept = await layouter.removeNodesFromLayout(before, [middle], row.edges);
    expect(kept.nodes).toEqual(before.nodes.filter(({ id }) => id !== middle));
    expect(kept.edges).toEqual(before.edges.filter(({ targetId }) => targetId !== middle));
    const closed = await layouter.removeNodesFromLayout(before, [middle], row.edges, null, false);
    expect(at(closed, last).x - at(closed, first).x).toBeCloseTo(450);
  });

  it('makes room for a node put into an edge, around a still anchor', async () => {
    const before = await layouter.layout(nodes, edges);
    const edited = graph('r>a>new>x r>b r>c>y');
    const after = await layouter.updateLayout(before, edited.nodes, edited.edges, { anchorId: 'x' });
    expect(at(after, 'x')).toEqual(at(before, 'x'));
    expect(inOrder(after, 'r a new x', 'y')).toBe('r a new x');
    expect(inOrder(after, 'a b c')).toBe(inOrder(before, 'a b c'));
  });

  it('keeps the order across a change of direction', async () => {
    const before = await layouter.layout(nodes, edges);
    const after = await layouter.updateLayout(before, nodes, edges, { direction: 'RIGHT' });
    expect(inOrder(after, 'a b c', 'y')).toBe(inOrder(before, 'a b c'));
    expect(inOrder(after, 'r a x')).toBe('r a x');
  });

  it('leaves a dragged node where it was put, with its edges attached', async () => {
    const before = await layouter.layout(nodes, edges);
    Object.assign(at(before, 'y'), { x: 900, y: 500 });
    const after = await layouter.updateLayout(before, nodes, edges);
    expect(corners(after)).toEqual(corners(before));
    expect(after.edges.at(-1)!.points.at(-1)).toEqual({ x: 950, y: 500 });
  });

  it('does not take the picture after a dragged and pinned node at the next edit', async () => {
    const before = await layouter.layout(nodes, edges);
    const dragged = at(before, 'y');
    dragged.y += 60;
    const pinned = nodes.map((own) => (own.id === 'y' ? { ...own, fixedX: dragged.x, fixedY: dragged.y } : own));
    const after = await layouter.updateLayout(before, [...pinned, node('new')], [...edges, edge('x', 'new')]);
    expect(['r', 'c', 'y'].map((id) => at(after, id).y)).toEqual(['r', 'c', 'y'].map((id) => at(before, id).y));
  });

  it("goes on from another engine's layout", async () => {
    const before = await native.layout(nodes, edges, { algorithm: 'stress' });
    const after = await layouter.updateLayout(before, [...nodes, node('new')], [...edges, edge('b', 'new')]);
    expect([after.nodes.length, ...codes(after)]).toEqual([7]);
  });
});

describe('addNodesToLayout', () => {
  it('shows the engine only the new subgraph, and keeps the shape that it gives', async () => {
    const seen: string[][] = [];
    const spy = new Layouter({
      name: 'spy',
      calculateLayout: (input: LayoutInput) => (
        seen.push(input.nodes.map(({ id }) => id)),
        native.calculateLayout(input)
      ),
    });
    const old = grow(30, (i) => [i >> 1]);
    const added = graph('p>q p>s');
    const after = await spy.addNodesToLayout(await native.calculateLayout(old), added.nodes, [
      ...old.edges,
      edge('n20', 'p'),
      ...added.edges,
    ]);
    expect(seen).toEqual([['p', 'q', 's']]);
    expect([at(after, 'q').y - at(after, 'p').y, Math.abs(at(after, 'q').x - at(after, 's').x)]).toEqual([90, 150]);
  });

  it('grows a group only as far as its new member needs', async () => {
    const { nodes, edges } = graph('g a', { a: { parentId: 'g' } });
    const before = await native.layout(nodes, edges);
    const after = await native.addNodesToLayout(before, [node('b', { parentId: 'g' })], [edge('a', 'b')]);
    expect(at(after, 'g')).toEqual({ ...at(before, 'g'), height: at(before, 'g').height + 90 });
  });

  it('takes new edges alone, and gives data back by reference', async () => {
    const data = { onClick: () => undefined };
    const before = await native.layout([node('a', { data }), node('b')], []);
    const after = await native.addNodesToLayout(before, [], [edge('a', 'b', { data })]);
    expect(corners(after)).toEqual(corners(before));
    expect(after.nodes[0].data).toBe(data);
    expect(after.edges[0].data).toBe(data);
  });
});

describe('updateLayout', () => {
  it('takes labels along when every route is drawn anew', async () => {
    const { nodes, edges } = graph('a>b');
    const labelled = edges.map((own) => ({ ...own, label: { width: 30, height: 10 } }));
    const before = await native.layout(nodes, labelled, { algorithm: 'stress' });
    const dragged = { ...before, nodes: before.nodes.map((own) => ({ ...own, x: own.x + 500 })) };
    const after = await native.updateLayout(dragged, nodes, labelled, { edgeRouting: 'polyline' });
    expect(checkLayout({ nodes, edges: labelled }, after)).toEqual([]);
  });

  it('moves a node into another group, and shrinks the one that it left', async () => {
    const inGroups = (parentId: string) =>
      graph('g h a b c', { a: { parentId: 'g' }, b: { parentId }, c: { parentId: 'h' } });
    const area = (layout: GraphLayout, id: string) => at(layout, id).width * at(layout, id).height;
    const before = await native.calculateLayout(inGroups('g'));
    const after = await native.updateLayout(before, inGroups('h').nodes, []);
    expect(area(after, 'g')).toBe(area(before, 'h'));
    expect(area(after, 'h')).toBeGreaterThan(area(before, 'h'));
  });

  it('does not force layers on an arrangement that has none', async () => {
    const grid = new Layouter(gridEngine);
    const { nodes, edges } = graph('a>b>c d>e>f');
    const before = await grid.layout(nodes, edges);
    expect(corners(await grid.updateLayout(before, [...nodes, node('new')], edges)).slice(0, -1)).toEqual(
      corners(before),
    );
  });

  it('warns of an anchor that it cannot hold', async () => {
    const { nodes, edges } = graph('a>b');
    expect(
      codes(await native.updateLayout(await native.layout(nodes, edges), nodes, edges, { anchorId: 'gone' })),
    ).toEqual(['unknown-id']);
  });
});

describe('removeNodesFromLayout', () => {
  it('leaves out the edges of nodes that were removed earlier, and names them', async () => {
    const { nodes, edges } = graph('a>b>c a>d');
    const once = await native.removeNodesFromLayout(await native.layout(nodes, edges), ['c'], edges);
    for (const staysPut of [true, false]) {
      const twice = await native.removeNodesFromLayout(once, ['d'], edges, null, staysPut);
      expect(twice.edges.map(({ id }) => id)).toEqual(['a>b']);
      expect(twice.warnings).toMatchObject([{ code: 'unknown-id', ids: ['b>c'] }]);
    }
  });
});

describe('a new node', () => {
  it('takes the side that is on the screen, of two that are as good', async () => {
    const { nodes, edges } = graph('a>b');
    for (const direction of ['DOWN', 'UP', 'RIGHT', 'LEFT'] as const) {
      const before = await native.layout(nodes, edges, { direction });
      const { bounds } = await native.addNodesToLayout(before, [node('c')], [...edges, edge('a', 'c')]);
      expect([bounds.x, bounds.y]).toEqual([0, 0]);
    }
  });

  it('stays on the screen under a narrower parent, but goes before a root even if that is off it', async () => {
    const before = await native.layout([node('a')], []);
    const wide = await native.addNodesToLayout(before, [node('b', { width: 200 })], [edge('a', 'b')]);
    expect(at(wide, 'b')).toMatchObject({ x: 0, y: 110 });
    const above = await native.addNodesToLayout(before, [node('b', { height: 400 })], [edge('b', 'a')]);
    expect(at(above, 'b').x).toBe(20);
    expect(at(above, 'b').y + 400).toBeLessThan(at(above, 'a').y);
  });

  it('takes the side that is inside the bounds, of two that are as good', async () => {
    const { nodes, edges } = graph('a>b far', { a: { fixedX: 900, fixedY: 0 }, far: { fixedX: 0, fixedY: 0 } });
    const before = await native.layout(nodes, edges);
    const after = await native.addNodesToLayout(before, [node('c')], [...edges, edge('a', 'c')]);
    expect(after.bounds).toEqual(before.bounds);
  });
});

describe('fields that are getters', () => {
  /** An instance whose every field is a getter of its class. */
  const behindGetters = <Item extends object>(item: Item): Item => {
    class Model {}
    for (const [name, value] of Object.entries(item)) {
      const inner = Array.isArray(value)
        ? value.map(behindGetters)
        : typeof value === 'object'
          ? behindGetters(value)
          : value;
      Object.defineProperty(Model.prototype, name, { get: () => inner });
    }
    Object.defineProperty(Model.prototype, 'costly', {
      get() {
        throw new Error('It is not for the layout to read.');
      },
    });
    return new Model() as Item;
  };
  const label = { width: 30, height: 12 };
  const nodes = [
    node('g', { layoutOptions: { label } }),
    node('a', { parentId: 'g', ports: [{ id: 'p', side: 'bottom', position: 0.25 }], data: 'mine' }),
    node('b', { fixedX: 300, fixedY: 400, layoutOptions: { shape: 'diamond' } }),
  ];
  const edges = [
    edge('a', 'b', { sourcePort: 'p', label, type: 'bidirectional', layoutOptions: { targetLabel: label } }),
  ];

  it.each([native, new Layouter(gridEngine)])('give what plain fields give, in every method (%#)', async (layouter) => {
    const everyMethod = async (wrap: <Item extends object>(item: Item) => Item) => {
      const [given, links] = [nodes.map(wrap), edges.map(wrap)];
      const first = await layouter.layout(given, links, wrap({ direction: 'RIGHT' as const }));
      return [
        first,
        await layouter.updateLayout(first, [...given, wrap(node('c'))], links),
        await layouter.addNodesToLayout(first, [wrap(node('c')), wrap(node('d'))], [...links, wrap(edge('c', 'd'))]),
        await layouter.removeNodesFromLayout(first, [], links),
        await layouter.routeEdges(first.nodes.map(wrap), links),
      ];
    };
    expect(await everyMethod(behindGetters)).toEqual(await everyMethod((item) => item));
  });
});
