import { int32s } from './arrays';

/** The network simplex's spanning tree of tight terms. Exchanges keep each subtree's size and cut value up to date. */
export class SimplexForest {
  readonly parent: Int32Array;
  /** The tight term that joins each node to its parent; -1 for a subtree that floats freely under the root. */
  readonly treeTerm: Int32Array;
  readonly size: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  /** The last entry of `cutValue` is the root; all others start as its free children. */
  constructor(readonly cutValue: Float64Array) {
    const count = cutValue.length;
    this.parent = int32s(count);
    this.treeTerm = int32s(count).fill(-1);
    this.size = int32s(count).fill(1);
    this.firstChild = int32s(count).fill(-1);
    this.next = int32s(count);
    this.previous = int32s(count);
    this.size[count - 1] = count;
    for (let node = 0; node < count - 1; node++) this.link(node, count - 1);
  }

  /** Lists the subtree of `top` in `nodes`, and returns its size. */
  collect(top: number, nodes: Int32Array): number {
    const { firstChild, next } = this;
    let count = 0;
    nodes[count++] = top;
    for (let i = 0; i < count; i++) {
      for (let child = firstChild[nodes[i]]; child >= 0; child = next[child]) nodes[count++] = child;
    }
    return count;
  }

  /** Cuts off the subtree of `top` and hangs it from `outer` by its member `inner`. Returns the steps it took. */
  exchange(top: number, inner: number, outer: number, term: number): number {
    const { parent, treeTerm, size, cutValue } = this;
    const movedCut = cutValue[top];
    const movedSize = size[top];
    let steps = 0;
    // Up to the common ancestor: of two different nodes, the one with the smaller subtree cannot be it.
    for (let loser = parent[top], gainer = outer; loser !== gainer; steps++) {
      if (size[loser] < size[gainer]) {
        cutValue[loser] -= movedCut;
        size[loser] -= movedSize;
        loser = parent[loser];
      } else {
        cutValue[gainer] += movedCut;
        size[gainer] += movedSize;
        gainer = parent[gainer];
      }
    }
    // The path from `inner` up to `top` is reversed.
    for (let node = inner, above = outer, cutBelow = 0, sizeBelow = 0; above !== top; steps++) {
      const oldParent = parent[node];
      const oldTerm = treeTerm[node];
      const oldCut = cutValue[node];
      const oldSize = size[node];
      this.unlink(node);
      this.link(node, above);
      treeTerm[node] = term;
      cutValue[node] = movedCut - cutBelow;
      size[node] = movedSize - sizeBelow;
      term = oldTerm;
      cutBelow = oldCut;
      sizeBelow = oldSize;
      above = node;
      node = oldParent;
    }
    return steps;
  }

  private link(node: number, above: number): void {
    const sibling = this.firstChild[above];
    this.parent[node] = above;
    this.next[node] = sibling;
    this.previous[node] = -1;
    if (sibling >= 0) this.previous[sibling] = node;
    this.firstChild[above] = node;
  }

  private unlink(node: number): void {
    const before = this.previous[node];
    const after = this.next[node];
    if (before >= 0) this.next[before] = after;
    else this.firstChild[this.parent[node]] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
