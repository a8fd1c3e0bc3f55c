import { floorHalf } from './buckets';

/** Up to this length, insertion beats merging. */
const SHORT_RUN = 16;

/** Merge-sorts `items[from]` up to `items[to]` by `key[item]`, keeping ties in order. Nearly sorted input takes linear time. */
export function sortByKey(items: Int32Array, from: number, to: number, key: Float64Array, spare: Int32Array): void {
  if (to - from <= SHORT_RUN) {
    for (let next = from + 1; next < to; next++) {
      const item = items[next];
      const value = key[item];
      let slot = next;
      for (; slot > from && key[items[slot - 1]] > value; slot--) items[slot] = items[slot - 1];
      items[slot] = item;
    }
    return;
  }
  const middle = floorHalf(from + to);
  sortByKey(items, from, middle, key, spare);
  sortByKey(items, middle, to, key, spare);
  if (key[items[middle - 1]] <= key[items[middle]]) return;
  for (let slot = from; slot < middle; slot++) spare[slot] = items[slot];
  for (let left = from, right = middle, written = from; left < middle;) {
    items[written++] = right < to && key[items[right]] < key[spare[left]] ? items[right++] : spare[left++];
  }
}

/** The first index in the ascending `values` that holds `value` or more. */
export function lowerBound(values: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = floorHalf(low + high);
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The different values, ascending. */
export function distinct(values: ArrayLike<number>): Float64Array {
  const sorted = new Float64Array(values).sort();
  let count = 0;
  for (let i = 0; i < sorted.length; i++) if (!count || sorted[i] > sorted[count - 1]) sorted[count++] = sorted[i];
  return sorted.subarray(0, count);
}
