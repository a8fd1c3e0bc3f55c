import { hullOf } from '../geometry/hull';
import type { LayoutEdge, LayoutNode, Rect } from '../model/input';
import type { PlacedNode, ResolvedLayoutOptions, RoutedEdge } from '../model/output';
import { distinct } from '../util/sort';
import { extentOfEdge, extentOfNode, indexesNear, type Listing } from './listing';
import { nodeFinder } from './node-finder';
import { unpacked, type PackedEdge } from './packed-edge';

/** The width of a box with a word or two. */
const SMALL_NODE = 150;

export interface Items<Node = LayoutNode, Edge = LayoutEdge> {
  readonly nodes: readonly Node[];
  readonly edges: readonly Edge[];
}
export type DrawnItems = Items<PlacedNode, RoutedEdge>;

export interface Listings {
  readonly nodes: Listing<PlacedNode>;
  readonly edges: Listing<PackedEdge>;
  /** For `nodeFinder`. */
  readonly hints: Map<unknown, number>;
  readonly hasGroups: boolean;
}

/** A part of a large drawing that is a valid graph by itself. */
export interface Excerpt extends DrawnItems {
  /** By index in the whole. */
  readonly hasNode: Uint8Array;
  readonly hasEdge: Uint8Array;
}

/** Room for a small node, or a caption, on every side of an edit. */
export function marginFor({ nodeSpacing, layerSpacing }: ResolvedLayoutOptions): number {
  return SMALL_NODE + 2 * Math.max(nodeSpacing, layerSpacing);
}

/** What touches `areas`, with every group, both nodes of each edge, and the nodes that `named` refer to. */
export function excerptOf(all: Listings, areas: readonly Rect[], named: Items, anchorId?: string): Excerpt {
  const [hasNode, hasEdge] = [all.nodes, all.edges].map(({ items }) => new Uint8Array(items.length));
  const edges = indexesNear(all.edges, areas).map((index) => ((hasEdge[index] = 1), unpacked(all.edges.items[index])));
  const ids = new Set<unknown>([anchorId]);
  for (const { sourceId, targetId } of [...edges, ...named.edges]) ids.add(sourceId).add(targetId);
  for (const { id, parentId } of named.nodes) ids.add(id).add(parentId);
  const indexOf = nodeFinder(all.nodes.items, all.hints);
  const taken = [...indexesNear(all.nodes, areas), ...[...ids].flatMap((id) => indexOf(id) ?? [])];
  const groupIds = new Set<string>();
  (all.hasGroups ? all.nodes.items : []).forEach(({ id, parentId, leastSize }, index) => {
    // Without a member that stays, a group would pass for a leaf.
    if (leastSize || (parentId != null && !groupIds.has(parentId))) taken.push(index);
    if (parentId != null && !ids.has(id)) groupIds.add(parentId);
  });
  const nodes = Array.from(distinct(taken), (index) => ((hasNode[index] = 1), all.nodes.items[index]));
  return { nodes, edges, hasNode, hasEdge };
}

/** What an edit may change: a box for each node, around it and its pin, and for each edge, around it and its nodes. */
export function areasOf(all: Listings, drawn: DrawnItems, wanted: Items): Rect[] {
  const places = new Map<string, Rect[]>([...drawn.nodes, ...wanted.nodes].map(({ id }) => [id, []]));
  const ids = [...places.keys()];
  // A node that is both drawn and wanted may move, and take its edges along.
  const mayMove = places.size < drawn.nodes.length + wanted.nodes.length;
  const isAtEdit = ({ sourceId, targetId }: LayoutEdge): boolean => places.has(sourceId) || places.has(targetId);
  const old = [...drawn.edges, ...(mayMove ? all.edges.items.filter(isAtEdit).map(unpacked) : [])];
  for (const { sourceId, targetId } of [...old, ...wanted.edges]) places.set(sourceId, []).set(targetId, []);
  const indexOf = nodeFinder(all.nodes.items, all.hints);
  places.forEach((boxes, id) => {
    const index = indexOf(id);
    if (index !== undefined) boxes.push(extentOfNode(all.nodes.items[index]));
  });
  for (const { id, fixedX, fixedY, width, height } of wanted.nodes)
    places.get(id)?.push({ x: fixedX ?? NaN, y: fixedY ?? NaN, width, height });
  const around = (...some: string[]): Rect[] => some.flatMap((id) => places.get(id) ?? []);
  return [
    ...ids.map((id) => around(id)),
    ...old.map((edge) => [extentOfEdge(edge), ...around(edge.sourceId, edge.targetId)]),
    ...wanted.edges.map(({ sourceId, targetId }) => around(sourceId, targetId)),
  ]
    .map(hullOf)
    .filter(({ width, height }) => width + height >= 0);
}
