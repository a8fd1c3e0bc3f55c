import { type Fields, isObject, isSame } from './fields';
import { indexFinder } from './index-finder';
import { mapLists } from './pieces';

/** A shorter list is sent whole. That keeps a few new nodes from taking the place of the graph's. */
const SHORTEST_SHARED = 100;

/** Stands for items that the other side has. No node or edge that crosses has these fields. */
interface Run {
  readonly kind: string;
  readonly from: number;
  count: number;
}

/**
 * The long lists that last crossed between the page and the worker, one of each kind. Both sides keep the same ones, so
 * the next list of a kind crosses as runs of the last, with only its changed items spelled out. Nobody may change them.
 */
export class SharedLists {
  private readonly lists = new Map<string, readonly Fields[]>();

  /** For each item, the shared one that `matches` it, or else what `otherwise` makes of it. */
  map(
    list: readonly unknown[],
    matches: (shared: Fields, item: unknown) => boolean,
    found: (shared: Fields, index: number) => unknown,
    otherwise: (item: unknown) => unknown,
  ): unknown[] {
    const shared = this.lists.get(kindOf(list)) ?? [];
    const indexOf = indexFinder(shared);
    const mapped = new Array<unknown>(list.length);
    for (let at = 0; at < list.length; at++) {
      const item = list[at];
      const index = isObject(item) && shared.length ? indexOf(item['id']) : -1;
      mapped[at] = index >= 0 && matches(shared[index], item) ? found(shared[index], index) : otherwise(item);
    }
    return mapped;
  }

  /** What to send for `values`. Once that has gone out, `keep` them. */
  shortened(values: readonly unknown[]): unknown[] {
    return mapLists(values, (list) => {
      const kind = kindOf(list);
      const entries: unknown[] = [];
      let run: Run | undefined;
      const extend = (_: unknown, from: number): void => {
        if (run && run.from + run.count === from) run.count++;
        else entries.push((run = { kind, from, count: 1 }));
      };
      this.map(list, isSame, extend, (item) => (entries.push(item), (run = undefined)));
      return entries;
    });
  }

  /** The values that the other side has shortened. They are kept. */
  restored(values: readonly unknown[]): unknown[] {
    const whole = mapLists(values, (entries) => {
      const list: unknown[] = [];
      for (const entry of entries) {
        if (!isRun(entry)) list.push(entry);
        else
          for (let nth = 0, shared = this.lists.get(entry.kind); nth < entry.count; nth++)
            list.push(shared?.[entry.from + nth]);
      }
      return list;
    });
    this.keep(whole);
    return whole;
  }

  keep(values: readonly unknown[]): void {
    mapLists(values, (list) => {
      if (kindOf(list)) this.lists.set(kindOf(list), list as Fields[]);
      return list;
    });
  }
}

/** Nodes or edges, as given or as drawn. Empty for a list that is not shared. */
function kindOf(list: readonly unknown[]): string {
  const [first] = list;
  if (list.length < SHORTEST_SHARED || !isObject(first)) return '';
  return (
    (first['sourceId'] === undefined ? 'nodes' : 'edges') +
    ((first['x'] ?? first['points']) === undefined ? '' : ' drawn')
  );
}

function isRun(entry: unknown): entry is Run {
  return isObject(entry) && 'count' in entry;
}
