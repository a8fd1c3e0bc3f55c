import { ɵmedian as median, type ɵGraphTask as GraphTask, type ɵPositions as Positions } from 'ngx-autolayout/core';
import { placeOrganically, type Simulation } from './organic';
import type { Adjacency } from './adjacency';

/** Up to this size, the distances from every node are kept. */
const SMALL = 500;
/** How often each node is the pivot, as long as steps times nodes stay within `WORK`. */
const EPOCHS = 30;
const WORK = 4e6;
/** Small graphs would otherwise cool too fast to untangle. */
const LEAST_STEPS = 200;
/** The heat, over the square of the graph's span: to start from nothing, to improve a drawing, and at the end. */
const HOT = 1;
const WARM = 0.02;
const COLD = 0.001;
/** How many steps pass between the corrections of edges, each of which costs about as much as that many steps. */
const LOCAL_PERIOD = 8;
/** With fewer epochs than this, near pairs get too little from the pivots alone. */
const ENOUGH_EPOCHS = 3;

/**
 * Makes distances in the drawing follow those in the graph, by stochastic gradient descent (Zheng, Pawar,
 * Goodman 2019). Each step takes one pivot and moves all other nodes toward their right distance from it.
 */
export function placeByStress(task: GraphTask): Positions {
  return placeOrganically(task, descend);
}

/** Arranges the nodes by stress alone, without regard to overlaps. */
export function descend(simulation: Simulation): void {
  const { adjacency, x, y, random, checkpoint, warmStart } = simulation;
  const { nodeCount, radius } = adjacency;
  const scale = warmStart?.scale ?? 1;
  const steps = Math.max(Math.min(EPOCHS * nodeCount, WORK / nodeCount), LEAST_STEPS);
  const queue = new Int32Array(nodeCount);
  const rows: Float32Array[] = [];
  const distancesFrom = (pivot: number): Float32Array => {
    if (nodeCount > SMALL) return measure(adjacency, pivot, queue, (rows[0] ??= new Float32Array(nodeCount)));
    return (rows[pivot] ??= measure(adjacency, pivot, queue, new Float32Array(nodeCount)));
  };

  const span = distancesFrom(0).reduce((most, distance) => Math.max(most, distance), radius[0]);
  if (!warmStart) for (const at of [x, y]) at.set(radius.map(() => span * random()));
  // Pairs closer than the root of `heat` are corrected in full, and others by the inverse square of their distance.
  let heat = (warmStart ? WARM : HOT) * span ** 2;
  // Among nodes that cannot give way, near ones must have the last word, or far ones drag a new node from its place.
  const last = Math.min(COLD * span ** 2, warmStart ? (median(radius) / 4) ** 2 : Infinity);
  const cooling = (last / heat) ** (1 / steps);
  const pivots = queue.map((_, node) => node);

  for (let step = 0; step < steps; step++, heat *= cooling) {
    // Drawing without replacement makes every node the pivot once in an epoch.
    const used = step % nodeCount;
    const drawn = used + Math.floor(random() * (nodeCount - used));
    const pivot = pivots[drawn];
    pivots[drawn] = pivots[used];
    pivots[used] = pivot;
    const most = 1 - step / steps;
    pull(simulation, pivot, distancesFrom(pivot), scale, heat, most);
    if (step % LOCAL_PERIOD === 0) {
      checkpoint();
      if (warmStart || steps < ENOUGH_EPOCHS * nodeCount) tighten(simulation, scale, most / 2);
    }
    warmStart?.hold();
  }
}

function pull(
  { x, y }: Simulation,
  pivot: number,
  distances: Float32Array,
  scale: number,
  heat: number,
  most: number,
): void {
  const pivotX = x[pivot];
  const pivotY = y[pivot];
  for (let node = 0; node < distances.length; node++) {
    const distance = distances[node];
    if (distance <= 0) continue;
    const dx = x[node] - pivotX;
    const dy = y[node] - pivotY;
    const weight = heat / (distance * distance);
    const move = (weight < most ? weight : most) * ((scale * distance) / Math.sqrt(dx * dx + dy * dy + 1e-9) - 1);
    x[node] += move * dx;
    y[node] += move * dy;
  }
}

/** In a large graph few nodes ever are pivots, so edges, and pairs of edges that meet, are corrected on their own. */
function tighten({ adjacency, x, y, random }: Simulation, scale: number, strength: number): void {
  const { nodeCount, start, neighbours, lengths } = adjacency;
  const correct = (a: number, b: number, distance: number, weight: number): void => {
    const dx = x[a] - x[b];
    const dy = y[a] - y[b];
    const move = weight * ((scale * distance) / Math.sqrt(dx * dx + dy * dy + 1e-9) - 1);
    x[a] += move * dx;
    y[a] += move * dy;
    x[b] -= move * dx;
    y[b] -= move * dy;
  };
  for (let node = 0; node < nodeCount; node++) {
    const degree = start[node + 1] - start[node];
    for (let i = start[node]; i < start[node + 1]; i++) {
      const other = start[node] + Math.floor(random() * degree);
      correct(node, neighbours[i], lengths[i], strength / 2);
      correct(neighbours[i], neighbours[other], lengths[i] + lengths[other], strength / 4);
    }
  }
}

/** Distances along the paths of fewest edges, or -1 where there is none. */
function measure(
  { start, neighbours, lengths }: Adjacency,
  pivot: number,
  queue: Int32Array,
  distances: Float32Array,
): Float32Array {
  distances.fill(-1)[pivot] = 0;
  queue[0] = pivot;
  for (let head = 0, tail = 1; head < tail; head++) {
    const node = queue[head];
    const soFar = distances[node];
    for (let i = start[node], end = start[node + 1]; i < end; i++) {
      const next = neighbours[i];
      if (distances[next] >= 0) continue;
      distances[next] = soFar + lengths[i];
      queue[tail++] = next;
    }
  }
  return distances;
}
