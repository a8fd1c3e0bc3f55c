import { ɵseededRandom as seededRandom, type LayoutEdge, type LayoutInput, type LayoutNode } from 'ngx-autolayout/core';

interface Extras {
  nodes?: Record<string, Partial<LayoutNode>>;
  /** By the edge's place in the list. */
  edges?: Record<number, Partial<LayoutEdge>>;
}

/** Each letter is a node, and each pair of letters an edge. */
function graph(letters: string, pairs: string, extras: Extras = {}): LayoutInput {
  return {
    nodes: [...letters].map((id) => ({ id, width: 100, height: 40, ...extras.nodes?.[id] })),
    edges: (pairs.match(/\S\S/g) ?? []).map(([sourceId, targetId], i) => ({
      id: `e${i}`,
      sourceId,
      targetId,
      ...extras.edges?.[i],
    })),
  };
}

function grown(count: number, parentsOf: (node: number, below: (limit: number) => number) => number[]): LayoutInput {
  const random = seededRandom(1);
  const below = (limit: number): number => Math.floor(random() * limit);
  const nodes = Array.from({ length: count }, (_, i) => ({
    id: `n${i}`,
    width: 30 + below(130),
    height: 20 + below(60),
  }));
  const edges = nodes
    .slice(1)
    .flatMap(({ id }, i) =>
      parentsOf(i + 1, below).map((parent, k) => ({ id: `${id}-${k}`, sourceId: `n${parent}`, targetId: id })),
    );
  return { nodes, edges };
}

/** Small graphs of the kinds that trip layout engines, by name. */
export function samples(): Record<string, LayoutInput> {
  const label = { width: 70, height: 18 };
  const sides = (['top', 'right', 'bottom', 'left'] as const).map((side) => ({ id: side, side }));
  return {
    'an empty graph': graph('', ''),
    'one node': graph('a', ''),
    'a diamond': graph('abcd', 'ab ac bd cd'),
    'disconnected parts': graph('abcdefg', 'ab ac de'),
    cycles: graph('abcde', 'ab bc ca cd de ed', { edges: { 3: { type: 'bidirectional' } } }),
    'loops and parallel edges': graph('abc', 'aa aa ab ab ab ba bc cc'),
    'nodes of extreme sizes': graph('abcde', 'ab ac ad be ce', {
      nodes: { b: { width: 0, height: 0 }, c: { width: 900, height: 7.5 }, d: { width: 3, height: 500 } },
    }),
    labels: graph('abcd', 'ab ac ad bd bd dd', { edges: [{ label }, { label }, {}, { label }, { label }, { label }] }),
    'ports on every side': graph('abcde', 'ab ac da ea', {
      nodes: { a: { ports: sides }, b: { ports: [{ id: 'in', side: 'bottom', position: 0.2 }] } },
      edges: [
        { sourcePort: 'top', targetPort: 'in' },
        { sourcePort: 'left' },
        { targetPort: 'bottom' },
        { targetPort: 'right' },
      ],
    }),
    'nested groups': graph('GHKabcde', 'ab bc cd da eG HK Ga', {
      nodes: {
        H: { parentId: 'G' },
        K: { width: 300, height: 200 },
        a: { parentId: 'G' },
        b: { parentId: 'H' },
        c: { parentId: 'H' },
        d: { parentId: 'K' },
      },
    }),
    'shapes, captions and a title': graph('Gabcd', 'ab bc bd db', {
      nodes: {
        G: { layoutOptions: { label } },
        a: { width: 40, layoutOptions: { shape: 'ellipse', label } },
        b: { parentId: 'G', layoutOptions: { shape: 'diamond' } },
        c: { parentId: 'G', layoutOptions: { label: { ...label, side: 'left' } } },
      },
      edges: { 1: { layoutOptions: { sourceLabel: { width: 20, height: 14 } } } },
    }),
    pins: graph('abcde', 'ab ac bd cd de', {
      nodes: { a: { fixedX: -250.5, fixedY: -80.25 }, d: { fixedX: 400 }, e: { fixedY: 700 } },
    }),
    'a star': grown(20, () => [0]),
    'a tree': grown(35, (node, below) => [below(node)]),
    'a tangle': grown(25, (node, below) => [below(node), below(node)]),
    'a chain': grown(30, (node) => [node - 1]),
  };
}
