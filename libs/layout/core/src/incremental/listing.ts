import { hullOf } from '../geometry/hull';
import { overlaps } from '../geometry/rect';
import { NONE } from '../model/graph';
import type { Rect } from '../model/input';
import type { PlacedNode, RoutedEdge } from '../model/output';

/** The nodes or the edges of a large drawing. Their extents lie in one array, so that a search need not touch them. */
export interface Listing<Item> {
  readonly items: readonly Item[];
  /** Four numbers for each item: its left, top, right and bottom. */
  readonly extents: Float64Array;
}

export function extentOfNode(node: PlacedNode): Rect {
  return hullOf([node, node.labelBox]);
}

export function extentOfEdge({ points, label, sourceLabelBox, targetLabelBox }: RoutedEdge): Rect {
  return hullOf([...points, label, sourceLabelBox, targetLabelBox]);
}

/** Lists copies of `given`. Those that `oldIndex` finds in `older` are taken from there. */
export function listingOf<Given, Item>(
  given: readonly Given[],
  copy: (item: Given) => Item,
  extentOf: (item: Given) => Rect,
  older?: Listing<Item>,
  oldIndex?: Int32Array,
): Listing<Item> {
  // Fresh memory is slow to come by. A list that has at most lost its last items goes on using the older extents.
  if (older && oldIndex?.at(-1) === given.length - 1 && !oldIndex.includes(NONE))
    return { items: older.items.slice(0, given.length), extents: older.extents.subarray(0, 4 * given.length) };
  const extents = new Float64Array(4 * given.length);
  const items = new Array<Item>(given.length);
  for (let index = 0; index < given.length;) {
    const [first, old] = [index, oldIndex?.[index] ?? NONE];
    if (older && oldIndex && old !== NONE) {
      for (let next = old; oldIndex[index] === next;) items[index++] = older.items[next++];
      extents.set(older.extents.subarray(4 * old, 4 * (old + index - first)), 4 * first);
    } else {
      const { x, y, width, height } = extentOf(given[index]);
      extents.set([x, y, x + width, y + height], 4 * index);
      items[index++] = copy(given[first]);
    }
  }
  return { items, extents };
}

/** The indexes of the items that touch one of `areas`, and of the edges that have no route to tell where they are. */
export function indexesNear({ extents }: Listing<unknown>, areas: readonly Rect[]): number[] {
  const { x, y, width, height } = hullOf(areas);
  const near: number[] = [];
  for (let at = 0; at < extents.length; at += 4) {
    const left = extents[at];
    const top = extents[at + 1];
    const right = extents[at + 2];
    const bottom = extents[at + 3];
    const isInHull = top <= y + height && bottom >= y && left <= x + width && right >= x;
    if (
      isInHull ? touchesAny(areas, { x: left, y: top, width: right - left, height: bottom - top }) : left === Infinity
    )
      near.push(at / 4);
  }
  return near;
}

export function touchesAny(areas: readonly Rect[], box: Rect): boolean {
  return areas.some((area) => overlaps(area, box));
}

/** The box around the items that are not marked. */
export function hullOfOthers({ extents }: Listing<unknown>, isMarked: Uint8Array): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let index = 0, at = 0; index < isMarked.length; index++, at += 4) {
    if (isMarked[index]) continue;
    if (extents[at] < left) left = extents[at];
    if (extents[at + 1] < top) top = extents[at + 1];
    if (extents[at + 2] > right) right = extents[at + 2];
    if (extents[at + 3] > bottom) bottom = extents[at + 3];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
