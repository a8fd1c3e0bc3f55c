import * as v from 'valibot';

export const SHELF_REASONS = ['replaced', 'other-tab'] as const;
export type ShelfReason = (typeof SHELF_REASONS)[number];

/** Counted for each reason, so that two busy tabs cannot push out what New or Open replaced. */
export const MOST_SHELVED = 10;

/** Work that had to make way for other work. */
export interface Shelved {
  key: string;
  summary: string;
  reason: ShelfReason;
  /** As by `Date.now`. */
  time: number;
  /** The stored entry, with its version. */
  text: string;
}

const Entry = v.object({ summary: v.string(), reason: v.picklist(SHELF_REASONS), time: v.number(), text: v.string() });

/** One page's earlier work. Each piece has a key of its own in local storage, so tabs never rewrite a common list. */
export class Shelf {
  constructor(private readonly prefix: string) {}

  /** The latest first. */
  list(): Shelved[] {
    const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '');
    return keys
      .filter((key) => key.startsWith(this.prefix))
      .flatMap((key) => readEntry(key) ?? [])
      .sort((a, b) => b.time - a.time);
  }

  /** Gives the new piece, or nothing if the same work is there already. Throws if there is no room. */
  add(piece: Omit<Shelved, 'key' | 'time'>): Shelved | undefined {
    const others = this.list();
    const twin = others.find(({ text }) => text === piece.text);
    const time = Math.max(Date.now(), (others.at(0)?.time ?? 0) + 1);
    const key = twin?.key ?? this.prefix + time;
    localStorage.setItem(key, JSON.stringify({ ...piece, time }));
    return twin ? undefined : { ...piece, key, time };
  }

  remove({ key }: Shelved): void {
    localStorage.removeItem(key);
  }

  dropOldest(): void {
    const all = this.list();
    for (const reason of SHELF_REASONS) {
      const alike = all.filter((piece) => piece.reason === reason);
      alike.slice(MOST_SHELVED).forEach((piece) => this.remove(piece));
    }
  }
}

function readEntry(key: string): Shelved | undefined {
  try {
    return { ...v.parse(Entry, JSON.parse(localStorage.getItem(key) ?? '')), key };
  } catch {
    // Damaged, or from a later release: it stays where it is.
    return undefined;
  }
}
