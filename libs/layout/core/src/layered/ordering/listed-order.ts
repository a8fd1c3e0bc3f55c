import { sourceEnd, targetEnd } from '../../model/ends';
import { NONE } from '../../model/graph';
import { float64s } from '../../util/arrays';
import type { Clusters } from '../clusters/clusters';
import { borderOf, spansRow } from '../clusters/spans';
import { BELOW, faceOf, LEFTWARD } from '../proper-graph/halves';
import { isAgainstFlow, NODE, type ProperGraph } from '../proper-graph/proper-graph';
import { Ordering } from './ordering';
import { sifter } from './sifting';

/** In crossings: so little that it only ever decides between orders that cross equally often. */
const TIE_STIFFNESS = 1e-4;
const TIE_PASSES = 3;
/** One edge that runs leftward along its layer weighs as much as this many siblings out of order. */
const FLAT_EDGE_VOTES = 4;

/**
 * By vertex: its place in the order that the author gave. That is the list of nodes, but with the target of an edge
 * along a layer after its source. A dummy goes with its edge's target, and one of a loop after all else.
 */
export function listedKeys({ graph, vertexCount, firstSegment, entry, halfVertex, row }: ProperGraph): Float64Array {
  const { nodeCount, edgeCount, endNode } = graph;
  const key = float64s(vertexCount);
  for (let node = 0; node < nodeCount; node++) key[node] = node;
  const flat: number[][] = [];
  for (let edge = 0; edge < edgeCount; edge++) {
    const source = endNode[sourceEnd(edge)];
    const target = endNode[targetEnd(edge)];
    if (row[source] === row[target] && source !== target) flat.push([source, target]);
    for (let segment = firstSegment[edge] + 1; segment < firstSegment[edge + 1]; segment++)
      key[halfVertex[entry[segment]]] = row[target] < row[source] ? nodeCount + source : target;
  }
  // Each round orders one more edge of every chain. Edges on a cycle would go on for ever.
  for (let round = 0, moved = true; moved && round < flat.length; round++) {
    moved = false;
    for (const [source, target] of flat) {
      moved ||= key[target] <= key[source];
      if (key[target] <= key[source]) key[target] = key[source] + 1 / nodeCount;
    }
  }
  return key;
}

/** Brings the order as near to the listed one as it gets without a crossing more. */
export function preferListed(ordering: Ordering, listed: Float64Array): void {
  const { proper, kept } = ordering;
  if (kept) return;
  if (!ordering.hasFixedSides && votesForMirror(ordering, listed) > 0)
    ordering.sortBy(Float64Array.from(ordering.place, (place) => -place));
  ordering.kept = {
    key: listed,
    stiffness: listed.map((_, vertex) => (proper.kind[vertex] === NODE ? TIE_STIFFNESS : 0)),
  };
  sifter(ordering, true)(TIE_PASSES);
  ordering.kept = kept;
}

/** How many more neighbouring siblings are out of their listed order than in it. */
function votesForMirror({ proper, place, farVertex }: Ordering, listed: Float64Array): number {
  const { graph, halves, row } = proper;
  const vote = (first: number, second: number): number =>
    -Math.sign((place[second] - place[first]) * (listed[second] - listed[first]));
  let votes = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    const face = faceOf(node, BELOW);
    for (let slot = halves.start[face], before = NONE; slot < halves.start[face + 1]; slot++) {
      // A loop may take either side.
      if (isAgainstFlow(proper, halves.items[slot])) continue;
      if (before !== NONE) votes += vote(before, farVertex[slot]);
      before = farVertex[slot];
    }
  }
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const [source, target] = [graph.endNode[sourceEnd(edge)], graph.endNode[targetEnd(edge)]];
    if (row[source] === row[target]) votes += FLAT_EDGE_VOTES * vote(source, target);
  }
  return votes + (proper.clusters ? clustersOutOfOrder(proper.clusters, place) : 0);
}

/** The same for sibling clusters that lie side by side. */
function clustersOutOfOrder(clusters: Clusters, place: Int32Array): number {
  let votes = 0;
  const lastIn = new Map<number, number>();
  for (const cluster of clusters.list) {
    const { parent, firstRow } = clusters;
    const before = lastIn.get(parent[cluster]) ?? cluster;
    const shared = Math.max(firstRow[before], firstRow[cluster]);
    lastIn.set(parent[cluster], cluster);
    if (![before, cluster].every((one) => spansRow(clusters, one, shared))) continue;
    const [first, second] = [before, cluster].map((one) => place[borderOf(clusters, one, LEFTWARD, shared)]);
    votes += Math.sign(first - second);
  }
  return votes;
}
