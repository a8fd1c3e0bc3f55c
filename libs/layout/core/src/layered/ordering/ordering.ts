import { isLateral, NONE } from '../../model/graph';
import { int32s, uint8s } from '../../util/arrays';
import { bucket, bucketsOf } from '../../util/buckets';
import { sortByKey } from '../../util/sort';
import { BELOW, faceOf, otherHalf, vertexOfFace } from '../proper-graph/halves';
import { BORDER, degreeOf, DUMMY, placeOfHalf, type ProperGraph } from '../proper-graph/proper-graph';
import { rowNester } from './nest-row';

/** An order to keep. Swapping two vertices out of it costs as many crossings as the lesser of their stiffnesses. */
export interface KeptOrder {
  readonly key: Float64Array;
  readonly stiffness: Float64Array;
}

/**
 * The left-to-right order in every row. A vertex takes one place for each port on a face, so that the order of
 * ports counts in crossings. The arrays `far…` and `ownPort` run parallel to `proper.halves.items`.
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
  /** By vertex: whether one of its segments crossed another when its row was last sifted. */
  readonly isCrossed: Uint8Array;
  /** Ports or lanes tell left from right, so the mirror image of an order is not as good. */
  readonly hasFixedSides: boolean;
  kept?: KeptOrder;
  private readonly nestRow?: (row: number, settled: number) => void;
  private readonly breadth: Int32Array;
  private readonly rowBreadth: Int32Array;
  private readonly sums: Int32Array;
  private readonly stiff: Int32Array;

  constructor(readonly proper: ProperGraph) {
    const { vertexCount, rowCount, row, halves, halfVertex, graph } = proper;
    ({ start: this.rowStart, items: this.vertices } = bucketsOf(row, rowCount));
    this.place = int32s(vertexCount);
    this.isCrossed = uint8s(vertexCount).fill(1);
    this.spare = int32s(vertexCount);
    this.breadth = int32s(vertexCount).fill(1);
    const hasPorts = graph.endSide.some(
      (side, end) => side !== NONE && (isLateral(side) || graph.endShare[end] !== 0.5),
    );
    this.hasFixedSides = hasPorts || graph.nodeWishes.some((wishes) => wishes?.lane);
    const portOfHalf = int32s(halfVertex.length);
    if (hasPorts) for (let face = 0; face < 2 * graph.nodeCount; face++) this.numberPorts(face, portOfHalf);
    this.farVertex = int32s(halfVertex.length);
    this.farPort = int32s(halfVertex.length);
    this.ownPort = int32s(halfVertex.length);
    for (let slot = 0; slot < halfVertex.length; slot++) {
      const half = halves.items[slot];
      this.farVertex[slot] = halfVertex[otherHalf(half)];
      this.farPort[slot] = portOfHalf[otherHalf(half)];
      this.ownPort[slot] = portOfHalf[half];
    }
    this.rowBreadth = int32s(rowCount);
    let widest = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (row[vertex] !== NONE) widest = Math.max(widest, (this.rowBreadth[row[vertex]] += this.breadth[vertex]));
    }
    this.sums = int32s(widest + 1);
    this.stiff = int32s(widest);
    this.nestRow = proper.clusters && rowNester(this, proper.clusters);
    this.restore(this.vertices);
  }

  restore(vertices: Int32Array): void {
    this.vertices.set(vertices);
    for (let row = 0; row < this.proper.rowCount; row++) this.renumber(row);
  }

  /** Sorts every row by `key`. */
  sortBy(key: Float64Array): void {
    for (let row = 0; row < this.proper.rowCount; row++) {
      sortByKey(this.vertices, this.rowStart[row], this.rowStart[row + 1], key, this.spare);
      this.settle(row, row - 1);
    }
  }

  /** Makes a row that was just sorted obey the kept order and the clusters, which lie as in the row `settled`. */
  settle(row: number, settled: number): void {
    this.enforceKeptOrder(row);
    this.nestRow?.(row, settled);
    this.renumber(row);
  }

  /** Brings the stiff vertices of a row back into their order, within the slots that they now take. */
  private enforceKeptOrder(row: number): void {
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
  private renumber(row: number): void {
    const { vertices, place, breadth } = this;
    for (let slot = this.rowStart[row], end = this.rowStart[row + 1], next = 0; slot < end; slot++) {
      place[vertices[slot]] = next;
      next += breadth[vertices[slot]];
    }
  }

  /** Counts inversions with a binary indexed tree (Barth, Mutzel and Jünger 2004). */
  crossings(): number {
    const { vertices, rowStart, place, farVertex, farPort, ownPort, sums } = this;
    const { start } = this.proper.halves;
    let total = 0;
    for (let row = 0; row + 1 < this.proper.rowCount; row++) {
      const size = this.rowBreadth[row + 1];
      if (size < 2) continue;
      for (let i = 0; i <= size; i++) sums[i] = 0;
      for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
        const last = start[faceOf(vertices[slot], BELOW) + 1];
        for (let first = start[faceOf(vertices[slot], BELOW)], next = first; first < last;) {
          // Segments from one port do not cross each other, so all are counted before any is entered.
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

  /** Sorts the halves on one face of a node by port, and numbers the ports. */
  private numberPorts(face: number, portOfHalf: Int32Array): void {
    const { proper, breadth } = this;
    if (degreeOf(proper, face) < 2) return;
    const halves = bucket(proper.halves, face).sort((a, b) => placeOfHalf(proper, a) - placeOfHalf(proper, b) || a - b);
    let port = 0;
    for (let i = 1; i < halves.length; i++) {
      portOfHalf[halves[i]] = placeOfHalf(proper, halves[i]) > placeOfHalf(proper, halves[i - 1]) ? ++port : port;
    }
    breadth[vertexOfFace(face)] = Math.max(breadth[vertexOfFace(face)], port + 1);
  }
}

/** The dummy after a dummy, or the border after a border, beyond one of its faces; otherwise `NONE`. */
export function nextInChain({ proper, farVertex }: Ordering, face: number): number {
  const { kind, halves } = proper;
  const own = kind[vertexOfFace(face)];
  const next = degreeOf(proper, face) ? farVertex[halves.start[face]] : NONE;
  return (own === DUMMY || own === BORDER) && next !== NONE && kind[next] === own ? next : NONE;
}

/** From this many crossings an edge, a reader follows neither a main path nor the listed order. */
const TANGLED = 1;

export function isTangled({ proper: { graph, clusters } }: Ordering, crossings: number): boolean {
  return !clusters && !graph.edgeWishes.length && crossings > TANGLED * graph.edgeCount;
}
