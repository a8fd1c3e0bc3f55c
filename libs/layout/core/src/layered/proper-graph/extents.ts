import type { Rect } from '../../model/input';
import { float64s } from '../../util/arrays';
import { ABOVE, BELOW, faceOf, LEFTWARD, RIGHTWARD, sideOf } from './halves';
import { CLUSTER, type ProperGraph } from './proper-graph';

/** The room that each vertex takes, measured from its centre and from the middle of its row. Later steps add to it. */
export interface Extents {
  /** By side. */
  readonly across: Float64Array;
  /** By face. */
  readonly along: Float64Array;
  /** By node: how far its top lies above the middle of the row. */
  readonly overMiddle: Float64Array;
}

/** The room of the bare nodes. Those of a layer share a centre line, but in a tree their tops are level. */
export function extentsOf({ graph, vertexCount, rowCount, row, kind, settings }: ProperGraph): Extents {
  const { nodeCount, width, height } = graph;
  const across = float64s(2 * vertexCount);
  const along = float64s(2 * vertexCount);
  const overMiddle = height.map((size) => size / 2);
  if (settings.algorithm === 'tree') {
    const highest = float64s(rowCount);
    overMiddle.forEach((rise, node) => (highest[row[node]] = Math.max(highest[row[node]], rise)));
    overMiddle.forEach((_, node) => (overMiddle[node] = highest[row[node]]));
  }
  for (let node = 0; node < nodeCount; node++) {
    if (kind[node] === CLUSTER) continue;
    across[sideOf(node, LEFTWARD)] = across[sideOf(node, RIGHTWARD)] = width[node] / 2;
    along[faceOf(node, ABOVE)] = overMiddle[node];
    along[faceOf(node, BELOW)] = height[node] - overMiddle[node];
  }
  return { across, along, overMiddle };
}

export function raiseTo(values: Float64Array, index: number, least: number): void {
  if (values[index] < least) values[index] = least;
}

/** Makes a vertex hold a box that is measured from its centre. */
export function extendTo({ across, along }: Extents, vertex: number, { x, y, width, height }: Rect): void {
  raiseTo(across, sideOf(vertex, LEFTWARD), -x);
  raiseTo(across, sideOf(vertex, RIGHTWARD), x + width);
  raiseTo(along, faceOf(vertex, ABOVE), -y);
  raiseTo(along, faceOf(vertex, BELOW), y + height);
}
