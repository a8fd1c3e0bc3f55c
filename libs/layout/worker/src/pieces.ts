// Copying a large graph between threads in one message would block the page, so long lists cross in slices.

const SLICE_LENGTH = 250;

/** The `head` holds the values with their lists cut short; each `slice` continues one list. */
export type Piece = { kind: 'head'; values: unknown[] } | { kind: 'slice'; list: number; items: unknown[] };

export function* piecesOf(values: readonly unknown[]): Generator<Piece, void> {
  const lists: unknown[][] = [];
  const head = mapLists(values, (list) => {
    lists.push(list);
    return list.slice(0, SLICE_LENGTH);
  });
  yield { kind: 'head', values: head };
  for (const [list, items] of lists.entries()) {
    for (let start = SLICE_LENGTH; start < items.length; start += SLICE_LENGTH) {
      yield { kind: 'slice', list, items: items.slice(start, start + SLICE_LENGTH) };
    }
  }
}

/** Puts the pieces together again. A new head drops whatever came before it. */
export class Assembler {
  private values: unknown[] = [];
  private lists: unknown[][] = [];

  add(piece: Piece): void {
    if (piece.kind === 'slice') {
      this.lists[piece.list].push(...piece.items);
      return;
    }
    this.lists = [];
    this.values = mapLists(piece.values, (list) => {
      this.lists.push(list);
      return list;
    });
  }

  take(): unknown[] {
    const { values } = this;
    this.values = [];
    this.lists = [];
    return values;
  }
}

/** Visits, in a fixed order, the values that are lists and the lists of those that are graphs. */
export function mapLists(values: readonly unknown[], change: (list: unknown[]) => unknown[]): unknown[] {
  return values.map((value) => {
    if (Array.isArray(value)) return change(value);
    const { nodes, edges } = (value ?? {}) as { nodes?: unknown; edges?: unknown };
    if (!Array.isArray(nodes) || !Array.isArray(edges)) return value;
    return { ...(value as object), nodes: change(nodes), edges: change(edges) };
  });
}
