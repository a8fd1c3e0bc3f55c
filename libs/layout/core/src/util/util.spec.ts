import fc from 'fast-check';
import { bucket, bucketsOf, range } from './buckets';
import { MinHeap } from './heap';
import { distinct, lowerBound, sortByKey } from './sort';
import { closest } from './spelling';

const forAnyKeys = (check: (keys: number[]) => void): void =>
  fc.assert(fc.property(fc.array(fc.nat(9), { maxLength: 70, size: 'max' }), check), { seed: 1 });
const ascending = (a: number, b: number): number => a - b;

it('sortByKey sorts as the stable built-in sort does', () => {
  forAnyKeys((keys) => {
    const items = Int32Array.from(keys.keys());
    sortByKey(items, 0, keys.length, Float64Array.from(keys), new Int32Array(keys.length));
    expect([...items]).toEqual(range(keys.length).sort((a, b) => keys[a] - keys[b]));
  });
});

it('distinct sorts without repeats, and lowerBound counts what is smaller', () => {
  forAnyKeys((keys) => {
    const values = distinct(keys);
    expect([...values]).toEqual([...new Set(keys)].sort(ascending));
    for (const value of range(11)) expect(lowerBound(values, value)).toBe(values.filter((at) => at < value).length);
  });
});

it('bucketsOf lists the indices of each key in order', () => {
  forAnyKeys((keys) => {
    const buckets = bucketsOf(keys, 10);
    for (const key of range(10))
      expect([...bucket(buckets, key)]).toEqual(range(keys.length).filter((index) => keys[index] === key));
  });
});

it('MinHeap gives the least priority first', () => {
  forAnyKeys((keys) => {
    const heap = new MinHeap();
    keys.forEach((key, index) => heap.push(index, key));
    expect(keys.map(() => keys[heap.pop()])).toEqual([...keys].sort(ascending));
  });
});

it.each([
  ['nodespacing', 'nodeSpacing'],
  ['nodeSapcing', 'nodeSpacing'],
  ['sed', 'seed'],
  ['size', undefined],
  ['edgeSpacing', undefined],
])('closest takes %s for %s', (name, meant) => {
  expect(closest(name, ['layerSpacing', 'nodeSpacing', 'seed'])).toBe(meant);
});
