import { spanningTree } from '../../graph/spanning-tree';
import { edgeOf, otherEnd } from '../../model/ends';
import type { Fold } from '../../model/folds';
import { BOTTOM, graphWith, NONE, TOP, type Graph } from '../../model/graph';
import type { Point } from '../../model/input';
import { LABEL_GAP } from '../../model/settings';
import type { LayerTask } from '../../model/tasks';
import { bucket } from '../../util/buckets';
import { lineOf, stubOf } from './stubs';

/** The sides of a mind map are dealt anew once the larger holds this many times what it would then. */
const MOST_IMBALANCE = 1.5;

/** A node of a chart with all that hangs from it. Its measures start at the middle of its top. */
export interface Branch {
  /** Its place in the list of all branches. */
  readonly index: number;
  readonly node: number;
  readonly parent?: Branch;
  /** -1 on the far side of a mind map, which is laid out like the near side and then mirrored. */
  readonly way: number;
  /** The end, at the parent, of the edge that it hangs from. */
  readonly end: number;
  /** That edge's stubs, at the parent and here. */
  readonly exit: Point[];
  readonly entry: Point[];
  readonly children: Branch[];
  readonly assistants: Branch[];
  /** The lines on which edges leave it, from left to right. */
  readonly exits: number[];
  /** Around the node, its stubs, and the label of the edge that it hangs from. `above` is 0 or more. */
  minX: number;
  maxX: number;
  above: number;
  below: number;
}

/**
 * A part's spanning forest without its external ports, parents first. The root of a mind map is there twice, once for
 * each way.
 */
export function branchesOf(task: LayerTask, earlier: (node: number) => Fold | undefined): Branch[] {
  const { graph, border } = task;
  const { root, children, order, parent, hangsFrom } = spanningTree(withoutBorder(task), task.settings);
  const size = new Int32Array(order.length).fill(1);
  for (let slot = order.length - 1; slot > 0; slot--) size[parent[order[slot]]] += size[order[slot]];

  const branches: Branch[] = [];
  const below: number[][] = [];
  const add = (node: number, way: number, nodes: number[], over?: Branch): Branch => {
    below.push(nodes);
    return branches[
      branches.push(branchOf(graph, branches.length, node, way, over ? hangsFrom[node] : NONE, over)) - 1
    ];
  };
  const isAssistant = (node: number): boolean => !!graph.nodeWishes[node]?.assistant;
  for (const node of root < graph.nodeCount ? [root] : bucket(children, root)) {
    if (border && border[node] !== NONE) continue;
    const all = [...bucket(children, node)];
    const dealt = graph.nodeWishes[node]?.children === 'both-sides' ? all.filter((child) => !isAssistant(child)) : [];
    const far = farSide(dealt, size, earlier);
    add(
      node,
      1,
      all.filter((child) => !far.has(child)),
    );
    if (far.size) add(node, -1, [...far]);
  }
  for (let index = 0; index < branches.length; index++) {
    const branch = branches[index];
    for (const node of below[index]) {
      const child = add(node, branch.way, [...bucket(children, node)], branch);
      (isAssistant(node) ? branch.assistants : branch.children).push(child);
      cover(branch, child.exit);
      if (!branch.exits.includes(lineOf(child.exit))) branch.exits.push(lineOf(child.exit));
    }
    branch.exits.sort((a, b) => a - b);
  }
  return branches;
}

/** The edges of external ports get no say in the shape of the tree. */
function withoutBorder({ graph, border }: LayerTask): Graph {
  if (!border) return graph;
  const edgeWishes = [...graph.edgeWishes];
  graph.endNode.forEach((node, end) => border[node] === NONE || (edgeWishes[edgeOf(end)] = { constraint: false }));
  return graphWith(graph, { edgeWishes });
}

function branchOf(graph: Graph, index: number, node: number, way: number, end: number, parent?: Branch): Branch {
  const [exit, entry] = parent ? [stubOf(graph, end, BOTTOM, way), stubOf(graph, otherEnd(end), TOP, way)] : [[], []];
  const [maxX, below] = [graph.width[node] / 2, graph.height[node]];
  const branch: Branch = {
    index,
    node,
    parent,
    way,
    end,
    exit,
    entry,
    children: [],
    assistants: [],
    exits: [],
    minX: -maxX,
    maxX,
    above: 0,
    below,
  };
  cover(branch, entry);
  if (parent && graph.labelWidth[edgeOf(end)] >= 0) {
    const x = lineOf(entry) + LABEL_GAP + graph.labelWidth[edgeOf(end)];
    cover(branch, [{ x, y: -branch.above - graph.labelHeight[edgeOf(end)] - LABEL_GAP }]);
  }
  return branch;
}

function cover(branch: Branch, points: readonly Point[]): void {
  for (const { x, y } of points) {
    branch.minX = Math.min(branch.minX, x);
    branch.maxX = Math.max(branch.maxX, x);
    branch.above = Math.max(branch.above, -y);
    branch.below = Math.max(branch.below, y);
  }
}

/** The children of a mind map that go against the direction: the last ones, about half by size, or those that did before. */
function farSide(nodes: number[], size: Int32Array, earlier: (node: number) => Fold | undefined): Set<number> {
  const sum = (some: number[]): number => some.reduce((total, node) => total + size[node], 0);
  const total = sum(nodes);
  let passed = 0;
  // A branch goes to the side on which its middle falls.
  const fresh = nodes.filter((node) => 2 * (passed += size[node]) - size[node] > total);
  if (!nodes.some((node) => earlier(node)?.way)) return new Set(fresh);
  // A new branch joins the lighter side.
  let lean = nodes.reduce((by, node) => by + (earlier(node)?.way ?? 0) * size[node], 0);
  const kept = nodes.filter((node) => {
    const way = earlier(node)?.way ?? (lean > 0 ? -1 : 1);
    if (!earlier(node)?.way) lean += way * size[node];
    return way < 0;
  });
  const larger = (far: number[]): number => Math.max(sum(far), total - sum(far));
  return new Set(larger(kept) > MOST_IMBALANCE * larger(fresh) ? fresh : kept);
}
