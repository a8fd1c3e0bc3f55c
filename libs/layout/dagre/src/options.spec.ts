import { Layouter, type LayoutOptions } from 'ngx-autolayout/core';
import { graph } from '../../tests/graphs.fixture';
import { DagreLayoutEngine } from './dagre-engine';

const layouter = new Layouter(new DagreLayoutEngine());
const draw = (dagre: Record<string, unknown>, options: LayoutOptions = {}, text = 'a>b>c>d a>d a>e b>f b>g d>b') =>
  layouter.calculateLayout({ ...graph(text), options: { ...options, engineOptions: { dagre } } });

describe("dagre's own options", () => {
  it.each<[Record<string, unknown>, string, LayoutOptions?]>([
    [{ rankdir: 'LR' }, 'use "direction"'],
    [{ marginx: 90 }, 'use "padding"'],
    [{ rankalign: 'top' }, 'centre line'],
    [{ minlen: 2 }, 'layoutOptions.minLength'],
    [{ nodsep: 90 }, 'mean "nodesep"'],
    [{ ranker: 'tight' }, "'tight-tree'"],
    [{ edgesep: 'wide' }, 'must be a number'],
    [{ ranker: 'longest-path' }, "no effect on 'tree'", { algorithm: 'tree' }],
  ])('warns of %j, and draws as without it', async (dagre, advice, options = {}) => {
    const [layout, plain] = [await draw(dagre, options), await draw({}, options)];
    const warnings = layout.warnings.filter(({ code }) => code === 'option-ignored');
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
    expect(layout.nodes).toEqual(plain.nodes);
  });

  it.each([{ rankdir: 'LR', marginx: 20, rankalign: 'center' }, { nodesep: undefined }])(
    'takes %j, which asks for nothing new, in silence',
    async (dagre) => {
      const [layout, plain] = [await draw(dagre, { direction: 'RIGHT' }), await draw({}, { direction: 'RIGHT' })];
      expect([layout.nodes, layout.warnings]).toEqual([plain.nodes, []]);
    },
  );

  it.each([{ ranker: 'longest-path' }, { align: 'DR' }, { edgesep: 300 }])('heeds %j', async (dagre) => {
    const [layout, plain] = [await draw(dagre), await draw({})];
    expect(layout.warnings).toEqual([]);
    expect(layout.nodes).not.toEqual(plain.nodes);
  });

  it('lets dagre break cycles when an acyclicer is named', async () => {
    // The core turns the edge that closes the loop; dagre's greedy search turns the lighter one.
    const { nodes, edges } = graph('a>b b>a');
    const input = { nodes, edges: [...edges, { ...edges[1], id: 'again' }] };
    const { nodes: placed } = await layouter.calculateLayout({
      ...input,
      options: { engineOptions: { dagre: { acyclicer: 'greedy' } } },
    });
    expect(placed[1].y).toBeLessThan(placed[0].y);
  });

  it('reads nodesep and ranksep, in any case, as our spacings', async () => {
    const { width, height, warnings } = await draw({ nodeSep: 12, ranksep: '90' }, {}, 'a>b a>c');
    expect([width, height, warnings]).toEqual([20 + 100 + 12 + 100 + 20, 20 + 40 + 90 + 40 + 20, []]);
  });
});
