import { NONE } from '../../model/graph';
import { int32s, uint8s } from '../../util/arrays';
import { across, type Clusters } from '../clusters/clusters';
import { ABOVE, BELOW, faceOf, facingOf, LEFTWARD, RIGHTWARD, vertexOfFace } from '../proper-graph/halves';
import { BORDER } from '../proper-graph/proper-graph';
import { isNegative, markCrossed } from './crossed';
import { nextInChain, Ordering } from './ordering';

/** A vertex looks no further than this many slots to each side. */
const MOST_SLOTS = 40;
/** With `drift`, a move may cost up to this: less than a crossing, and less than any stiffness. */
const DRIFT = 1e-6;
/** For a dummy in its second choice of cluster, where its edge mostly bends twice more. It only breaks ties. */
const AWAY_FROM_HOME = 1e-5;

function awayCost({ home }: Clusters, vertex: number, from: number, to: number): number {
  return AWAY_FROM_HOME * (Number(from === home[vertex]) - Number(to === home[vertex]));
}

/**
 * Returns a function that moves each vertex to the best slot of its row, for up to `passes` passes, and tells how
 * many crossings that saved. With `drift`, the first pass also makes moves that save nothing: those shift a
 * crossing along an edge to where it can be undone.
 */
export function sifter(ordering: Ordering, keepsLongEdgesApart = false): (passes: number, drift?: boolean) => number {
  const { vertices, rowStart, place, farVertex, farPort, spare, isCrossed, proper } = ordering;
  const { start } = proper.halves;
  const { kind, clusters } = proper;
  const farPlace = int32s(farVertex.length);
  const isStale = uint8s(proper.rowCount + 1);
  // By vertex: a bit for each facing, set if its edge or border runs on through the next row that way.
  const runsOn = uint8s(proper.vertexCount);
  for (let face = 2 * proper.graph.nodeCount; keepsLongEdgesApart && face < 2 * proper.vertexCount; face++) {
    if (nextInChain(ordering, face) !== NONE) runsOn[vertexOfFace(face)] |= 1 << facingOf(face);
  }
  // By vertex: the cluster that it lies in as its row is begun.
  const clusterAt = int32s(clusters ? proper.vertexCount : 0);
  let saved = 0;

  /** The crossings gained when `left` and `right`, side by side, change places. */
  const swapCost = (left: number, right: number): number => {
    const leftFace = faceOf(left, BELOW);
    const rightFace = faceOf(right, BELOW);
    let cost = 0;
    for (let facing = BELOW; facing <= ABOVE; facing++) {
      const first = start[rightFace + facing];
      const last = start[rightFace + facing + 1];
      for (let own = start[leftFace + facing], end = start[leftFace + facing + 1]; own < end; own++) {
        const at = farPlace[own];
        for (let other = first; other < last; other++)
          cost += isNegative(at - farPlace[other]) - isNegative(farPlace[other] - at);
      }
    }
    return cost;
  };

  const siftRow = (row: number, drift: boolean): boolean => {
    const { kept } = ordering;
    const from = rowStart[row];
    const to = rowStart[row + 1];
    for (let slot = from, inside = NONE; slot < to; slot++) {
      const vertex = vertices[slot];
      // Marks those that have had their move. Borders get none.
      spare[vertex] = kind[vertex] === BORDER ? 1 : 0;
      if (clusters) clusterAt[vertex] = inside = spare[vertex] ? across(clusters, vertex, inside) : inside;
      for (let half = start[faceOf(vertex, BELOW)], end = start[faceOf(vertex + 1, BELOW)]; half < end; half++)
        farPlace[half] = place[farVertex[half]] + farPort[half];
    }
    markCrossed(ordering, row, farPlace);
    let moved = false;
    for (let slot = from; slot < to; slot++) {
      const vertex = vertices[slot];
      if (spare[vertex]++ || !(isCrossed[vertex] || kept?.stiffness[vertex])) continue;
      // The search ends once it is this many crossings worse off.
      const hopeless = start[faceOf(vertex + 1, BELOW)] - start[faceOf(vertex, BELOW)];
      let best = slot;
      let least = drift ? DRIFT : 0;
      let leastCrossings = 0;
      const began = clusters ? clusterAt[vertex] : NONE;
      for (let step = LEFTWARD; step <= RIGHTWARD; step += 2) {
        let inside = began;
        const limit = step < 0 ? Math.max(from - 1, slot - MOST_SLOTS) : Math.min(to, slot + MOST_SLOTS);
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
          if (clusters && kind[other] === BORDER) inside = across(clusters, other, inside);
          const cost = crossings + strain + (clusters && !drift ? awayCost(clusters, vertex, began, inside) : 0);
          if (cost >= least) continue;
          if (clusters && inside !== clusters.home[vertex] && inside !== clusters.otherHome[vertex]) continue;
          least = cost;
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
      proper.settings.checkpoint();
      moved = false;
      for (let step = 0; step < proper.rowCount; step++) {
        const row = pass % 2 ? proper.rowCount - 1 - step : step;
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
