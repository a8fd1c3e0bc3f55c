import type { ProperGraph } from '../proper-graph/proper-graph';

/**
 * Returns a function that numbers the vertices as a search through the graph meets them. Sorting the rows by that
 * draws a tree without crossings, and keeps what belongs together near.
 */
export function searchOrders(
  { vertexCount, tips, tipVertex }: ProperGraph,
  random: () => number,
): (attempt: number) => Float64Array {
  const { start, items } = tips;
  const turn = new Float64Array(vertexCount);
  const waiting = new Int32Array(items.length + 1);
  return (attempt) => {
    turn.fill(-1);
    // The first attempt follows the input, so that a graph without crossings is drawn as it was listed.
    const offset = attempt ? Math.floor(random() * vertexCount) : 0;
    const isDepthFirst = attempt % 2 === 0;
    for (let root = 0, clock = 0; clock < vertexCount; root++) {
      let read = 0;
      let written = 0;
      waiting[written++] = (root + offset) % vertexCount;
      while (read < written) {
        const vertex = isDepthFirst ? waiting[--written] : waiting[read++];
        if (turn[vertex] >= 0) continue;
        turn[vertex] = clock++;
        const first = start[2 * vertex];
        const count = start[2 * vertex + 2] - first;
        const shift = attempt && count > 2 ? Math.floor(random() * count) : 0;
        for (let i = 0; i < count; i++) {
          const next = tipVertex[items[first + (((isDepthFirst ? count - 1 - i : i) + shift) % count)] ^ 1];
          if (turn[next] < 0) waiting[written++] = next;
        }
      }
    }
    return turn;
  };
}
