import fc from 'fast-check';
import { interpolateLayout } from './interpolate';

const box = (id, x, y, more = {}) => ({ id, x, y, width: 40, height: 20, ...more });
const edge = (id, sourceId, targetId, ...xy) => ({ id, sourceId, targetId, points: xy.map(([x, y]) => ({ x, y })) });
const drawing = (nodes, edges = [], size = 100) => ({
  nodes,
  edges,
  width: size,
  height: size,
  bounds: { x: 0, y: 0, width: size, height: size },
});
const find = (items, id) => items.find((item) => item.id === id);

function offBorder({ x, y, width, height }, point) {
  return Math.abs(Math.max(x - point.x, point.x - x - width, y - point.y, point.y - y - height));
}

describe('interpolateLayout', () => {
  const straight = drawing([box('a', 0, 0), box('b', 0, 100)], [edge('e', 'a', 'b', [20, 20], [20, 100])]);
  const stepped = drawing(
    [box('a', 0, 0), box('b', 100, 100)],
    [edge('e', 'a', 'b', [20, 20], [20, 60], [120, 60], [120, 100])],
    200,
  );

  it('gives the layouts themselves at and past the ends', () => {
    for (const t of [-1, 0]) expect(interpolateLayout(straight, stepped, t)).toBe(straight);
    for (const t of [1, 1.2]) expect(interpolateLayout(straight, stepped, t)).toBe(stepped);
  });

  it('moves nodes and unfolds a step at right angles', () => {
    expect(interpolateLayout(straight, stepped, 0.5)).toEqual(
      drawing([box('a', 0, 0), box('b', 50, 100)], [edge('e', 'a', 'b', [20, 20], [20, 60], [70, 60], [70, 100])], 150),
    );
  });

  it('grows a new subtree from the node it hangs on, and shrinks it back', () => {
    const grown = drawing(
      [...straight.nodes, box('d', 0, 300), box('c', 0, 200)],
      [...straight.edges, edge('g', 'c', 'd', [20, 220], [20, 300]), edge('f', 'b', 'c', [20, 120], [20, 200])],
    );
    for (const frame of [interpolateLayout(straight, grown, 0.25), interpolateLayout(grown, straight, 0.75)]) {
      expect(find(frame.nodes, 'd')).toEqual({ id: 'd', x: 15, y: 157.5, width: 10, height: 5, opacity: 0.25 });
      expect(frame.edges.map(({ opacity }) => opacity)).toEqual([undefined, 0.25, 0.25]);
    }
  });

  it('shrinks a member into its group, not into a neighbour outside', () => {
    const open = drawing(
      [box('a', 0, 0), box('g', 0, 90, { width: 60, height: 40 }), box('m', 10, 100, { parentId: 'g' })],
      [edge('e', 'a', 'm', [20, 20], [20, 100])],
    );
    const closed = drawing([box('a', 0, 0), box('g', 0, 100)], [edge('e', 'a', 'g', [20, 20], [20, 100])]);
    const frame = interpolateLayout(open, closed, 0.5);
    expect(find(frame.nodes, 'm')).toMatchObject({ x: 15, y: 105, width: 20, height: 10 });
    expect(frame.edges).toEqual([edge('e', 'a', 'g', [20, 20], [25, 95])]);
  });

  it('reuses what stays still', () => {
    const to = drawing([...straight.nodes.map((node) => ({ ...node })), box('c', 90, 0)], straight.edges);
    const frame = interpolateLayout(straight, to, 0.5);
    expect(frame.nodes[1]).toBe(to.nodes[1]);
    expect(frame.edges[0]).toBe(to.edges[0]);
  });

  it('carries on from a frame', () => {
    const halfGone = interpolateLayout(straight, drawing([box('a', 0, 0)]), 0.5);
    expect(find(interpolateLayout(halfGone, straight, 0.5).nodes, 'b')).toMatchObject({ width: 30, opacity: 0.75 });
  });

  it('moves ports and labels, and leaves data and empty routes alone', () => {
    const data = {};
    const at = (x) =>
      drawing(
        [box('a', x, 0, { data, ports: [{ id: 'p', side: 'top', x: x + 10, y: 0 }] })],
        [{ ...edge('e', 'a', 'a'), label: { x, y: 0, width: 5, height: 5 } }],
      );
    const frame = interpolateLayout(at(0), at(100), 0.5);
    expect(frame).toEqual(at(50));
    expect(frame.nodes[0].data).toBe(data);
  });

  it('keeps every edge on the border of its nodes', () => {
    const number = fc.integer({ min: 0, max: 300 });
    const side = fc.constantFrom([0, 0.5], [1, 0.5], [0.5, 0], [0.5, 1], [0.25, 1]);
    const layout = fc
      .tuple(
        fc.uniqueArray(
          fc.record({ id: fc.constantFrom(...'abcde'), x: number, y: number, width: number, height: number }),
          {
            minLength: 1,
            selector: ({ id }) => id,
          },
        ),
        fc.array(fc.tuple(fc.nat(2), fc.nat(4), side, side, fc.array(fc.tuple(number, number), { maxLength: 4 }))),
      )
      .map(([nodes, links]) => {
        const on = (node, [u, v]) => [node.x + u * node.width, node.y + v * node.height];
        const edges = links.map(([from, to, out, into, bends], i) => {
          const [source, target] = [nodes[from % nodes.length], nodes[to % nodes.length]];
          return edge(`e${i}`, source.id, target.id, on(source, out), ...bends, on(target, into));
        });
        return drawing(nodes, edges);
      });
    fc.assert(
      fc.property(layout, layout, fc.constantFrom(0.01, 0.3, 0.5, 0.99), (from, to, t) => {
        const { nodes, edges } = interpolateLayout(from, to, t);
        expect(edges).toHaveLength(Math.max(from.edges.length, to.edges.length));
        for (const { sourceId, targetId, points } of edges) {
          expect(offBorder(find(nodes, sourceId), points[0])).toBeLessThan(1e-6);
          expect(offBorder(find(nodes, targetId), points.at(-1))).toBeLessThan(1e-6);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each([
    ['t', straight, straight, NaN],
    ['from', null, straight, 0.5],
    ['to.nodes[0]', straight, drawing([box('a', NaN, 0)]), 0.5],
    ['to.edges[0]', straight, drawing([], straight.edges), 0.5],
  ])('refuses a bad %s', (path, from, to, t) => {
    expect(() => interpolateLayout(from, to, t)).toThrow(
      expect.objectContaining({ code: 'invalid-input', message: expect.stringContaining(path) }),
    );
  });
});

describe('interpolateLayout with layoutOptions', () => {
  const tag = (x, y) => ({ x, y, width: 20, height: 10 });

  it('moves captions and end labels, also where nothing else moves', () => {
    const at = (y) =>
      drawing(
        [box('a', 0, 0, { labelBox: tag(10, y) }), box('b', 0, 100)],
        [{ ...edge('e', 'a', 'b', [20, 20], [20, 100]), targetLabelBox: tag(24, y + 60) }],
      );
    const { nodes, edges } = interpolateLayout(at(24), at(-14), 0.5);
    expect([nodes[0].labelBox, edges[0].targetLabelBox]).toEqual([tag(10, 5), tag(24, 65)]);
  });

  it('brings a caption in with its node', () => {
    const grown = drawing(
      [box('a', 0, 0), box('b', 0, 100, { labelBox: tag(10, 125) })],
      [edge('e', 'a', 'b', [20, 20], [20, 100])],
    );
    expect(interpolateLayout(drawing([box('a', 0, 0)]), grown, 0.5).nodes[1].labelBox).toEqual(tag(10, 65));
  });

  it('keeps an end that changes tips on the outline', () => {
    const nodes = [box('a', 0, 0, { layoutOptions: { shape: 'diamond' } }), box('b', 100, 100)];
    const [from, to] = [
      [20, 20],
      [40, 10],
    ].map((tip) => drawing(nodes, [edge('e', 'a', 'b', tip, [120, 100])]));
    expect(interpolateLayout(from, to, 0.5).edges[0].points[0]).toEqual({ x: 30, y: 15 });
  });
});
