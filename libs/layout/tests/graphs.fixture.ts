import fc from 'fast-check';
import type { LayoutEdge, LayoutNode, LayoutOptions } from 'ngx-autolayout/core';

export interface Graph {
  nodes: LayoutNode[];
  edges: LayoutEdge[];
}

export const node = (id: string, more: Partial<LayoutNode> = {}): LayoutNode => ({
  id,
  width: 100,
  height: 40,
  ...more,
});

export const edge = (sourceId: string, targetId: string, more: Partial<LayoutEdge> = {}): LayoutEdge => ({
  id: `${sourceId}>${targetId}`,
  sourceId,
  targetId,
  ...more,
});

/** `graph('a>b>c a>d e')`: nodes in the order in which they are first named. */
export function graph(text: string, more: Record<string, Partial<LayoutNode>> = {}): Graph {
  const paths = text.split(' ').map((path) => path.split('>'));
  return {
    nodes: [...new Set(paths.flat())].map((id) => node(id, more[id])),
    edges: paths.flatMap((path) => path.slice(1).map((id, i) => edge(path[i], id))),
  };
}

export function grow(count: number, parentsOf: (index: number) => number[]): Graph {
  const nodes = Array.from({ length: count }, (_, i) => node(`n${i}`));
  return {
    nodes,
    edges: nodes
      .slice(1)
      .flatMap((_, i) => [...new Set(parentsOf(i + 1))].map((from) => edge(`n${from}`, `n${i + 1}`))),
  };
}

const sometimes = <T>(value: fc.Arbitrary<T>, oneIn: number) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary: value, weight: 1 });
const size = fc.oneof(
  { arbitrary: fc.integer({ min: 20, max: 160 }), weight: 15 },
  { arbitrary: fc.constantFrom(0, 3, 33.3, 400), weight: 1 },
);
const pin = fc.integer({ min: -6000, max: 9000 }).map((tenths) => tenths / 10);
const port = fc.record({
  side: fc.constantFrom('top', 'right', 'bottom', 'left'),
  position: sometimes(fc.constantFrom(0, 0.2, 0.5, 0.75, 1), 4),
});
const pick = fc.noBias(fc.nat(999));

const text = (most: number) => ({
  width: fc.integer({ min: 10, max: most }),
  height: fc.integer({ min: 10, max: 20 }),
});
const nodeWishes = fc.record({
  shape: sometimes(fc.constantFrom('ellipse', 'diamond'), 2),
  label: sometimes(
    fc.record({ ...text(90), side: sometimes(fc.constantFrom('top', 'right', 'bottom', 'left'), 3) }),
    3,
  ),
  layer: sometimes(fc.constantFrom('first', 'last'), 12),
  peer: sometimes(pick, 12),
  lane: sometimes(fc.constant(true), 10),
  direction: sometimes(fc.constantFrom('DOWN', 'UP', 'RIGHT', 'LEFT'), 6),
  children: sometimes(fc.constantFrom('stack', 'both-sides'), 8),
  assistant: sometimes(fc.constant(true), 12),
});
const edgeWishes = fc.record({
  weight: sometimes(fc.constantFrom(0, 3, 20), 5),
  minLength: sometimes(fc.constantFrom(0, 2, 3), 8),
  constraint: sometimes(fc.constant(false), 8),
  sourceLabel: sometimes(fc.record(text(30)), 8),
  targetLabel: sometimes(fc.record(text(30)), 8),
});
const never = fc.constant(undefined);

/** Graphs with groups, ports, labels, loops and parallel edges; with `pins` some pinned axes, and with `wishes` any `layoutOptions`. */
export function anyGraph({ pins = false, wishes = false, most = 12 } = {}): fc.Arbitrary<Graph> {
  const nodes = fc.array(
    fc.record({
      width: size,
      height: size,
      parent: sometimes(pick, 3),
      ports: sometimes(fc.array(port, { minLength: 1, maxLength: 4 }), 3),
      fixed: pins ? sometimes(fc.tuple(fc.option(pin), fc.option(pin)), 4) : never,
      wish: wishes ? nodeWishes : never,
    }),
    { minLength: 1, maxLength: most, size: 'max' },
  );
  const edges = fc.array(
    fc.record({
      ends: fc.tuple(pick, pick),
      ports: fc.tuple(sometimes(pick, 2), sometimes(pick, 2)),
      label: sometimes(
        fc.record({ width: fc.integer({ min: 0, max: 90 }), height: fc.integer({ min: 10, max: 30 }) }),
        6,
      ),
      type: sometimes(fc.constant('bidirectional' as const), 10),
      layoutOptions: wishes ? edgeWishes : never,
    }),
    { maxLength: 1.5 * most, size: 'max' },
  );
  return fc.tuple(nodes, edges, fc.boolean()).map(([nodeSeeds, edgeSeeds, nests]) => {
    const withPeer = <Wish extends { peer?: number }>({ peer, ...others }: Wish) => ({
      ...others,
      sameLayerAs: peer === undefined ? undefined : `n${peer % nodeSeeds.length}`,
    });
    const nodes = nodeSeeds.map(({ width, height, parent, ports, fixed, wish }, i): LayoutNode => ({
      id: `n${i}`,
      width,
      height,
      ...(nests && i && parent !== undefined && { parentId: `n${parent % Math.min(i, 4)}` }),
      ...(ports && { ports: ports.map((own, turn) => ({ id: `p${turn}`, ...own })) }),
      ...(wish && { layoutOptions: withPeer(wish) }),
      ...(fixed?.[0] != null && { fixedX: fixed[0] }),
      ...(fixed?.[1] != null && { fixedY: fixed[1] }),
    }));
    const edges = edgeSeeds.map(({ ends, ports, label, type, layoutOptions }, i): LayoutEdge => {
      const [source, target] = ends.map((end) => nodes[end % nodes.length]);
      const [sourcePort, targetPort] = [source, target].map(
        (at, role) => at.ports?.[(ports[role] ?? NaN) % at.ports.length]?.id,
      );
      return {
        id: `e${i}`,
        sourceId: source.id,
        targetId: target.id,
        sourcePort,
        targetPort,
        label,
        type,
        layoutOptions,
      };
    });
    return { nodes, edges };
  });
}

export function anyOptions(
  algorithms: readonly NonNullable<LayoutOptions['algorithm']>[],
): fc.Arbitrary<LayoutOptions> {
  return fc.record({
    algorithm: fc.oneof(fc.constant(algorithms[0]), fc.constantFrom(...algorithms)),
    direction: fc.constantFrom('DOWN', 'UP', 'RIGHT', 'LEFT'),
    edgeRouting: sometimes(fc.constantFrom('orthogonal', 'polyline', 'straight', 'none'), 2),
    nodeSpacing: sometimes(fc.constantFrom(12, 24, 120), 4),
    layerSpacing: sometimes(fc.constantFrom(12, 30, 90), 4),
    groupPadding: sometimes(fc.constantFrom(8, { top: 44 }), 4),
    preserveOrder: sometimes(fc.constant(true), 5),
    mergeEdges: sometimes(fc.constant(true), 5),
    considerEdges: sometimes(fc.constant(false), 12),
  });
}

/** The graph without some of its nodes, their members and their edges. */
export function without({ nodes, edges }: Graph, ids: readonly string[]): Graph {
  const gone = new Set(ids);
  for (let known = -1; known < gone.size;) {
    known = gone.size;
    for (const { id, parentId } of nodes) if (parentId != null && gone.has(parentId)) gone.add(id);
  }
  return {
    nodes: nodes
      .filter(({ id }) => !gone.has(id))
      .map((own) =>
        gone.has(own.layoutOptions?.sameLayerAs ?? '')
          ? { ...own, layoutOptions: { ...own.layoutOptions, sameLayerAs: undefined } }
          : own,
      ),
    edges: edges.filter(({ sourceId, targetId }) => !gone.has(sourceId) && !gone.has(targetId)),
  };
}
