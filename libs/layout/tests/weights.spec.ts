import type { GraphLayout } from 'ngx-autolayout/core';
import { checkLayout } from 'ngx-autolayout/testing';
import { at, BUILT_IN, setUp } from './engines.fixture';
import { edge, graph } from './graphs.fixture';

const { nodes, edges } = graph('hub>a hub>b hub>c hub>d hub>e');
const weighted = (weight: number) => [{ ...edges[0], layoutOptions: { weight } }, ...edges.slice(1)];

/** How far `a` is from the hub, over the mean of the others. */
function relativeLength(layout: GraphLayout): number {
  const hub = at(layout, 'hub');
  const [first, ...others] = [...'abcde'].map((id) => Math.hypot(at(layout, id).x - hub.x, at(layout, id).y - hub.y));
  return (first * others.length) / others.reduce((sum, length) => sum + length);
}

describe.each(BUILT_IN.slice(0, 2).map(setUp))('weight with $name', ({ layouter }) => {
  describe.each(['force', 'stress'] as const)('in %s', (algorithm) => {
    it('shortens a heavy edge and lengthens a light one', async () => {
      const lengths = [];
      for (const weight of [0, 1, 1e9]) {
        const layout = await layouter.layout(nodes, weighted(weight), { algorithm });
        expect([checkLayout({ nodes, edges }, layout), layout.warnings]).toEqual([[], []]);
        lengths.push(relativeLength(layout));
      }
      expect(lengths[0]).toBeGreaterThan(1.4);
      expect(lengths[1]).toBeCloseTo(1, 0);
      expect(lengths[2]).toBeLessThan(0.75);
    });

    it('goes by the heaviest of parallel edges', async () => {
      const doubled = [...edges, edge('a', 'hub', { layoutOptions: { weight: 9 } }), edge('a', 'a')];
      expect(relativeLength(await layouter.layout(nodes, doubled, { algorithm }))).toBeLessThan(0.75);
    });

    it('follows a weight that an edit changes', async () => {
      const before = await layouter.layout(nodes, edges, { algorithm });
      expect(relativeLength(await layouter.updateLayout(before, nodes, weighted(9)))).toBeLessThan(0.75);
    });

    it('leaves room for captions', async () => {
      const captioned = nodes.map((node) => ({ ...node, layoutOptions: { label: { width: 260, height: 70 } } }));
      const layout = await layouter.layout(captioned, weighted(9), { algorithm });
      expect([checkLayout({ nodes: captioned, edges }, layout), layout.warnings]).toEqual([[], []]);
      expect(layout.nodes.every(({ labelBox }) => labelBox)).toBe(true);
    });
  });
});
