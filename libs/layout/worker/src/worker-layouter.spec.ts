import { LayoutError, type LayoutNode, type LayoutOptions, Layouter, type NodeShape } from 'ngx-autolayout/core';
import { EVERY_METHOD, edges, nodes } from './every-method.fixture';
import { serveLayouts } from './serve-layouts';
import { WorkerLayouter } from './worker-layouter';
import { RowEngine, chain, fakeWorkers } from './workers.fixture';

function setUp(defaults?: LayoutOptions) {
  const engine = new RowEngine();
  const { started, create } = fakeWorkers(engine);
  return { engine, started, remote: new WorkerLayouter(create, defaults), local: new Layouter(engine, defaults) };
}

const failure = (call: Promise<unknown>): Promise<LayoutError> =>
  call.then(
    () => Promise.reject(new Error('The call did not fail.')),
    (error) => error,
  );

afterEach(() => jest.restoreAllMocks());

describe('results', () => {
  it.each(Object.entries(EVERY_METHOD))('%s gives what it gives on the main thread', async (_name, call) => {
    const { remote, local } = setUp({ nodeSpacing: 33 });
    expect(await call(remote)).toEqual(await call(local));
  });

  it('warns of an option beside the nodes', async () => {
    const input = { ...chain('a', 'b'), direction: 'UP' };
    const { warnings } = await setUp().remote.calculateLayout(input);
    expect(warnings[0].message).toMatch(/direction.*inside "options"/);
  });

  it('keeps data on the page and returns it by reference', async () => {
    const { remote, started } = setUp();
    const layout = await remote.layout(nodes, edges);
    expect(layout.nodes[3].data).toBe(nodes[3].data);
    expect(layout.edges[0].data).toBe(edges[0].data);
    expect(JSON.stringify(started[0].received)).not.toContain('nested');
  });

  it.each([249, 250, 251, 777])('carries %d nodes across whole, pausing as it sends', async (count) => {
    const { remote, local, started } = setUp({ edgeRouting: 'none' });
    const graph = chain(...Array.from({ length: count }, (_, index) => `n${index}`));
    const expected = await local.calculateLayout(graph);
    let now = 0;
    jest.spyOn(Date, 'now').mockImplementation(() => (now += 10));
    expect(await remote.calculateLayout(graph)).toEqual(expected);
    expect(started[0].received).toContainEqual({ ngxAutolayout: { kind: 'pause' } });
  });

  it('starts one worker, on first use, and answers 100 calls at once in order', async () => {
    const { remote, started } = setUp();
    expect(started).toHaveLength(0);
    const ids = Array.from({ length: 100 }, (_, index) => `n${index}`);
    const finished: string[] = [];
    await Promise.all(ids.map(async (id) => finished.push((await remote.calculateLayout(chain(id))).nodes[0].id)));
    expect(finished).toEqual(ids);
    expect(started).toHaveLength(1);
  });

  it('lays out the input as it was when the call was made', async () => {
    const graph = chain('a', 'b');
    const call = setUp().remote.calculateLayout(graph);
    graph.nodes[0].width = 1;
    graph.nodes.pop();
    expect((await call).nodes.map(({ width }) => width)).toEqual([80, 80]);
  });

  it("ignores the worker's other messages", async () => {
    const { remote, started } = setUp();
    const call = remote.calculateLayout(chain('a'));
    started[0].postMessage('to the worker');
    started[0].dispatchEvent(Object.assign(new Event('message'), { data: null }));
    expect((await call).nodes).toHaveLength(1);
  });
});

describe('a long list that has crossed before', () => {
  const graph = chain(...Array.from({ length: 300 }, (_, index) => `n${index}`));
  const added = { id: 'new', width: 80, height: 40, data: () => 'new' };

  it('crosses again only where it has changed, both ways', async () => {
    const { remote, local, started } = setUp();
    const first = await remote.calculateLayout(graph);
    const replies: unknown[] = [];
    started[0].addEventListener('message', (event) => replies.push((event as MessageEvent).data));
    started[0].received.length = 0;
    first.nodes[200].y += 500;
    const edges = graph.edges.filter(({ id }) => id !== 'to n100');
    expect(await remote.addNodesToLayout(first, [added], edges)).toEqual(
      await local.addNodesToLayout(first, [added], edges),
    );
    const idsIn = (messages: unknown) => JSON.stringify(messages).match(/(?<="id":")[^"]+/g);
    expect(idsIn(started[0].received)).toEqual(['n200', 'new']);
    expect(idsIn(replies)).toEqual(['new', 'to n200', 'to n201']);
  });

  it('is seen with what the app has changed in place, and shares nothing with an earlier result', async () => {
    const { remote, local } = setUp();
    const wishes = { shape: 'ellipse' as NodeShape };
    const given = graph.nodes.map((node, index) => (index === 7 ? { ...node, layoutOptions: wishes } : node));
    const first = await remote.layout(given, graph.edges);
    wishes.shape = 'diamond';
    first.edges[9].points[0].x -= 300;
    const second = await remote.updateLayout(first, given, graph.edges);
    expect(second).toEqual(await local.updateLayout(first, given, graph.edges));
    expect(second.edges[50].points[0]).not.toBe(first.edges[50].points[0]);
  });

  it('stays in step over calls at once, failed calls and a new worker', async () => {
    const { remote, local } = setUp({ edgeRouting: 'none' });
    const wider = (at: number, width: unknown) =>
      graph.nodes.map((node, index) => (index === at ? { ...node, width: width as number } : node));
    const lists = [wider(1, 90), wider(280, () => 80), wider(2, NaN), wider(1, 90).reverse(), graph.nodes];
    const outcomes = (on: Pick<Layouter, 'layout'>) =>
      Promise.all(lists.map((list) => on.layout(list, graph.edges).catch(({ code }) => code)));
    const expected = await outcomes(local);
    expect(await outcomes(remote)).toEqual(expected);
    expect(await outcomes(remote)).toEqual(expected);
    remote.dispose();
    expect(await outcomes(remote)).toEqual(expected);
  });
});

it('reads fields that are getters', async () => {
  class Wishes {
    get shape() {
      return 'diamond' as const;
    }
  }
  class Task {
    width = 80;
    height = 40;
    layoutOptions = new Wishes();
    get id() {
      return 'task';
    }
    get data() {
      return this;
    }
  }
  const { remote, local } = setUp();
  const task = new Task();
  const layout = await remote.layout([task], []);
  expect(layout).toEqual(await local.layout([task], []));
  expect(layout.nodes[0]).toMatchObject({ id: 'task', data: task, layoutOptions: { shape: 'diamond' } });
});

describe('errors', () => {
  it.each<[string, unknown, unknown]>([
    ['a bad size', [{ id: 'a', width: NaN, height: 1 }], undefined],
    ['no list', null, undefined],
    ['a hole', [null, 7], undefined],
    ['a bad option', [], { direction: 'SIDEWAYS' }],
    ['a bad signal', [], { signal: 'stop' }],
  ])('refuses %s as the main thread does', async (_name, badNodes, options) => {
    const { remote, local } = setUp();
    const [there, here] = await Promise.all(
      [remote, local].map((on) => failure(on.layout(badNodes as LayoutNode[], [], options as LayoutOptions))),
    );
    expect(there).toBeInstanceOf(LayoutError);
    expect(there).toMatchObject({ code: 'invalid-input', message: here.message, issues: here.issues });
  });

  it("keeps an engine's failure with the type of its cause, and goes on working", async () => {
    const { remote, engine, started } = setUp();
    engine.before = () => Promise.reject(new RangeError('too deep', { cause: 'recursion' }));
    const error = await failure(remote.calculateLayout(chain('a', 'b')));
    expect(error).toMatchObject({ name: 'LayoutError', code: 'engine-failed' });
    expect(error.cause).toBeInstanceOf(RangeError);
    expect(error.cause).toMatchObject({ message: 'too deep', cause: 'recursion' });

    engine.before = () => undefined;
    expect((await remote.calculateLayout(chain('a', 'b'))).nodes).toHaveLength(2);
    expect(started).toHaveLength(1);
  });

  it('names a value that cannot be copied, and goes on working', async () => {
    const { remote } = setUp();
    const graph = chain(...Array.from({ length: 300 }, (_, index) => `n${index}`));
    Object.assign(graph.nodes[280], { width: () => 80 });
    const error = await failure(remote.layout(graph.nodes, graph.edges));
    expect(error).toMatchObject({ code: 'invalid-input', issues: [{ path: 'nodes[280].width' }] });
    expect((await remote.calculateLayout(chain('a'))).nodes).toHaveLength(1);
  });

  it('says so when serveLayouts is called outside a worker', () => {
    expect(() => serveLayouts(new RowEngine())).toThrow('belongs in a worker file');
  });
});
