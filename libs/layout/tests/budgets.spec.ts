import { type LayoutOptions, ɵseededRandom as seededRandom } from 'ngx-autolayout/core';
import { measureLayout } from 'ngx-autolayout/testing';
import { native } from './engines.fixture';
import { type Graph, grow, node } from './graphs.fixture';

/** Each node has one or two parents among the `span` nodes before it. */
function flow(count: number, span: number, random: () => number): Graph {
  const parent = (index: number) => index - 1 - Math.floor(random() * Math.min(index, span));
  return grow(count, (index) => (random() < 0.5 ? [parent(index)] : [parent(index), parent(index)]));
}

function inGroups({ nodes, edges }: Graph, random: () => number): Graph {
  const groups = [0, 1, 2].map((index) => node(`g${index}`, { width: 0, height: 0 }));
  const members = nodes.map((own, index) => ({
    ...own,
    parentId: groups[index < 3 ? index : Math.floor(random() * 4)]?.id,
  }));
  return { nodes: [...groups, ...members], edges };
}

function asProcess({ nodes, edges }: Graph): Graph {
  const forks = ({ id }: { id: string }) => edges.filter(({ sourceId }) => sourceId === id).length > 1;
  const gateway = { width: 50, height: 50, layoutOptions: { shape: 'diamond' as const } };
  return { nodes: nodes.map((own) => (forks(own) ? { ...own, ...gateway } : own)), edges };
}

// Sums over 20 seeded graphs, with the area in millions of square pixels. Each budget is within 3% of what is drawn,
// so a weaker search fails. Lower it when the drawings get better.
it.each<[string, (random: () => number) => Graph, LayoutOptions, number, number, number]>([
  ['flows', (random) => flow(60, 15, random), {}, 542, 2440, 42.5],
  ['polylines', (random) => flow(60, 15, random), { edgeRouting: 'polyline' }, 542, 620, 38.3],
  ['groups', (random) => inGroups(flow(30, 8, random), random), {}, 348, 1550, 34],
  ['processes', (random) => asProcess(flow(20, 4, random)), { direction: 'RIGHT' }, 5, 392, 10.4],
])('draws %s within budget', async (_, make, options, crossings, bends, area) => {
  const random = seededRandom(5);
  const sums = { crossings: 0, bends: 0, area: 0 };
  for (let round = 0; round < 20; round++) {
    const metrics = measureLayout(await native.calculateLayout({ ...make(random), options }));
    for (const key of ['crossings', 'bends', 'area'] as const) sums[key] += metrics[key];
  }
  expect(sums.crossings).toBeLessThanOrEqual(crossings);
  expect(sums.bends).toBeLessThanOrEqual(bends);
  expect(sums.area / 1e6).toBeLessThanOrEqual(area);
});
