import { endOf, SOURCE, sourceEnd, TARGET, targetEnd } from './ends';
import type { Boxes } from './graph';
import type { Point, Rect } from './input';
import type { Sparse } from './wishes';

/** The geometry of a graph, by node and edge number. */
export interface Drawing extends Boxes {
  /** From source to target; missing until the edge is routed. */
  readonly routes: (Point[] | undefined)[];
  readonly labels: (Rect | undefined)[];
  /** By node: captions and titles. Like `labels`, those that placement leaves out are placed last of all. */
  readonly nodeLabels: Sparse<Rect>;
  /** By end. */
  readonly endLabels: Sparse<Rect>;
  /** 0 or absent unless the engine has counted them. */
  readonly crossings?: number;
}

// In a file of its own because engines import it, which puts the whole file in an app's initial bundle.
export { blankDrawing } from './blank-drawing';

export function setBoxOf({ x, y, width, height }: Boxes, node: number, box: Rect): void {
  x[node] = box.x;
  y[node] = box.y;
  width[node] = box.width;
  height[node] = box.height;
}

/** The box around all nodes, routes and labels. */
export function boundsOf(drawing: Drawing): Rect {
  const { x, y, width, height, routes } = drawing;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const include = (boxX: number, boxY: number, boxWidth: number, boxHeight: number): void => {
    if (boxX < left) left = boxX;
    if (boxY < top) top = boxY;
    if (boxX + boxWidth > right) right = boxX + boxWidth;
    if (boxY + boxHeight > bottom) bottom = boxY + boxHeight;
  };
  for (let node = 0; node < x.length; node++) include(x[node], y[node], width[node], height[node]);
  for (const route of routes) if (route) for (const point of route) include(point.x, point.y, 0, 0);
  forEachLabel(drawing, (label) => include(label.x, label.y, label.width, label.height));
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

/** Visits the labels of every kind. */
export function forEachLabel({ labels, nodeLabels, endLabels }: Drawing, visit: (label: Rect) => void): void {
  for (const list of [labels, nodeLabels, endLabels]) for (const label of list) if (label) visit(label);
}

/** Gives `edge` of one drawing the labels that `local` has in another. */
export function copyLabels(from: Drawing, local: number, to: Drawing, edge: number): void {
  to.labels[edge] ??= from.labels[local];
  for (let role = SOURCE; from.endLabels.length && role <= TARGET; role++)
    to.endLabels[endOf(edge, role)] ??= from.endLabels[endOf(local, role)];
}

export function shiftEdge({ routes, labels, endLabels }: Drawing, edge: number, dx: number, dy: number): void {
  const route = routes[edge];
  if (route) for (const point of route) shiftPoint(point, dx, dy);
  shiftPoint(labels[edge], dx, dy);
  if (!endLabels.length) return;
  shiftPoint(endLabels[sourceEnd(edge)], dx, dy);
  shiftPoint(endLabels[targetEnd(edge)], dx, dy);
}

export function shiftDrawing(drawing: Drawing, dx: number, dy: number): void {
  for (let node = 0; node < drawing.x.length; node++) {
    drawing.x[node] += dx;
    drawing.y[node] += dy;
  }
  for (const label of drawing.nodeLabels) shiftPoint(label, dx, dy);
  for (let edge = 0; edge < drawing.routes.length; edge++) shiftEdge(drawing, edge, dx, dy);
}

function shiftPoint(point: Point | undefined, dx: number, dy: number): void {
  if (!point) return;
  point.x += dx;
  point.y += dy;
}
