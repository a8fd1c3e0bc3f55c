import { clamp } from '../geometry/rect';
import { isSelfLoop, type Graph } from '../model/graph';
import { weightOf } from '../model/wishes';
import { median, range } from '../util/buckets';
import { pairKey } from './pair-key';

/** No weight makes an edge more than twice as long as the usual one, or less than half. */
const WIDEST_FACTOR = 2;
/** An edge can shrink only this far before its nodes touch. Beyond that, the others grow. */
const SHORTEST = 0.8;

/**
 * For force and stress: how long each edge should be, over its natural length. Absent without weights.
 * A spring whose pull grows with the square of its length rests at the inverse cube root of its weight.
 */
export function lengthFactors(graph: Graph): Float64Array | undefined {
  const { edgeCount, edgeWishes } = graph;
  if (!edgeWishes.some((wishes) => wishes?.weight !== undefined)) return undefined;
  // Parallel edges have one length, which the heaviest sets.
  const heaviest = new Map<number, number>();
  const pairs = range(edgeCount).map((edge) => {
    const pair = pairKey(graph, edge);
    if (!isSelfLoop(graph, edge)) heaviest.set(pair, Math.max(heaviest.get(pair) ?? 0, weightOf(graph, edge)));
    return pair;
  });
  const usual = median([...heaviest.values()].filter(Boolean)) || 1;
  const factors = Float64Array.from(pairs, (pair) =>
    clamp(Math.cbrt(usual / (heaviest.get(pair) ?? usual)), 1 / WIDEST_FACTOR, WIDEST_FACTOR),
  );
  const growth = factors.reduce((most, factor) => Math.max(most, SHORTEST / factor), 1);
  return factors.map((factor) => factor * growth);
}
