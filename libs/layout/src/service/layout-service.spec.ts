import {
  ApplicationRef,
  Component,
  EnvironmentInjector,
  PLATFORM_ID,
  type Provider,
  createEnvironmentInjector,
  inject,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { LAYOUT_ENGINE, type LayoutEngine, LayoutError, LayoutService, provideLayout } from 'ngx-autolayout';
import { Layouter } from 'ngx-autolayout/core';
import { EVERY_METHOD } from '../../worker/src/every-method.fixture';
import { RowEngine, chain, fakeWorkers } from '../../worker/src/workers.fixture';

const graph = chain('a', 'b');

function scope(providers: Provider[], parent = TestBed.inject(EnvironmentInjector)): EnvironmentInjector {
  return createEnvironmentInjector(providers, parent);
}

const serviceWith = (providers: Provider[], parent?: EnvironmentInjector) =>
  scope(providers, parent).get(LayoutService);
const engineOf = async (service: LayoutService) => (await service.calculateLayout(graph)).engine;
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

// jsdom has no workers.
beforeEach(() => Object.assign(globalThis, { Worker: class {} }));
afterEach(() => Reflect.deleteProperty(globalThis, 'Worker'));

describe('methods', () => {
  it.each(Object.entries(EVERY_METHOD))('%s gives what a Layouter gives', async (_name, call) => {
    const [engine, defaults] = [new RowEngine(), { nodeSpacing: 33 }];
    expect(await call(serviceWith(provideLayout({ engine, defaults })))).toEqual(
      await call(new Layouter(engine, defaults)),
    );
  });

  it('warns of an option beside the nodes', async () => {
    const input = { ...graph, direction: 'UP' };
    const { warnings } = await serviceWith(provideLayout({ engine: RowEngine })).calculateLayout(input);
    expect(warnings[0].message).toMatch(/direction.*inside "options"/);
  });

  it('rejects bad input and never throws', async () => {
    const call = serviceWith(provideLayout({ engine: RowEngine })).calculateLayout(undefined as never);
    await expect(call).rejects.toMatchObject({ code: 'invalid-input' });
  });

  it('keeps the application unstable until a call ends', async () => {
    const engine = new RowEngine();
    engine.before = () => new Promise((resolve) => setTimeout(resolve, 20));
    const order: string[] = [];
    const call = engineOf(serviceWith(provideLayout({ engine }))).then(() => order.push('layout'));
    await Promise.all([
      call,
      TestBed.inject(ApplicationRef)
        .whenStable()
        .then(() => order.push('stable')),
    ]);
    expect(order).toEqual(['layout', 'stable']);
  });
});

describe('choosing the engine', () => {
  it('uses ELK with no set-up', async () => {
    expect(await engineOf(TestBed.inject(LayoutService))).toBe('elk');
  }, 60_000);

  it('takes LAYOUT_ENGINE at the root', async () => {
    TestBed.configureTestingModule({ providers: [{ provide: LAYOUT_ENGINE, useClass: RowEngine }] });
    expect(await engineOf(TestBed.inject(LayoutService))).toBe('row');
  });

  it("lets a component's engine win, and keeps the defaults above it", async () => {
    @Component({ template: '', providers: [LayoutService, { provide: LAYOUT_ENGINE, useValue: new RowEngine('own') }] })
    class Host {
      readonly service = inject(LayoutService);
    }
    TestBed.configureTestingModule({ providers: provideLayout({ engine: RowEngine, defaults: { padding: 3 } }) });
    const layout = await TestBed.createComponent(Host).componentInstance.service.calculateLayout(graph);
    expect(layout).toMatchObject({ engine: 'own', options: { padding: 3 } });
    expect(await engineOf(TestBed.inject(LayoutService))).toBe('row');
  });

  it('adds inner defaults to outer ones, below the options of a call', async () => {
    const outer = scope(provideLayout({ engine: RowEngine, defaults: { padding: 3, nodeSpacing: 4, seed: 5 } }));
    const service = serviceWith(provideLayout({ defaults: { padding: null, nodeSpacing: 40, seed: 50 } }), outer);
    expect(await service.layout(graph.nodes, graph.edges, { seed: 500 })).toMatchObject({
      engine: 'row',
      options: { padding: 3, nodeSpacing: 40, seed: 500 },
    });
  });

  it('refuses engine together with loadEngine', () => {
    expect(() => provideLayout({ engine: RowEngine, loadEngine: async () => new RowEngine() })).toThrow('not both');
  });
});

describe('loadEngine', () => {
  it('loads once, on first use', async () => {
    const loadEngine = jest.fn(async () => new RowEngine('lazy'));
    const service = serviceWith(provideLayout({ loadEngine }), scope(provideLayout({ engine: RowEngine })));
    expect(loadEngine).not.toHaveBeenCalled();
    expect(await Promise.all([engineOf(service), engineOf(service)])).toEqual(['lazy', 'lazy']);
    expect(loadEngine).toHaveBeenCalledTimes(1);
  });

  it('lays out the lists as they were when the call was made', async () => {
    const { nodes, edges } = chain('a', 'b');
    const call = serviceWith(provideLayout({ loadEngine: async () => new RowEngine() })).layout(nodes, edges);
    nodes.pop();
    expect((await call).nodes).toHaveLength(2);
  });

  it('reports a failed load, and tries again', async () => {
    const cause = new Error('offline');
    const loadEngine = jest.fn().mockRejectedValueOnce(cause).mockResolvedValue(new RowEngine());
    const service = serviceWith(provideLayout({ loadEngine }));
    await expect(engineOf(service)).rejects.toMatchObject({ code: 'engine-failed', cause });
    expect(await engineOf(service)).toBe('row');
  });

  it('can be aborted or time out while it loads, and then lays out nothing', async () => {
    const engine = new RowEngine();
    let finishLoading!: (engine: LayoutEngine) => void;
    const service = serviceWith(provideLayout({ loadEngine: () => new Promise((done) => (finishLoading = done)) }));
    const controller = new AbortController();
    const aborted = service.layout(graph.nodes, graph.edges, { signal: controller.signal });
    controller.abort('enough');
    await expect(aborted).rejects.toBe('enough');
    const late = await service.layout(graph.nodes, graph.edges, { timeoutMs: 20 }).catch((error) => error);
    expect(late).toBeInstanceOf(LayoutError);
    expect(late.code).toBe('timeout');

    finishLoading(engine);
    await nextTask();
    expect(engine.calls).toBe(0);
  });
});

describe('worker', () => {
  const withWorker = () => {
    const { started, create } = fakeWorkers(new RowEngine('in worker'));
    return { started, providers: provideLayout({ worker: create, engine: RowEngine, defaults: { padding: 3 } }) };
  };

  it('runs there, with the defaults, and ends with its injector', async () => {
    const { started, providers } = withWorker();
    const injector = scope(providers);
    const layout = await injector.get(LayoutService).calculateLayout(graph);
    expect(layout).toMatchObject({ engine: 'in worker', options: { padding: 3 } });
    injector.destroy();
    expect(started.map(({ terminated }) => terminated)).toEqual([true]);
  });

  it('is shared by inner providers that set only defaults', async () => {
    const { started, providers } = withWorker();
    const outer = scope(providers);
    const calls = [1, 2, 3].map((padding) =>
      serviceWith(provideLayout({ defaults: { padding } }), outer).calculateLayout(graph),
    );
    expect((await Promise.all(calls)).map(({ options }) => options.padding)).toEqual([1, 2, 3]);
    expect(started).toHaveLength(1);
  });

  it('gives way to an engine provided further in', async () => {
    const outer = scope(withWorker().providers);
    expect(await engineOf(serviceWith(provideLayout({ engine: new RowEngine('own') }), outer))).toBe('own');
  });

  it('falls back on the engine where there are no workers', async () => {
    Reflect.deleteProperty(globalThis, 'Worker');
    expect(await engineOf(serviceWith(withWorker().providers))).toBe('row');
  });

  it('falls back on the engine on a server that has workers', async () => {
    expect(await engineOf(serviceWith([withWorker().providers, { provide: PLATFORM_ID, useValue: 'server' }]))).toBe(
      'row',
    );
  });
});

describe('disposal', () => {
  it('disposes an engine when its last service is destroyed', () => {
    const engine = new RowEngine();
    const injectors = [
      scope(provideLayout({ engine })),
      scope([LayoutService, { provide: LAYOUT_ENGINE, useValue: engine }]),
    ];
    for (const injector of injectors) injector.get(LayoutService);
    injectors[0].destroy();
    expect(engine.disposals).toBe(0);
    injectors[1].destroy();
    expect(engine.disposals).toBe(1);
  });

  it('lets an unfinished call end first, and refuses new ones', async () => {
    const engine = new RowEngine();
    const injector = scope(provideLayout({ loadEngine: async () => engine }));
    const service = injector.get(LayoutService);
    let disposalsDuringCall: number | undefined;
    engine.before = () => (disposalsDuringCall = engine.disposals);
    const call = engineOf(service);
    injector.destroy();
    expect(await call).toBe('row');
    await nextTask();
    expect([disposalsDuringCall, engine.disposals]).toEqual([0, 1]);
    await expect(engineOf(service)).rejects.toThrow('has been destroyed');
  });
});
