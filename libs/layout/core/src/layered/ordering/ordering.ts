import { NONE } from '../../model/graph';
import { bucket, bucketsOf } from '../../util/buckets';
import { sortByKey } from '../../util/sort';
import { placeOfTip, type ProperGraph } from '../proper-graph/proper-graph';

/** An order to keep. Swapping two vertices out of it costs as many crossings as the lesser of their stiffnesses. */
export interface KeptOrder {
  readonly key: Float64Array;
  readonly stiffness: Float64Array;
}

/**
 * The left-to-right order in every row. A vertex takes one place for each port on a side, so that the order of
 * ports counts in crossings. The arrays `far…` and `ownPort` run parallel to `rows.tips.items`.
 */
export class Ordering {
  /** Row by row, from `rowStart`. */
  readonly vertices: Int32Array;
  readonly rowStart: Int32Array;
  /** The first place that each vertex takes in its row. */
  readonly place: Int32Array;
  readonly farVertex: Int32Array;
  readonly farPort: Int32Array;
  readonly ownPort: Int32Array;
  readonly spare: Int32Array;
  readonly hasPorts: boolean;
  kept?: KeptOrder;
  private readonly breadth: Int32Array;
  private readonly rowBreadth: Int32Array;
  private readonly sums: Int32Array;
  private readonly stiff: Int32Array;

  constructor(readonly rows: ProperGraph) {
    const { vertexCount, rowCount, row, tips, tipVertex, graph } = rows;
    ({ start: this.rowStart, items: this.vertices } = bucketsOf(row, rowCount));
    this.place = new Int32Array(vertexCount);
    this.spare = new Int32Array(vertexCount);
    this.breadth = new Int32Array(vertexCount).fill(1);
    this.hasPorts = graph.endSide.some((side) => side !== NONE);
    const portOfTip = new Int32Array(tipVertex.length);
    if (this.hasPorts) for (let side = 0; side < 2 * graph.nodeCount; side++) this.numberPorts(side, portOfTip);
    this.farVertex = new Int32Array(tipVertex.length);
    this.farPort = new Int32Array(tipVertex.length);
    this.ownPort = new Int32Array(tipVertex.length);
    for (let slot = 0; slot < tipVertex.length; slot++) {
      const tip = tips.items[slot];
      this.farVertex[slot] = tipVertex[tip ^ 1];
      this.farPort[slot] = portOfTip[tip ^ 1];
      this.ownPort[slot] = portOfTip[tip];
    }
    this.rowBreadth = new Int32Array(rowCount);
    let widest = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      widest = Math.max(widest, (this.rowBreadth[row[vertex]] += this.breadth[vertex]));
    }
    this.sums = new Int32Array(widest + 1);
    this.stiff = new Int32Array(widest);
    this.restore(this.vertices);
  }

  restore(vertices: Int32Array): void {
    this.vertices.set(vertices);
    for (let row = 0; row < this.rows.rowCount; row++) this.renumber(row);
  }

  /** Sorts every row by `key`. */
  sortBy(key: Float64Array): void {
    for (let row = 0; row < this.rows.rowCount; row++) {
      sortByKey(this.vertices, this.rowStart[row], this.rowStart[row + 1], key, this.spare);
      this.enforceKeptOrder(row);
      this.renumber(row);
    }
  }

  /** Brings the stiff vertices of a row back into their order, within the slots that they now take. */
  enforceKeptOrder(row: number): void {
    if (!this.kept) return;
    const { key, stiffness } = this.kept;
    const { vertices, stiff } = this;
    let count = 0;
    for (let slot = this.rowStart[row]; slot < this.rowStart[row + 1]; slot++)
      if (stiffness[vertices[slot]] > 0) stiff[count++] = vertices[slot];
    sortByKey(stiff, 0, count, key, this.spare);
    for (let slot = this.rowStart[row], next = 0; next < count; slot++)
      if (stiffness[vertices[slot]] > 0) vertices[slot] = stiff[next++];
  }

  /** Moves the vertex in slot `from` to slot `to` of the same row. */
  move(from: number, to: number): void {
    const { vertices, place, breadth } = this;
    const vertex = vertices[from];
    const way = to < from ? -1 : 1;
    for (let slot = from; slot !== to; slot += way) {
      const other = (vertices[slot] = vertices[slot + way]);
      place[other] -= way * breadth[vertex];
      place[vertex] += way * breadth[other];
    }
    vertices[to] = vertex;
  }

  /** Brings `place` up to date after a row was rearranged. */
  renumber(row: number): void {
    const { vertices, place, breadth } = this;
    for (let slot = this.rowStart[row], end = this.rowStart[row + 1], next = 0; slot < end; slot++) {
      place[vertices[slot]] = next;
      next += breadth[vertices[slot]];
    }
  }

  /** Counts inversions with a binary indexed tree (Barth, Mutzel and Jünger 2004). */
  crossings(): number {
    const { vertices, rowStart, place, farVertex, farPort, ownPort, sums } = this;
    const { start } = this.rows.tips;
    let total = 0;
    for (let row = 0; row + 1 < this.rows.rowCount; row++) {
      const size = this.rowBreadth[row + 1];
      if (size < 2) continue;
      for (let i = 0; i <= size; i++) sums[i] = 0;
      for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
        const last = start[2 * vertices[slot] + 1];
        for (let first = start[2 * vertices[slot]], next = first; first < last;) {
          // Links from one port do not cross each other, so all are counted before any is entered.
          for (; next < last && ownPort[next] === ownPort[first]; next++) {
            for (let i = size - 1 - place[farVertex[next]] - farPort[next]; i > 0; i &= i - 1) total += sums[i];
          }
          for (; first < next; first++) {
            for (let i = size - place[farVertex[first]] - farPort[first]; i <= size; i += i & -i) sums[i]++;
          }
        }
      }
    }
    return total;
  }

  /** Sorts the tips on one side of a node by port, and numbers the ports. */
  private numberPorts(side: number, portOfTip: Int32Array): void {
    const { rows } = this;
    if (rows.tips.start[side + 1] - rows.tips.start[side] < 2) return;
    const tips = bucket(rows.tips, side).sort((a, b) => placeOfTip(rows, a) - placeOfTip(rows, b) || a - b);
    let port = 0;
    for (let i = 1; i < tips.length; i++) {
      portOfTip[tips[i]] = placeOfTip(rows, tips[i]) > placeOfTip(rows, tips[i - 1]) ? ++port : port;
    }
    this.breadth[side >> 1] = Math.max(this.breadth[side >> 1], port + 1);
  }
}
