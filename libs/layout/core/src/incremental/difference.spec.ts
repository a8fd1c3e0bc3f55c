import { differenceOf, MOST_EDITS } from './difference';
import { nodeFinder } from './node-finder';

/** `'a b2'`: an item for each word, whose id is its letter. */
const items = (text: string) => text.split(' ').map((word) => ({ id: word[0], word }));
const compare = (olds: string, news: string) => differenceOf(items(olds), items(news), (a, b) => a.word === b.word);

describe('differenceOf', () => {
  it('pairs what is the same, around what was removed, changed and added', () => {
    expect(compare('a b c d e', 'a x c2 d')).toEqual({
      oldIndex: Int32Array.of(0, -1, -1, 3),
      before: items('b c e'),
      after: items('x c2'),
    });
  });

  it.each(['b a c', 'a b c a', 'a2 a b c'])('gives up on %s, which is out of order or repeats an id', (news) => {
    expect(compare('a b c', news)).toBeUndefined();
  });

  it('gives up on too many changes', () => {
    const list = (count: number, name: string) => Array.from({ length: count }, (_, i) => ({ id: name + i }));
    expect(differenceOf([], list(MOST_EDITS, 'a'), () => true)?.after).toHaveLength(MOST_EDITS);
    expect(differenceOf(list(MOST_EDITS, 'a'), list(1, 'b'), () => true)).toBeUndefined();
  });
});

it('nodeFinder is right in each version of a list that shares its hints', () => {
  const hints = new Map<unknown, number>(items('a b c').map(({ id }, index) => [id, index]));
  expect([...'cabz'].map(nodeFinder(items('b c'), hints))).toEqual([1, undefined, 0, undefined]);
  expect([...'cab'].map(nodeFinder(items('a b c'), hints))).toEqual([2, 0, 1]);
});
