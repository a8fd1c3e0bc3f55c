import type { LayoutPort, Point, Rect } from 'ngx-autolayout/core';
import { entersOutline, isOnOutline } from '../geometry/outline';
import { overhang, reaches, segmentsOf } from '../geometry/shapes';
import type { Scene } from './scene';
import { ROUNDING, TOLERANCE } from './violation';

/** On a smaller one, ends cannot be told apart anyway. */
const SMALLEST_SHAPE = 8;

/** Where each port may be: a point, for a group's port without a position its whole side, and on a shape a line inward. */
function portPlaces({ input, outlines, isGroup }: Scene, node: number): Map<string, Rect> {
  const { x, y, width, height, shape } = outlines[node];
  const inward = shape === 'rectangle' ? 0 : 1 / 2;
  const places = new Map<string, Rect>();
  for (const side of ['top', 'right', 'bottom', 'left']) {
    const ports: LayoutPort[] = input.nodes[node].ports?.filter((port) => port.side === side) ?? [];
    for (const [i, { id, position }] of ports.entries()) {
      const free = position == null && isGroup(node);
      const share = free ? 0 : (position ?? (i + 1) / (ports.length + 1));
      places.set(
        id,
        side === 'top' || side === 'bottom'
          ? {
              x: x + share * width,
              y: side === 'top' ? y : y + height * (1 - inward),
              width: free ? width : 0,
              height: height * inward,
            }
          : {
              x: side === 'left' ? x : x + width * (1 - inward),
              y: y + share * height,
              width: width * inward,
              height: free ? height : 0,
            },
      );
    }
  }
  return places;
}

export function checkPorts(scene: Scene): void {
  for (const [node, { id, ports }] of scene.input.nodes.entries()) {
    if (!ports?.length) continue;
    const placed = new Map(scene.layout.nodes[node].ports?.map((port) => [port.id, port]));
    for (const [portId, place] of portPlaces(scene, node)) {
      const port = placed.get(portId);
      if (port && overhang(place, port) <= TOLERANCE && isOnOutline(scene.outlines[node], port, TOLERANCE)) continue;
      scene.report('port-misplaced', [id], `port ${JSON.stringify(portId)} is not where its side and position put it`);
    }
  }
}

/** An edge starts and ends on the outline of its nodes, at its ports. */
export function checkEnds({ input, layout, indexOf, outlines, report }: Scene): void {
  for (const [i, { id, sourceId, sourcePort, targetId, targetPort }] of input.edges.entries()) {
    const { points } = layout.edges[i];
    const checkEnd = (nodeId: string, portId: string | null | undefined, end: Point): void => {
      const node = layout.nodes[indexOf.get(nodeId)!];
      const port = node.ports?.find((candidate) => candidate.id === portId);
      const isAttached = port
        ? Math.max(Math.abs(port.x - end.x), Math.abs(port.y - end.y)) <= TOLERANCE
        : isOnOutline(outlines[indexOf.get(nodeId)!], end, TOLERANCE);
      if (!isAttached) report('detached', [id, nodeId], `the edge does not end on the ${port ? 'port' : 'outline'}`);
    };
    if (points.length < 2) {
      report('detached', [id], 'has no route');
      continue;
    }
    checkEnd(sourceId, sourcePort, points[0]);
    checkEnd(targetId, targetPort, points[points.length - 1]);
  }
}

/** A loop can be seen, and no edge lies exactly on another unless ports or sizeless nodes fix both of its ends. */
export function checkDistinct({ input, layout, indexOf, report }: Scene): void {
  const drawn = new Map<string, string>();
  const isFixed = (node: number, port: string | null | undefined): boolean =>
    port != null || !layout.nodes[node].width || !layout.nodes[node].height;
  for (const [i, { id, sourceId, sourcePort, targetId, targetPort }] of input.edges.entries()) {
    const { points } = layout.edges[i];
    if (points.length < 2) continue;
    const [source, target] = [indexOf.get(sourceId)!, indexOf.get(targetId)!];
    const steps = points.map(({ x, y }) => `${Math.round(x / ROUNDING)},${Math.round(y / ROUNDING)}`);
    if (source === target && new Set(steps).size === 1) report('hidden-edge', [id], 'the loop has no length');
    if (isFixed(source, sourcePort) && isFixed(target, targetPort)) continue;
    const route = (source <= target ? [source, ...steps, target] : [target, ...steps.reverse(), source]).join(' ');
    const twin = drawn.get(route);
    if (twin === undefined) drawn.set(route, id);
    else report('hidden-edge', [id, twin], 'have the same route');
  }
}

/** Routes pass through no leaf, and orthogonal ones are level or upright. */
export function checkRoutes({ layout, leaves, searchLeaves, warned, report }: Scene): void {
  for (const { id, points } of layout.edges) {
    const segments = segmentsOf(points);
    const isSlanted = segments.some(({ width, height }) => Math.min(width, height) > ROUNDING);
    if (isSlanted && layout.options.edgeRouting === 'orthogonal') report('slanted', [id], 'has a slanted segment');
    if (warned('route-blocked', id)) continue;
    const cut = new Set<number>();
    for (const segment of segments) {
      searchLeaves(
        (box) => reaches(segment, box, -TOLERANCE),
        (leaf) => entersOutline(segment, leaves[leaf], TOLERANCE) && cut.add(leaf),
      );
    }
    for (const leaf of cut) report('through-node', [id, leaves[leaf].id], 'the edge passes through the node');
  }
}

/** On an ellipse or a diamond, no edge leaves where another arrives, unless a port puts it there. */
export function checkTips({ input, layout, indexOf, outlines, report }: Scene): void {
  const leaving = new Map<string, { id: string; point: Point }[]>();
  for (const [i, { id, sourceId, sourcePort }] of input.edges.entries()) {
    const { shape, width, height } = outlines[indexOf.get(sourceId)!];
    const [point] = layout.edges[i].points;
    if (!point || sourcePort != null || shape === 'rectangle' || Math.min(width, height) < SMALLEST_SHAPE) continue;
    if (!leaving.has(sourceId)) leaving.set(sourceId, []);
    leaving.get(sourceId)?.push({ id, point });
  }
  for (const [i, { id, targetId, targetPort }] of input.edges.entries()) {
    const end = targetPort == null && layout.edges[i].points.at(-1);
    const other =
      end && leaving.get(targetId)?.find(({ point }) => Math.hypot(point.x - end.x, point.y - end.y) < TOLERANCE);
    if (other) report('hidden-edge', [id, other.id], 'one arrives where the other leaves');
  }
}
