import { NONE } from '../model/graph';

/** An edit of more nodes or edges than this is likely to be all over the drawing. */
export const MOST_EDITS = 128;

/** How a list differs from an older one. */
export interface Difference<Old, New> {
  /** For each item of the new list, the index of the old one that it equals, or `NONE`. */
  readonly oldIndex: Int32Array;
  /** The other items, of the old list and of the new. */
  readonly before: Old[];
  readonly after: New[];
}

/** Compares lists that are mostly alike in one pass. It gives up on others, and on an id that is out of order. */
export function differenceOf<Old extends { id: string }, New extends { id: string }>(
  olds: readonly Old[],
  news: readonly New[],
  isSame: (old: Old, item: New) => boolean,
): Difference<Old, New> | undefined {
  if (!Array.isArray(news) || Math.abs(news.length - olds.length) > MOST_EDITS) return undefined;
  const oldIndex = new Int32Array(news.length).fill(NONE);
  const before: Old[] = [];
  const after: New[] = [];
  let next = 0;
  for (let index = 0; index < news.length; index++) {
    const item: New = news[index];
    if (!item || after.length > MOST_EDITS) return undefined;
    const at = next < olds.length && olds[next].id === item.id ? next : indexOfId(olds, item.id);
    if (at !== NONE && at < next) return undefined;
    while (next < at) before.push(olds[next++]);
    if (at !== NONE && isSame(olds[at], item)) oldIndex[index] = next++;
    else after.push(item);
    if (next === at) before.push(olds[next++]);
  }
  while (next < olds.length) before.push(olds[next++]);
  return before.length + after.length > MOST_EDITS ? undefined : { oldIndex, before, after };
}

function indexOfId(items: readonly { id: string }[], id: string): number {
  return items.findIndex((item) => item.id === id);
}
