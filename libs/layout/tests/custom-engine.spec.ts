import { type GraphLayout, type LayoutInput, Layouter } from 'ngx-autolayout/core';
import { NativeLayoutEngine } from 'ngx-autolayout/native';
import { at, codes, gridEngine, native } from './engines.fixture';
import { edge, graph, node } from './graphs.fixture';

function watching(engine = gridEngine) {
  const inputs: LayoutInput[] = [];
  const layouter = new Layouter({
    ...engine,
    calculateLayout: (input) => (inputs.push(input), engine.calculateLayout(input)),
  });
  return { inputs, layouter, ids: () => inputs.map(({ nodes }) => nodes.map(({ id }) => id).join(' ')) };
}

describe('a custom engine', () => {
  it('has its arrangement kept', async () => {
    const layout = await new Layouter(gridEngine).calculateLayout(graph('a>d b c'));
    expect(layout.nodes.map(({ x, y }) => [x - 20, y - 20])).toEqual([
      [0, 0],
      [170, 0],
      [340, 0],
      [0, 120],
    ]);
  });

  it('is called from the inside outward, unless it places groups itself', async () => {
    const input = graph('g a>b', { a: { parentId: 'g' } });
    const [plain, able] = [watching(), watching({ ...gridEngine, capabilities: { groups: true } })];
    for (const { layouter } of [plain, able]) await layouter.calculateLayout(input);
    expect([plain.ids(), able.ids()]).toEqual([['a', 'g b'], ['g a b']]);
    expect(plain.inputs[1].edges).toMatchObject([{ sourceId: 'g', targetId: 'b' }]);
  });

  it('gets connected parts if it asks for them', async () => {
    const { layouter, ids } = watching({ ...gridEngine, capabilities: { disconnected: false } });
    await layouter.calculateLayout(graph('a>b c>d'));
    expect(ids()).toEqual(['a b', 'c d']);
  });

  it('gets nodes in the order of their ports, and room for labels', async () => {
    const { layouter, inputs, ids } = watching();
    const ports = ['left', 'right'].map((id) => ({ id, side: 'bottom' as const }));
    const edges = [
      edge('q', 'a', { sourcePort: 'right', label: { width: 50, height: 22 } }),
      edge('q', 'b', { sourcePort: 'left' }),
    ];
    await layouter.layout([node('q', { ports }), node('a'), node('b')], edges);
    expect([...ids(), inputs[0].options?.layerSpacing]).toEqual(['q b a', 80]);
  });

  it('has its sound routes kept and the others replaced', async () => {
    const sound = [
      { x: 30, y: 40 },
      { x: 30, y: 200 },
    ];
    const layout = await new Layouter({
      name: 'router',
      calculateLayout: async ({ nodes }) => ({
        nodes: nodes.map((own, i) => ({ ...own, x: 0, y: 200 * i })),
        edges: [
          { id: 'a>b', points: sound },
          {
            id: 'a>c',
            points: [
              { x: 50, y: 40 },
              { x: 50, y: 400 },
            ],
          },
        ],
        width: 0,
        height: 0,
      }),
    }).calculateLayout(graph('a>b a>c'));
    const corner = at(layout, 'a');
    expect(layout.edges[0].points).toEqual(sound.map(({ x, y }) => ({ x: x + corner.x, y: y + corner.y })));
    expect(layout.edges[1].points.length).toBeGreaterThan(2);
  });

  it('is reported when it ignores the direction', async () => {
    expect(
      codes(await new Layouter(gridEngine).calculateLayout({ ...graph('a>b>c'), options: { direction: 'LEFT' } })),
    ).toEqual(['option-ignored']);
  });

  describe('that extends a built-in one and only calls super', () => {
    class Counting extends NativeLayoutEngine {
      calls = 0;
      override calculateLayout(input: LayoutInput) {
        this.calls++;
        return super.calculateLayout({ ...input, options: { ...input.options } });
      }
    }
    const corners = ({ nodes }: GraphLayout) => nodes.flatMap(({ x, y }) => [x, y]);

    it('is called, and keeps the warm start of an edit', async () => {
      const [before, after] = [graph('a>b>c>d>a b>e'), graph('a>b>c>d>a b>e>f')];
      const previous = await native.layout(before.nodes, before.edges, { algorithm: 'stress' });
      const engine = new Counting();
      const own = await new Layouter(engine).updateLayout(previous, after.nodes, after.edges);
      const plain = await native.updateLayout(previous, after.nodes, after.edges);
      expect(engine.calls).toBe(1);
      expect(corners(own)).toEqual(corners(plain).map((value) => expect.closeTo(value)));
    });

    it('keeps the warnings', async () => {
      const input = { ...graph('a>b'), options: { engineOptions: { native: { speed: 3 } } } };
      expect(codes(await new Layouter(new Counting()).calculateLayout(input))).toEqual(['option-ignored']);
    });
  });

  it('may extend one of the built-in engines', async () => {
    class Sideways extends NativeLayoutEngine {
      override calculateLayout(input: LayoutInput) {
        return super.calculateLayout({ ...input, options: { ...input.options, layerSpacing: 300 } });
      }
    }
    const layout = await new Layouter(new Sideways()).calculateLayout(graph('a>b'));
    expect(at(layout, 'b').y - at(layout, 'a').y).toBe(340);
  });
});
