import fc from 'fast-check';
import { type GraphLayout, type LayoutNode, type LayoutOptions, ɵseededRandom } from 'ngx-autolayout/core';
import { checkLayout, measureLayout } from 'ngx-autolayout/testing';
import { at, codes, native } from './engines.fixture';
import { edge, type Graph, grow, node, without } from './graphs.fixture';

const stored = <T>(value: T): T => JSON.parse(JSON.stringify(value));
const moved = (before: GraphLayout, after: GraphLayout) =>
  before.nodes.filter(({ x, y }, i) => after.nodes[i].x !== x || after.nodes[i].y !== y).length;
const withChild = ({ nodes, edges }: Graph, parentId: string, id = 'new'): Graph => ({
  nodes: [...nodes, node(id)],
  edges: [...edges, edge(parentId, id)],
});

/** Just large enough to be edited in excerpts. */
function pipeline(): Graph {
  const random = ɵseededRandom(1);
  const recent = (i: number) => i - 1 - Math.floor(random() * Math.min(i, 12));
  return grow(520, (i) => (i % 3 ? [recent(i)] : [recent(i), recent(i)]));
}

/** The same with a few of everything that an excerpt must carry. */
function furnished(): Graph {
  const { nodes, edges } = pipeline();
  const label = { width: 30, height: 14 };
  const extras: Partial<LayoutNode>[] = [
    { layoutOptions: { shape: 'diamond' } },
    { layoutOptions: { label } },
    { ports: [{ id: 'spare', side: 'left' }] },
  ];
  return {
    nodes: [
      ...nodes.map((own, i) => ({ ...own, ...extras[i % 11], ...(i > 515 && { parentId: 'group' }) })),
      node('group', { layoutOptions: { label } }),
    ],
    edges: edges.map((own, i) => (i % 13 ? own : { ...own, label })),
  };
}

function objectsIn(value: unknown, found = new Set<unknown>()): Set<unknown> {
  if (typeof value !== 'object' || !value) return found;
  for (const inner of Object.values(value)) objectsIn(inner, found);
  return found.add(value);
}

/** An edit to another drawing takes the place of all that was kept about earlier ones. */
let other: GraphLayout;
const forget = () => native.addNodesToLayout(other, [], other.edges);
beforeAll(async () => {
  const { nodes } = grow(500, () => []);
  other = await native.layout(
    nodes.map(({ id }) => node(`other ${id}`)),
    [],
  );
});

describe.each<[string, Graph, LayoutOptions]>([
  ['a pipeline', pipeline(), {}],
  ['one with groups, ports and labels', furnished(), { direction: 'LEFT' }],
])('edits to %s of over 500 nodes', (_, start, options) => {
  it('are sound, share no object, and give what a stored copy gives', async () => {
    const first = await native.layout(start.nodes, start.edges, options);
    const steps = fc.array(fc.tuple(fc.nat(4), fc.noBias(fc.nat(510))), { minLength: 5, maxLength: 5 });
    const run = async (picks: number[][]) => {
      let [graph, layout] = [start, stored(first)];
      for (const [step, [kind, index]] of picks.entries()) {
        const { id } = graph.nodes[index];
        const [grown, all] = [withChild(graph, id, `new${step}`), graph.edges];
        const { x, y } = at(layout, id);
        const pinned = graph.nodes.map((own) => (own.id === id ? { ...own, fixedX: x + 9, fixedY: y - 7 } : own));
        if (kind === 0) Object.assign(at(layout, id), { x: x + 15, y: y + 10, fixedX: undefined, fixedY: undefined });
        const unpinned = graph.nodes.map((own) => (own.id === id ? { ...own, fixedX: null, fixedY: null } : own));
        const edits: [Graph, (previous: GraphLayout) => Promise<GraphLayout>][] = [
          [{ nodes: unpinned, edges: all }, (previous) => native.addNodesToLayout(previous, [], all)],
          [grown, (previous) => native.addNodesToLayout(previous, grown.nodes.slice(-1), grown.edges)],
          [grown, (previous) => native.updateLayout(previous, grown.nodes, grown.edges)],
          [without(graph, [id]), (previous) => native.removeNodesFromLayout(previous, [id], all)],
          [{ nodes: pinned, edges: all }, (previous) => native.updateLayout(previous, pinned, all)],
        ];
        const [next, edit] = edits[kind];
        await forget();
        const fromCopy = await edit(stored(layout));
        await forget();
        const result = await edit(layout);
        expect(JSON.stringify(result)).toBe(JSON.stringify(fromCopy));
        expect(checkLayout(next, result)).toEqual([]);
        const earlier = objectsIn(layout);
        expect([...objectsIn(result)].filter((object) => earlier.has(object))).toEqual([]);
        [graph, layout] = [next, result];
      }
    };
    await fc.assert(fc.asyncProperty(steps, run), { numRuns: 3, seed: 1, endOnFailure: true });
  }, 60_000);
});

describe('in a large layered drawing', () => {
  const graph = pipeline();
  const edited = async () => native.addNodesToLayout(await native.calculateLayout(graph), [], graph.edges);

  it('a new leaf takes free room in a later row, and moves nothing', async () => {
    const before = await edited();
    for (const parent of ['n7', 'n250', 'n400']) {
      const { nodes, edges } = withChild(graph, parent);
      const after = await native.updateLayout(before, nodes, edges);
      expect(moved(before, after)).toBe(0);
      expect(at(after, 'new').y).toBeGreaterThan(at(after, parent).y);
      expect(before.nodes.map(({ y }) => y)).toContain(at(after, 'new').y);
    }
  });

  it('an edge that closes a loop runs backward, and any other makes its target follow', async () => {
    const before = await edited();
    const { sourceId, targetId } = graph.edges[300];
    expect(
      moved(before, await native.updateLayout(before, graph.nodes, [...graph.edges, edge(targetId, sourceId)])),
    ).toBe(0);
    const leaf = graph.nodes.find(({ id }) => graph.edges.every((own) => own.sourceId !== id))!.id;
    const after = await native.updateLayout(before, graph.nodes, [...graph.edges, edge('n80', leaf)]);
    expect(at(before, leaf).y).toBeLessThan(at(before, 'n80').y);
    expect(at(after, leaf).y).toBeGreaterThan(at(after, 'n80').y);
  });

  it('what an app changes in place, far from the edit, is seen', async () => {
    const layout = await edited();
    layout.edges[600].points[0].x += 5000;
    Object.assign(layout.nodes[300], { x: layout.nodes[301].x, y: layout.nodes[301].y });
    const after = await native.removeNodesFromLayout(layout, ['n3'], graph.edges);
    expect(after.warnings[0]).toMatchObject({ code: 'pins-overlap', ids: ['n300', 'n301'] });
    expect(after.edges.find(({ id }) => id === layout.edges[600].id)!.points[0].x).toBeLessThan(5000);
    // The overlap is still there at the next edit.
    expect(codes(await native.removeNodesFromLayout(after, ['n4'], after.edges))).toContain('pins-overlap');

    layout.nodes[9].y = NaN;
    await expect(native.addNodesToLayout(layout, [], graph.edges)).rejects.toThrow('previous.nodes[9].y');
  });

  it('bad input is named by its place in the whole', async () => {
    const before = await edited();
    const { length } = graph.edges;
    const update = (more: Partial<Graph>) =>
      native.updateLayout(before, more.nodes ?? graph.nodes, more.edges ?? graph.edges);
    await expect(update({ nodes: [...graph.nodes, node('n9')] })).rejects.toThrow('nodes[520].id');
    await expect(update({ edges: [...graph.edges, graph.edges[2]] })).rejects.toThrow(`edges[${length}].id`);
    await expect(update({ edges: [...graph.edges, edge('n9', 'x')] })).rejects.toThrow(`edges[${length}].targetId`);
    await expect(update({ nodes: graph.nodes.slice(1) })).rejects.toThrow('edges[0].sourceId');
  });

  it("the app's newest data comes back, and the bounds follow the drawing", async () => {
    const before = await edited();
    const last = before.nodes.reduce((a, b) => (b.y > a.y ? b : a));
    const data = {};
    const nodes = graph.nodes.map((own) => ({ ...own, data, ...(own.id === last.id && { fixedY: last.y + 100 }) }));
    const after = await native.updateLayout(before, nodes, graph.edges);
    expect(after.nodes[0].data).toBe(data);
    expect(after.height).toBeCloseTo(before.height + 100);
  });
});

it.each(['DOWN', 'LEFT'] as const)(
  'a large tree flowing %s makes room for leaves with few moves',
  async (direction) => {
    const random = ɵseededRandom(2);
    let graph = grow(2001, (i) => [Math.floor(random() * i)]);
    let layout = await native.layout(graph.nodes, graph.edges, { algorithm: 'tree', direction });
    const across = direction === 'DOWN' ? 'x' : 'y';
    for (const parent of ['n1900', 'n1900', 'n700', 'n1500', 'n1200']) {
      const [id, before] = [`new${graph.nodes.length}`, layout];
      const siblings = graph.edges.filter(({ sourceId }) => sourceId === parent);
      graph = withChild(graph, parent, id);
      layout = await native.updateLayout(before, graph.nodes, graph.edges);
      expect(moved(before, layout)).toBeLessThan(60);
      for (const { targetId } of siblings) expect(at(layout, targetId)[across]).toBeLessThan(at(layout, id)[across]);
    }
    expect([checkLayout(graph, layout), measureLayout(layout).crossings]).toEqual([[], 0]);
  },
);
