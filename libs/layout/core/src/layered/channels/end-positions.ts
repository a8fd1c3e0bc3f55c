import { clamp, EPSILON } from '../../geometry/rect';
import { LEFT, NONE, RIGHT } from '../../model/graph';
import { EDGE_SPACING } from '../../model/settings';
import { float64s, int32s } from '../../util/arrays';
import type { SideEnds } from '../ends/plan-side-ends';
import type { Ends } from '../ends/spread-ends';
import { Ordering } from '../ordering/ordering';
import type { Extents } from '../proper-graph/extents';
import { LEFTWARD, lowerHalf, RIGHTWARD, sideOf, upperHalf } from '../proper-graph/halves';
import { faceAt, isUTurn, NODE, U_TURN, type ProperGraph } from '../proper-graph/proper-graph';

/** A jog shorter than this looks like a mistake. */
const LEAST_JOG = 8;

/** Where an end without a port meets the left or the right side of its node. */
export interface OnSide {
  readonly way: number;
  share: number;
}

/** Where each half lies across the flow. A free one may still slide between its neighbours. */
export class EndPositions {
  readonly halfX: Float64Array;
  /** By half. */
  readonly onSide = new Map<number, OnSide>();
  readonly proper: ProperGraph;
  private readonly slotOnFace: Int32Array;
  private readonly slotInRow: Int32Array;

  constructor(
    private readonly ordering: Ordering,
    readonly ends: Ends,
    readonly extents: Extents,
    readonly sides: SideEnds,
    readonly centre: Float64Array,
  ) {
    const { halfVertex, halves, vertexCount } = (this.proper = ordering.proper);
    this.slotInRow = int32s(vertexCount);
    ordering.vertices.forEach((vertex, slot) => (this.slotInRow[vertex] = slot));
    this.halfX = float64s(halfVertex.length);
    this.slotOnFace = int32s(halfVertex.length);
    for (let half = 0; half < halfVertex.length; half++) {
      this.halfX[half] = centre[halfVertex[half]] + ends.offset[half];
      this.slotOnFace[halves.items[half]] = half;
    }
  }

  /** Slides halves wherever that makes a segment straight, or else makes a tiny jog a plain one. */
  straighten(): void {
    const { halfX, proper, ends } = this;
    for (let segment = 0; segment < proper.segmentCount; segment++) {
      const upper = upperHalf(segment);
      const lower = lowerHalf(segment);
      const miss = halfX[lower] - halfX[upper];
      if (Math.abs(miss) < EPSILON || isUTurn(proper, upper) || isUTurn(proper, lower)) continue;
      const least = Math.max(this.limit(upper, LEFTWARD), this.limit(lower, LEFTWARD));
      const most = Math.min(this.limit(upper, RIGHTWARD), this.limit(lower, RIGHTWARD));
      if (least <= most) {
        // A half in the middle of its face is the last to leave it.
        const share = (1 + Number(!ends.offset[lower]) - Number(!ends.offset[upper])) / 2;
        halfX[upper] = halfX[lower] = clamp(halfX[upper] + share * miss, least, most);
      } else if (Math.abs(miss) < LEAST_JOG) {
        const jog = Math.sign(miss) * (LEAST_JOG + EPSILON);
        if (!this.slide(lower, halfX[upper] + jog)) this.slide(upper, halfX[lower] - jog);
      }
    }
  }

  /** Moves a half to `x` if it is free to go there. */
  slide(half: number, x: number): boolean {
    const fits = x >= this.limit(half, LEFTWARD) && x <= this.limit(half, RIGHTWARD);
    if (fits) this.halfX[half] = x;
    return fits;
  }

  /** The other halves on the same face that lie to one side. */
  halvesBeyond(half: number, way: number): Int32Array {
    const { start, items } = this.proper.halves;
    const [face, slot] = [faceAt(this.proper, half), this.slotOnFace[half]];
    return way === LEFTWARD ? items.subarray(start[face], slot) : items.subarray(slot + 1, start[face + 1]);
  }

  /** The next vertex in the row that takes room, or `NONE`. */
  neighbour(vertex: number, way: number): number {
    const { kind, row } = this.proper;
    const { vertices } = this.ordering;
    let slot = this.slotInRow[vertex] + way;
    while (kind[vertices[slot]] === U_TURN) slot += way;
    return row[vertices[slot]] === row[vertex] ? vertices[slot] : NONE;
  }

  /** The next half on the same face, or `NONE`. */
  private nextHalf(half: number, way: number): number {
    const { start, items } = this.proper.halves;
    const face = faceAt(this.proper, half);
    const slot = this.slotOnFace[half] + way;
    return slot >= start[face] && slot < start[face + 1] ? items[slot] : NONE;
  }

  /** How far a half may slide one way. It keeps clear of the next one, and of the corner. */
  private limit(half: number, way: number): number {
    const { halfX, proper } = this;
    if (!this.ends.isFree[half]) return halfX[half] + way * this.roomBesidePort(half, way);
    const node = proper.halfVertex[half];
    const halfWidth = proper.graph.width[node] / 2;
    const toCorner = way * (this.centre[node] - halfX[half]) + halfWidth - Math.max(EDGE_SPACING, halfWidth / 4);
    const next = this.nextHalf(half, way);
    const toNext = next === NONE ? Infinity : way * (halfX[next] - halfX[half]) - EDGE_SPACING;
    return halfX[half] + way * Math.max(Math.min(toCorner, toNext), 0);
  }

  /** The outermost line to a port on the left or the right may move away from its node, into the gap beside it. */
  private roomBesidePort(half: number, way: number): number {
    const { proper, ends, extents, centre } = this;
    const node = proper.halfVertex[half];
    const end = proper.halfEnd[half];
    if (end === NONE || proper.graph.endSide[end] !== (way === LEFTWARD ? LEFT : RIGHT)) return 0;
    const isShared = ends.offset[this.nextHalf(half, -way)] === ends.offset[half];
    const isOutermost =
      this.nextHalf(half, way) === NONE && way * ends.offset[half] === extents.across[sideOf(node, way)];
    if (isShared || !isOutermost) return 0;
    const next = this.neighbour(node, way);
    if (next === NONE) return Infinity;
    const extent = extents.across[sideOf(next, -way)];
    const gap = way * (centre[next] - this.halfX[half]) - extent - EDGE_SPACING;
    const mayComeNearer = proper.kind[next] === NODE && extent > proper.graph.width[next] / 2;
    return Math.max(0, mayComeNearer ? gap / 2 : gap);
  }
}
