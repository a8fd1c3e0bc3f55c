import type { GraphLayout, LayoutInput, PlacedNode, RoutedEdge } from 'ngx-autolayout/core';
import { checkLayout } from './check-layout';

const tag = (x: number, y: number) => ({ x, y, width: 30, height: 10 });
const label = { width: 30, height: 10 };
const points = (...xy: number[][]) => xy.map(([x, y]) => ({ x, y }));

/** A sound drawing: a diamond `a` above an ellipse `b` in one lane, and `c` in the next. */
function sound() {
  const lane = (id: string, x: number): PlacedNode => ({
    id,
    x,
    y: 0,
    width: 200,
    height: 400,
    layoutOptions: { lane: true },
  });
  const leaf = (
    id: string,
    parentId: string,
    x: number,
    y: number,
    layoutOptions: PlacedNode['layoutOptions'],
  ): PlacedNode => ({
    id,
    parentId,
    x,
    y,
    width: 100,
    height: 40,
    layoutOptions,
  });
  const [first, second] = [lane('L', 0), lane('M', 200)];
  const a = {
    ...leaf('a', 'L', 50, 50, { shape: 'diamond', layer: 'first', label: { ...label, side: 'top' } }),
    labelBox: tag(85, 36),
  };
  const b = leaf('b', 'L', 50, 200, { shape: 'ellipse' });
  const c = leaf('c', 'M', 250, 200, { sameLayerAs: 'b' });
  const ab: RoutedEdge = {
    id: 'ab',
    sourceId: 'a',
    targetId: 'b',
    layoutOptions: { minLength: 2, sourceLabel: label },
    points: points([100, 90], [100, 200]),
    sourceLabelBox: tag(104, 94),
  };
  const ca: RoutedEdge = { id: 'ca', sourceId: 'c', targetId: 'a', points: points([300, 200], [300, 80], [125, 80]) };
  const options = { algorithm: 'layered', direction: 'DOWN', edgeRouting: 'orthogonal', considerEdges: true };
  const layout = {
    nodes: [first, second, a, b, c],
    edges: [ab, ca],
    bounds: { x: -100, y: -100, width: 700, height: 700 },
    options: { ...options, nodeSpacing: 50, layerSpacing: 50, padding: 20 },
    warnings: [],
  } as unknown as GraphLayout;
  return { layout, first, second, a, b, c, ab, ca };
}

const kindsIn = (layout: GraphLayout) => [
  ...new Set(checkLayout(layout as LayoutInput, layout).map(({ kind }) => kind)),
];

describe('checkLayout with layoutOptions', () => {
  it('passes lanes that touch, and a route through the corner of a box that its shape leaves free', () => {
    expect(kindsIn(sound().layout)).toEqual([]);
  });

  it.each<[string, string[], (drawing: ReturnType<typeof sound>) => unknown]>([
    ['an end on the box of a diamond', ['detached'], ({ ca }) => (ca.points[2].x = 150)],
    ['a route through a diamond', ['through-node'], ({ ca }) => (ca.points[2].x = 75)],
    [
      'an edge that arrives where one leaves',
      ['hidden-edge'],
      ({ ca }) => (ca.points = points([300, 200], [300, 150], [100, 150], [100, 90])),
    ],
    ['a missing caption', ['label-astray'], ({ a }) => Object.assign(a, { labelBox: undefined })],
    ['a caption on another side', ['label-astray'], ({ a }) => (a.labelBox = tag(16, 65))],
    ['an end label far from its end', ['label-astray'], ({ ab }) => (ab.sourceLabelBox = tag(104, 150))],
    ['an end label under its edge', ['label-struck'], ({ ab }) => (ab.sourceLabelBox = tag(90, 94))],
    ['an end label on a node', ['label-overlap'], ({ ab }) => (ab.sourceLabelBox = tag(60, 82))],
    ['a gap between lanes', ['option-unmet'], ({ second }) => (second.x += 30)],
    ['a node that is not first', ['option-unmet'], ({ b }) => (b.layoutOptions = { shape: 'ellipse', layer: 'first' })],
    ['nodes on different layers', ['option-unmet'], ({ c }) => (c.layoutOptions = { sameLayerAs: 'a' })],
    ['an edge under its least length', ['option-unmet'], ({ layout }) => (layout.options.layerSpacing = 110)],
    [
      'a group that flows another way',
      ['option-unmet'],
      ({ first, second, a, ab }) => {
        [first.layoutOptions, second.layoutOptions, second.x] = [{ direction: 'UP' }, {}, 230];
        a.layoutOptions = { shape: 'diamond' };
        ab.layoutOptions = {};
      },
    ],
  ])('finds %s', (_, kinds, spoil) => {
    const drawing = sound();
    spoil(drawing);
    expect(kindsIn(drawing.layout)).toEqual(kinds);
  });

  it('excuses a wish that a warning names, and no other', () => {
    const { layout, second } = sound();
    second.x += 30;
    expect(kindsIn({ ...layout, warnings: [{ code: 'option-conflict', message: '', ids: ['M'] }] })).toEqual([]);
    expect(kindsIn({ ...layout, warnings: [{ code: 'option-conflict', message: '', ids: ['a'] }] })).toEqual([
      'option-unmet',
    ]);
  });
});
