import { otherEnd, sourceEnd, targetEnd } from '../model/ends';
import type { LayoutEdge, LayoutNode } from '../model/input';
import type { Job } from '../model/job';
import { isGroup } from '../model/scene';
import { bucket, bucketsOf } from '../util/buckets';
import { EDGE_RULES, haveSameWishes, NODE_RULES } from '../validation/wish-rules';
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
/** Nodes this many edges from an edit may move to suit it. Farther ones only give way. */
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
  /** Whether anything calls for other positions. */
  readonly any: boolean;
}

export function changesOf(job: Job, memory: Memory): Changes {
  const { scene, options } = job;
  const { graph, numberOf, parent } = scene;
  const { previous } = memory;
  // A bare result names no options. A layout leaves out only those that it was made without.
  const assumed = (name: (typeof SHAPING_OPTIONS)[number]): unknown =>
    previous.options.algorithm && (name === 'mergeEdges' || name === 'aspectRatio') ? undefined : options[name];
  const changed = SHAPING_OPTIONS.filter(
    (name) => JSON.stringify(previous.options[name] ?? assumed(name)) !== JSON.stringify(options[name]),
  );
  const isLoose = new Uint8Array(graph.nodeCount);
  const loosen = (id: string | null | undefined): void => {
    for (
      let node = (id == null ? undefined : numberOf.get(id)) ?? graph.nodeCount;
      node < graph.nodeCount;
      node = parent[node]
    )
      isLoose[node] = 1;
  };
  scene.nodes.forEach((node, index) => {
    const old = memory.nodes[index];
    // A group that comes back with its final size, as it does from a canvas, has not been resized.
    const sizes = old && isGroup(scene, index) && old.leastSize ? [old, old.leastSize] : [old];
    const isSameSize = sizes.some((size) => size?.width === node.width && size.height === node.height);
    if (
      old &&
      isSameSize &&
      (old.parentId ?? null) === (node.parentId ?? null) &&
      portsOf(old) === portsOf(node) &&
      haveSameWishes(old, node, NODE_RULES)
    )
      return;
    loosen(node.id);
    loosen(old?.parentId);
  });
  const keptEdges = new Set(memory.edges.filter((old, index) => old && isSameEdge(old, scene.edges[index])));
  const editedEdges = [
    ...previous.edges.filter((old) => !keptEdges.has(old)),
    ...scene.edges.filter((_, index) => !keptEdges.has(memory.edges[index])),
  ];
  for (const { sourceId, targetId } of editedEdges) [sourceId, targetId].forEach(loosen);
  const removed = previous.nodes.filter(({ id }) => !numberOf.has(id));
  for (const { parentId } of removed) loosen(parentId);

  const hasShrunk = (old: LayoutNode | undefined, node: number): boolean =>
    !!old && !isGroup(scene, node) && (old.width > graph.width[node] || old.height > graph.height[node]);
  const leavesGap = removed.length > 0 || keptEdges.size < previous.edges.length || memory.nodes.some(hasShrunk);
  const isMobile = leavesGap ? isLoose : isLoose.slice();

  const ends = bucketsOf(graph.endNode, graph.nodeCount);
  let front = [...isLoose.keys()].filter((node) => isLoose[node]);
  for (let hop = 0; hop < LOOSE_HOPS; hop++) {
    front = front.flatMap((node) =>
      Array.from(bucket(ends, node), (end) => graph.endNode[otherEnd(end)]).filter(
        (next) => !isLoose[next] && (isLoose[next] = 1),
      ),
    );
  }
  const keepsOrder = options.preserveOrder || options.algorithm === 'tree' || options.algorithm === 'radial';
  const survivors = previous.nodes.flatMap(({ id }) => numberOf.get(id) ?? []);
  if (changed.length || (keepsOrder && survivors.some((node, turn) => node < survivors[turn - 1])))
    [isLoose, isMobile].forEach((marks) => marks.fill(1));
  const count = (items: readonly unknown[]): number => items.filter((old) => !old).length;
  const isRewired = memory.edges.some(
    (old, edge) => !old && memory.nodes[graph.endNode[sourceEnd(edge)]] && memory.nodes[graph.endNode[targetEnd(edge)]],
  );
  const tangles = isRewired || count(memory.edges) - (previous.edges.length - keptEdges.size) > count(memory.nodes);
  const room = (nodes: readonly LayoutNode[]): number =>
    nodes.reduce((sum, { width, height }) => sum + Math.max(width, height) + options.nodeSpacing, 0);
  const resized = memory.nodes.flatMap((old, node) =>
    old && !isGroup(scene, node) && (old.width !== graph.width[node] || old.height !== graph.height[node]) ? [old] : [],
  );
  const maxShift =
    tangles || !isMobile.includes(0)
      ? Infinity
      : room([...removed, ...resized, ...scene.nodes.filter((_, node) => !memory.nodes[node])]) + options.nodeSpacing;
  return {
    maxShift,
    tangles,
    eases: graph.edgeCount < previous.edges.length,
    options: changed,
    isLoose,
    isMobile,
    any: isLoose.includes(1) || removed.length > 0,
  };
}

function portsOf({ ports }: LayoutNode): string {
  return ports?.length ? JSON.stringify(ports.map(({ id, side, position }) => [id, side, position ?? null])) : '';
}

function isSameEdge(a: LayoutEdge, b: LayoutEdge): boolean {
  const isSameLabel = a.label?.width === b.label?.width && a.label?.height === b.label?.height;
  const isSameType = (a.type ?? 'directed') === (b.type ?? 'directed');
  return (
    isSameLabel &&
    isSameType &&
    haveSameWishes(a, b, EDGE_RULES) &&
    (a.sourcePort ?? null) === (b.sourcePort ?? null) &&
    (a.targetPort ?? null) === (b.targetPort ?? null)
  );
}
