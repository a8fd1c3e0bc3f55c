import { outlineToward } from '../geometry/outline';
import { distanceBetween, EPSILON } from '../geometry/rect';
import type { Point, Rect } from '../model/input';
import type { GraphLayout, PlacedNode, RoutedEdge } from '../model/output';
import { refuse } from '../validation/refuse';
import { EDGE_LABELS, planMotion, type Motion } from './interpolate-plan';

/** A moment of an animation. While a node or an edge enters or leaves, it has an `opacity` between 0 and 1. */
export interface LayoutFrame<NodeData = unknown, EdgeData = unknown> extends GraphLayout<NodeData, EdgeData> {
  nodes: (PlacedNode<NodeData> & { opacity?: number })[];
  edges: (RoutedEdge<EdgeData> & { opacity?: number })[];
}

// Weak in both layouts, so that the latest does not keep all earlier ones alive.
const motions = new WeakMap<GraphLayout, WeakMap<GraphLayout, Motion>>();

/**
 * The drawing at time `t` between two layouts: `from` itself up to 0, and `to` itself from 1.
 * Edges stay attached, and labels of every kind move along. Entering nodes grow from a neighbour; leaving ones shrink into one, and come last in the frame.
 * What stays still is the same object in every frame.
 * A frame works as the `from` of another animation. The two layouts are matched once, so do not change them meanwhile.
 */
export function interpolateLayout<NodeData, EdgeData>(
  from: GraphLayout<NodeData, EdgeData>,
  to: GraphLayout<NodeData, EdgeData>,
  t: number,
): LayoutFrame<NodeData, EdgeData> {
  if (!Number.isFinite(t)) refuse('t', 'a finite number');
  let motion = motions.get(from)?.get(to);
  if (!motion) {
    motion = planMotion(from, to);
    motions.set(from, (motions.get(from) ?? new WeakMap()).set(to, motion));
  }
  if (t <= 0) return from;
  if (t >= 1) return to;

  const mix = (a: number, b: number): number => a + (b - a) * t;
  const mixPoint = (a: Point, b: Point): Point => ({ x: mix(a.x, b.x), y: mix(a.y, b.y) });
  // V8 copies with `Object.assign` a third faster than with a spread that replaces fields.
  const mixRect = <Box extends Rect>(a: Rect, b: Box): Box => {
    const box = Object.assign({}, b);
    box.x = mix(a.x, b.x);
    box.y = mix(a.y, b.y);
    box.width = mix(a.width, b.width);
    box.height = mix(a.height, b.height);
    return box;
  };

  const nodes = motion.nodes.map(([a, b]) => {
    if (a === b) return b;
    const node = mixRect(a, b);
    if (a.opacity !== b.opacity) node.opacity = mix(a.opacity ?? 1, b.opacity ?? 1);
    if (b.ports) node.ports = b.ports.map((port, i) => ({ ...port, ...onOutline(node, mixPoint(a.ports![i], port)) }));
    if (b.labelBox) node.labelBox = mixRect(a.labelBox ?? b.labelBox, b.labelBox);
    return node;
  });
  const edges = motion.edges.map(([a, b, source, target]) => {
    if (a === b) return b;
    const edge = Object.assign({}, b);
    const points = (edge.points = b.points.slice());
    for (let i = 0; i < points.length; i++) points[i] = mixPoint(a.points[i], points[i]);
    if (points.length) {
      onOutline(nodes[source], points[0]);
      onOutline(nodes[target], points[points.length - 1]);
    }
    if (a.opacity !== b.opacity) edge.opacity = mix(a.opacity ?? 1, b.opacity ?? 1);
    for (const field of EDGE_LABELS) {
      const box = b[field];
      if (box) edge[field] = mixRect(a[field] ?? box, box);
    }
    return edge;
  });
  const bounds = mixRect(from.bounds, to.bounds);
  const size = { width: mix(from.width, to.width), height: mix(from.height, to.height) };
  return { ...to, ...size, nodes, edges, bounds } as LayoutFrame<NodeData, EdgeData>;
}

/** An end that changes sides would cut through its node: this moves it out along the ray from the centre. */
function onOutline(node: PlacedNode, point: Point): Point {
  const outer = outlineToward(node, point, node.leastSize ? undefined : node.layoutOptions?.shape);
  return distanceBetween(point, outer) > EPSILON ? Object.assign(point, outer) : point;
}
