import { LayoutError, Layouter, validateGraph } from 'ngx-autolayout/core';
import { D3HierarchyLayoutEngine } from 'ngx-autolayout/d3';
import { ElkLayoutEngine } from 'ngx-autolayout/elk';
import { gridEngine, native } from './engines.fixture';
import { edge, graph, grow, node } from './graphs.fixture';

const { nodes, edges } = graph('a>b');
const failure = (call: Promise<unknown>) =>
  call.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error: LayoutError) => error,
  );

describe('invalid input', () => {
  it.each([
    ['nodes[1].id', [node('a'), node('a')], []],
    ['nodes[0].width', [node('a', { width: NaN })], []],
    ['nodes[0].fixedY', [node('a', { fixedY: Infinity })], []],
    ['nodes[0].parentId', [node('a', { parentId: 'a' })], []],
    ['nodes[0].ports[0].side', [node('a', { ports: [{ id: 'p', side: 'north' as never }] })], []],
    ['nodes[0]', [null], []],
    ['edges[0].targetId', nodes, [edge('a', 'ghost')]],
    ['edges[0].sourcePort', nodes, [edge('a', 'b', { sourcePort: 'out' })]],
    ['edges[0].label', nodes, [edge('a', 'b', { label: 'text' as never })]],
    ['edges', nodes, undefined],
  ])('names %s', async (path, badNodes, badEdges) => {
    const input = { nodes: badNodes, edges: badEdges } as never;
    const error = await failure(native.calculateLayout(input));
    expect(error).toBeInstanceOf(LayoutError);
    expect(error).toMatchObject({ name: 'LayoutError', code: 'invalid-input', issues: [{ path }] });
    expect(error.message).toContain(path);
    expect(validateGraph(input)).toEqual(error.issues);
  });

  it.each([
    [{ edges: [{ id: 'e', source: 'a', targetId: 'b' }] }, '"sourceId" and "targetId", not "source"'],
    [{ edges: [{ id: 'e', sourceId: 'a', to: 'b' }] }, '"from" or "to"'],
    [{ edges: [{ id: 'e', sourceId: 1, targetId: 'b' }] }, 'use String(id)'],
    [{ edges: undefined, links: edges }, 'not "links"'],
    [{ nodes: [{ ...nodes[0], id: 1 }], edges: [] }, 'use String(id)'],
    [{ nodes: [node('a', { parentId: 0 as never })], edges: [] }, 'use String(id)'],
    [{ nodes: [{ id: 'a', size: { width: 9 }, height: 9 }], edges: [] }, 'on the node itself'],
    [{ nodes: [node('a', { ports: [{ id: 'p', side: 'EAST' as never }] })], edges: [] }, 'mean "right"'],
    [{ nodes: [node('a', { layoutOptions: { shape: 'circle' as never } })], edges: [] }, 'mean "ellipse"'],
    [{ options: { direction: 'LR' } }, 'mean "RIGHT"'],
    [{ options: { direction: 'down' } }, 'mean "DOWN"'],
    [{ options: { algorithm: 'mrtree' } }, 'mean "tree"'],
    [{ options: { edgeRouting: 'orthagonal' } }, 'mean "orthogonal"'],
  ])('names the likely fix for %j', (input, fix) => {
    const issues = validateGraph({ nodes, edges, ...input } as never);
    expect(issues.map(({ message }) => message)).toEqual([expect.stringContaining(fix)]);
  });

  it('guesses nothing where nothing is near', () => {
    const issues = validateGraph({ nodes, edges: [edge('a', 'ghost')], options: { direction: 'inward' as never } });
    expect(issues.map(({ message }) => message.split('got ')[1])).toEqual(['"ghost"', '"inward"']);
  });

  it('lists every problem, and names the first few', async () => {
    const error = await failure(
      native.layout(
        Array.from({ length: 30 }, (_, i) => node(`n${i}`, { height: -1 })),
        [],
      ),
    );
    expect(error.issues).toHaveLength(30);
    expect(error.message).toMatch(/"n0".*expected a number.*got -1.*and 25 more/);
  });

  it.each([
    ['previous', () => null],
    ['previous.version', (layout) => ({ ...layout, version: 2 })],
    ['previous.nodes', (layout) => ({ ...layout, nodes: 'none' })],
    ['previous.nodes[0].x', (layout) => ({ ...layout, nodes: [{ ...layout.nodes[0], x: null }, layout.nodes[1]] })],
    ['previous.edges[0].points', (layout) => ({ ...layout, edges: [{ ...layout.edges[0], points: [{ x: 1 }] }] })],
    ['previous.options.direction', (layout) => ({ ...layout, options: { direction: 'TB' } })],
  ])('refuses a damaged %s in every method', async (path, damage) => {
    const previous = damage(await native.layout(nodes, edges));
    for (const call of [
      () => native.updateLayout(previous, nodes, edges),
      () => native.addNodesToLayout(previous, [], edges),
      () => native.removeNodesFromLayout(previous, ['a'], edges),
    ]) {
      expect(await failure(call())).toMatchObject({ code: 'invalid-input', issues: [{ path }] });
    }
  });

  it("names each method's own arguments", async () => {
    const previous = await native.layout(nodes, edges);
    const pathOf = async (call: Promise<unknown>) => (await failure(call)).issues[0].path;
    expect(await pathOf(native.addNodesToLayout(previous, [node('a')], edges))).toBe('newNodes[0].id');
    expect(await pathOf(native.removeNodesFromLayout(previous, ['a'], [...edges, edge('b', 7 as never)]))).toBe(
      'allEdges[1].targetId',
    );
    expect(await pathOf(native.recalculateLayout(nodes, edges, {} as never))).toBe('existingPositions');
    expect(await pathOf(native.routeEdges([{ ...nodes[0], x: 0 } as never], []))).toBe('nodes[0].y');
  });
});

describe('limits', () => {
  it('refuses too many nodes or edges before reading any', async () => {
    expect((await failure(native.layout(new Array(250_001), []))).code).toBe('too-large');
    expect((await failure(native.layout(nodes, new Array(1_000_001)))).code).toBe('too-large');
  });

  it('takes groups 100 deep and no deeper', async () => {
    const nested = (depth: number) =>
      Array.from({ length: depth + 1 }, (_, i) => node(`g${i}`, i ? { parentId: `g${i - 1}` } : {}));
    expect((await native.layout(nested(100), [])).nodes).toHaveLength(101);
    expect((await failure(native.layout(nested(101), []))).code).toBe('too-large');
  });

  it('refuses a stress layout that would take ELK minutes', async () => {
    const star = { ...grow(1001, () => [0]), options: { algorithm: 'stress' as const } };
    const error = await failure(new Layouter(new ElkLayoutEngine()).calculateLayout(star));
    expect(error).toMatchObject({ code: 'too-large', message: expect.stringContaining('NativeLayoutEngine') });
  });

  it("heeds an engine's own limit", async () => {
    const error = await failure(new Layouter({ ...gridEngine, capabilities: { maxNodes: 1 } }).layout(nodes, edges));
    expect(error).toMatchObject({ code: 'too-large', message: expect.stringContaining('"grid"') });
  });

  it('names the algorithms that an engine has, and an engine that has this one', async () => {
    const error = await failure(
      new Layouter(new D3HierarchyLayoutEngine()).layout(nodes, edges, { algorithm: 'force' }),
    );
    expect(error).toMatchObject({
      code: 'unsupported',
      message: expect.stringMatching(/'tree', 'radial'.*NativeLayoutEngine/),
    });
  });
});

describe('a failing engine', () => {
  const using = (calculateLayout: () => unknown) => new Layouter({ name: 'odd', calculateLayout } as never);

  it('is named, with its error as the cause', async () => {
    const cause = new Error('out of ink');
    const error = await failure(using(() => Promise.reject(cause)).layout(nodes, edges));
    expect(error).toMatchObject({
      code: 'engine-failed',
      cause,
      message: expect.stringMatching(/"odd".*out of ink.*try/),
    });
  });

  it.each([[undefined], [{ nodes: [] }], [{ nodes: nodes.map((own) => ({ ...own, x: NaN, y: 0 })) }]])(
    'may not return %j',
    async (result) => {
      const error = await failure(using(async () => result).layout(nodes, edges));
      expect(error).toMatchObject({ code: 'engine-failed', message: expect.stringContaining('"a"') });
    },
  );
});

describe('cancelling', () => {
  const stuck = new Layouter({ name: 'stuck', calculateLayout: () => new Promise(() => undefined) });

  it("rejects with the signal's reason, before or during the call", async () => {
    const controller = new AbortController();
    const pending = stuck.layout(nodes, edges, { signal: controller.signal });
    controller.abort('enough');
    await expect(pending).rejects.toBe('enough');
    await expect(native.layout(nodes, edges, { signal: controller.signal })).rejects.toBe('enough');
  });

  it('times out on an engine that never answers', async () => {
    expect((await failure(stuck.layout(nodes, edges, { timeoutMs: 1 }))).code).toBe('timeout');
  });

  it('stops work that never yields, and the next call works', async () => {
    let now = 0;
    const clock = jest.spyOn(Date, 'now').mockImplementation(() => (now += 400_000));
    const error = await failure(
      native.calculateLayout({ ...grow(200, (i) => [i >> 1, i - 1]), options: { timeoutMs: 1e6 } }),
    );
    clock.mockRestore();
    expect(error.code).toBe('timeout');
    expect((await native.layout(nodes, edges)).nodes).toHaveLength(2);
  });
});
