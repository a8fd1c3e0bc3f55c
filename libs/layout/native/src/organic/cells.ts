/**
 * Nodes, followed by as many slots for the cells of a k-d tree over them.
 * A cell sits at the centre of its nodes' charge, and its half sizes enclose them.
 */
export interface Cells {
  readonly nodeCount: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly charge: Float64Array;
  readonly halfWidth: Float64Array;
  readonly halfHeight: Float64Array;
  /** The two halves of cell `c` are at `2 * c` and `2 * c + 1`. A cell has a higher number than its halves. */
  readonly halves: Int32Array;
  readonly order: Int32Array;
}

export function blankCells(nodeCount: number): Cells {
  const slots = (): Float64Array => new Float64Array(2 * nodeCount);
  return {
    nodeCount,
    x: slots(),
    y: slots(),
    charge: slots().fill(1),
    halfWidth: slots(),
    halfHeight: slots(),
    halves: new Int32Array(4 * nodeCount),
    order: new Int32Array(nodeCount).map((_, node) => node),
  };
}

/**
 * Builds the tree and covers each pair of nodes once. `handle` gets two cells or nodes, and returns `true` if it
 * has dealt with all pairs between them; otherwise it gets them again in smaller pieces.
 */
export function visitPairs(cells: Cells, handle: (a: number, b: number) => boolean): void {
  const { nodeCount, x, y, charge, halfWidth, halfHeight, halves, order } = cells;
  let nextCell = nodeCount;

  function between(a: number, b: number): void {
    if (handle(a, b) || (a < nodeCount && b < nodeCount)) return;
    const splitA = b < nodeCount || (a >= nodeCount && halfWidth[a] + halfHeight[a] > halfWidth[b] + halfHeight[b]);
    const split = splitA ? a : b;
    between(halves[2 * split], a + b - split);
    between(halves[2 * split + 1], a + b - split);
  }

  // Each cut halves an extent, so the depth follows the logarithm of the drawing's size.
  function build(from: number, to: number): number {
    if (to - from === 1) return order[from];
    let left = Infinity;
    let right = -Infinity;
    let top = Infinity;
    let bottom = -Infinity;
    for (let i = from; i < to; i++) {
      const node = order[i];
      if (x[node] < left) left = x[node];
      if (x[node] > right) right = x[node];
      if (y[node] < top) top = y[node];
      if (y[node] > bottom) bottom = y[node];
    }
    const along = right - left > bottom - top ? x : y;
    const cut = (along === x ? left + right : top + bottom) / 2;
    let middle = from;
    for (let i = from; i < to; i++) {
      const node = order[i];
      if (along[node] >= cut) continue;
      order[i] = order[middle];
      order[middle++] = node;
    }
    if (middle === from || middle === to) middle = Math.floor((from + to) / 2);

    const a = build(from, middle);
    const b = build(middle, to);
    between(a, b);
    const cell = nextCell++;
    halves[2 * cell] = a;
    halves[2 * cell + 1] = b;
    charge[cell] = charge[a] + charge[b];
    x[cell] = x[a] + ((x[b] - x[a]) * charge[b]) / charge[cell];
    y[cell] = y[a] + ((y[b] - y[a]) * charge[b]) / charge[cell];
    halfWidth[cell] = Math.max(Math.abs(x[a] - x[cell]) + halfWidth[a], Math.abs(x[b] - x[cell]) + halfWidth[b]);
    halfHeight[cell] = Math.max(Math.abs(y[a] - y[cell]) + halfHeight[a], Math.abs(y[b] - y[cell]) + halfHeight[b]);
    return cell;
  }

  if (nodeCount) build(0, nodeCount);
}
