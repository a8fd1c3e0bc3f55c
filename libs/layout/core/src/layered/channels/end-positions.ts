import { clamp, EPSILON } from '../../geometry/rect';
import { LEFT, NONE, RIGHT } from '../../model/graph';
import { EDGE_SPACING } from '../../model/settings';
import type { Tips } from '../ends/spread-ends';
import type { Ordering } from '../ordering/ordering';
import { isTurn, TURN, type ProperGraph } from '../proper-graph/proper-graph';

/** Where each tip lies across the flow. A free one may still slide between its neighbours. */
export class Wiring {
  readonly tipX: Float64Array;
  readonly rows: ProperGraph;
  private readonly slotOf: Int32Array;
  private readonly slotInRow: Int32Array;

  constructor(
    private readonly ordering: Ordering,
    readonly tips: Tips,
    private readonly centre: Float64Array,
  ) {
    const rows = (this.rows = ordering.rows);
    const { tipVertex } = rows;
    this.slotInRow = new Int32Array(rows.vertexCount);
    ordering.vertices.forEach((vertex, slot) => (this.slotInRow[vertex] = slot));
    this.tipX = new Float64Array(tipVertex.length);
    this.slotOf = new Int32Array(tipVertex.length);
    for (let tip = 0; tip < tipVertex.length; tip++) {
      this.tipX[tip] = centre[tipVertex[tip]] + tips.offset[tip];
      this.slotOf[rows.tips.items[tip]] = tip;
    }
  }

  /** Slides tips wherever that makes a link straight. A tip that has a side to itself is the last to leave its middle. */
  straighten(): void {
    const { tipX, rows } = this;
    for (let upper = 0; upper < tipX.length; upper += 2) {
      const lower = upper + 1;
      if (Math.abs(tipX[upper] - tipX[lower]) < EPSILON || isTurn(rows, upper) || isTurn(rows, lower)) continue;
      const least = Math.max(this.limit(upper, -1), this.limit(lower, -1));
      const most = Math.min(this.limit(upper, 1), this.limit(lower, 1));
      if (least > most) continue;
      const upperWeight = this.tips.offset[upper] ? 0 : 1;
      const lowerWeight = this.tips.offset[lower] ? 0 : 1;
      const share = (1 + lowerWeight - upperWeight) / 2;
      tipX[upper] = tipX[lower] = clamp(tipX[upper] + share * (tipX[lower] - tipX[upper]), least, most);
    }
  }

  /** Moves a tip to `x` if it is free to go there. */
  slide(tip: number, x: number): boolean {
    const fits = x >= this.limit(tip, -1) && x <= this.limit(tip, 1);
    if (fits) this.tipX[tip] = x;
    return fits;
  }

  /** How far a tip may slide to the left (-1) or the right (1). */
  private limit(tip: number, direction: number): number {
    const { tipX, rows } = this;
    if (!this.tips.isFree[tip]) return tipX[tip] + direction * this.roomOfLane(tip, direction);
    const node = rows.tipVertex[tip];
    const side = 2 * node + (tip & 1);
    const slot = this.slotOf[tip] + direction;
    const halfWidth = rows.graph.width[node] / 2;
    let room = direction * (this.centre[node] - tipX[tip]) + halfWidth - Math.max(EDGE_SPACING, halfWidth / 4);
    if (slot >= rows.tips.start[side] && slot < rows.tips.start[side + 1]) {
      room = Math.min(room, direction * (tipX[rows.tips.items[slot]] - tipX[tip]) - EDGE_SPACING);
    }
    return tipX[tip] + direction * Math.max(room, 0);
  }

  /** The outermost lane of a lateral side may move away from its node, into the gap before the next vertex. */
  private roomOfLane(tip: number, direction: number): number {
    const { rows, tips, centre } = this;
    const node = rows.tipVertex[tip];
    const lateral = direction > 0 ? 1 : 0;
    const end = rows.tipEnd[tip];
    if (end === NONE || rows.graph.endSide[end] !== (lateral ? RIGHT : LEFT)) return 0;
    const side = 2 * node + (tip & 1);
    const isShared =
      rows.tips.start[side + 1] - rows.tips.start[side] > 1 &&
      tips.offset[rows.tips.items[this.slotOf[tip] - direction]] === tips.offset[tip];
    const isOutermost = this.slotOf[tip] === (lateral ? rows.tips.start[side + 1] - 1 : rows.tips.start[side]);
    if (isShared || !isOutermost || direction * tips.offset[tip] !== tips.reach[2 * node + lateral]) return 0;
    let slot = this.slotInRow[node] + direction;
    while (rows.kind[this.ordering.vertices[slot]] === TURN) slot += direction;
    const next = this.ordering.vertices[slot];
    if (rows.row[next] !== rows.row[node]) return Infinity;
    const reach = tips.reach[2 * next + 1 - lateral];
    const gap = direction * (centre[next] - this.tipX[tip]) - reach - EDGE_SPACING;
    const hasLanes = next < rows.graph.nodeCount && reach > rows.graph.width[next] / 2;
    return Math.max(0, hasLanes ? gap / 2 : gap);
  }
}
