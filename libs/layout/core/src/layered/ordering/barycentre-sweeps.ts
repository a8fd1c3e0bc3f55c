import { NONE } from '../../model/graph';
import { float64s, int32s } from '../../util/arrays';
import { sortByKey } from '../../util/sort';
import { ABOVE, BELOW, faceOf } from '../proper-graph/halves';
import { Ordering } from './ordering';

/** Returns a function that sorts row after row by barycentre: the mean place of the neighbours in the row before. */
export function sweeper(ordering: Ordering): (downward: boolean) => void {
  const { vertices, rowStart, place, farVertex, farPort, spare, proper } = ordering;
  const { start } = proper.halves;
  const barycentre = float64s(proper.vertexCount);
  const movers = int32s(proper.vertexCount);

  const sortRow = (row: number, facing: number): void => {
    let count = 0;
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
      const vertex = vertices[slot];
      const first = start[faceOf(vertex, facing)];
      const last = start[faceOf(vertex, facing) + 1];
      // A vertex without neighbours there has no opinion, and keeps its slot.
      if (first === last) continue;
      let sum = 0;
      for (let half = first; half < last; half++) sum += place[farVertex[half]] + farPort[half];
      barycentre[vertex] = sum / (last - first);
      movers[count++] = vertex;
      vertices[slot] = NONE;
    }
    sortByKey(movers, 0, count, barycentre, spare);
    for (let slot = rowStart[row], next = 0; next < count; slot++)
      if (vertices[slot] === NONE) vertices[slot] = movers[next++];
    ordering.settle(row, facing === ABOVE ? row - 1 : row + 1);
  };

  return (downward) => {
    proper.settings.checkpoint();
    for (let step = 1; step < proper.rowCount; step++) {
      const row = downward ? step : proper.rowCount - 1 - step;
      if (rowStart[row + 1] - rowStart[row] > 1) sortRow(row, downward ? ABOVE : BELOW);
    }
  };
}
