import type { GraphLayout, LayoutNode, PlacedNode, Point, Rect, RoutedEdge } from 'ngx-autolayout';
import { centreOf } from '../viewport/camera';

/** A node and everything inside it. */
export function withMembers(nodes: readonly Pick<LayoutNode, 'id' | 'parentId'>[], id: string): Set<string> {
  const ids = new Set([id]);
  for (let known = 0; known < ids.size;) {
    known = ids.size;
    for (const node of nodes) if (node.parentId != null && ids.has(node.parentId)) ids.add(node.id);
  }
  return ids;
}

/**
 * Gives what is shown while a node is dragged `by` some way: its members and the edges between them go along, and
 * edges with one end moved are drawn straight. What moves is found once, as a large graph has no time for that at each step.
 */
export function dragPreview(layout: GraphLayout, id: string): (by: Point) => GraphLayout {
  const moved = withMembers(layout.nodes, id);
  const byId = new Map(layout.nodes.map((node) => [node.id, node]));
  const movedEnds = ({ sourceId, targetId }: RoutedEdge): number =>
    Number(moved.has(sourceId)) + Number(moved.has(targetId));
  const nodeIndices = indicesOf(layout.nodes, (node) => moved.has(node.id));
  const edgeIndices = indicesOf(layout.edges, (edge) => movedEnds(edge) > 0 && edge.points.length > 0);

  return (by) => {
    const [nodes, edges] = [layout.nodes.slice(), layout.edges.slice()];
    for (const index of nodeIndices) byId.set(nodes[index].id, (nodes[index] = movedNode(nodes[index], by)));
    for (const index of edgeIndices) {
      const edge = edges[index];
      edges[index] =
        movedEnds(edge) === 2
          ? movedEdge(edge, by)
          : straightened(edge, byId.get(edge.sourceId)!, byId.get(edge.targetId)!);
    }
    return { ...layout, nodes, edges };
  };
}

function indicesOf<Item>(items: readonly Item[], wanted: (item: Item) => boolean): number[] {
  return [...items.keys()].filter((index) => wanted(items[index]));
}

function movedNode(node: PlacedNode, by: Point): PlacedNode {
  return {
    ...shifted(node, by),
    ...(node.ports && { ports: node.ports.map((port) => shifted(port, by)) }),
    ...(node.labelBox && { labelBox: shifted(node.labelBox, by) }),
  };
}

function movedEdge(edge: RoutedEdge, by: Point): RoutedEdge {
  const points = edge.points.map((point) => shifted(point, by));
  return withRoute(edge, points, edge.label && shifted(edge.label, by));
}

function straightened(edge: RoutedEdge, source: PlacedNode, target: PlacedNode): RoutedEdge {
  const [from, to] = [endOn(source, edge.sourcePort, target), endOn(target, edge.targetPort, source)];
  const label = edge.label && {
    ...edge.label,
    x: (from.x + to.x - edge.label.width) / 2,
    y: (from.y + to.y - edge.label.height) / 2,
  };
  return withRoute(edge, [from, to], label);
}

/** The labels at the ends go along with them. */
function withRoute(edge: RoutedEdge, points: Point[], label: Rect | undefined): RoutedEdge {
  const withEnd = (box: Rect, index: number): Rect => {
    const [before, after] = [edge.points.at(index)!, points.at(index)!];
    return shifted(box, { x: after.x - before.x, y: after.y - before.y });
  };
  return {
    ...edge,
    points,
    ...(label && { label }),
    ...(edge.sourceLabelBox && { sourceLabelBox: withEnd(edge.sourceLabelBox, 0) }),
    ...(edge.targetLabelBox && { targetLabelBox: withEnd(edge.targetLabelBox, -1) }),
  };
}

/** At the port, or else where the line between the two centres leaves the outline. */
function endOn(node: PlacedNode, portId: string | null | undefined, other: Rect): Point {
  const port = node.ports?.find(({ id }) => id === portId);
  if (port) return { x: port.x, y: port.y };
  const [centre, goal] = [centreOf(node), centreOf(other)];
  const [dx, dy] = [goal.x - centre.x, goal.y - centre.y];
  const [across, down] = [Math.abs((2 * dx) / node.width) || 0, Math.abs((2 * dy) / node.height) || 0];
  const reaches = { rectangle: Math.max(across, down), ellipse: Math.hypot(across, down), diamond: across + down };
  const reach = reaches[node.layoutOptions?.shape ?? 'rectangle'] || 1;
  return { x: centre.x + dx / reach, y: centre.y + dy / reach };
}

export function shifted<Shape extends Point>(shape: Shape, by: Point): Shape {
  return { ...shape, x: shape.x + by.x, y: shape.y + by.y };
}
