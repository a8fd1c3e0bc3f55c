import { sortByKey } from '../../util/sort';
import type { Ordering } from './ordering';

/** Returns a function that sorts each row in turn by the mean place of its neighbours in the row before. */
export function sweeper(ordering: Ordering): (downward: boolean) => void {
  const { vertices, rowStart, place, farVertex, farPort, spare, rows } = ordering;
  const { start } = rows.tips;
  const mean = new Float64Array(rows.vertexCount);
  const movers = new Int32Array(rows.vertexCount);

  const sortRow = (row: number, facing: number): void => {
    let count = 0;
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
      const vertex = vertices[slot];
      const first = start[2 * vertex + facing];
      const last = start[2 * vertex + facing + 1];
      // A vertex without neighbours there has no opinion, and keeps its slot.
      if (first === last) continue;
      let sum = 0;
      for (let tip = first; tip < last; tip++) sum += place[farVertex[tip]] + farPort[tip];
      mean[vertex] = sum / (last - first);
      movers[count++] = vertex;
      vertices[slot] = -1;
    }
    sortByKey(movers, 0, count, mean, spare);
    for (let slot = rowStart[row], next = 0; next < count; slot++)
      if (vertices[slot] < 0) vertices[slot] = movers[next++];
    ordering.enforceKeptOrder(row);
    ordering.renumber(row);
  };

  return (downward) => {
    rows.settings.checkpoint();
    for (let step = 1; step < rows.rowCount; step++) {
      const row = downward ? step : rows.rowCount - 1 - step;
      if (rowStart[row + 1] - rowStart[row] > 1) sortRow(row, downward ? 1 : 0);
    }
  };
}
