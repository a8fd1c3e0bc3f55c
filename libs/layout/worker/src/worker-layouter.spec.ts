import { LayoutError, type LayoutNode, type LayoutOptions, Layouter } from 'ngx-autolayout/core';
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
