import { copyOf } from '../geometry/hull';
import { clamp } from '../geometry/rect';
import { blankDrawing } from '../model/blank-drawing';
import { setBoxOf, type Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import { blankPositions, isLateral } from '../model/graph';
import type { LayoutNode } from '../model/input';
import type { Job } from '../model/job';
import type { PlacedNode, RoutedEdge } from '../model/output';
import { isGroup, SIDE_NAMES, syncPortShares } from '../model/scene';
import { withGetters } from '../util/with-getters';
import { isPoint, type Previous } from '../validation/read-previous';

/** What an earlier layout says about the nodes and edges of the present scene. */
export interface Memory {
  readonly previous: Previous;
  /** By number; `undefined` for what is new. An edge that joins other nodes than before is new. */
  readonly nodes: readonly (PlacedNode | undefined)[];
  readonly edges: readonly (RoutedEdge | undefined)[];
}

/** Placed nodes as input again. A group gets back its least size, unless it is now a leaf, which keeps the size it has. */
export function asInput(nodes: readonly PlacedNode[]): LayoutNode[] {
  let groups: Set<unknown> | undefined;
  return nodes.map((node) =>
    node.leastSize && (groups ??= new Set(nodes.map(({ parentId }) => parentId))).has(node.id)
      ? { ...withGetters(node), width: node.leastSize.width, height: node.leastSize.height }
      : node,
  );
}

export function remember({ scene, folds }: Job, previous: Previous): Memory {
  for (const fold of previous.folds ?? []) if (scene.numberOf.has(fold.id)) folds.set(fold.id, { ...fold });
  const edges = matchById(scene.edges, previous.edges).map((old, index) => {
    const { sourceId, targetId } = scene.edges[index];
    return (old?.sourceId ?? sourceId) === sourceId && (old?.targetId ?? targetId) === targetId ? old : undefined;
  });
  return { previous, nodes: matchById(scene.nodes, previous.nodes), edges };
}

/** A copy of the earlier drawing, in the sizes of then, with `NaN` for the positions of new nodes. */
export function earlierDrawing({ scene }: Job, { nodes, edges }: Memory): Drawing {
  const drawing = blankDrawing(scene.graph, blankPositions(nodes.length, NaN));
  nodes.forEach((old, node) => {
    if (old) setBoxOf(drawing, node, old);
    if (isPoint(old?.labelBox)) drawing.nodeLabels[node] = copyOf(old.labelBox);
  });
  edges.forEach((old, edge) => {
    if (!old || old.points.length < 2) return;
    drawing.routes[edge] = old.points.map(({ x, y }) => ({ x, y }));
    if (isPoint(old.label)) drawing.labels[edge] = copyOf(old.label);
    if (isPoint(old.sourceLabelBox)) drawing.endLabels[sourceEnd(edge)] = copyOf(old.sourceLabelBox);
    if (isPoint(old.targetLabelBox)) drawing.endLabels[targetEnd(edge)] = copyOf(old.targetLabelBox);
  });
  return drawing;
}

/** The earlier drawing as a start for the present one: with today's sizes, and without routes of another style. */
export function carriedOver(job: Job, memory: Memory): Drawing {
  const { scene, options } = job;
  const drawing = earlierDrawing(job, memory);
  for (const field of ['width', 'height'] as const) {
    scene.graph[field].forEach(
      (size, node) => (drawing[field][node] = isGroup(scene, node) ? Math.max(size, drawing[field][node]) : size),
    );
  }
  if ((memory.previous.options.edgeRouting ?? options.edgeRouting) !== options.edgeRouting)
    drawing.routes.fill(undefined);
  return drawing;
}

/** Leaves the ports of groups where they were, as far as their side still reaches there. */
export function keepPorts({ scene }: Job, drawing: Drawing, nodes: readonly (Partial<PlacedNode> | undefined)[]): void {
  const { ports } = scene;
  for (const group of scene.groups) {
    const before = nodes[group];
    const placed = new Map(before?.ports?.map((port) => [port.id, port]));
    scene.nodes[group].ports?.forEach(({ id }, nth) => {
      const [port, old] = [ports.start[group] + nth, placed.get(id)];
      if (!ports.movable[port] || !isPoint(old) || old.side !== SIDE_NAMES[ports.side[port]]) return;
      const [axis, size] = isLateral(ports.side[port]) ? (['y', 'height'] as const) : (['x', 'width'] as const);
      // A group that has kept its size has taken its ports along; one that has grown has not.
      const start = (before?.[size] === drawing[size][group] ? before[axis] : undefined) ?? drawing[axis][group];
      const share = (old[axis] - start) / drawing[size][group];
      if (share === clamp(share, 0, 1)) ports.share[port] = share;
    });
  }
  syncPortShares(scene);
}

function matchById<Old extends { id: string }>(
  items: readonly { id: string }[],
  olds: readonly Old[],
): (Old | undefined)[] {
  let byId: Map<string, Old> | undefined;
  let matched = 0;
  return items.map(({ id }, index) => {
    if (olds[index]?.id === id) return (matched++, olds[index]);
    // Most edits append, and then there is nothing to look up.
    return matched < olds.length ? (byId ??= new Map(olds.map((old) => [old.id, old]))).get(id) : undefined;
  });
}
