import { clamp } from '../../geometry/rect';
import { isLateral, LEFT, NONE, RIGHT } from '../../model/graph';
import { EDGE_SPACING } from '../../model/settings';
import { float64s, uint8s } from '../../util/arrays';
import { append, bucket } from '../../util/buckets';
import type { MainPaths } from '../coordinates/main-paths';
import type { Extents } from '../proper-graph/extents';
import { LEFTWARD, sideOf, vertexOfFace, WAYS } from '../proper-graph/halves';
import { NODE, placeOfHalf, type ProperGraph } from '../proper-graph/proper-graph';

/** From a node's side to the nearest line that runs along it: room for an arrowhead. */
export const ARROW_ROOM = 1.5 * EDGE_SPACING;
/** The main path keeps the middle of a face only while the other ends stay this far apart. */
const LEAST_END_SPACING = 6;

/** Where the halves meet their vertices. */
export interface Ends {
  /** By half, from the vertex's centre. A port on the left or the right is met from a line beside the node. */
  readonly offset: Float64Array;
  /** Marks the halves that no port holds. */
  readonly isFree: Uint8Array;
}

/** Spreads the ends of edges along each face, in their order, and with the main path in the middle. */
export function spreadEnds(proper: ProperGraph, extents: Extents, paths?: MainPaths): Ends {
  const { graph, kind, halfEnd } = proper;
  const { start, items } = proper.halves;
  const ends = { offset: float64s(items.length), isFree: uint8s(items.length) };
  const { offset, isFree } = ends;
  const spread = (from: number, to: number, left: number, right: number): void => {
    for (let slot = from; slot < to; slot++)
      offset[items[slot]] = left + ((right - left) * (slot - from + 1)) / (to - from + 1);
  };
  for (let face = 0; face < 2 * graph.nodeCount; face++) {
    const [first, last] = [start[face], start[face + 1]];
    if (first === last || kind[vertexOfFace(face)] !== NODE) continue;
    const halfWidth = graph.width[vertexOfFace(face)] / 2;
    let [freeCount, axis] = [0, NONE];
    for (let slot = first; slot < last; slot++) {
      if (graph.endSide[halfEnd[items[slot]]] === NONE) freeCount += isFree[items[slot]] = 1;
      if (items[slot] === paths?.axis[face]) axis = slot;
    }
    if (last - first === 1 && !freeCount && !isLateral(graph.endSide[halfEnd[items[first]]])) {
      offset[items[first]] = halfWidth * (2 * graph.endShare[halfEnd[items[first]]] - 1);
    } else if (freeCount < last - first) spreadAroundPorts(proper, face, ends, extents);
    else if (axis !== NONE && Math.max(axis - first + 1, last - axis) * LEAST_END_SPACING <= halfWidth) {
      spread(first, axis, -halfWidth, 0);
      spread(axis + 1, last, 0, halfWidth);
    } else spread(first, last, -halfWidth, halfWidth);
  }
  return ends;
}

function spreadAroundPorts(proper: ProperGraph, face: number, { offset, isFree }: Ends, { across }: Extents): void {
  const { graph, halfEnd } = proper;
  const node = vertexOfFace(face);
  const halfWidth = graph.width[node] / 2;
  const halves = bucket(proper.halves, face);
  const held = [...halves]
    .filter((half) => !isFree[half])
    .sort((a, b) => placeOfHalf(proper, a) - placeOfHalf(proper, b));
  for (const half of held) offset[half] = halfWidth * (2 * graph.endShare[halfEnd[half]] - 1);
  // Each port on the left or the right gets a line of its own beside the node, nested.
  for (const way of WAYS) {
    const lateral = held.filter((half) => graph.endSide[halfEnd[half]] === (way === LEFTWARD ? LEFT : RIGHT));
    if (way === LEFTWARD) lateral.reverse();
    lateral.forEach((half, i) => {
      if (!i) across[sideOf(node, way)] += ARROW_ROOM;
      else if (placeOfHalf(proper, half) !== placeOfHalf(proper, lateral[i - 1]))
        across[sideOf(node, way)] += EDGE_SPACING;
      offset[half] = way * across[sideOf(node, way)];
    });
  }
  if (held.length < halves.length) {
    // A free end goes into the gap between ports that its heading falls in.
    const posts = [
      ...new Set([-halfWidth, ...held.map((half) => clamp(offset[half], -halfWidth, halfWidth)), halfWidth]),
    ];
    const gapAfter = (half: number): number =>
      clamp(
        posts.findLastIndex((post) => post <= offset[half]),
        0,
        Math.max(posts.length - 2, 0),
      );
    const gaps = new Map<number, number[]>();
    let passed = 0;
    for (const half of halves) {
      if (isFree[half]) append(gaps, passed ? gapAfter(held[passed - 1]) : 0, half);
      else passed++;
    }
    gaps.forEach((inGap, gap) => {
      const spacing = ((posts[gap + 1] ?? 0) - posts[gap]) / (inGap.length + 1);
      inGap.forEach((half, i) => (offset[half] = posts[gap] + spacing * (i + 1)));
    });
  }
  halves.sort((a, b) => offset[a] - offset[b]);
}
