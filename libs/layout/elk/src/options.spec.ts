import { readFileSync } from 'node:fs';
import Elk from 'elkjs/lib/elk.bundled.js';
import { Layouter, type LayoutOptions } from 'ngx-autolayout/core';
import { graph, grow } from '../../tests/graphs.fixture';
import { ElkLayoutEngine } from './elk-engine';
import { PASSED, REPLACED, SYNONYMS } from './option-table';

const layouter = new Layouter(new ElkLayoutEngine());
const draw = (elk: Record<string, unknown>, options: LayoutOptions = {}, input = graph('a>b>c>d a>d a>e d>a')) =>
  layouter.calculateLayout({ ...input, options: { ...options, engineOptions: { elk } } });

describe("the table of ELK's options", () => {
  const typed = [
    ...Object.values(PASSED).flatMap((options) => Object.entries(options)),
    ...Object.entries(SYNONYMS).map(([id, [, values]]) => [id, values]),
  ];

  it('has the ids and types that ELK reports, and passes only options of a whole graph', async () => {
    const known = await new Elk().knownLayoutOptions();
    const find = (id: string) => known.find((option) => option.id === `org.eclipse.elk.${id}`);
    for (const [id, values] of typed) {
      const type = values.includes(' ') ? 'ENUM' : values.replace('fraction', 'double').toUpperCase();
      expect([id, find(id)?.type, find(id)?.targets?.includes('PARENTS')]).toEqual([id, type, true]);
    }
    const replaced = Object.values(REPLACED).flatMap((ids) => ids.split(' '));
    expect(replaced.filter((id) => !find(id))).toEqual([]);
  });

  it("has the constants of ELK's source, in their order", () => {
    const source = readFileSync(require.resolve('elkjs/lib/elk-worker.js'), 'utf8');
    const enumerations = source
      .split('\nfunction $clinit_')
      .map((text) =>
        [...text.split('\n}', 1)[0].matchAll(/= new [\w$]+\('(\w+)', \d+/g)].map(([, name]) => name).join(' '),
      );
    expect(typed.filter(([, values]) => values.includes(' ') && !enumerations.includes(values))).toEqual([]);
  });
});

describe("ELK's own options", () => {
  it.each<[Record<string, unknown>, string, LayoutOptions?]>([
    [{ 'elk.direction': 'RIGHT' }, 'use "direction"'],
    [{ 'elk.algorithm': 'force' }, 'use "algorithm"'],
    [{ 'elk.padding': '[top=90]' }, 'use "padding"'],
    [{ 'elk.edgeRouting': 'SPLINES' }, 'edgePath()'],
    [{ 'elk.aspectRatio': 3 }, 'use "aspectRatio"'],
    [{ 'elk.layered.layering.layerConstraint': 'FIRST' }, 'layoutOptions.layer'],
    [{ 'elk.layered.layering.strategy': 'INTERACTIVE' }, 'updateLayout()'],
    [{ 'elk.layered.nodePlacment.strategy': 'SIMPLE' }, 'mean "elk.layered.nodePlacement.strategy"'],
    [{ 'elk.layered.spacing.nodeNode': 90 }, 'mean "elk.spacing.nodeNode"'],
    [{ 'nodePlacement.strategy': 'simple' }, 'one of SIMPLE, '],
    [{ 'elk.spacing.nodeNode': '9px' }, 'must be a number'],
    [{ 'elk.layered.thoroughness': 1.5 }, 'must be a whole number'],
    [{ 'elk.force.iterations': 5 }, "no effect on 'layered'"],
    [{ 'elk.mrtree.weighting': 'FAN' }, 'preserveOrder', { algorithm: 'tree' }],
    [{ layoutOptions: {} }, 'directly in'],
    [{ constructor: 1 }, 'not among'],
    [{ 'elk.layered.thoroughness': 3 }, 'considerEdges', { considerEdges: false }],
  ])('warns of %j, and draws as without it', async (elk, advice, options = {}) => {
    const [layout, plain] = [await draw(elk, options), await draw({}, options)];
    const warnings = layout.warnings.filter(({ code }) => code === 'option-ignored');
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
    expect(layout.nodes).toEqual(plain.nodes);
  });

  it.each([
    { 'elk.direction': 'RIGHT' },
    { 'elk.algorithm': 'org.eclipse.elk.layered', 'elk.edgeRouting': 'ORTHOGONAL' },
    { 'elk.spacing.nodeNode': undefined, 'elk.direction': null },
  ])('takes %j, which asks for nothing new, in silence', async (elk) => {
    const [layout, plain] = [await draw(elk, { direction: 'RIGHT' }), await draw({}, { direction: 'RIGHT' })];
    expect([layout.nodes, layout.warnings]).toEqual([plain.nodes, []]);
  });

  it.each(['org.eclipse.elk.spacing.nodeNode', 'elk.spacing.nodeNode', 'nodeNode'])(
    'reads %s as nodeSpacing, also where the core draws',
    async (name) => {
      const { width, warnings } = await draw({ [name]: '12' }, { edgeRouting: 'polyline' }, graph('a>b a>c'));
      expect([width, warnings]).toEqual([20 + 100 + 12 + 100 + 20, []]);
    },
  );

  it.each(['DOWN', 'RIGHT'] as const)('wraps to the aspect ratio as shown, flowing %s', async (direction) => {
    const ratioFor = async (aspectRatio: number) => {
      const elk = { 'wrapping.strategy': 'MULTI_EDGE', aspectRatio };
      const { width, height } = await draw(
        elk,
        { direction },
        grow(30, (i) => [i - 1]),
      );
      return width / height;
    };
    expect(await ratioFor(3)).toBeGreaterThan(1.5);
    expect(await ratioFor(1 / 3)).toBeLessThan(1 / 1.5);
  });

  it('leads feedback edges around their nodes', async () => {
    const { nodes, edges, warnings } = await draw({ feedbackEdges: true }, {}, graph('a>b>c>a'));
    const { points } = edges[2];
    const [source, target] = [nodes[2], nodes[0]];
    expect([points[0].y, points.at(-1)?.y, warnings]).toEqual([source.y + source.height, target.y, []]);
  });

  it('warns of an option whose step the core has to do', async () => {
    const { warnings } = await draw({ 'elk.spacing.edgeEdge': 40 }, { edgeRouting: 'polyline' });
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/edgeEdge.*"edgeRouting"/)]);
  });
});
