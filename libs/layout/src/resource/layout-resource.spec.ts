import { ApplicationRef, EnvironmentInjector, createEnvironmentInjector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type LayoutInput,
  type LayoutResourceOptions,
  LayoutService,
  layoutResource,
  provideLayout,
} from 'ngx-autolayout';
import { Layouter } from 'ngx-autolayout/core';
import { RowEngine, chain } from '../../worker/src/workers.fixture';

function setUp(first: LayoutInput | undefined, options?: LayoutResourceOptions) {
  const engine = new RowEngine();
  const injector = createEnvironmentInjector(provideLayout({ engine }), TestBed.inject(EnvironmentInjector));
  const service = injector.get(LayoutService);
  const [fresh, updates] = [jest.spyOn(service, 'layout'), jest.spyOn(service, 'updateLayout')];
  const input = signal(first);
  const resource = layoutResource(input, { ...options, injector });
  const drawn = () => resource.value()?.nodes.map(({ id }) => id);
  return { engine, injector, input, resource, drawn, fresh, updates };
}

beforeEach(() => {
  for (const level of ['warn', 'error'] as const) jest.spyOn(console, level).mockImplementation();
});
afterEach(() => jest.restoreAllMocks());

const settle = () => TestBed.inject(ApplicationRef).whenStable();

it('waits while the input is undefined, then loads and resolves', async () => {
  const { input, resource, drawn, fresh } = setUp(undefined);
  await settle();
  expect([resource.status(), resource.value()]).toEqual(['idle', undefined]);
  expect(fresh).not.toHaveBeenCalled();

  input.set(chain('a', 'b'));
  expect([resource.status(), resource.isLoading()]).toEqual(['loading', true]);
  await settle();
  expect([resource.status(), resource.isLoading(), drawn()]).toEqual(['resolved', false, ['a', 'b']]);
});

it('warns of an option beside the nodes', async () => {
  const input = { ...chain('a', 'b'), direction: 'UP' };
  const { resource } = setUp(input);
  await settle();
  expect(resource.value()?.warnings[0].message).toMatch(/direction.*inside "options"/);
});

it('keeps the last drawing while the next is computed, and updates it', async () => {
  const { input, resource, drawn, updates } = setUp(chain('a', 'b'));
  await settle();
  const before = resource.value();
  input.set(chain('a', 'b', 'c'));
  TestBed.tick();
  expect(resource.status()).toBe('loading');
  expect(resource.value()).toBe(before);
  await settle();
  expect(drawn()).toEqual(['a', 'b', 'c']);
  expect(updates.mock.calls[0][0]).toBe(before);
});

it('cancels stale work, so that the last of 50 inputs wins', async () => {
  const { engine, input, resource, drawn, fresh } = setUp(chain('slow', 'b'));
  await engine.hangOn('slow');
  for (let count = 1; count <= 50; count++) {
    input.set(chain('a', `n${count}`));
    TestBed.tick();
  }
  await settle();
  expect([resource.status(), drawn()]).toEqual(['resolved', ['a', 'n50']]);
  expect(fresh.mock.calls.map(([, , options]) => options?.signal?.aborted)).toEqual([...Array(50).fill(true), false]);
});

it.each<[string, LayoutInput, 'afresh' | 'as an update']>([
  ['another direction', { ...chain('a', 'b'), options: { direction: 'UP' } }, 'afresh'],
  ['a dropped option', chain('a', 'b'), 'afresh'],
  ['a graph with no node in common', { ...chain('x', 'y'), options: { direction: 'LEFT' } }, 'afresh'],
  ['an anchor', { ...chain('a', 'c'), options: { anchorId: 'a', direction: 'LEFT' } }, 'as an update'],
  ['another routing', { ...chain('a', 'b'), options: { direction: 'LEFT', edgeRouting: 'straight' } }, 'as an update'],
])('treats %s rightly', async (_name, next, how) => {
  const { input, resource, updates } = setUp({ ...chain('a', 'b'), options: { direction: 'LEFT' } });
  await settle();
  input.set(next);
  await settle();
  expect(updates.mock.calls.length > 0 ? 'as an update' : 'afresh').toBe(how);
  expect(resource.value()?.options.direction).toBe(next.options?.direction ?? 'DOWN');
});

it('takes an anchor before there is a drawing, and passes it on only to updates', async () => {
  const options = { anchorId: 'a' };
  const { input, fresh, updates } = setUp({ ...chain('a', 'b'), options });
  await settle();
  input.set({ ...chain('a', 'c'), options });
  await settle();
  expect([fresh.mock.calls[0][2]?.anchorId, updates.mock.calls[0][3]?.anchorId]).toEqual([undefined, 'a']);
});

it('lays out from nothing on reload, and always if it is not incremental', async () => {
  const [usual, never] = [setUp(chain('a', 'b')), setUp(chain('a', 'b'), { incremental: false })];
  await settle();
  usual.resource.reload();
  never.input.set(chain('a', 'c'));
  await settle();
  expect([usual.fresh.mock.calls.length, never.fresh.mock.calls.length]).toEqual([2, 2]);
});

it('follows a layouter chosen by a signal', async () => {
  const layouter = signal(new Layouter(new RowEngine('one')));
  const { resource } = setUp(chain('a', 'b'), { layouter });
  await settle();
  layouter.set(new Layouter(new RowEngine('two')));
  await settle();
  expect(resource.value()?.engine).toBe('two');
});

it('shows an error beside the last drawing, and recovers', async () => {
  const { input, resource, drawn } = setUp(chain('a', 'b'));
  await settle();
  input.set(chain('a', 'a'));
  await settle();
  expect([resource.status(), drawn()]).toEqual(['error', ['a', 'b']]);
  expect(resource.error()).toMatchObject({ code: 'invalid-input' });

  input.set(chain('a', 'c'));
  expect(resource.error()).toBeUndefined();
  await settle();
  expect([resource.status(), drawn()]).toEqual(['resolved', ['a', 'c']]);
});

it('reports what the input function throws', async () => {
  const resource = TestBed.runInInjectionContext(() => layoutResource(() => JSON.parse('{')));
  await settle();
  expect([resource.status(), resource.error()?.name]).toEqual(['error', 'SyntaxError']);
});

it("reports an abort by the input's own signal", async () => {
  const controller = new AbortController();
  const { engine, resource } = setUp({ ...chain('slow', 'b'), options: { signal: controller.signal } });
  await engine.hangOn('slow');
  const reason = new Error('enough');
  controller.abort(reason);
  await settle();
  expect(resource.error()).toBe(reason);
});

it('stops with its owner', async () => {
  const { engine, injector, input, fresh } = setUp(chain('slow', 'b'));
  await engine.hangOn('slow');
  injector.destroy();
  input.set(chain('a', 'b'));
  await settle();
  expect(fresh.mock.calls.map(([, , options]) => options?.signal?.aborted)).toEqual([true]);
});

it('says so when it has no injection context', () => {
  expect(() => layoutResource(() => undefined)).toThrow(/layoutResource.*injection context/);
});

describe('in development', () => {
  const logged = (level: 'warn' | 'error') => jest.mocked(console[level]).mock.calls.map((call) => call.join(' '));

  it('logs why the input failed, once', async () => {
    setUp({ nodes: chain('a').nodes, edges: chain('a', 'missing').edges });
    await settle();
    expect(logged('error')).toEqual([expect.stringContaining('missing')]);
  });

  it("does not log the app's own cancelling", async () => {
    const cancel = new AbortController();
    cancel.abort();
    const { resource } = setUp({ ...chain('a'), options: { signal: cancel.signal } });
    await settle();
    expect([resource.status(), logged('error')]).toEqual(['error', []]);
  });

  it('logs a warning and an option beside the nodes, and not again at the next edit', async () => {
    const pinned = (...ids: string[]) => {
      const { nodes, edges } = chain(...ids);
      return {
        nodes: nodes.map((node, i) => (i < 2 ? { ...node, fixedX: 0, fixedY: 0 } : node)),
        edges,
        direction: 'UP',
      };
    };
    const { input } = setUp(pinned('a', 'b'));
    await settle();
    input.set(pinned('a', 'b', 'c'));
    await settle();
    expect(logged('warn').filter((line) => /pins-overlap|input.direction/.test(line))).toEqual([
      expect.stringContaining('options go inside'),
      expect.stringContaining('pins-overlap'),
    ]);
  });
});
