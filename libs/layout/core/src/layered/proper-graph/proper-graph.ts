import { placeAcross } from '../../graph/port-order';
import { sourceEnd, targetEnd } from '../../model/ends';
import { LayoutError } from '../../model/errors';
import { BOTTOM, NONE, TOP, type Graph } from '../../model/graph';
import type { Settings } from '../../model/settings';
import type { LayerTask } from '../../model/tasks';
import { bucketsOf, type Buckets } from '../../util/buckets';

/** The kinds of vertex. A `DUMMY` takes an edge through a row; at a `TURN` it doubles back before reaching it. */
export const NODE = 0;
export const EXTERNAL_PORT = 1;
export const DUMMY = 2;
export const TURN = 3;

const MOST_LINKS = 12_000_000;

/**
 * A graph cut up so that every edge is a walk of links between neighbouring rows. The nodes are the first vertices.
 * The first and the last row hold only external ports and turns. Link `l` has two tips: `2 * l` above, `2 * l + 1` below.
 */
export interface ProperGraph {
  readonly graph: Graph;
  readonly settings: Settings;
  readonly rowCount: number;
  readonly vertexCount: number;
  readonly linkCount: number;
  /** Marks the rows that hold nodes. The others are there for labels, or lie on the border. */
  readonly holdsNodes: Uint8Array;
  readonly row: Int32Array;
  readonly kind: Uint8Array;
  /** Each edge's links are numbered in a run, from its source to its target. Plain loops have none. */
  readonly firstLink: Int32Array;
  /** The tip by which the walk enters each link. */
  readonly entry: Int32Array;
  readonly tipVertex: Int32Array;
  /** The end of the edge at a tip, or `NONE` along the way. */
  readonly tipEnd: Int32Array;
  /** The tips under vertex `v` have the key `2 * v`, and those on top of it `2 * v + 1`. */
  readonly tips: Buckets;
  /** The dummy beside which each edge's label goes, or `NONE`. */
  readonly labelVertex: Int32Array;
}

export function makeProper({ graph, settings, border }: LayerTask, rank: Int32Array): ProperGraph {
  const { nodeCount, edgeCount, endNode, labelWidth } = graph;
  const { nodeRow, holdsNodes } = numberRows(graph, rank, border);
  const { step, firstLink, dummies } = planWalks(graph, nodeRow);
  const linkCount = firstLink[edgeCount];
  const vertexCount = nodeCount + dummies;
  const row = new Int32Array(vertexCount);
  const kind = new Uint8Array(vertexCount).fill(DUMMY, nodeCount);
  row.set(nodeRow);
  border?.forEach((side, node) => (kind[node] = side === NONE ? NODE : EXTERNAL_PORT));
  const entry = new Int32Array(linkCount);
  const tipVertex = new Int32Array(2 * linkCount);
  const tipEnd = new Int32Array(2 * linkCount).fill(NONE);
  const labelVertex = new Int32Array(edgeCount).fill(NONE);

  for (let edge = 0, added = nodeCount; edge < edgeCount; edge++) {
    const first = firstLink[edge];
    const last = firstLink[edge + 1] - 1;
    if (last < first) continue;
    const target = endNode[targetEnd(edge)];
    const lastRow = row[target] + step[targetEnd(edge)];
    for (let link = first, vertex = endNode[sourceEnd(edge)]; link <= last; link++) {
      const next = link === last ? target : added++;
      if (link < last)
        row[next] = row[vertex] + (link === first ? step[sourceEnd(edge)] : Math.sign(lastRow - row[vertex]));
      entry[link] = 2 * link + (row[next] < row[vertex] ? 1 : 0);
      tipVertex[entry[link]] = vertex;
      tipVertex[entry[link] ^ 1] = next;
      if (link > first && (entry[link] ^ entry[link - 1]) & 1) kind[vertex] = TURN;
      const isFirstChoice = labelVertex[edge] === NONE || 2 * link <= first + last + 1;
      if (labelWidth[edge] >= 0 && kind[vertex] === DUMMY && isFirstChoice) labelVertex[edge] = vertex;
      vertex = next;
    }
    tipEnd[entry[first]] = sourceEnd(edge);
    tipEnd[entry[last] ^ 1] = 2 * edge + 1;
  }
  const sides = new Int32Array(2 * linkCount);
  for (let tip = 0; tip < sides.length; tip++) sides[tip] = 2 * tipVertex[tip] + (tip & 1);
  const tips = bucketsOf(sides, 2 * vertexCount);
  const rowCount = holdsNodes.length;
  return {
    graph,
    settings,
    rowCount,
    vertexCount,
    linkCount,
    holdsNodes,
    row,
    kind,
    firstLink,
    entry,
    tipVertex,
    tipEnd,
    tips,
    labelVertex,
  };
}

/** Orders the tips on one side of a vertex from left to right.  */
export function placeOfTip({ graph, tipEnd }: ProperGraph, tip: number): number {
  return tipEnd[tip] === NONE ? 0.5 : placeAcross(graph, tipEnd[tip], tip & 1);
}

/** Gives each rank a row, with one more wherever a labelled edge would otherwise pass through none. */
function numberRows(
  graph: Graph,
  rank: Int32Array,
  border?: Int8Array,
): { nodeRow: Int32Array; holdsNodes: Uint8Array } {
  let rankCount = 0;
  for (let node = 0; node < rank.length; node++) {
    if (!border || border[node] === NONE) rankCount = Math.max(rankCount, rank[node] + 1);
  }
  const labelsAbove = new Uint8Array(rankCount + 1);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const source = rank[graph.endNode[sourceEnd(edge)]];
    const target = rank[graph.endNode[targetEnd(edge)]];
    if (graph.labelWidth[edge] >= 0 && Math.abs(source - target) === 1) labelsAbove[Math.max(source, target)] = 1;
  }
  const rowOfRank = new Int32Array(rankCount + 1);
  for (let next = 0, row = 0; next <= rankCount; next++) rowOfRank[next] = row += 1 + labelsAbove[next];
  const holdsNodes = new Uint8Array(rowOfRank[rankCount] + 1);
  for (let next = 0; next < rankCount; next++) holdsNodes[rowOfRank[next]] = 1;
  const nodeRow = new Int32Array(rank.length);
  for (let node = 0; node < rank.length; node++) nodeRow[node] = rank[node] < 0 ? 0 : rowOfRank[rank[node]];
  return { nodeRow, holdsNodes };
}

/** Decides whether each end leaves its node upward (-1) or downward (1), and counts the links that this takes. */
function planWalks(graph: Graph, nodeRow: Int32Array): { step: Int8Array; firstLink: Int32Array; dummies: number } {
  const { edgeCount, endNode, endSide, endShare } = graph;
  const forced = (end: number): number => (endSide[end] === TOP ? -1 : endSide[end] === BOTTOM ? 1 : 0);
  const step = new Int8Array(2 * edgeCount);
  const firstLink = new Int32Array(edgeCount + 1);
  let links = 0;
  let dummies = 0;
  for (let edge = 0; edge < edgeCount; firstLink[++edge] = links) {
    const source = sourceEnd(edge);
    const target = source + 1;
    const endsAlike = endSide[source] === endSide[target] && endShare[source] === endShare[target];
    if (endNode[source] === endNode[target] && endsAlike) continue;
    const from = nodeRow[endNode[source]];
    const to = nodeRow[endNode[target]];
    step[source] = forced(source) || Math.sign(to - from) || forced(target) || 1;
    step[target] = forced(target) || Math.sign(from - to) || step[source];
    const isDirect = from + step[source] === to && to + step[target] === from;
    const between = isDirect ? 0 : Math.abs(to + step[target] - from - step[source]) + 1;
    dummies += between;
    links += between + 1;
  }
  if (links > MOST_LINKS) {
    const problem = `In layers, the edges would cross ${links} gaps between rows, past the limit of ${MOST_LINKS}.`;
    throw new LayoutError('too-large', `${problem} Try the algorithm 'stress' or 'force'.`);
  }
  return { step, firstLink, dummies };
}

export function isTurn({ kind, tipVertex }: ProperGraph, tip: number): boolean {
  return kind[tipVertex[tip]] === TURN;
}
