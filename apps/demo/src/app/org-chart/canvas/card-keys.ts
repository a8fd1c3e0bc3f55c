import type { ChartStore } from '../chart-store';
import type { Person } from '../model/person';
import { type Seat, nextInStack } from './seats';

/** The arrow keys for: to the manager, to the reports, to the one before, to the one after. The first two also go along a stack. */
const ARROWS = {
  DOWN: ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'],
  RIGHT: ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'],
};

/** What a key does on a person's card, if anything. */
export function actionFor(
  event: KeyboardEvent,
  person: Person,
  store: ChartStore,
  seats: readonly Seat[],
): (() => void) | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  // Holding a key down must not remove one person after another.
  if (event.repeat && !event.key.startsWith('Arrow')) return undefined;
  const { id, managerId } = person;
  const hierarchy = store.hierarchy();
  const [up, down, back, forward] = ARROWS[store.direction()];
  const go = (to: Person | undefined): void => to && store.select(to.id, 'focus');
  const step = (by: -1 | 1): void => {
    if (event.shiftKey) return store.shift(id, by);
    const next = store.visible()[store.visible().findIndex((each) => each.id === id) + by];
    if (next && hierarchy.managersOf(next.id).length === hierarchy.managersOf(id).length) go(next);
  };
  const stacked = (by: -1 | 1): Person | undefined => hierarchy.get(nextInStack(id, seats, store.direction(), by));

  const actions: Record<string, () => void> = {
    [up]: () => (event.shiftKey ? store.shift(id, -1) : go(stacked(-1) ?? hierarchy.get(managerId))),
    [down]: () => {
      if (event.shiftKey) return store.shift(id, 1);
      store.anchor(id);
      go(hierarchy.reportsOf(id).at(0) ?? stacked(1));
    },
    [back]: () => step(-1),
    [forward]: () => step(1),
    Home: () => go(store.visible()[0]),
    ' ': () => store.toggle(id),
    Enter: () => store.select(id, 'rename'),
    Insert: () => store.add(id),
    a: () => store.add(id),
    A: () => store.add(id),
    Delete: () => store.remove(id),
    Backspace: () => store.remove(id),
    Escape: () => store.select(undefined),
  };
  return actions[event.key];
}
