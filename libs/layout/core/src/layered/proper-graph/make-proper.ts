import { sourceEnd, targetEnd } from '../../model/ends';
import { LayoutError } from '../../model/errors';
import { BOTTOM, NONE, TOP, type Graph } from '../../model/graph';
import type { LayerTask } from '../../model/tasks';
import { int32s, uint8s } from '../../util/arrays';
import { bucketsOf } from '../../util/buckets';
import { addClusters } from '../clusters/clusters';
import { spansOf } from '../clusters/spans';
import { withStandIns } from '../clusters/stand-ins';
import { withCentredEnds } from './centred-ends';
import { faceOf, facingOf, lowerHalf, otherHalf, upperHalf } from './halves';
import { DUMMY, EXTERNAL_PORT, NODE, U_TURN, type ProperGraph } from './proper-graph';

/** More would not fit in memory. */
const MOST_SEGMENTS = 12_000_000;

/** Cuts the edges at every row. `rank` is by node, as `rankNodes` gives it. */
export function makeProper(task: LayerTask, rank: Int32Array): ProperGraph {
  const { settings, border, nesting } = task;
  const graph = nesting ? withStandIns(task.graph, nesting, rank) : task.graph;
  const { nodeCount, edgeCount, endNode } = graph;
  const { nodeRow, holdsNodes } = numberRows(graph, rank, border);
  const { step, firstSegment, dummies } = planWalks(graph, nodeRow);
  const spans = nesting && spansOf(graph, nesting, nodeRow, nodeCount + dummies);
  const segmentCount = firstSegment[edgeCount];
  const vertexCount = nodeCount + dummies + (spans?.borderCount ?? 0);
  const row = int32s(vertexCount);
  const kind = uint8s(vertexCount).fill(DUMMY, nodeCount);
  row.set(nodeRow);
  border?.forEach((side, node) => (kind[node] = side === NONE ? NODE : EXTERNAL_PORT));
  const entry = int32s(segmentCount);
  const halfVertex = int32s(2 * (segmentCount + (spans?.segmentCount ?? 0)));
  const halfEnd = int32s(halfVertex.length).fill(NONE);

  for (let edge = 0, added = nodeCount; edge < edgeCount; edge++) {
    const first = firstSegment[edge];
    const last = firstSegment[edge + 1] - 1;
    if (last < first) continue;
    const target = endNode[targetEnd(edge)];
    const lastRow = row[target] + step[targetEnd(edge)];
    for (let segment = first, vertex = endNode[sourceEnd(edge)]; segment <= last; segment++) {
      const next = segment === last ? target : added++;
      if (segment < last)
        row[next] = row[vertex] + (segment === first ? step[sourceEnd(edge)] : Math.sign(lastRow - row[vertex]));
      entry[segment] = row[next] < row[vertex] ? lowerHalf(segment) : upperHalf(segment);
      halfVertex[entry[segment]] = vertex;
      halfVertex[otherHalf(entry[segment])] = next;
      if (segment > first && facingOf(entry[segment]) !== facingOf(entry[segment - 1])) kind[vertex] = U_TURN;
      vertex = next;
    }
    halfEnd[entry[first]] = sourceEnd(edge);
    halfEnd[otherHalf(entry[last])] = targetEnd(edge);
  }
  const walks = { segmentCount, firstSegment, entry, row, kind, halfVertex, halfEnd };
  const clusters = spans && addClusters(graph, spans, walks);
  const faces = int32s(halfVertex.length);
  for (let half = 0; half < faces.length; half++) faces[half] = faceOf(halfVertex[half], facingOf(half));
  const halves = bucketsOf(faces, 2 * vertexCount);
  const rowCount = holdsNodes.length;
  return withCentredEnds({ task, graph, settings, rowCount, vertexCount, holdsNodes, halves, clusters, ...walks });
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
  const labelsAbove = uint8s(rankCount + 1);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const source = rank[graph.endNode[sourceEnd(edge)]];
    const target = rank[graph.endNode[targetEnd(edge)]];
    if (graph.labelWidth[edge] >= 0 && Math.abs(source - target) === 1) labelsAbove[Math.max(source, target)] = 1;
  }
  const rowOfRank = int32s(rankCount + 1);
  for (let next = 0, row = 0; next <= rankCount; next++) rowOfRank[next] = row += 1 + labelsAbove[next];
  const holdsNodes = uint8s(rowOfRank[rankCount] + 1);
  for (let next = 0; next < rankCount; next++) holdsNodes[rowOfRank[next]] = 1;
  const nodeRow = int32s(rank.length);
  for (let node = 0; node < rank.length; node++) nodeRow[node] = rank[node] < 0 ? 0 : rowOfRank[rank[node]];
  return { nodeRow, holdsNodes };
}

/** Decides whether each end leaves its node upward (-1) or downward (1), and counts the segments that this takes. */
function planWalks(graph: Graph, nodeRow: Int32Array): { step: Int8Array; firstSegment: Int32Array; dummies: number } {
  const { edgeCount, endNode, endSide, endShare } = graph;
  const forced = (end: number): number => (endSide[end] === TOP ? -1 : endSide[end] === BOTTOM ? 1 : 0);
  const step = new Int8Array(2 * edgeCount);
  const firstSegment = int32s(edgeCount + 1);
  let segments = 0;
  let dummies = 0;
  for (let edge = 0; edge < edgeCount; firstSegment[++edge] = segments) {
    const source = sourceEnd(edge);
    const target = targetEnd(edge);
    const endsAlike = endSide[source] === endSide[target] && endShare[source] === endShare[target];
    if (endNode[source] === endNode[target] && endsAlike) continue;
    const from = nodeRow[endNode[source]];
    const to = nodeRow[endNode[target]];
    step[source] = forced(source) || Math.sign(to - from) || forced(target) || 1;
    step[target] = forced(target) || Math.sign(from - to) || step[source];
    const isDirect = from + step[source] === to && to + step[target] === from;
    const between = isDirect ? 0 : Math.abs(to + step[target] - from - step[source]) + 1;
    dummies += between;
    segments += between + 1;
  }
  if (segments > MOST_SEGMENTS) {
    const problem = `In layers, the edges would cross ${segments} gaps between rows, past the limit of ${MOST_SEGMENTS}.`;
    throw new LayoutError('too-large', `${problem} Try the algorithm 'stress' or 'force'.`);
  }
  return { step, firstSegment, dummies };
}
