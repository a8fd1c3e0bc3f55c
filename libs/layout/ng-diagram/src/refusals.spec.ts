import { TestBed } from '@angular/core/testing';
import { edge, node, openCanvas, until } from './canvas.fixture';

const PILE = [node('a'), node('b')];

/** Opens a transaction of the app's. The result ends it. */
function begin({ diagram }) {
  let end;
  const ended = diagram.transaction(() => new Promise((commit, rollBack) => (end = { commit, rollBack })));
  return (how: 'commit' | 'rollBack') => (end[how](), ended.catch(() => undefined));
}

describe('a write that the model does not take', () => {
  const readOnly = { name: 'read-only', execute: (_context, _next, cancel) => cancel() };

  it('rejects if a middleware cancels it, and works once that is gone', async () => {
    const canvas = await openCanvas(PILE, [edge('ab')], { mode: 'manual' });
    const allow = canvas.diagram.registerMiddleware(readOnly);
    await expect(canvas.layout.arrange()).rejects.toThrow('middleware');
    expect([canvas.events, canvas.layout.error()?.message]).toEqual([
      ['start', 'dropped'],
      expect.stringContaining('read-only'),
    ]);
    allow();
    await canvas.layout.arrange();
    expect([canvas.faults(), canvas.layout.error()]).toEqual([[], undefined]);
  });

  it('goes to the ErrorHandler, once, if nobody asked for the layout', async () => {
    const canvas = await openCanvas(PILE, [edge('ab')]);
    canvas.diagram.registerMiddleware(readOnly);
    canvas.config.set({ duration: 0, options: { direction: 'RIGHT' } });
    await canvas.settled();
    expect([canvas.events.slice(2), canvas.errors.length]).toEqual([['start', 'dropped'], 1]);
  });

  it('is no failure if a middleware only alters it', async () => {
    const canvas = await openCanvas(PILE, [], { mode: 'manual' });
    const snapped = PILE.map(({ id }) => ({ id, position: { x: 0, y: 0 } }));
    canvas.diagram.registerMiddleware({ name: 'snap', execute: (_, next) => void next({ nodesToUpdate: snapped }) });
    await canvas.layout.arrange();
    expect(canvas.events).toEqual(['start', 'end']);
  });

  it.each([
    ['commit', 'resolved', 'end'],
    ['rollBack', 'rejected', 'dropped'],
  ] as const)('waits for a transaction that began meanwhile to %s', async (how, outcome, event) => {
    const canvas = await openCanvas(PILE, [edge('ab')], { mode: 'manual' });
    const held = canvas.hold();
    const arranged = canvas.layout.arrange().then(
      () => 'resolved',
      () => 'rejected',
    );
    const [release, end] = [await held, begin(canvas)];
    release();
    await canvas.settled();
    expect(canvas.events).toEqual(['start']);
    await end(how);
    expect([await arranged, canvas.events]).toEqual([outcome, ['start', event]]);
    expect(canvas.at('b').y > 0).toBe(how === 'commit');
  });

  it('can be awaited inside a transaction, whose rollback is reported', async () => {
    const canvas = await openCanvas(PILE, [edge('ab')], { mode: 'manual' });
    const end = begin(canvas);
    await canvas.layout.arrange();
    await end('rollBack');
    await until(() => canvas.events.length > 1);
    expect([canvas.events, canvas.layout.error()?.message]).toEqual([
      ['start', 'dropped'],
      expect.stringContaining('rolled back'),
    ]);
  });

  it('is made again if it was automatic and rolled back', async () => {
    const canvas = await openCanvas(PILE, [edge('ab')]);
    const end = begin(canvas);
    canvas.config.set({ duration: 0, options: { direction: 'RIGHT' } });
    await canvas.settled();
    await end('rollBack');
    await until(() => canvas.events.length === 6);
    await canvas.settled();
    expect(canvas.events.slice(2)).toEqual(['start', 'dropped', 'start', 'end']);
    expect([canvas.at('b').y, canvas.faults(), canvas.errors]).toEqual([canvas.at('a').y, [], []]);
  });
});

it('lays out a model that arrives in mid-drag', async () => {
  const canvas = await openCanvas(PILE, [edge('ab')]);
  canvas.diagram['flowCore'].actionStateManager.dragging = { nodeIds: ['a'], movementStarted: true } as never;
  canvas.load([node('x'), node('y')], [edge('xy')]);
  TestBed.tick();
  await canvas.layout.arrange();
  await canvas.settled();
  expect([canvas.faults(), canvas.element('x').style.opacity]).toEqual([[], '']);
});
