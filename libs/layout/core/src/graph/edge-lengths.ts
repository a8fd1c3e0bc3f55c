import { sourceEnd, targetEnd } from '../model/ends';
import type { Graph } from '../model/graph';
import { weightOf } from '../model/wishes';
import { median, range } from '../util/buckets';

/** No weight makes an edge more than twice as long as the usual one, or less than half. */
const WIDEST_FACTOR = 2;
/** An edge can shrink only this far before its nodes touch. Beyond that, the others grow. */
const SHORTEST = 0.8;

/**
 * For force and stress: how long each edge should be, over its natural length. Absent without weights.
 * A spring whose pull grows with the square of its length rests at the inverse cube root of its weight.
 */
export function lengthFactors(graph: Graph): Float64Array | undefined {
  const { nodeCount, edgeCount, endNode, edgeWishes } = graph;
  if (!edgeWishes.some((wishes) => wishes?.weight !== undefined)) return undefined;
  // Parallel edges have one length, which the heaviest sets.
  const heaviest = new Map<number, number>();
  const pairs = range(edgeCount).map((edge) => {
    const [source, target] = [endNode[sourceEnd(edge)], endNode[targetEnd(edge)]];
    const pair = Math.min(source, target) * nodeCount + Math.max(source, target);
    if (source !== target) heaviest.set(pair, Math.max(heaviest.get(pair) ?? 0, weightOf(graph, edge)));
    return pair;
  });
  const usual = median([...heaviest.values()].filter(Boolean)) || 1;
  const factors = Float64Array.from(pairs, (pair) =>
    Math.min(Math.max(Math.cbrt(usual / (heaviest.get(pair) ?? usual)), 1 / WIDEST_FACTOR), WIDEST_FACTOR),
  );
  const growth = factors.reduce((most, factor) => Math.max(most, SHORTEST / factor), 1);
  return factors.map((factor) => factor * growth);
}
