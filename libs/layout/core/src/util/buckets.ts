import { int32s } from './arrays';

/** Numbers grouped by key: those with key `k` are `items[start[k]]` up to `items[start[k + 1]]`, ascending. */
export interface Buckets {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** Groups the indices of `keys` by their value. Negative keys are left out. */
export function bucketsOf(keys: ArrayLike<number>, keyCount: number): Buckets {
  const start = int32s(keyCount + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) start[keys[i]]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const items = int32s(start[keyCount]);
  for (let i = keys.length - 1; i >= 0; i--) if (keys[i] >= 0) items[--start[keys[i]]] = i;
  return { start, items };
}

/** A view of one bucket. Hot loops index `items` instead, since a view is an allocation. */
export function bucket({ start, items }: Buckets, key: number): Int32Array {
  return items.subarray(start[key], start[key + 1]);
}

/** 0, 1, … up to `count`. */
export function range(count: number): number[] {
  const numbers = new Array<number>(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

/** Half of an index, rounded down. */
export const floorHalf = (index: number): number => index >> 1;

/** The upper one if there are two; 0 if there is none. */
export function median(values: ArrayLike<number>): number {
  return values.length ? Float64Array.from(values).sort()[floorHalf(values.length)] : 0;
}

/** `NaN` if there are none. */
export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Adds `value` to the list under `key`. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
