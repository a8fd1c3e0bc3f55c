import { ɵNONE as NONE, type ɵGraphTask as GraphTask, type ɵPositions as Positions } from 'ngx-autolayout/core';
import { placeOrganically, type Simulation } from './organic';
import { relax } from './springs';
import { descend } from './stress';
import { scaleOf, adjacencyOf, type Adjacency } from './adjacency';

/** Up to this size a graph starts from its stress drawing, which forces alone would often leave twisted. */
const COARSEST = 150;

/**
 * Edges pull like springs and nodes repel like charges (Hu 2005). A smaller copy of the graph is drawn first,
 * which untangles it, and far groups of nodes repel as one, which keeps a step near linear in time.
 */
export function placeByForce(task: GraphTask): Positions {
  return placeOrganically(task, (simulation) => (simulation.warmStart ? relax(simulation) : unfold(simulation)));
}

/** Each level at least halves every connected part, so the recursion stays shallow. */
function unfold(simulation: Simulation): void {
  const { adjacency, x, y, random } = simulation;
  if (adjacency.nodeCount <= COARSEST || !adjacency.ends.length) {
    descend(simulation);
  } else {
    const { coarse, mergedInto } = coarsen(adjacency);
    const rough = {
      ...simulation,
      adjacency: coarse,
      x: new Float64Array(coarse.nodeCount),
      y: new Float64Array(coarse.nodeCount),
    };
    unfold(rough);
    const scale = 1 / scaleOf(coarse, rough.x, rough.y);
    mergedInto.forEach((merged, node) => {
      x[node] = scale * rough.x[merged] + adjacency.radius[node] * (random() - 0.5);
      y[node] = scale * rough.y[merged] + adjacency.radius[node] * (random() - 0.5);
    });
  }
  relax(simulation);
}

/** Merges each node with its smallest free neighbour or, failing that, into a neighbour's pair. */
function coarsen({ nodeCount, ends, factors, start, neighbours, radius }: Adjacency): {
  coarse: Adjacency;
  mergedInto: Int32Array;
} {
  const mergedInto = new Int32Array(nodeCount).fill(NONE);
  const areas: number[] = [];
  const cost = (node: number): number => (mergedInto[node] === NONE ? -1 / radius[node] : areas[mergedInto[node]]);
  for (let node = 0; node < nodeCount; node++) {
    if (mergedInto[node] !== NONE) continue;
    let mate = node;
    for (let i = start[node]; i < start[node + 1]; i++)
      if (mate === node || cost(neighbours[i]) < cost(mate)) mate = neighbours[i];
    if (mergedInto[mate] === NONE) mergedInto[mate] = areas.push(radius[mate] ** 2) - 1;
    mergedInto[node] = mergedInto[mate];
    areas[mergedInto[node]] += radius[node] ** 2;
  }
  return {
    coarse: adjacencyOf(
      ends.map((node) => mergedInto[node]),
      Float64Array.from(areas, Math.sqrt),
      factors,
    ),
    mergedInto,
  };
}
