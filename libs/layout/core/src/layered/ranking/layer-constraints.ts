import { componentsOf, ties } from '../../graph/components';
import { NONE, type Graph } from '../../model/graph';
import type { Settings } from '../../model/settings';
import { isCluster, type LayerTask, type Nesting } from '../../model/tasks';
import { append, range } from '../../util/buckets';
import { strongComponents } from '../cycles/strong-components';

/** How hard a cluster holds its members to few layers, where an edge pulls with 1. */
const CLUSTER_COHESION = 0.5;

/** `lower` must lie at least `length` layers after `upper`, and each layer more costs `weight`. */
export interface Demand {
  readonly upper: number;
  readonly lower: number;
  readonly length: number;
  readonly weight: number;
}

/** The unknowns of ranking. Whatever must share a layer shares a variable. */
export interface RankVariables {
  readonly count: number;
  /** By node: the variables of its first and its last layer, which differ only for a cluster. */
  readonly top: Int32Array;
  readonly bottom: Int32Array;
  /** What keeps members within their cluster, and siblings within `first` and `last`. Absent if only edges have a say. */
  readonly demands?: Demand[];
}

export function hasLayerWishes({ nodeWishes }: Graph): boolean {
  return nodeWishes.some((wishes) => wishes && (wishes.layer || wishes.lane || wishes.layerClass !== undefined));
}

export function rankVariables({ graph, border, nesting }: LayerTask): RankVariables {
  const { nodeCount, nodeWishes } = graph;
  const nodes = range(nodeCount);
  const isPlain = !nesting && !hasLayerWishes(graph);
  // The whole part counts as one more cluster. The tops come first, then the bottoms.
  const whole = nodeCount;
  const parentOf = (node: number): number => (!nesting || nesting.parent[node] === NONE ? whole : nesting.parent[node]);
  const bottomOf = (node: number): number => (node === whole || isCluster(nesting, node) ? whole + 1 + node : node);
  const { pairs, tie } = ties();
  border?.forEach((side, node) => side === NONE || tie(`port ${side}`, node));
  nodeWishes.forEach(({ layer, lane, layerClass } = {}, node) => {
    if (layerClass !== undefined) tie(`class ${layerClass}`, node);
    if (layer === 'first') pairs.push(node, parentOf(node));
    if (layer === 'last') pairs.push(bottomOf(node), bottomOf(parentOf(node)));
    if (!lane) return;
    tie(`top ${parentOf(node)}`, node);
    tie(`bottom ${parentOf(node)}`, bottomOf(node));
  });
  const { partOf: variableOf, count } = componentsOf(isPlain ? nodeCount : 2 * (whole + 1), pairs);
  if (isPlain) return { count, top: variableOf, bottom: variableOf };

  const demands: Demand[] = [];
  const keepOrder = (upper: number, lower: number, weight = 0): void => {
    if (variableOf[upper] !== variableOf[lower])
      demands.push({ upper: variableOf[upper], lower: variableOf[lower], length: 0, weight });
  };
  for (const node of nodes) {
    if (border && border[node] !== NONE) continue;
    keepOrder(parentOf(node), node);
    keepOrder(node, bottomOf(node), CLUSTER_COHESION);
    keepOrder(bottomOf(node), bottomOf(parentOf(node)));
  }
  const bottom = Int32Array.from(nodes, (node) => variableOf[bottomOf(node)]);
  return { count, top: variableOf.subarray(0, nodeCount), bottom, demands };
}

/** Wishes can contradict edges, or each other. Drops each demand that would close a cycle with those before it. */
export function withoutCycles(count: number, demands: readonly Demand[], { checkpoint }: Settings): Demand[] {
  const { componentOf } = strongComponents(
    count,
    demands.flatMap(({ upper, lower }) => [upper, lower]),
  );
  const after = new Map<number, number[]>();
  return demands.filter(({ upper, lower }) => {
    if (componentOf[upper] !== componentOf[lower]) return true;
    checkpoint();
    const later = new Set([lower]);
    for (const variable of later) for (const next of after.get(variable) ?? []) later.add(next);
    if (!later.has(upper)) append(after, upper, lower);
    return !later.has(upper);
  });
}

/** For the pairs of nodes that lie in two sibling clusters other than lanes: those clusters, each pair once. */
export function linkedSiblings({ nodeWishes }: Graph, nesting: Nesting, pairs: readonly number[][]): number[][] {
  const { parent } = nesting;
  const siblings = new Map<string, number[]>();
  for (let [first, second] of pairs) {
    // A cluster is numbered before its members, so the later of two is never around the other.
    while (parent[first] !== parent[second]) {
      if (parent[first] > parent[second]) first = parent[first];
      else second = parent[second];
    }
    if ([first, second].every((node) => isCluster(nesting, node) && !nodeWishes[node]?.lane))
      siblings.set(`${first} ${second}`, [first, second]);
  }
  return [...siblings.values()];
}
