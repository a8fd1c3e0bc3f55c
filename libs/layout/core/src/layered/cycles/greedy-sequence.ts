import { edgeOf, isTarget, otherEnd } from '../../model/ends';
import { float64s } from '../../util/arrays';
import { MinHeap } from '../../util/heap';
import { isOnCycle, type StrongComponents } from './strong-components';

/**
 * Numbers the nodes on cycles so that few edges run back, after Eades, Lin and Smyth (1993): sinks go last, sources
 * first, and otherwise the node that sends most more than it gets. Ties go to the one that a reader meets first.
 */
export function greedySequence(
  endNode: Int32Array,
  components: StrongComponents,
  weightOfEdge: (edge: number) => number,
): Float64Array {
  const { ends, found } = components;
  const nodeCount = found.length;
  const [sent, received] = [float64s(nodeCount), float64s(nodeCount)];
  const count = (end: number, sign: number): void => {
    (isTarget(end) ? received : sent)[endNode[end]] += sign * weightOfEdge(edgeOf(end));
  };
  for (let end = 0; end < endNode.length; end++) if (isOnCycle(components, endNode, end)) count(end, 1);
  const urgency = (node: number): number =>
    sent[node] && received[node] ? received[node] - sent[node] + found[node] / (nodeCount + 1) : -Infinity;

  const sequence = float64s(nodeCount);
  const queue = new MinHeap();
  for (let node = 0; node < nodeCount; node++) if (sent[node]) queue.push(node, urgency(node));
  for (let first = 1, last = 2 * nodeCount; queue.size;) {
    const priority = queue.leastPriority;
    const node = queue.pop();
    if (sequence[node] || priority !== urgency(node)) continue;
    sequence[node] = sent[node] ? first++ : last--;
    for (let slot = ends.start[node]; slot < ends.start[node + 1]; slot++) {
      const farEnd = otherEnd(ends.items[slot]);
      const other = endNode[farEnd];
      if (sequence[other] || !isOnCycle(components, endNode, farEnd)) continue;
      count(farEnd, -1);
      queue.push(other, urgency(other));
    }
  }
  return sequence;
}
