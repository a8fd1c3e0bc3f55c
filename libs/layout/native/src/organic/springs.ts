import { ɵblankPositions as blankPositions } from 'ngx-autolayout/core';
import { blankCells, visitPairs } from './cells';
import type { Simulation } from './organic';

/** Two cells repel as wholes once the square of their size is below this share of that of their distance. */
const FAR = 0.5;
/** Added to squared distances and forces, so that neither is ever divided by when it is zero. */
const SOFTNESS = 0.01;
const MOMENTUM = 0.7;
const STEPS = 50;

/** Moves the nodes toward the balance of springs and charges, in ever smaller steps. */
export function relax(simulation: Simulation): void {
  const { adjacency, checkpoint, ties } = simulation;
  const { nodeCount, ends, reach } = adjacency;
  const cells = blankCells(nodeCount);
  const { x, y, charge, halfWidth, halfHeight, halves } = cells;
  charge.set(reach);
  // The repulsion per unit of charge, on nodes and on cells.
  const { x: fieldX, y: fieldY } = blankPositions(2 * nodeCount);
  const { x: pullX, y: pullY } = blankPositions(nodeCount);
  const { x: speedX, y: speedY } = blankPositions(nodeCount);
  // In an array because a number that a closure writes to is boxed anew on each write.
  const energy = new Float64Array(1);

  const repel = (a: number, b: number): boolean => {
    const dx = x[a] - x[b];
    const dy = y[a] - y[b];
    const squared = dx * dx + dy * dy;
    if (squared * FAR < (halfWidth[a] + halfWidth[b]) ** 2 + (halfHeight[a] + halfHeight[b]) ** 2) return false;
    const softened = squared + SOFTNESS;
    const strength = 1 / (softened * Math.sqrt(softened));
    fieldX[a] += dx * strength * charge[b];
    fieldY[a] += dy * strength * charge[b];
    fieldX[b] -= dx * strength * charge[a];
    fieldY[b] -= dy * strength * charge[a];
    energy[0] += squared * strength * charge[a] * charge[b];
    return true;
  };

  for (let step = 0; step < STEPS; step++) {
    checkpoint();
    x.set(simulation.x.subarray(0, nodeCount));
    y.set(simulation.y.subarray(0, nodeCount));
    for (const values of [fieldX, fieldY, pullX, pullY, energy]) values.fill(0);
    visitPairs(cells, repel);
    // Cells hand their field down to their halves, largest first.
    for (let half = 4 * nodeCount - 3; half >= 2 * nodeCount; half--) {
      fieldX[halves[half]] += fieldX[half >> 1];
      fieldY[halves[half]] += fieldY[half >> 1];
    }

    let tension = 0;
    for (let end = 0; end < ends.length; end += 2) {
      const a = ends[end];
      const b = ends[end + 1];
      const dx = x[a] - x[b];
      const dy = y[a] - y[b];
      const squared = dx * dx + dy * dy;
      const strength = Math.sqrt(squared) / (reach[a] + reach[b]) ** 2;
      pullX[a] -= dx * strength;
      pullY[a] -= dy * strength;
      pullX[b] += dx * strength;
      pullY[b] += dy * strength;
      tension += squared * strength;
    }

    // Repulsion is made just as strong as keeps the drawing at its present scale.
    const balance = tension / energy[0] || 0;
    const pace = (ties?.stretch ?? 1) * (1 - step / STEPS) ** 1.5;
    for (let node = 0; node < nodeCount; node++) {
      const forceX = pullX[node] + balance * charge[node] * fieldX[node];
      const forceY = pullY[node] + balance * charge[node] * fieldY[node];
      const move = (pace * reach[node]) / Math.sqrt(forceX * forceX + forceY * forceY + SOFTNESS);
      simulation.x[node] += speedX[node] = MOMENTUM * speedX[node] + move * forceX;
      simulation.y[node] += speedY[node] = MOMENTUM * speedY[node] + move * forceY;
    }
    ties?.hold();
  }
}
