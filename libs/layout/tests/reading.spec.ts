import fc from 'fast-check';
import { type GraphLayout, Layouter, type LayoutNode, type LayoutOptions } from 'ngx-autolayout/core';
import { checkLayout, measureLayout } from 'ngx-autolayout/testing';
import { at, BUILT_IN, codes, gridEngine, inOrder, native, setUp } from './engines.fixture';
import { edge, type Graph, graph, node } from './graphs.fixture';

const LAYERED = BUILT_IN.slice(0, 3).map(setUp);
const middle = (layout: GraphLayout, id: string) => at(layout, id).x + at(layout, id).width / 2;
const routeOf = ({ edges }: GraphLayout, id: string) => edges.find((own) => own.id === id)!.points;

/** `grouped('a>b', { g: 'a b' })` */
function grouped(text: string, groups: Record<string, string>, more: Record<string, Partial<LayoutNode>> = {}): Graph {
  const { nodes, edges } = graph(text);
  const ids = [...new Set([...Object.keys(groups), ...nodes.map(({ id }) => id)])];
  const parentOf = (id: string) => Object.keys(groups).find((group) => groups[group].split(' ').includes(id));
  const sizeOf = (id: string) => (id in groups ? { width: 0, height: 0 } : {});
  return { nodes: ids.map((id) => node(id, { parentId: parentOf(id), ...sizeOf(id), ...more[id] })), edges };
}

async function sound(layouter: Layouter, input: Graph, options?: LayoutOptions) {
  const layout = await layouter.layout(input.nodes, input.edges, options);
  expect(layout.warnings).toEqual([]);
  expect(checkLayout({ ...input, options }, layout)).toEqual([]);
  return layout;
}

describe.each(LAYERED)('$name reads in order', ({ layouter }) => {
  it('through any loops, on one straight line', async () => {
    const steps = 's a b c d e t'.split(' ');
    const loop = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 5 }));
    const property = fc.asyncProperty(fc.array(loop, { minLength: 2, maxLength: 3 }), async (loops) => {
      const { nodes, edges } = graph(steps.join('>'));
      edges.unshift(
        ...loops.map((ends, i) => edge(steps[Math.max(...ends)], steps[Math.min(...ends)], { id: `${i}` })),
      );
      const layout = await sound(layouter, { nodes: nodes.reverse(), edges });
      expect(inOrder(layout, steps.join(' '), 'y')).toBe(steps.join(' '));
      for (const step of steps) expect(middle(layout, step)).toBeCloseTo(middle(layout, 's'));
    });
    await fc.assert(property, { seed: 3, numRuns: 12 });
  });

  it('with a loop going round the side', async () => {
    const layout = await sound(layouter, graph('a>b>c>d c>b'));
    const right = at(layout, 'b').x + 100;
    expect(routeOf(layout, 'c>b').map(({ x }) => x - right)).toEqual([0, 20, 20, 0]);
  });

  it('with a loop and a side exit on opposite sides', async () => {
    const layout = await sound(layouter, graph('s>ask>a>b>ask ask>exit'));
    expect(routeOf(layout, 'b>ask').map(({ x }) => x <= at(layout, 'ask').x)).toEqual([true, true, true, true]);
    expect(inOrder(layout, 'exit a')).toBe('a exit');
  });

  it('with siblings as listed and branches level', async () => {
    const layout = await sound(layouter, graph('f>a>b>c>j f>short>j f>end'));
    expect(inOrder(layout, 'end short a')).toBe('a short end');
    expect(at(layout, 'short').y).toBe(at(layout, 'a').y);
  });

  it('to and fro between two groups, which then lie side by side', async () => {
    const layout = await sound(layouter, grouped('a1>b1>a2>b2', { A: 'a1 a2', B: 'b1 b2' }));
    expect(inOrder(layout, 'a1 b1 a2 b2', 'y')).toBe('a1 b1 a2 b2');
    expect(at(layout, 'A').x + at(layout, 'A').width).toBeLessThan(at(layout, 'B').x);
  });

  it('through groups that follow each other', async () => {
    const layout = await sound(layouter, grouped('a1>a2>a3 a1>b1>b2', { A: 'a1 a2 a3', B: 'b1 b2' }));
    expect(at(layout, 'A').y + at(layout, 'A').height).toBeLessThan(at(layout, 'B').y);
  });

  it('into and out of a group whose members have edges of their own', async () => {
    const layout = await sound(layouter, grouped('s>G>t a>b>u', { G: 'a b' }));
    expect(inOrder(layout, 's a b t', 'y')).toBe('s a b t');
    expect(routeOf(layout, 's>G').at(-1)!.y).toBeCloseTo(at(layout, 'G').y);
  });

  it('past a title, without a bend', async () => {
    const title = { layoutOptions: { label: { width: 200, height: 16 } } };
    expect(measureLayout(await sound(layouter, grouped('s>a>b', { G: 'a b' }, { G: title }))).bends).toBe(0);
  });
});

describe.each([...LAYERED, setUp(gridEngine)])('$name', ({ layouter }) => {
  const lane = { layoutOptions: { lane: true } };

  it.each(['DOWN', 'UP', 'RIGHT', 'LEFT'] as const)('draws lanes %s, flush and as listed', async (direction) => {
    const lanes = { P: 'one spare two', one: 'b d', spare: '', two: 'a c' };
    const input = grouped('a>b>c>d', lanes, { one: lane, spare: lane, two: lane });
    const layout = await sound(layouter, input, { direction });
    expect(inOrder(layout, 'two spare one', direction === 'DOWN' || direction === 'UP' ? 'x' : 'y')).toBe(
      'one spare two',
    );
    expect(measureLayout(layout).bends).toBe(3);
  });

  it('runs edges straight along a layer, source first', async () => {
    const level = { layoutOptions: { sameLayerAs: 'a' } };
    const layout = await sound(layouter, graph('c b t>a>b>c', { b: level, c: level }));
    expect(inOrder(layout, 'c b a')).toBe('a b c');
    expect(routeOf(layout, 'a>b')).toHaveLength(2);
  });

  it('draws contradictory wishes soundly, with a warning', async () => {
    const input = graph('a>b>c', {
      a: { layoutOptions: { layer: 'first', sameLayerAs: 'c' } },
      c: { layoutOptions: { layer: 'last' } },
    });
    const layout = await layouter.calculateLayout(input);
    expect(codes(layout)).toEqual(['option-conflict']);
    expect(checkLayout(input, layout)).toEqual([]);
  });
});

describe.each(LAYERED)('$name', ({ layouter }) => {
  it("lets a group's members flow its own way", async () => {
    const input = grouped('s>a>b>c>t', { G: 'a b c' }, { G: { layoutOptions: { direction: 'LEFT' } } });
    const layout = await sound(layouter, input);
    expect(inOrder(layout, 'a b c')).toBe('c b a');
    expect(inOrder(layout, 's a t', 'y')).toBe('s a t');
    expect(measureLayout(layout).bends).toBe(0);
  });

  it.each([
    ['DOWN', 'RIGHT', 'x', 'y'],
    ['UP', 'LEFT', 'x', 'y'],
    ['RIGHT', 'DOWN', 'y', 'x'],
    ['LEFT', 'UP', 'y', 'x'],
  ] as const)(
    'lines up tiers across a flow %s, in an order without crossings',
    async (direction, own, across, along) => {
      const tier = { layoutOptions: { direction: own } };
      const input = grouped('a>z a>y b>y b>x c>w', { T: 'a b c', U: 'w x y z' }, { T: tier, U: tier });
      const layout = await sound(layouter, input, { direction });
      for (const id of 'xyz') expect(at(layout, id)[along]).toBeCloseTo(at(layout, 'w')[along]);
      expect(measureLayout(layout).crossings).toBe(0);
      for (const { points } of layout.edges) {
        expect(points[1][across]).toBeCloseTo(points[0][across]);
        expect(points.at(-2)![across]).toBeCloseTo(points.at(-1)![across]);
      }

      const nodes = [...input.nodes, node('new', { parentId: 'U' })];
      const edited = await layouter.updateLayout(layout, nodes, [...input.edges, edge('c', 'new')]);
      expect(at(edited, 'new')[along]).toBeCloseTo(at(edited, 'w')[along]);
      expect(inOrder(edited, 'w x y z', across)).toBe(inOrder(layout, 'w x y z', across));
    },
  );

  it('takes each branch of a decision through a side tip, with one bend', async () => {
    const diamond = { width: 50, height: 50, layoutOptions: { shape: 'diamond' as const } };
    const layout = await sound(layouter, graph('s>fork>a>join>t fork>b>join', { fork: diamond, join: diamond }));
    expect(layout.edges.map(({ points }) => points.length - 2)).toEqual([0, 1, 1, 0, 1, 1]);
  });

  describe('with labels on the branches of decisions', () => {
    const diamond = { width: 50, height: 50, layoutOptions: { shape: 'diamond' as const } };
    const bendsFrom = async ({ nodes, edges }: Graph, ...sources: string[]) => {
      const label = { width: 60, height: 16 };
      const labelled = edges.map((own) => (sources.includes(own.sourceId) ? { ...own, label } : own));
      const layout = await sound(layouter, { nodes, edges: labelled });
      return layout.edges.filter((own) => own.label).map(({ points }) => points.length - 2);
    };

    it('bends once into each of two other lanes', async () => {
      const lane = { layoutOptions: { lane: true } };
      const lanes = { L: 'a a2', M: 's g', R: 'b b2' };
      const more = { L: lane, M: lane, R: lane, g: diamond, a2: { width: 300 } };
      expect(await bendsFrom(grouped('s>g>a>a2 g>b>b2', lanes, more), 'g')).toEqual([1, 1]);
    });

    it('changes lanes at the decision, also beside a loop', async () => {
      const lane = { layoutOptions: { lane: true } };
      const lanes = { L: 's write revise', M: 'read g proof', R: 'set print' };
      const input = grouped('s>write>read>g>set>proof>print g>revise>read', lanes, {
        L: lane,
        M: lane,
        R: lane,
        g: diamond,
      });
      expect(await bendsFrom(input, 'g')).toEqual([1, 1]);
    });

    it('keeps a label from between the edges of a join', async () => {
      const input = graph('s>g>task>h>a>a2 h>b>b2 g>a g>b', { g: diamond, h: diamond });
      expect(Math.max(...(await bendsFrom(input, 'g', 'h')))).toBeLessThan(3);
    });
  });

  it('leaves a wide gap where one trunk turns off right over the end of another', async () => {
    const ports = [
      { id: 'in', side: 'top' as const },
      { id: 'out', side: 'bottom' as const },
    ];
    const { nodes, edges } = graph('s>a>x>t a>y b>x c>x');
    const input = {
      nodes: nodes.map((own) => ({ ...own, ports })),
      edges: edges.map((own) => ({ ...own, sourcePort: 'out', targetPort: 'in' })),
    };
    const layout = await sound(layouter, input, { preserveOrder: true });
    const [turnsOff, arrives] = [routeOf(layout, 'b>x')[1], routeOf(layout, 'a>y').at(-2)!];
    expect(arrives.x).toBeCloseTo(turnsOff.x);
    expect(arrives.y - turnsOff.y).toBeGreaterThan(25);
  });

  it('jogs only once past the label of a side branch', async () => {
    const { nodes, edges } = graph('a>b>c a>d>a b>a');
    const labelled = edges.map((own) => ({ ...own, label: { width: 120, height: 16 } }));
    const layout = await sound(layouter, { nodes, edges: labelled }, { direction: 'RIGHT' });
    expect(routeOf(layout, 'a>d')).toHaveLength(4);
  });

  it('starts a branch of a process later where that saves a crossing', async () => {
    const diamond = { layoutOptions: { shape: 'diamond' as const } };
    const input = graph('g>x>x2 g>y>y2 g>task>h>x h>y task>late>end', { g: diamond, h: diamond });
    expect(measureLayout(await sound(layouter, input)).crossings).toBe(0);
  });

  it('merges an edge into only one trunk, so that none suggests an edge that is not there', async () => {
    const layout = await sound(layouter, graph('a>c a>d a>e b>e'), { mergeEdges: true });
    expect(new Set(['a>c', 'a>d', 'a>e'].map((id) => routeOf(layout, id)[0].x)).size).toBe(1);
    expect(routeOf(layout, 'a>e').at(-1)).not.toEqual(routeOf(layout, 'b>e').at(-1));
  });
});

it('keeps unrelated edges from shared ports far enough apart to be told apart', async () => {
  const ports = [
    { id: 'in', side: 'top' as const },
    { id: 'out', side: 'bottom' as const },
  ];
  for (let extra = 1; extra < 14; extra++) {
    // The two edges cross, and the wider node puts the start of one right over the end of the other.
    const { nodes, edges } = graph('a b c d a>d b>c');
    const layout = await native.layout(
      nodes.map((own) => ({
        ...own,
        ports,
        width: own.id === 'c' ? 100 + extra : 100,
        layoutOptions: { layer: own.id < 'c' ? ('first' as const) : undefined },
      })),
      edges.map((own) => ({ ...own, sourcePort: 'out', targetPort: 'in' })),
      { preserveOrder: true },
    );
    const [first, second] = layout.edges.map(({ points }) =>
      points.slice(1).flatMap((to, i) => (to.x === points[i].x ? [{ x: to.x, top: points[i].y, bottom: to.y }] : [])),
    );
    const gaps = first.flatMap((a) =>
      second.filter((b) => a.top < b.bottom && b.top < a.bottom).map((b) => Math.abs(a.x - b.x)),
    );
    expect(measureLayout(layout).crossings).toBe(1);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(7);
  }
});

describe('an edit', () => {
  const { nodes, edges } = graph('s>a>b>c>t a>x>c b>y');
  const places = ({ nodes }: GraphLayout) => nodes.map(({ x, y }) => [x, y]);

  it('that closes a loop rearranges nothing', async () => {
    const before = await native.layout(nodes, edges);
    expect(places(await native.updateLayout(before, nodes, [...edges, edge('t', 's')]))).toEqual(places(before));
  });

  it('that closes gaps leaves none of earlier edits', async () => {
    const wide = graph('r>a>a1 r>b>b1 r>c>c1 r>d>d1 p>q');
    const holed = await native.removeNodesFromLayout(await native.calculateLayout(wide), ['b', 'b1'], wide.edges);
    const closed = await native.removeNodesFromLayout(holed, ['q'], wide.edges, undefined, false);
    expect(at(closed, 'd').x - at(closed, 'a').x).toBeCloseTo(300);
  });
});
