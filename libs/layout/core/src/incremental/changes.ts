import { otherEnd, sourceEnd, targetEnd } from '../model/ends';
import type { Graph } from '../model/graph';
import type { Job } from '../model/job';
import { isGroup } from '../model/scene';
import { drawsTrees } from '../model/settings';
import { bucket, bucketsOf, range } from '../util/buckets';
import { isAlike, isSameEdge, isSameNode, isSameSize } from './compare';
import type { Memory } from './recall';

const SHAPING_OPTIONS = [
  'algorithm',
  'direction',
  'nodeSpacing',
  'layerSpacing',
  'groupPadding',
  'considerEdges',
  'preserveOrder',
  'mergeEdges',
  'aspectRatio',
] as const;
/** Nodes this many edges from an edit may move to suit it: its siblings, but not their children. Others only give way. */
const LOOSE_HOPS = 2;

/** How the scene differs from the earlier layout. */
export interface Changes {
  /** The options that shape a drawing and are not what they were. */
  readonly options: readonly string[];
  /** Marks the nodes at an edit or near one; all of them if options or an order that counts have changed. */
  readonly isLoose: Uint8Array;
  /** Of those, the ones with a reason to move sideways: they are part of the edit, or near a gap that it left. */
  readonly isMobile: Uint8Array;
  /** How far those may move against their neighbours: about the room that was freed or taken. */
  readonly maxShift: number;
  /** Whether edges now join what was not joined, which can force crossings. Adding a leaf or splitting an edge cannot. */
  readonly tangles: boolean;
  /** Whether there are fewer edges than before. */
  readonly eases: boolean;
  /** Every node may move, to close the gaps of this edit and of earlier ones. */
  readonly closesGaps: boolean;
  /** The new edges, if they are all that has changed. */
  readonly soleNewEdges?: ReadonlySet<number>;
  /** Whether anything calls for other positions. */
  readonly any: boolean;
}

export function changesOf(job: Job, memory: Memory, closesGaps = false): Changes {
  const { scene, options } = job;
  const { graph, numberOf, parent } = scene;
  const { previous } = memory;
  const isEdited = new Uint8Array(graph.nodeCount);
  /** The groups around a node are edited with it. */
  const mark = (id: string | null | undefined): void => {
    for (let node = numberOf.get(id as string) ?? graph.nodeCount; node < graph.nodeCount; node = parent[node])
      isEdited[node] = 1;
  };
  const removed = previous.nodes.filter(({ id }) => !numberOf.has(id));
  for (const { parentId } of removed) mark(parentId);
  /** What is new, removed or resized, and so takes or frees room. */
  const roomChanges: { width: number; height: number }[] = [...removed];
  let [newNodeCount, hasShrunk] = [0, false];
  scene.nodes.forEach((node, index) => {
    const old = memory.nodes[index];
    const isResized = old && !isGroup(scene, index) && !isSameSize(old, node);
    if (old && !isResized && isSameNode(old, node)) return;
    [node.id, old?.parentId].forEach(mark);
    if (!old || isResized) roomChanges.push(old ?? node);
    if (!old) newNodeCount++;
    else if (isResized) hasShrunk ||= old.width > node.width || old.height > node.height;
  });

  const editsNodes = removed.length > 0 || isEdited.includes(1);
  const keptEdges = new Set(memory.edges.filter((old, edge) => old && isSameEdge(old, scene.edges[edge])));
  const lostEdges = previous.edges.filter((old) => !keptEdges.has(old));
  const gainedEdges = scene.edges.filter((_, edge) => !keptEdges.has(memory.edges[edge]));
  for (const { sourceId, targetId } of [...lostEdges, ...gainedEdges]) [sourceId, targetId].forEach(mark);
  const newEdges = range(graph.edgeCount).filter((edge) => !memory.edges[edge]);
  const joinsOldNodes = (edge: number): unknown =>
    memory.nodes[graph.endNode[sourceEnd(edge)]] && memory.nodes[graph.endNode[targetEnd(edge)]];
  const tangles = newEdges.some(joinsOldNodes) || newEdges.length - lostEdges.length > newNodeCount;

  const changedOptions = optionsChanged(job, memory);
  const any = removed.length > 0 || isEdited.includes(1);
  const editsAll = changedOptions.length > 0 || isReordered(job, memory);
  if (editsAll || (closesGaps && any)) isEdited.fill(1);
  const isLoose = withNeighbours(graph, isEdited);
  const leavesGap = removed.length || lostEdges.length || hasShrunk;
  const isMobile = (leavesGap ? isLoose : isEdited).slice();
  const room = roomChanges.reduce((sum, { width, height }) => sum + Math.max(width, height) + options.nodeSpacing, 0);
  return {
    maxShift: tangles || !isMobile.includes(0) ? Infinity : room + options.nodeSpacing,
    tangles,
    eases: graph.edgeCount < previous.edges.length,
    options: changedOptions,
    isLoose,
    isMobile,
    closesGaps,
    soleNewEdges: editsNodes || editsAll || lostEdges.length ? undefined : new Set(newEdges),
    any: any || editsAll,
  };
}

function optionsChanged({ options }: Job, { previous }: Memory): string[] {
  // A bare result names no options. A layout leaves out only those that it was made without.
  const assumed = (name: (typeof SHAPING_OPTIONS)[number]): unknown =>
    previous.options.algorithm && (name === 'mergeEdges' || name === 'aspectRatio') ? undefined : options[name];
  return SHAPING_OPTIONS.filter((name) => !isAlike(previous.options[name] ?? assumed(name), options[name]));
}

/** Whether the old nodes are listed in another order, in a drawing that shows their order. */
function isReordered({ scene, options }: Job, { previous }: Memory): boolean {
  if (!options.preserveOrder && !drawsTrees(options.algorithm)) return false;
  const survivors = previous.nodes.map(({ id }) => scene.numberOf.get(id)).filter((node) => node !== undefined);
  return survivors.some((node, nth) => node < survivors[nth - 1]);
}

/** The marked nodes, and those within `LOOSE_HOPS` edges of one. */
function withNeighbours({ endNode, nodeCount }: Graph, marked: Uint8Array): Uint8Array {
  const near = marked.slice();
  const ends = bucketsOf(endNode, nodeCount);
  let front = range(nodeCount).filter((node) => marked[node]);
  for (let hop = 0; hop < LOOSE_HOPS; hop++) {
    const neighbours = front.flatMap((node) => Array.from(bucket(ends, node), (end) => endNode[otherEnd(end)]));
    front = [...new Set(neighbours)].filter((node) => !near[node]);
    for (const node of front) near[node] = 1;
  }
  return near;
}
