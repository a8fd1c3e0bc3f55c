import type { LayoutEdge, LayoutInput, LayoutNode, PlacedNode } from 'ngx-autolayout/core';

/** Draws a whole number from 0 up to `limit`. */
export type Dice = (limit: number) => number;

/** Park and Miller's generator. The library has its own, which may change; these graphs must not. */
export function dice(seed: number): Dice {
  let state = (seed % 2147483646) + 1;
  const roll: Dice = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  roll(1);
  return roll;
}

function graphOf(count: number, links: number[][], roll: Dice): { nodes: LayoutNode[]; edges: LayoutEdge[] } {
  const distinct = new Map(links.filter(([from, to]) => from !== to).map((link) => [link.join('-'), link]));
  return {
    nodes: Array.from({ length: count }, (_, i) => ({ id: `${i}`, width: 70 + roll(90), height: 36 + roll(24) })),
    edges: [...distinct].map(([id, [from, to]]) => ({ id, sourceId: `${from}`, targetId: `${to}` })),
  };
}

/** Adds nodes one at a time, each after the earlier ones that `parentsOf` picks. */
function grow(count: number, roll: Dice, parentsOf: (node: number) => number[]): ReturnType<typeof graphOf> {
  const links: number[][] = [];
  for (let node = 1; node < count; node++) for (const parent of parentsOf(node)) links.push([parent, node]);
  return graphOf(count, links, roll);
}

/** Each node follows one of the `window` before it, and one in three follows two. */
export function flow(count: number, window: number, roll: Dice): ReturnType<typeof graphOf> {
  return grow(count, roll, (node) =>
    Array.from({ length: roll(3) ? 1 : 2 }, () => node - 1 - roll(Math.min(node, window))),
  );
}

/** A flow in which one edge in fifteen runs backward. */
export function flowchart(count: number, roll: Dice): LayoutInput {
  const { nodes, edges } = flow(count, 12, roll);
  return {
    nodes,
    edges: edges.map((edge) => (roll(15) ? edge : { ...edge, sourceId: edge.targetId, targetId: edge.sourceId })),
  };
}

/** Early nodes become hubs with long edges, as libraries do among packages. */
export function dependencies(count: number, roll: Dice): LayoutInput {
  return grow(count, roll, (node) => Array.from({ length: 1 + roll(3) }, () => roll(1 + roll(node))));
}

/** Ten tiers of nodes with `edgeCount` edges in all, each from one of the three tiers before, mostly the nearest. */
export function dense(count: number, edgeCount: number, roll: Dice): LayoutInput {
  const perTier = count / 10;
  const links = new Map<string, number[]>();
  while (links.size < edgeCount) {
    const to = perTier + roll(count - perTier);
    const tier = Math.max(Math.floor(to / perTier) - 1 - roll(1 + roll(3)), 0);
    const from = tier * perTier + roll(perTier);
    links.set(`${from} ${to}`, [from, to]);
  }
  return graphOf(count, [...links.values()], roll);
}

export function tree(count: number, roll: Dice): LayoutInput {
  return { ...grow(count, roll, (node) => [roll(node)]), options: { algorithm: 'tree' } };
}

/** A flow whose nodes lie in groups of ten, which lie in groups of four. */
export function grouped(count: number, roll: Dice): LayoutInput {
  const { nodes, edges } = flow(count, 8, roll);
  const groups = (name: string, size: number): LayoutNode[] =>
    Array.from({ length: Math.ceil(count / size) }, (_, i) => ({ id: `${name}${i}`, width: 0, height: 0 }));
  return {
    nodes: [
      ...groups('outer', 40),
      ...groups('inner', 10).map((group, i) => ({ ...group, parentId: `outer${i >> 2}` })),
      ...nodes.map((node, i) => ({ ...node, parentId: `inner${Math.floor(i / 10)}` })),
    ],
    edges,
  };
}

/** A flow to the right, between two inputs and two outputs on each node. */
export function ported(count: number, roll: Dice): LayoutInput {
  const { nodes, edges } = flow(count, 20, roll);
  const ports = (['left', 'right'] as const).flatMap((side) => [0, 1].map((i) => ({ id: `${side}${i}`, side })));
  return {
    nodes: nodes.map((node) => ({ ...node, ports })),
    edges: edges.map((edge) => ({ ...edge, sourcePort: `right${roll(2)}`, targetPort: `left${roll(2)}` })),
    options: { direction: 'RIGHT' },
  };
}

/** Nodes already placed on a loose grid, each with one or two edges to nodes nearby. */
export function placed(columns: number, rows: number, roll: Dice): LayoutInput {
  const near = (at: number, limit: number): number => Math.min(Math.max(at + roll(5) - 2, 0), limit - 1);
  const links = Array.from({ length: Math.round(1.4 * columns * rows) }, (_, i) => {
    const from = i % (columns * rows);
    return [from, near(Math.floor(from / columns), rows) * columns + near(from % columns, columns)];
  });
  const { nodes, edges } = graphOf(columns * rows, links, roll);
  const place = (node: LayoutNode, i: number): PlacedNode =>
    ({ ...node, x: 250 * (i % columns) + roll(40), y: 150 * Math.floor(i / columns) + roll(40) }) as PlacedNode;
  return { nodes: nodes.map(place), edges };
}
