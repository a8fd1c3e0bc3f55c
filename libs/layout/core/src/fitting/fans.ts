import { edgeOf, endOf, isTarget, otherEnd, roleOf } from '../model/ends';
import { BOTTOM, graphWith, NONE, TOP } from '../model/graph';
import type { Scene } from '../model/scene';
import type { Part } from '../model/tasks';
import { append, bucket, bucketsOf } from '../util/buckets';

/** Two nodes side by side are no fan. */
const LEAST_FAN = 3;

/** The roles of a blade's two edges. */
export const INCOMING = 0;
export const OUTGOING = 1;

/** A node of a fan, with the end of each of its edges, or `NONE`. */
export interface Blade {
  readonly node: number;
  readonly ends: readonly [number, number];
}

/** The sets of nodes that hang from the same place, lead to the same place, or both, and have no other edge. */
export function fansOf(scene: Scene, { graph, edges, reversed, border, settings }: Part): Blade[][] {
  const { endNode, endSide, endShare, nodeWishes, edgeWishes } = graph;
  const endsAt = bucketsOf(endNode, graph.nodeCount);
  const fans = new Map<string, Blade[]>();
  const isPlain = (end: number): boolean =>
    !reversed[edgeOf(end)] &&
    endNode[end] !== endNode[otherEnd(end)] &&
    !Object.values(edgeWishes[edgeOf(end)] ?? {}).some((wish) => wish !== undefined) &&
    [NONE, isTarget(end) ? TOP : BOTTOM].includes(endSide[end]);
  // An edge from outside the group has an external port to itself, so it counts by where it really starts.
  const hubAt = (end: number): string => {
    const [hub, real] = [endNode[end], endOf(edges[edgeOf(end)], roleOf(end))];
    const isOwnPort = border && border[hub] !== NONE && bucket(endsAt, hub).length === 1;
    return isOwnPort
      ? `${scene.graph.endNode[real]}:${scene.ports.atEnd[real]}`
      : `${hub},${endSide[end]},${endShare[end]}`;
  };
  for (let node = 0; node < graph.nodeCount; node++) {
    const all = [...bucket(endsAt, node)];
    const ends = [all.find(isTarget) ?? NONE, all.find((end) => !isTarget(end)) ?? NONE] as const;
    const isFree = (!border || border[node] === NONE) && nodeWishes[node]?.layerClass === undefined;
    if (!isFree || !all.length || !all.every((end) => ends.includes(end) && isPlain(end))) continue;
    const key = ends.map((end) => (end === NONE ? '' : hubAt(otherEnd(end)))).join(' ');
    // With `preserveOrder`, a fan has no other node between its own.
    const isBroken = settings.preserveOrder && fans.has(key) && fans.get(key)?.at(-1)?.node !== node - 1;
    if (!isBroken) append(fans, key, { node, ends });
  }
  return [...fans.values()].filter((fan) => fan.length >= LEAST_FAN);
}

/** The edges of a fan that is stacked inside a group all cross its border at one place. Outside they share a trunk too. */
export function withFanTrunks(scene: Scene, part: Part): Part {
  const { graph, nodes, edges, reversed } = part;
  const bundles = new Map<string, number[]>();
  graph.endNode.forEach((node, end) => {
    const [edge, far] = [edgeOf(end), otherEnd(end)];
    const goesInside =
      graph.endSide[end] !== NONE && nodes[node] !== scene.graph.endNode[endOf(edges[edge], roleOf(end))];
    const isBare =
      graph.endSide[far] === NONE &&
      graph.labelWidth[edge] < 0 &&
      !reversed[edge] &&
      nodes[graph.endNode[far]] !== NONE;
    if (goesInside && isBare)
      append(bundles, `${node} ${graph.endSide[end]} ${graph.endShare[end]} ${graph.endNode[far]}`, far);
  });
  const [endSide, endShare] = [graph.endSide.slice(), graph.endShare.slice()];
  for (const end of [...bundles.values()].filter((ends) => ends.length >= LEAST_FAN).flat())
    [endSide[end], endShare[end]] = [isTarget(end) ? TOP : BOTTOM, 0.5];
  return { ...part, graph: graphWith(graph, { endSide, endShare }) };
}
