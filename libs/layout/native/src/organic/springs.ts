import { ɵblankPositions as blankPositions } from 'ngx-autolayout/core';
import { blankCells, visitPairs } from './cells';
import type { Simulation } from './organic';

/** Two cells repel as wholes once the square of their size is below this share of that of their distance. */
const FAR = 0.5;
/** Added to squared distances and forces, so that neither is ever divided by when it is zero. */
const SOFTNESS = 0.01;
/** The share of its last move that a node keeps. It carries nodes through a crowd, and damps their swinging. */
const MOMENTUM = 0.7;
/** Few are needed, as each level starts from a drawing that is already untangled. */
const STEPS = 50;

/** Moves the nodes toward the balance of springs and charges, in ever smaller steps. */
export function relax(simulation: Simulation): void {
  const { adjacency, checkpoint, warmStart } = simulation;
  const { nodeCount, ends, radius, factors } = adjacency;
  const cells = blankCells(nodeCount);
  const { x, y, charge, halfWidth, halfHeight, halves } = cells;
  charge.set(radius);
  // Pull grows, and repulsion falls, with the square of the distance. So a length rests with the fourth root of stiffness.
  const stiffness = factors.map(
    (factor, edge) => 1 / ((radius[ends[2 * edge]] + radius[ends[2 * edge + 1]]) * factor ** 2) ** 2,
  );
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
    for (let cell = 2 * nodeCount - 2; cell >= nodeCount; cell--) {
      for (let slot = 2 * cell; slot < 2 * cell + 2; slot++) {
        fieldX[halves[slot]] += fieldX[cell];
        fieldY[halves[slot]] += fieldY[cell];
      }
    }

    let tension = 0;
    for (let edge = 0; edge < stiffness.length; edge++) {
      const a = ends[2 * edge];
      const b = ends[2 * edge + 1];
      const dx = x[a] - x[b];
      const dy = y[a] - y[b];
      const squared = dx * dx + dy * dy;
      const strength = Math.sqrt(squared) * stiffness[edge];
      pullX[a] -= dx * strength;
      pullY[a] -= dy * strength;
      pullX[b] += dx * strength;
      pullY[b] += dy * strength;
      tension += squared * strength;
    }

    // Repulsion is made just as strong as keeps the drawing at its present scale.
    const balance = tension / energy[0] || 0;
    const pace = (warmStart?.scale ?? 1) * (1 - step / STEPS) ** 1.5;
    for (let node = 0; node < nodeCount; node++) {
      const forceX = pullX[node] + balance * charge[node] * fieldX[node];
      const forceY = pullY[node] + balance * charge[node] * fieldY[node];
      const move = (pace * radius[node]) / Math.sqrt(forceX * forceX + forceY * forceY + SOFTNESS);
      simulation.x[node] += speedX[node] = MOMENTUM * speedX[node] + move * forceX;
      simulation.y[node] += speedY[node] = MOMENTUM * speedY[node] + move * forceY;
    }
    warmStart?.hold();
  }
}
