import { centreOf } from '../geometry/rect';
import type { Point, Rect } from '../model/input';
import { append } from '../util/buckets';
import { refuse } from '../validation/refuse';
import type { LayoutFrame } from './interpolate';

type Node = LayoutFrame['nodes'][number];
type Edge = LayoutFrame['edges'][number];

export const EDGE_LABELS = ['label', 'sourceLabelBox', 'targetLabelBox'] as const;

/** Each item as it starts and as it ends, with as many ports or points in both. One that stays still is given twice. */
export interface Motion {
  readonly nodes: [start: Node, end: Node][];
  readonly edges: [start: Edge, end: Edge, source: number, target: number][];
}

/** Matches two layouts by id. What only one of them has gets an invisible stand-in in the other. */
export function planMotion(from: LayoutFrame, to: LayoutFrame): Motion {
  const before = nodesById(from, 'from');
  const after = nodesById(to, 'to');
  const starts = withStandIns(before, to, after);
  const ends = withStandIns(after, from, before);

  const index = new Map<string, number>();
  const nodes: Motion['nodes'] = [];
  for (const [id, end] of ends) {
    const start = starts.get(id)!;
    const ports = end.ports?.map(
      (port) => start.ports?.find((old) => old.id === port.id) ?? { ...port, ...carried(port, end, start) },
    );
    // A label that the node did not have comes in with it.
    const labelBox = end.labelBox && (start.labelBox ?? carriedBox(end.labelBox, end, start));
    const still =
      alike(start, end) &&
      alike(labelBox, end.labelBox) &&
      (ports ?? []).every((port, i) => alike(port, end.ports![i]));
    index.set(id, nodes.push([still ? end : ports || labelBox ? { ...start, ports, labelBox } : start, end]) - 1);
  }

  const edges: Motion['edges'] = [];
  const isStill = (node: number): boolean => nodes[node][0] === nodes[node][1];
  const add = (start: Edge, end: Edge): void => {
    const count = end.points.length && Math.max(start.points.length, end.points.length);
    const source = index.get(end.sourceId)!;
    const target = index.get(end.targetId)!;
    const a = padded(start, count);
    const b = padded(end, count);
    const still =
      isStill(source) &&
      isStill(target) &&
      a.opacity === b.opacity &&
      EDGE_LABELS.every((field) => alike(a[field], b[field])) &&
      b.points.every((point, i) => alike(a.points[i], point));
    edges.push([still ? b : a, b, source, target]);
  };
  const unmatched = new Map(from.edges.map((edge) => [edge.id, edge]));
  for (const edge of to.edges) {
    const old = unmatched.get(edge.id);
    unmatched.delete(edge.id);
    const sameEnds = old?.sourceId === edge.sourceId && old.targetId === edge.targetId;
    if (sameEnds && (old.points.length || !edge.points.length)) add(old, edge);
    else add(scaled(edge, ends, starts, old ? old.opacity : 0), edge);
  }
  for (const edge of unmatched.values()) add(edge, scaled(edge, starts, ends, 0));
  return { nodes, edges };
}

function alike(a: Partial<Node> | undefined, b: Partial<Node> | undefined): boolean {
  return (
    a?.x === b?.x && a?.y === b?.y && a?.width === b?.width && a?.height === b?.height && a?.opacity === b?.opacity
  );
}

/** `present`, followed by the other nodes of `layout`, each shrunk to the centre of its nearest neighbour in `present`. */
function withStandIns(present: Map<string, Node>, layout: LayoutFrame, own: Map<string, Node>): Map<string, Node> {
  const hosts = new Map<string, Rect>();
  const followers = new Map<string, string[]>();
  const link = (near: string, id: string): void => {
    if (present.has(id) || hosts.has(id)) return;
    if (present.has(near)) hosts.set(id, present.get(near)!);
    else append(followers, near, id);
  };
  // A member follows an edge only within its group, so that it never leaves the group on its way.
  const linkByEdge = (near: string, id: string): void => {
    const { parentId } = own.get(id)!;
    if (parentId == null || parentId === own.get(near)!.parentId) link(near, id);
  };
  for (const { sourceId, targetId } of layout.edges) linkByEdge(sourceId, targetId);
  for (const { sourceId, targetId } of layout.edges) linkByEdge(targetId, sourceId);
  for (const { id, parentId } of layout.nodes) {
    if (parentId == null) continue;
    link(parentId, id);
    link(id, parentId);
  }
  // Iterating a map visits what is added meanwhile, which makes this a breadth-first search.
  for (const [near, host] of hosts) for (const id of followers.get(near) ?? []) if (!hosts.has(id)) hosts.set(id, host);

  const all = new Map(present);
  for (const node of layout.nodes) {
    if (present.has(node.id)) continue;
    const host = hosts.get(node.id) ?? node;
    const centre = centreOf(host);
    const ports = node.ports && { ports: node.ports.map((port) => ({ ...port, ...centre })) };
    const standIn = { ...node, ...centre, ...ports, width: 0, height: 0, opacity: 0 };
    if (node.labelBox) standIn.labelBox = carriedBox(node.labelBox, node, standIn);
    all.set(node.id, standIn);
  }
  return all;
}

/** Where a point of a box goes when the box becomes another. */
function carried({ x, y }: Point, box: Rect, other: Rect): Point {
  return {
    x: other.x + (x - box.x) * (box.width && other.width / box.width),
    y: other.y + (y - box.y) * (box.height && other.height / box.height),
  };
}

/** A label keeps its size, as its text does, and its centre goes with the node. */
function carriedBox(label: Rect, box: Rect, other: Rect): Rect {
  const { x, y } = carried(centreOf(label), box, other);
  return { ...label, x: x - label.width / 2, y: y - label.height / 2 };
}

/** The edge with its ends carried to `others`. Each axis is scaled on its own, which keeps right angles. */
function scaled(edge: Edge, own: Map<string, Node>, others: Map<string, Node>, opacity?: number): Edge {
  const { points, sourceId, targetId } = edge;
  if (!points.length) return { ...edge, opacity };
  const first = points[0];
  const last = points[points.length - 1];
  const newFirst = carried(first, own.get(sourceId)!, others.get(sourceId)!);
  const newLast = carried(last, own.get(targetId)!, others.get(targetId)!);
  const along = (point: Point, axis: 'x' | 'y', progress: number): number => {
    const span = last[axis] - first[axis];
    const share = span ? Math.min(Math.max((point[axis] - first[axis]) / span, 0), 1) : progress;
    return point[axis] + (newFirst[axis] - first[axis]) * (1 - share) + (newLast[axis] - last[axis]) * share;
  };
  const moved = (point: Point, progress: number): Point => ({
    x: along(point, 'x', progress),
    y: along(point, 'y', progress),
  });
  const copy = { ...edge, opacity, points: points.map((point, i) => moved(point, i && i / (points.length - 1))) };
  EDGE_LABELS.forEach((field, i) => {
    const box = edge[field];
    if (box) copy[field] = { ...box, ...moved(box, [0.5, 0, 1][i]) };
  });
  return copy;
}

/** Adds points that leave the route as it looks: pairs in its middle, from where a step unfolds at right angles. */
function padded(edge: Edge, count: number): Edge {
  const { points } = edge;
  const missing = count - points.length;
  if (missing <= 0) return edge;
  const half = Math.floor(points.length / 2);
  const { x, y } = points[half];
  const previous = points.at(half - 1)!;
  const middle = new Array<Point>(missing - (missing % 2)).fill({ x: (x + previous.x) / 2, y: (y + previous.y) / 2 });
  return {
    ...edge,
    points: points.slice(0, half).concat(middle, points.slice(half), missing % 2 ? points.slice(-1) : []),
  };
}

function nodesById(layout: LayoutFrame, name: string): Map<string, Node> {
  const arePoints = (list: Point[]): boolean => Array.isArray(list) && list.every(isPoint);
  const isPoint = (point: Point): boolean => Number.isFinite(point?.x) && Number.isFinite(point.y);
  const isRect = (box: Rect): boolean => isPoint(box) && box.width >= 0 && box.height >= 0;
  if (!Array.isArray(layout?.nodes) || !Array.isArray(layout.edges) || !isRect(layout.bounds)) refuse(name, 'a layout');
  const nodes = new Map<string, Node>();
  for (let i = 0; i < layout.nodes.length; i++) {
    const node = layout.nodes[i];
    if (!isRect(node) || !isRect(node.labelBox ?? node) || !arePoints(node.ports ?? []))
      refuse(`${name}.nodes[${i}]`, 'placed and sized');
    nodes.set(node.id, node);
  }
  for (let i = 0; i < layout.edges.length; i++) {
    const edge = layout.edges[i];
    if (!arePoints(edge?.points) || !nodes.has(edge.sourceId) || !nodes.has(edge.targetId)) {
      refuse(`${name}.edges[${i}]`, 'routed between two of the nodes');
    }
  }
  return nodes;
}
