import { nodeIdOf } from './cards';
import { placeAt } from './drop-place';
import { framed, panToShow } from './framing';
import { nextInStack } from './seats';

const STAGE = { width: 1000, height: 600 };

describe('the place of a drop', () => {
  const cards = [0, 120].map((x, i) => ({ id: 'ab'[i], team: '', x, y: 0, width: 100, height: 100 }));
  const column = cards.map((card) => ({ ...card, x: 0, y: card.x }));
  const at = (x, y, direction: 'DOWN' | 'RIGHT' = 'DOWN', seats = cards) => {
    const place = placeAt({ x, y }, seats, direction, { besideShare: 0.25, reach: 40 });
    return place ? `${place.id} ${place.relation}` : '';
  };

  it('is under the middle of a card, and beside its ends', () => {
    expect([-30, 10, 50, 105, 115, 170].map((x) => at(x, 50))).toEqual([
      'a before',
      'a before',
      'a under',
      'a after',
      'b before',
      'b under',
    ]);
  });

  it.each([
    ['a row of a horizontal chart', 'RIGHT'],
    ['a stack of a vertical chart', 'DOWN'],
  ] as const)('is beside the top and the bottom in %s', (_, direction) => {
    expect([at(10, 50, direction, column), at(50, 90, direction, column)]).toEqual(['a under', 'a after']);
  });

  it('is nowhere away from the cards', () => expect([at(-50, 50), at(50, 110)]).toEqual(['', '']));
});

it('steps along one column of a stack', () => {
  const seats = [...'abcde'].map((id, i) => ({
    id,
    team: '',
    x: 150 * (i % 2),
    y: 60 * (i >> 1),
    width: 100,
    height: 40,
  }));
  const next = (id: string, step: -1 | 1) => nextInStack(id, seats, 'DOWN', step);
  expect([next('a', 1), next('e', -1), next('b', -1), next('d', 1)]).toEqual(['c', 'c', undefined, undefined]);
});

describe('framing', () => {
  const minimap = { x: 800, y: 480, width: 190, height: 110 };
  const pan = (x, y) => panToShow({ x, y, width: 100, height: 50 }, STAGE, [minimap], 20);

  it('leaves a card that is in view', () => expect(pan(300, 520)).toEqual({ x: 0, y: 0 }));
  it('brings a card in from outside', () => expect(pan(-200, -100)).toEqual({ x: 220, y: 120 }));
  it('keeps a card clear of the panels', () => expect(pan(1200, 500)).toEqual({ x: -320, y: -90 }));

  it('shows the root of a chart that is too large', () => {
    const chart = { x: 0, y: 0, width: 9000, height: 2000 };
    expect(
      framed(chart, { x: 950, y: 0, width: 100, height: 50 }, { x: 20, y: 20, width: 960, height: 560 }, 1, 'DOWN'),
    ).toEqual({
      x: -500,
      y: 20,
      scale: 1,
    });
  });
});

it('gives different people different node ids that are safe in a selector', () => {
  const ids = ['a"]', 'a-34--93-', '', '__proto__', 'é'].map(nodeIdOf);
  expect(new Set(ids).size).toBe(5);
  expect(ids.join('')).toMatch(/^[\w-]+$/);
});
