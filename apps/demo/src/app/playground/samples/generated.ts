import { makeNode, withoutDirection } from '../model/items';
import type { Graph, GraphEdge } from '../model/work';

/** Stages of jobs. Each job waits for one or two nearby jobs of the stage before. */
export function pipeline(count: number): Graph {
  const random = seededRandom();
  const perStage = Math.ceil(Math.sqrt(count) / 1.2);
  const pairs: [number, number][] = [];
  for (let job = perStage; job < count; job++) {
    const place = job % perStage;
    const nearby = (): number => Math.max(0, Math.min(place + Math.floor(random() * 3) - 1, perStage - 1));
    const awaited = new Set(random() < 0.5 ? [nearby(), nearby()] : [nearby()]);
    for (const other of awaited) pairs.push([job - place - perStage + other, job]);
  }
  return numbered(count, pairs, (job) => Math.floor(job / perStage));
}

/** Each node hangs from a random earlier one. */
export function randomTree(count: number): Graph {
  const random = seededRandom();
  const depths = [0];
  const pairs: [number, number][] = [];
  for (let node = 1; node < count; node++) {
    const parent = Math.floor(random() * node);
    depths.push(depths[parent] + 1);
    pairs.push([parent, node]);
  }
  return numbered(count, pairs, (node) => depths[node]);
}

/** A square grid with some links missing. */
export function mesh(side: number): Graph {
  const random = seededRandom();
  const pairs: [number, number][] = [];
  for (let node = 0; node < side * side; node++) {
    if (node % side) pairs.push([node - 1, node]);
    if (node >= side && random() < 0.85) pairs.push([node - side, node]);
  }
  const { nodes, edges } = numbered(side * side, pairs, (node) => Math.floor((6 * node) / (side * side)));
  return { nodes, edges: edges.map(withoutDirection) };
}

function numbered(count: number, pairs: readonly [number, number][], bandOf: (node: number) => number): Graph {
  return {
    nodes: Array.from({ length: count }, (_, node) => makeNode(`${node + 1}`, `${node + 1}`, (bandOf(node) % 6) + 1)),
    edges: pairs.map(([from, to], index): GraphEdge => ({
      id: `e${index + 1}`,
      sourceId: `${from + 1}`,
      targetId: `${to + 1}`,
    })),
  };
}

/** Park and Miller's generator, so that a sample is the same on every visit. */
function seededRandom(): () => number {
  let state = 20_240_229;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
