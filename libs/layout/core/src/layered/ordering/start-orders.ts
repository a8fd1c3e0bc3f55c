import { sourceEnd, targetEnd } from '../../model/ends';
import { float64s, int32s } from '../../util/arrays';
import { bucket } from '../../util/buckets';
import { sortByKey } from '../../util/sort';
import { MOST_HALVES_FOR_SIDES } from '../ends/plan-side-ends';
import { ABOVE, BELOW, faceOf, otherHalf } from '../proper-graph/halves';
import { BORDER, degreeOf, isAgainstFlow, type ProperGraph } from '../proper-graph/proper-graph';
import { keyBorders } from './nest-row';
import { Ordering } from './ordering';

/**
 * Returns a function that numbers the vertices as a search through the graph meets them. Sorting the rows by that
 * draws a tree without crossings, and keeps what belongs together near. Attempt 0 follows the order of `listed`.
 */
export function searchOrders(
  { proper, vertices }: Ordering,
  listed: Float64Array,
  random: () => number,
): (attempt: number) => Float64Array {
  const { vertexCount, halves, halfVertex, kind, row } = proper;
  const { start, items } = halves;
  const met = float64s(vertexCount);
  const waiting = int32s(items.length + 1);
  const neighbours = items.map((half) => halfVertex[otherHalf(half)]);
  for (let face = 0; face < 2 * proper.graph.nodeCount; face++) {
    if (degreeOf(proper, face) > 1) sortByKey(neighbours, start[face], start[face + 1], listed, waiting);
  }
  const roots = vertices.slice();
  return (attempt) => {
    met.fill(NaN);
    const offset = attempt ? Math.floor(random() * roots.length) : 0;
    const isDepthFirst = attempt % 2 === 0;
    for (let root = 0, clock = 0; root < roots.length; root++) {
      let read = 0;
      let written = 0;
      waiting[written++] = roots[(root + offset) % roots.length];
      while (read < written) {
        const vertex = isDepthFirst ? waiting[--written] : waiting[read++];
        if (met[vertex] >= 0 || kind[vertex] === BORDER) continue;
        met[vertex] = clock++;
        const first = start[faceOf(vertex, BELOW)];
        const count = start[faceOf(vertex, ABOVE) + 1] - first;
        const shift = attempt && count > 2 ? Math.floor(random() * count) : 0;
        for (let i = 0; i < count; i++) {
          const next = neighbours[first + (((isDepthFirst ? count - 1 - i : i) + shift) % count)];
          // A loop is left for its target to find, after all its branches, so that it goes round them.
          const isLoopUpward = !attempt && listed[next] >= proper.graph.nodeCount && row[next] < row[vertex];
          if (isNaN(met[next]) && !isLoopUpward) waiting[written++] = next;
        }
      }
    }
    if (!attempt) takeLoopsLeft(proper, met);
    keyBorders(proper, met);
    return met;
  };
}

/** A loop back from the first branch of a fork goes round the left, and leaves the right to the other branches. */
function takeLoopsLeft(proper: ProperGraph, met: Float64Array): void {
  const { graph, row, halves, halfVertex, firstSegment, entry } = proper;
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const source = graph.endNode[sourceEnd(edge)];
    const target = graph.endNode[targetEnd(edge)];
    const walkLength = firstSegment[edge + 1] - firstSegment[edge];
    const face = faceOf(target, BELOW);
    if (row[source] <= row[target] || walkLength < 2 || degreeOf(proper, face) > MOST_HALVES_FOR_SIDES) continue;
    const branches = [...bucket(halves, face)].filter((half) => !isAgainstFlow(proper, half));
    const later = branches.filter((half) => met[halfVertex[otherHalf(half)]] > met[source]);
    if (!later.length || later.length < branches.length - 1) continue;
    // Just after the target, so before all its branches, and the longest loop outermost.
    for (let segment = firstSegment[edge] + 1; segment < firstSegment[edge + 1]; segment++)
      met[halfVertex[entry[segment]]] = met[target] + 1 / walkLength;
  }
}
