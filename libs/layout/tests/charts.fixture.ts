import fc from 'fast-check';
import type { GraphLayout, LayoutNode, NodeLayoutOptions } from 'ngx-autolayout/core';
import { at } from './engines.fixture';
import { edge, type Graph, grow, node } from './graphs.fixture';

export const wish = (layoutOptions: NodeLayoutOptions): Partial<LayoutNode> => ({ layoutOptions });

/** `names('r', 3)`: r0, r1 and r2. */
export const names = (prefix: string, count: number) => Array.from({ length: count }, (_, i) => `${prefix}${i}`);

/** For `graph`: paths from `from` to each of some new nodes, and from those on to `to` if it is given. */
export const fan = (from: string, prefix: string, count: number, to?: string) =>
  names(prefix, count)
    .map((id) => [from, id, to].filter(Boolean).join('>'))
    .join(' ');

export const withChild = ({ nodes, edges }: Graph, parent: string, id: string): Graph => ({
  nodes: [...nodes, node(id, { parentId: nodes.find((other) => other.id === parent)?.parentId })],
  edges: [...edges, edge(parent, id)],
});

export const stored = (layout: GraphLayout): GraphLayout => JSON.parse(JSON.stringify(layout));

/** The nodes of the earlier layout that lie elsewhere in the later one. */
export const moved = (before: GraphLayout, after: GraphLayout) =>
  before.nodes
    .filter(({ id, x, y }) => Math.hypot(at(after, id).x - x, at(after, id).y - y) > 0.01)
    .map(({ id }) => id);

/** How many different values the nodes have on an axis. */
export const linesOf = (layout: GraphLayout, ids: string[], axis: 'x' | 'y') =>
  new Set(ids.map((id) => Math.round(at(layout, id)[axis]))).size;

export const zoomOf = ({ width, height }: GraphLayout, ratio: number) => Math.min(ratio / width, 1 / height);

/** Trees of unequal nodes, from chains to stars, with labels on some edges and, with `wishes`, stacks and assistants. */
export function anyTree(wishes: boolean): fc.Arbitrary<Graph> {
  const seed = fc.record({
    parent: fc.nat(99),
    width: fc.integer({ min: 40, max: 160 }),
    height: fc.integer({ min: 24, max: 80 }),
    kind: fc.nat(9),
  });
  return fc.tuple(fc.array(seed, { minLength: 2, maxLength: 40, size: 'max' }), fc.nat(2)).map(([seeds, shape]) => {
    const { nodes, edges } = grow(seeds.length, (i) => {
      const pick = seeds[i].parent;
      return [[pick % i, pick % Math.min(i, 3), i - 1 - (pick % Math.min(i, 2))][shape]];
    });
    return {
      nodes: nodes.map((own, i) => {
        const { width, height, kind } = seeds[i];
        const children = kind < 3 ? 'stack' : !i && kind > 5 ? 'both-sides' : undefined;
        return { ...own, width, height, ...(wishes && wish({ children, assistant: i > 0 && kind % 7 === 2 })) };
      }),
      edges: edges.map((own, i) => (seeds[i].parent % 8 ? own : { ...own, label: { width: 50, height: 14 } })),
    };
  });
}
