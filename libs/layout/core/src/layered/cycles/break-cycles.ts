import { edgeOf, isTarget, otherEnd, roleOf, sourceEnd, targetEnd } from '../../model/ends';
import { bucketsOf, type Buckets } from '../../util/buckets';
import { MinHeap } from '../../util/heap';

/** The part of a graph that decides which way its edges flow. */
export interface Arcs {
  readonly nodeCount: number;
  readonly endNode: Int32Array;
  readonly bidirectional: Uint8Array;
}

/**
 * Marks the edges to turn around so that no cycle is left. Only edges on a cycle are turned, bidirectional ones first.
 * With `height`, the nodes of a cycle keep that order instead.
 */
export function reversedEdges(arcs: Arcs, height?: Float64Array): Uint8Array {
  const { nodeCount, endNode } = arcs;
  const reversed = new Uint8Array(endNode.length / 2);
  const ends = bucketsOf(endNode, nodeCount);
  const { cycleOf, found } = strongComponents(arcs, ends);
  const onCycle = (end: number): boolean =>
    endNode[end] !== endNode[otherEnd(end)] && cycleOf[endNode[end]] === cycleOf[endNode[otherEnd(end)]];
  let turn = height;
  for (let edge = 0; edge < reversed.length; edge++) {
    if (!onCycle(sourceEnd(edge))) continue;
    turn ??= greedySequence(arcs, ends, onCycle, found);
    const source = endNode[sourceEnd(edge)];
    const target = endNode[targetEnd(edge)];
    reversed[edge] = (turn[source] - turn[target] || found[source] - found[target]) > 0 ? 1 : 0;
  }
  return reversed;
}

/** Tarjan's strong components. The search starts at the sources, so `found` tells where a reader enters each cycle. */
function strongComponents({ nodeCount, endNode }: Arcs, ends: Buckets): { cycleOf: Int32Array; found: Int32Array } {
  const cycleOf = new Int32Array(nodeCount).fill(-1);
  const found = new Int32Array(nodeCount);
  const low = new Int32Array(nodeCount);
  const cursor = ends.start.slice();
  const entered = new Uint8Array(nodeCount);
  for (let end = 1; end < endNode.length; end += 2) if (endNode[end] !== endNode[end - 1]) entered[endNode[end]] = 1;
  const open: number[] = [];
  const path: number[] = [];
  let clock = 0;
  const enter = (node: number): void => {
    low[node] = found[node] = ++clock;
    open.push(node);
    path.push(node);
  };
  for (let attempt = 0; attempt < 2 * nodeCount; attempt++) {
    const root = attempt % nodeCount;
    if (!found[root] && (attempt >= nodeCount || !entered[root])) enter(root);
    while (path.length) {
      const node = path[path.length - 1];
      if (cursor[node] < ends.start[node + 1]) {
        const end = ends.items[cursor[node]++];
        if (isTarget(end)) continue;
        const next = endNode[end + 1];
        if (!found[next]) enter(next);
        else if (cycleOf[next] < 0) low[node] = Math.min(low[node], found[next]);
        continue;
      }
      path.pop();
      if (low[node] === found[node]) while (cycleOf[node] < 0) cycleOf[open.pop() as number] = node;
      else low[path[path.length - 1]] = Math.min(low[path[path.length - 1]], low[node]);
    }
  }
  return { cycleOf, found };
}

/** Eades, Lin and Smyth (1993): sinks go last, sources first, and otherwise the node that sends most more than it gets. */
function greedySequence(arcs: Arcs, ends: Buckets, onCycle: (end: number) => boolean, found: Int32Array): Float64Array {
  const { nodeCount, endNode, bidirectional } = arcs;
  const directedWeight = bidirectional.includes(1) ? bidirectional.length : 1;
  const weightOf = (end: number): number => (bidirectional[edgeOf(end)] ? 1 : directedWeight);
  // Per node: the weight that leaves it, then the weight that enters it.
  const load = new Float64Array(2 * nodeCount);
  for (let end = 0; end < endNode.length; end++)
    if (onCycle(end)) load[2 * endNode[end] + roleOf(end)] += weightOf(end);
  const urgency = (node: number): number =>
    load[2 * node] && load[2 * node + 1]
      ? load[2 * node + 1] - load[2 * node] + found[node] / (nodeCount + 1)
      : -Infinity;

  const turn = new Float64Array(nodeCount);
  const queue = new MinHeap();
  for (let node = 0; node < nodeCount; node++) if (load[2 * node]) queue.push(node, urgency(node));
  for (let first = 1, last = 2 * nodeCount; queue.size;) {
    const priority = queue.leastPriority;
    const node = queue.pop();
    if (turn[node] || priority !== urgency(node)) continue;
    turn[node] = load[2 * node] ? first++ : last--;
    for (let slot = ends.start[node]; slot < ends.start[node + 1]; slot++) {
      const farEnd = ends.items[slot] ^ 1;
      const other = endNode[farEnd];
      if (turn[other] || !onCycle(farEnd)) continue;
      load[2 * other + roleOf(farEnd)] -= weightOf(farEnd);
      queue.push(other, urgency(other));
    }
  }
  return turn;
}
