import { at, BUILT_IN, codes, inOrder, native, setUp } from './engines.fixture';
import { graph, node } from './graphs.fixture';

describe.each(BUILT_IN.map(setUp))('pins with $name', ({ layouter }) => {
  it('takes the whole picture along to a single pin', async () => {
    const free = await layouter.calculateLayout(graph('a>b a>c'));
    const pinned = await layouter.calculateLayout(graph('a>b a>c', { a: { fixedX: -700.1, fixedY: 0.3 } }));
    expect(at(pinned, 'a')).toMatchObject({ x: -700.1, y: 0.3 });
    expect(at(pinned, 'c').x + 700.1).toBeCloseTo(at(free, 'c').x - at(free, 'a').x);
  });

  it.each([
    ['DOWN', 'y', 1],
    ['LEFT', 'x', -1],
  ] as const)('sets free nodes between pinned ones, flowing %s', async (direction, axis, way) => {
    const { nodes, edges } = graph('a>b>c>d');
    const positions = new Map([
      ['a', { x: 0, y: 0 }],
      ['d', { x: 300, y: 300, [axis]: way * 900 }],
    ]);
    const layout = await layouter.recalculateLayout(nodes, edges, positions, { direction });
    expect(inOrder(layout, 'a b c d', axis)).toBe(way > 0 ? 'a b c d' : 'd c b a');
    expect(layout.nodes.some((placed) => 'fixedX' in placed)).toBe(false);
    expect(codes(layout)).toEqual([]);
  });
});

describe('pins', () => {
  it('moves members with a pinned group, and fits a group around pinned members', async () => {
    const layout = await native.calculateLayout(
      graph('g h a>b c>d', {
        g: { fixedX: 1000, fixedY: 500 },
        a: { parentId: 'g' },
        b: { parentId: 'g' },
        c: { parentId: 'h', fixedX: -300, fixedY: 0 },
        d: { parentId: 'h', fixedX: 0, fixedY: 200 },
      }),
    );
    expect(at(layout, 'a')).toMatchObject({ x: 1020, y: 520 });
    expect(at(layout, 'h')).toMatchObject({ x: -320, y: -20, width: 440, height: 280 });
    expect(codes(layout)).toEqual([]);
  });

  it('keeps a free member from stretching its group over a pinned neighbour', async () => {
    const layout = await native.calculateLayout(
      graph('g a>b wall', {
        a: { parentId: 'g', fixedX: 0, fixedY: 0 },
        b: { parentId: 'g' },
        wall: { fixedX: -50, fixedY: 100, width: 400 },
      }),
    );
    expect(codes(layout)).toEqual([]);
  });

  it('has only the nodes under a dragged one step aside, without ousting others', async () => {
    const { nodes, edges } = graph('r>a r>b r>c r>d r>e');
    const before = await native.layout(nodes, edges);
    const { x, y } = at(before, 'a');
    const dragged = nodes.map((own) => (own.id === 'r' ? { ...own, fixedX: x, fixedY: y } : own));
    const after = await native.updateLayout(before, dragged, edges);
    expect(after.nodes.slice(2)).toEqual(before.nodes.slice(2));
    expect(codes(after)).toEqual([]);
  });

  it('lets pins win, and names the nodes that overlap or stick out', async () => {
    const spot = { fixedX: 0, fixedY: 0 };
    const { warnings } = await native.calculateLayout(
      graph('a b c g m', {
        a: spot,
        b: spot,
        g: { fixedX: 900, fixedY: 0 },
        m: { parentId: 'g', fixedX: 500, fixedY: 0 },
      }),
    );
    expect(warnings.map(({ code, ids }) => [code, ids])).toEqual([
      ['pins-overlap', ['a', 'b']],
      ['outside-group', ['m']],
    ]);
  });

  it('warns of a position for a node that is not there', async () => {
    const layout = await native.recalculateLayout([node('a')], [], new Map([['gone', { x: 0, y: 0 }]]));
    expect(layout.warnings).toEqual([expect.objectContaining({ code: 'unknown-id', ids: ['gone'] })]);
  });
});
