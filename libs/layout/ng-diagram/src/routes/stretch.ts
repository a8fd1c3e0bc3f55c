import type { Edge, Node } from 'ng-diagram';
import type { Point } from 'ngx-autolayout';
import { type ShapeOf, TOLERANCE, boxOf, isOnOutline, meetOutline, near, portEnd, shifted } from '../canvas/shapes';

/** The nodes that an edge joins. */
export type Ends = readonly [source: Node, target: Node];

export function endsOf(edge: Edge, nodes: ReadonlyMap<string, Node>): Ends | undefined {
  const [source, target] = [nodes.get(edge.source), nodes.get(edge.target)];
  return source && target && [source, target];
}

export function joinsTheSame(a: Edge, b: Edge): boolean {
  return (
    a.source === b.source && a.target === b.target && a.sourcePort === b.sourcePort && a.targetPort === b.targetPort
  );
}

export function samePoints(a: readonly Point[] = [], b: readonly Point[] = []): boolean {
  return a.length === b.length && a.every((point, i) => near(point, b[i]));
}

export function isSquare(points: readonly Point[]): boolean {
  return points.every((point, i) => !i || isUpright(points[i - 1], point) || isLevel(points[i - 1], point));
}

export function isAttached(edge: Edge, points: readonly Point[], [source, target]: Ends, shapeOf?: ShapeOf): boolean {
  const holds = (node: Node, portId: string | undefined, point: Point): boolean => {
    const port = portEnd(node, portId);
    return port ? Math.hypot(port.x - point.x, port.y - point.y) < 1 : isOnOutline(node, point, shapeOf);
  };
  return (
    points.length > 1 && holds(source, edge.sourcePort, points[0]) && holds(target, edge.targetPort, points.at(-1)!)
  );
}

/** The layout ends a route on a node's box. This takes it on to the port, or to the outline of a rotated node. */
export function attach(
  edge: Edge,
  points: Point[],
  [source, target]: Ends,
  square: boolean,
  shapeOf?: ShapeOf,
): Point[] {
  const first = portEnd(source, edge.sourcePort) ?? meetOutline(source, points[1], points[0], shapeOf);
  const last = portEnd(target, edge.targetPort) ?? meetOutline(target, points.at(-2)!, points.at(-1)!, shapeOf);
  return moveEnds(points, first, last, square);
}

/** The route after its nodes have moved or changed size. `rigid` says that it has kept its shape. */
export function follow(
  edge: Edge,
  points: Point[],
  [before, now]: readonly [Ends, Ends],
  square: boolean,
): { points: Point[]; rigid: boolean } {
  const [start, end] = [points[0], points.at(-1)!];
  const first = portEnd(now[0], edge.sourcePort) ?? carried(start, before[0], now[0]);
  const last = portEnd(now[1], edge.targetPort) ?? carried(end, before[1], now[1]);
  if (near(first, start) && near(last, end)) return { points, rigid: true };
  if (near(shifted(end, start, first), last)) {
    return { points: points.map((point) => shifted(point, start, first)), rigid: true };
  }
  return { points: moveEnds(points, first, last, square), rigid: false };
}

/** The route with other ends. If it is to stay `square`, the bend next to each end slides along with it. */
export function moveEnds(route: readonly Point[], first: Point, last: Point, square: boolean): Point[] {
  square &&= isSquare(route);
  const points = (square ? corners(route) : route).map(({ x, y }) => ({ x, y }));
  const leavesUpright = isUpright(points[0], points[1]);
  const arrivesUpright = isUpright(points.at(-2)!, points.at(-1)!);
  if (square && points.length === 2 && !(leavesUpright ? isUpright : isLevel)(first, last)) {
    const middle = { x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 };
    points.splice(1, 0, middle, { ...middle });
  }
  if (square && points.length > 2) {
    Object.assign(points[1], leavesUpright ? { x: first.x } : { y: first.y });
    Object.assign(points.at(-2)!, arrivesUpright ? { x: last.x } : { y: last.y });
  }
  return [{ x: first.x, y: first.y }, ...points.slice(1, -1), { x: last.x, y: last.y }];
}

/** The ends and the right angles of a square route. */
function corners(route: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of route) {
    while (kept.length > 1 && (isUpright(kept.at(-2)!, point) || isLevel(kept.at(-2)!, point))) kept.pop();
    kept.push(point);
  }
  return kept;
}

function carried(point: Point, before: Node, now: Node): Point {
  const [from, to] = [boxOf(before), boxOf(now)];
  return {
    x: to.x + (point.x - from.x) * (from.width && to.width / from.width),
    y: to.y + (point.y - from.y) * (from.height && to.height / from.height),
  };
}

function isUpright(a: Point, b: Point): boolean {
  return Math.abs(a.x - b.x) < TOLERANCE;
}

function isLevel(a: Point, b: Point): boolean {
  return Math.abs(a.y - b.y) < TOLERANCE;
}
