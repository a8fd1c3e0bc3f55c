import type { Edge, Node } from 'ng-diagram';
import type { LayoutEdge, LayoutNode, LayoutPort, Point, Rect, Size } from 'ngx-autolayout';
import { ɵunion } from 'ngx-autolayout/core';
import type { Readers } from '../config';
import type { Snapshot } from './canvas';
import { boxOf, portEnd } from './shapes';

/** A node where it stands, at its present size. */
export type StandingNode = LayoutNode<Node> & Point;

/** A canvas as the library takes it. Each item's `data` is ng-diagram's own. */
export interface CanvasGraph {
  readonly nodes: readonly StandingNode[];
  readonly edges: readonly LayoutEdge<Edge>[];
  /** Lanes, and the nodes that have members. */
  readonly groups: ReadonlySet<string>;
}

export function isPinned(node: Node): boolean {
  return (node.data as { pinned?: unknown } | undefined)?.pinned === true;
}

/** Edges with a free end are left out, and so are ports that no edge uses. */
export function readGraph({ nodes, edges }: Snapshot, readers: Readers = {}): CanvasGraph {
  const { order, edgeLayoutOptions } = readers;
  const ports = new Map<string, Map<string, LayoutPort>>();
  const use = (node: Node, portId: string | undefined): string | undefined => {
    const port = readPort(node, portId);
    if (port) ports.set(node.id, (ports.get(node.id) ?? new Map()).set(port.id, port));
    return port?.id;
  };

  const links: LayoutEdge<Edge>[] = [];
  for (const edge of edges.values()) {
    const [source, target] = [nodes.get(edge.source), nodes.get(edge.target)];
    if (!source || !target) continue;
    links.push({
      id: edge.id,
      sourceId: source.id,
      targetId: target.id,
      sourcePort: use(source, edge.sourcePort),
      targetPort: use(target, edge.targetPort),
      label: labelRoom(edge),
      layoutOptions: edgeLayoutOptions?.(edge),
      data: edge,
    });
  }

  const groups = new Set<string>();
  const listed = [...nodes.values()];
  if (order) listed.sort((a, b) => order(a) - order(b));
  const standing = listed.map((node): StandingNode => {
    const parentId = node.groupId != null && nodes.has(node.groupId) ? node.groupId : undefined;
    if (parentId != null) groups.add(parentId);
    const used = ports.get(node.id);
    const layoutOptions = layoutOptionsOf(node, readers);
    if (layoutOptions?.lane) groups.add(node.id);
    return { id: node.id, ...boxOf(node), parentId, ports: used && [...used.values()], layoutOptions, data: node };
  });
  return { nodes: amongThemselves(standing), edges: links, groups };
}

/** A rotated node counts as the upright box around it, whatever its shape. */
export function layoutOptionsOf(node: Node, { nodeLayoutOptions }: Readers): LayoutNode['layoutOptions'] {
  const options = nodeLayoutOptions?.(node);
  return node.angle && options?.shape ? { ...options, shape: undefined } : options;
}

/** The nodes without any `sameLayerAs` that names another, such as one that the user has deleted. */
export function amongThemselves<Item extends LayoutNode>(nodes: readonly Item[]): Item[] {
  const ids = new Set(nodes.map(({ id }) => id));
  return nodes.map((node) => {
    const other = node.layoutOptions?.sameLayerAs;
    const isGone = typeof other === 'string' && !ids.has(other);
    return isGone ? { ...node, layoutOptions: { ...node.layoutOptions, sameLayerAs: undefined } } : node;
  });
}

/** Equal for graphs that would be laid out alike. A group's size is the layout's result, so it does not count. */
export function signatureOf({ nodes, edges, groups }: CanvasGraph): string {
  const rounded = (size?: Size | null): unknown => size && [Math.round(size.width), Math.round(size.height)];
  return JSON.stringify([
    nodes.map((node) => [
      node.id,
      node.parentId,
      node.layoutOptions,
      isPinned(node.data!) && node.data!.position,
      !groups.has(node.id) && rounded(node),
      node.ports?.map(({ id, side, position }) => [id, side, !groups.has(node.id) && position!.toFixed(2)]),
    ]),
    edges.map((edge) => [
      edge.id,
      edge.sourceId,
      edge.targetId,
      edge.sourcePort,
      edge.targetPort,
      rounded(edge.label),
      edge.layoutOptions,
    ]),
  ]);
}

/** Whether every node, label and port in use has its size. */
export function isMeasured({ nodes, edges }: Snapshot): boolean {
  const hasPort = (node?: Node, portId?: string): boolean => !node || !portId || Boolean(portEnd(node, portId));
  return (
    [...nodes.values()].every((node) => node.size) &&
    [...edges.values()].every(
      (edge) =>
        hasPort(nodes.get(edge.source), edge.sourcePort) &&
        hasPort(nodes.get(edge.target), edge.targetPort) &&
        (edge.measuredLabels ?? []).every((label) => label.size),
    )
  );
}

/** A box that holds any one of the edge's labels. */
export function labelRoom({ measuredLabels }: Edge): Size | undefined {
  const sizes = measuredLabels?.flatMap((label) => label.size ?? []) ?? [];
  if (!sizes.length) return undefined;
  return { width: Math.max(...sizes.map((size) => size.width)), height: Math.max(...sizes.map((size) => size.height)) };
}

/** The node with a box that takes in its ports, which stick out, so that a route has room to turn beyond them. */
export function withPortRoom(node: StandingNode): StandingNode {
  if (!node.ports) return node;
  const tips = node.ports.map(({ id }): Rect => ({ ...portEnd(node.data!, id)!, width: 0, height: 0 }));
  const box = tips.reduce(ɵunion, node);
  return { ...node, ...box, ports: node.ports.map(({ id }) => readPort(node.data!, id, box)!) };
}

function readPort(node: Node, id: string | undefined, { x, y, width, height } = boxOf(node)): LayoutPort | undefined {
  const end = portEnd(node, id);
  if (!id || !end) return undefined;
  const share = end.side === 'top' || end.side === 'bottom' ? (end.x - x) / width : (end.y - y) / height;
  return { id, side: end.side, position: Math.min(Math.max(share || 0, 0), 1) };
}
