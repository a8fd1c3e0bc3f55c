import { NONE } from '../../model/graph';
import { int32s } from '../../util/arrays';
import { isLeftBorder, NOWHERE } from '../clusters/clusters';
import { Ordering } from '../ordering/ordering';
import { ABOVE, BELOW, faceOf, otherHalf } from '../proper-graph/halves';
import { BORDER, degreeOf, DUMMY, firstHalf } from '../proper-graph/proper-graph';

/** A long polyline may bend once in so many rows, which lets the drawing be much narrower. */
const ROWS_PER_BEND = 4;

/** Vertices that share one coordinate. */
export interface Blocks {
  readonly blockOf: Int32Array;
  readonly count: number;
}

/** Joins the borders of each side of a cluster, and the dummies of an edge up to where it crosses another block. */
export function straightBlocks({ proper, vertices, rowStart, place }: Ordering): Blocks {
  const { kind, halfVertex, vertexCount, clusters } = proper;
  const blockOf = int32s(vertexCount).fill(NONE);
  const above = int32s(vertexCount);
  const before = int32s(vertexCount);
  const chainEnd: number[] = [];
  /** By face: the borders to its left that run on into the next row that way. */
  const fences = int32s(clusters ? 2 * vertexCount : 0);
  const vertexAbove = (vertex: number): number => halfVertex[otherHalf(firstHalf(proper, vertex, ABOVE))];
  let count = 0;
  for (const cluster of clusters?.list ?? []) blockOf[cluster] = count++;

  for (let row = 0; row < proper.rowCount; row++) {
    const mayBend = proper.settings.routing === 'polyline' && row % ROWS_PER_BEND === 0;
    // The longest run of segments that do not cross each other, by patience sorting.
    let longest = 0;
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
      const vertex = vertices[slot];
      for (let facing = BELOW; clusters && slot > rowStart[row] && facing <= ABOVE; facing++) {
        const left = faceOf(vertices[slot - 1], facing);
        fences[faceOf(vertex, facing)] =
          fences[left] + (kind[vertices[slot - 1]] === BORDER ? degreeOf(proper, left) : 0);
      }
      if (kind[vertex] === BORDER && degreeOf(proper, faceOf(vertex, ABOVE)))
        blockOf[vertex] = blockOf[vertexAbove(vertex)];
      if (kind[vertex] !== DUMMY || mayBend) continue;
      above[vertex] = vertexAbove(vertex);
      if (kind[above[vertex]] !== DUMMY) continue;
      if (clusters && fences[faceOf(vertex, ABOVE)] !== fences[faceOf(above[vertex], BELOW)]) continue;
      let length = longest;
      while (length && place[above[chainEnd[length - 1]]] > place[above[vertex]]) length--;
      before[vertex] = length ? chainEnd[length - 1] : NONE;
      chainEnd[length] = vertex;
      if (length === longest) longest++;
    }
    for (let vertex = longest ? chainEnd[longest - 1] : NONE; vertex !== NONE; vertex = before[vertex]) {
      blockOf[vertex] = blockOf[above[vertex]];
    }
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
      const vertex = vertices[slot];
      if (blockOf[vertex] !== NONE) continue;
      const left = vertices[slot - 1];
      const touchesLane =
        kind[vertex] === BORDER && clusters?.beyond[vertex] === NOWHERE && isLeftBorder(proper, vertex);
      blockOf[vertex] = touchesLane ? blockOf[left] : count++;
    }
  }
  return { blockOf, count };
}
