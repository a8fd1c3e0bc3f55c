import { edgeOf, isTarget, otherEnd, sourceEnd, targetEnd } from '../model/ends';
import { NONE, type Graph } from '../model/graph';
import type { Settings } from '../model/settings';
import type { TreeTask } from '../model/tasks';
import { constrains } from '../model/wishes';
import { bucket, bucketsOf } from '../util/buckets';
import { sortByPorts } from './port-order';

export interface SpanningTree extends TreeTask {
  /** The end, at the parent, of the edge that each node hangs from; `NONE` for a root. */
  readonly hangsFrom: Int32Array;
}

/**
 * Hangs every node from the first parent that a breadth-first search from the sources meets.
 * Children are ordered by their parent's ports, then by number. Several roots get an added root, the last node.
 */
export function spanningTree(graph: Graph, settings: Settings, border?: Int8Array): SpanningTree {
  const { endNode } = graph;
  const { roots, hangsFrom } = spanningForest(graph);
  const nodeCount = graph.nodeCount + (roots.length > 1 ? 1 : 0);
  const root = roots.length > 1 ? graph.nodeCount : roots[0];
  const parent = new Int32Array(nodeCount);
  for (let node = 0; node < graph.nodeCount; node++)
    parent[node] = hangsFrom[node] < 0 ? root : endNode[hangsFrom[node]];
  parent[root] = NONE;

  const children = bucketsOf(parent, nodeCount);

  if (border && roots.length > 1) {
    // An external port takes the place of the member that it leads to.
    const placeOf = (node: number): number => (border[node] === NONE ? node : (bucket(children, node)[0] ?? node));
    bucket(children, root).sort((a, b) => placeOf(a) - placeOf(b) || a - b);
  }
  sortByPorts(graph, children.items, parent);
  const order = new Int32Array(nodeCount);
  const depth = new Int32Array(nodeCount);
  order[0] = root;
  for (let read = 0, written = 1; read < written; read++) {
    const node = order[read];
    for (let slot = children.start[node]; slot < children.start[node + 1]; slot++) {
      depth[children.items[slot]] = depth[node] + 1;
      order[written++] = children.items[slot];
    }
  }
  const [width, height] = [graph.width, graph.height].map((sizes) => {
    const padded = new Float64Array(nodeCount);
    padded.set(sizes);
    return padded;
  });
  return { nodeCount, root, parent, children, order, depth, width, height, hangsFrom, settings };
}

/** The roots, and what each other node hangs from. No node hangs from an edge with `constraint: false`. */
export function spanningForest(graph: Graph): { roots: number[]; hangsFrom: Int32Array } {
  const { nodeCount, edgeCount, endNode, bidirectional } = graph;
  const heeded = graph.edgeWishes.length
    ? endNode.map((node, end) => (constrains(graph, edgeOf(end)) ? node : NONE))
    : endNode;
  const ends = bucketsOf(heeded, nodeCount);
  // 0 for a source, 1 if only bidirectional edges point at it, 2 otherwise: roots are taken in that order.
  const entered = new Uint8Array(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const node = heeded[targetEnd(edge)];
    if (node !== heeded[sourceEnd(edge)]) entered[node] = Math.max(entered[node], bidirectional[edge] ? 1 : 2);
  }
  const hangsFrom = new Int32Array(nodeCount).fill(NONE);
  const reached = new Uint8Array(nodeCount);
  const queue = new Int32Array(nodeCount);
  const roots: number[] = [];
  let written = 0;
  for (let kind = 0; written < nodeCount; kind++) {
    for (let root = 0; root < nodeCount; root++) {
      if (reached[root] || entered[root] > kind) continue;
      roots.push(root);
      reached[root] = 1;
      queue[written] = root;
      for (let read = written++; read < written; read++) {
        for (let slot = ends.start[queue[read]]; slot < ends.start[queue[read] + 1]; slot++) {
          const end = ends.items[slot];
          const child = endNode[otherEnd(end)];
          if (reached[child] || (isTarget(end) && !bidirectional[edgeOf(end)])) continue;
          reached[child] = 1;
          hangsFrom[child] = end;
          queue[written++] = child;
        }
      }
    }
  }
  return { roots, hangsFrom };
}
