import type { Drawing } from '../model/drawing';
import type { Point } from '../model/input';
import { float64s } from '../util/arrays';
import { bucket, bucketsOf, mean, median } from '../util/buckets';
import { isLeftBorder } from './clusters/clusters';
import { keyBorders } from './ordering/nest-row';
import { ABOVE, BELOW, faceOf, otherHalf } from './proper-graph/halves';
import { BORDER, CLUSTER, DUMMY, NODE, type ProperGraph } from './proper-graph/proper-graph';

/** A new node goes after, not before, one that is already right there. */
const JUST_AFTER = 0.01;

/** Where the vertices and the rows lay in a drawing of the same graph, or of one like it. */
export interface Places {
  /** By row, along the flow; `NaN` where unknown. */
  readonly middle: Float64Array;
  /** By vertex, across the flow; `NaN` where unknown. */
  readonly known: Float64Array;
  /** The same with guesses for the unknown. */
  readonly start: Float64Array;
}

export function readPlaces(proper: ProperGraph, drawing: Drawing): Places {
  const middle = rowMiddles(proper, drawing);
  const known = knownCentres(proper, drawing, middle);
  const start = spreadKnown(proper, known);
  const { clusters, kind } = proper;
  for (let vertex = 0; clusters && vertex < kind.length; vertex++) {
    if (kind[vertex] !== BORDER) continue;
    const cluster = clusters.home[vertex];
    start[vertex] = drawing.x[cluster] + (isLeftBorder(proper, vertex) ? 0 : drawing.width[cluster]);
  }
  keyBorders(proper, start);
  return { middle, known, start };
}

function rowMiddles({ rowCount, row, graph, holdsNodes }: ProperGraph, { y, height }: Drawing): Float64Array {
  const byRow = bucketsOf(row.subarray(0, graph.nodeCount), rowCount);
  const middle = float64s(rowCount).map((_, at) => {
    const known = [...bucket(byRow, at)].filter((node) => !isNaN(y[node]));
    return known.length ? median(known.map((node) => y[node] + height[node] / 2)) : NaN;
  });
  return middle.map((own, at) => (holdsNodes[at] ? own : (middle[at - 1] + middle[at + 1]) / 2));
}

/** The old centre of each node, and where each dummy's old route crossed its row. */
function knownCentres(proper: ProperGraph, { x, width, routes }: Drawing, middle: Float64Array): Float64Array {
  const { graph, firstSegment, entry, halfVertex, kind, row } = proper;
  const centre = float64s(proper.vertexCount).fill(NaN);
  for (let node = 0; node < graph.nodeCount; node++)
    if (kind[node] !== CLUSTER) centre[node] = x[node] + width[node] / 2;
  routes.forEach((route, edge) => {
    for (let segment = firstSegment[edge] + 1; route && segment < firstSegment[edge + 1]; segment++) {
      const vertex = halfVertex[entry[segment]];
      if (kind[vertex] === DUMMY) centre[vertex] = crossingOf(route, middle[row[vertex]]);
    }
  });
  return centre;
}

/** Where a route is level with `y`, or `NaN`. */
export function crossingOf(route: readonly Point[], y: number): number {
  for (let i = 1; i < route.length; i++) {
    const from = route[i - 1];
    const to = route[i];
    if (from.y !== to.y && (from.y - y) * (to.y - y) <= 0)
      return from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
  }
  return NaN;
}

/** Fills in the unknown centres, outward from the known ones, each as the mean of its neighbours so far. */
function spreadKnown(proper: ProperGraph, known: Float64Array): Float64Array {
  if (!known.includes(NaN)) return known;
  const centre = known.slice();
  const queue = [...known.keys()].filter((vertex) => !isNaN(known[vertex]));
  for (let read = 0; read < queue.length && queue.length < centre.length; read++) {
    for (const vertex of neighboursOf(proper, queue[read])) {
      if (!isNaN(centre[vertex])) continue;
      const placed = neighboursOf(proper, vertex).filter((other) => !isNaN(centre[other]));
      centre[vertex] = mean(placed.map((other) => centre[other])) + (proper.kind[vertex] === NODE ? JUST_AFTER : 0);
      queue.push(vertex);
    }
  }
  const rightmost = queue.reduce((most, vertex) => Math.max(most, centre[vertex]), queue.length ? -Infinity : 0);
  return centre.map((x) => (isNaN(x) ? rightmost + 1 : x));
}

function neighboursOf({ halves: { start, items }, halfVertex }: ProperGraph, vertex: number): number[] {
  const halves = items.subarray(start[faceOf(vertex, BELOW)], start[faceOf(vertex, ABOVE) + 1]);
  return Array.from(halves, (half) => halfVertex[otherHalf(half)]);
}
