import { DUMMY } from '../proper-graph/proper-graph';
import type { Ordering } from './ordering';

/** A vertex looks no further than this many slots to each side. */
const REACH = 40;

/**
 * Returns a function that moves each vertex to the best slot of its row, for up to `passes` passes, and tells how
 * many crossings that saved. With `drift`, the first pass also makes moves that save nothing: those shift a
 * crossing along an edge to where it can be undone.
 */
export function sifter(ordering: Ordering, keepsLongEdgesApart = false): (passes: number, drift?: boolean) => number {
  const { vertices, rowStart, place, farVertex, farPort, spare, rows } = ordering;
  const { start } = rows.tips;
  const farPlace = new Int32Array(farVertex.length);
  const isStale = new Uint8Array(rows.rowCount + 1);
  // Per vertex: 1 if its edge runs on through the row below, plus 2 if through the row above.
  const runsOn = new Uint8Array(rows.vertexCount);
  for (let side = 2 * rows.graph.nodeCount; keepsLongEdgesApart && side < 2 * rows.vertexCount; side++) {
    if (rows.kind[side >> 1] === DUMMY && rows.kind[farVertex[start[side]]] === DUMMY)
      runsOn[side >> 1] |= 1 + (side & 1);
  }
  let saved = 0;

  /** The crossings gained when `left` and `right`, side by side, change places. */
  const swapCost = (left: number, right: number): number => {
    let cost = 0;
    for (let facing = 0; facing < 2; facing++) {
      const first = start[2 * right + facing];
      const last = start[2 * right + facing + 1];
      for (let own = start[2 * left + facing], end = start[2 * left + facing + 1]; own < end; own++) {
        const at = farPlace[own];
        for (let other = first; other < last; other++)
          cost += ((at - farPlace[other]) >>> 31) - ((farPlace[other] - at) >>> 31);
      }
    }
    return cost;
  };

  const siftRow = (row: number, drift: boolean): boolean => {
    const { kept } = ordering;
    const from = rowStart[row];
    const to = rowStart[row + 1];
    for (let slot = from; slot < to; slot++) {
      const vertex = vertices[slot];
      spare[vertex] = 0;
      for (let tip = start[2 * vertex]; tip < start[2 * vertex + 2]; tip++)
        farPlace[tip] = place[farVertex[tip]] + farPort[tip];
    }
    let moved = false;
    for (let slot = from; slot < to; slot++) {
      const vertex = vertices[slot];
      if (spare[vertex]++) continue;
      const hopeless = start[2 * vertex + 2] - start[2 * vertex] + 1;
      let best = slot;
      let least = drift ? 0.01 : 0;
      let leastCrossings = 0;
      for (let step = -1; step <= 1; step += 2) {
        const limit = step < 0 ? Math.max(from - 1, slot - REACH) : Math.min(to, slot + REACH);
        for (
          let next = slot + step, crossings = 0, strain = 0;
          next !== limit && crossings + strain <= hopeless;
          next += step
        ) {
          const other = vertices[next];
          if (runsOn[vertex] & runsOn[other]) break;
          crossings += step * swapCost(vertex, other);
          if (kept && kept.stiffness[vertex] > 0 && kept.stiffness[other] > 0) {
            strain +=
              Math.min(kept.stiffness[vertex], kept.stiffness[other]) *
              Math.sign(step * (kept.key[other] - kept.key[vertex]));
          }
          if (crossings + strain >= least) continue;
          least = crossings + strain;
          leastCrossings = crossings;
          best = next;
        }
      }
      if (best === slot) continue;
      ordering.move(slot, best);
      if (best > slot) slot--;
      saved -= leastCrossings;
      moved = true;
    }

    return moved;
  };

  return (passes, drift = false) => {
    saved = 0;
    isStale.fill(1);
    for (let pass = 0, moved = true; pass < passes && moved; pass++) {
      rows.settings.checkpoint();
      moved = false;
      for (let step = 0; step < rows.rowCount; step++) {
        const row = pass & 1 ? rows.rowCount - 1 - step : step;
        if (!isStale[row]) continue;
        isStale[row] = 0;
        if (rowStart[row + 1] - rowStart[row] < 2 || !siftRow(row, drift && !pass)) continue;
        isStale[Math.max(row - 1, 0)] = isStale[row + 1] = 1;
        moved = true;
      }
    }
    return saved;
  };
}
