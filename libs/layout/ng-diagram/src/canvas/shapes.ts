import type { Node, Port } from 'ng-diagram';
import type { NodeShape, Point, PortSide, Rect } from 'ngx-autolayout';
import { ɵcentreOf } from 'ngx-autolayout/core';

/** Measurements taken at another zoom differ by about this much. */
export const TOLERANCE = 0.05;

/** For a node that is not rendered: the least size of ng-diagram's default node. */
const UNMEASURED = { width: 180, height: 32 };
const SIDES: readonly PortSide[] = ['top', 'right', 'bottom', 'left'];

export type ShapeOf = (node: Node) => NodeShape | null | undefined;

export function near(a: Point, b: Point): boolean {
  return Math.abs(a.x - b.x) < TOLERANCE && Math.abs(a.y - b.y) < TOLERANCE;
}

export function sameBox(a: Rect, b: Rect): boolean {
  return near(a, b) && near({ x: a.width, y: a.height }, { x: b.width, y: b.height });
}

/** `point`, moved as far as it is from `from` to `to`. */
export function shifted(point: Point, from: Point, to: Point): Point {
  return { x: point.x + to.x - from.x, y: point.y + to.y - from.y };
}

/** The node's box before rotation. */
export function frameOf({ position, size = UNMEASURED }: Node): Rect {
  return { x: position.x, y: position.y, width: size.width, height: size.height };
}

/** The upright box around the node. */
export function boxOf(node: Node): Rect {
  const frame = frameOf(node);
  if (!node.angle) return frame;
  const centre = ɵcentreOf(frame);
  const [cos, sin] = turnOf(node).map(Math.abs);
  const width = frame.width * cos + frame.height * sin;
  const height = frame.width * sin + frame.height * cos;
  return { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
}

/** Where ng-diagram ends an edge on a port: the middle of the port's outer side. `undefined` until it is measured. */
export function portEnd(node: Node, portId: string | undefined): (Point & { side: PortSide }) | undefined {
  const port: Port | undefined = portId ? node.measuredPorts?.find(({ id }) => id === portId) : undefined;
  if (!port?.position || !port.size) return undefined;
  const side = SIDES[(SIDES.indexOf(port.side) + Math.round((node.angle ?? 0) / 90)) & 3];
  const across = side === 'left' ? 0 : side === 'right' ? 1 : 0.5;
  const down = side === 'top' ? 0 : side === 'bottom' ? 1 : 0.5;
  return {
    x: node.position.x + port.position.x + across * port.size.width,
    y: node.position.y + port.position.y + down * port.size.height,
    side,
  };
}

/** Where a route that arrives at `end` from `previous` meets the node, which may lie further in than its box. */
export function meetOutline(node: Node, previous: Point, end: Point, shapeOf?: ShapeOf): Point {
  if (!node.angle && isOnOutline(node, end, shapeOf)) return end;
  const curved = towardCentre(node, end, shapeOf);
  if (curved) return curved;
  const { width, height } = frameOf(node);
  const start = unrotated(node, previous);
  const goal = unrotated(node, end);
  const entry = (from: number, to: number, half: number): number =>
    Math.abs(to - from) < 1e-9 ? 0 : (-Math.sign(to - from) * half - from) / (to - from);
  const share = Math.max(entry(start.x, goal.x, width / 2), entry(start.y, goal.y, height / 2));
  const met = { x: previous.x + (end.x - previous.x) * share, y: previous.y + (end.y - previous.y) * share };
  return isOnOutline(node, met) ? met : end;
}

export function isOnOutline(node: Node, point: Point, shapeOf?: ShapeOf): boolean {
  const curved = towardCentre(node, point, shapeOf);
  if (curved) return Math.hypot(curved.x - point.x, curved.y - point.y) < 1;
  const { width, height } = frameOf(node);
  const { x, y } = unrotated(node, point);
  return Math.abs(Math.max(Math.abs(x) - width / 2, Math.abs(y) - height / 2)) < 1;
}

/** Where the line from the centre to a point meets an ellipse or a diamond. `undefined` for a rectangle. */
function towardCentre(node: Node, point: Point, shapeOf?: ShapeOf): Point | undefined {
  const shape = shapeOf?.(node);
  if (shape !== 'ellipse' && shape !== 'diamond') return undefined;
  const frame = frameOf(node);
  const centre = ɵcentreOf(frame);
  const [dx, dy] = [point.x - centre.x, point.y - centre.y];
  const [across, down] = [Math.abs((2 * dx) / frame.width) || 0, Math.abs((2 * dy) / frame.height) || 0];
  const radii = (shape === 'ellipse' ? Math.hypot(across, down) : across + down) || 1;
  return { x: centre.x + dx / radii, y: centre.y + dy / radii };
}

/** The point as seen from the node's centre, along the node's own axes. */
function unrotated(node: Node, point: Point): Point {
  const centre = ɵcentreOf(frameOf(node));
  const [cos, sin] = turnOf(node);
  const [x, y] = [point.x - centre.x, point.y - centre.y];
  return { x: x * cos + y * sin, y: y * cos - x * sin };
}

function turnOf({ angle = 0 }: Node): number[] {
  const radians = (angle * Math.PI) / 180;
  return [Math.cos(radians), Math.sin(radians)];
}
