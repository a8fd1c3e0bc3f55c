import type { LayoutNodeResult, Point, Rect } from 'ngx-autolayout/core';
import { indexBoxes } from '../geometry/box-tree';
import { boundingBox, labelsOf, reaches, segmentsOf, sideOf, type Segment } from '../geometry/shapes';

/** The least that can be measured. A `GraphLayout` is one, and another library's result is easily made into one. */
export interface Drawing {
  nodes: readonly (LayoutNodeResult & { labelBox?: Rect | null })[];
  edges: readonly {
    sourceId: string;
    targetId: string;
    points: readonly Point[];
    label?: Rect | null;
    sourceLabelBox?: Rect | null;
    targetLabelBox?: Rect | null;
  }[];
}

/** Figures for comparing drawings of one graph. Less is better in each. */
export interface LayoutMetrics {
  /** Where two edges cross. Two that touch or run together count once, unless they share a node. */
  crossings: number;
  /** Changes of direction, over all edges. */
  bends: number;
  /** Of the box around all nodes, routes and labels, without padding. */
  area: number;
  /** Of all routes together. */
  length: number;
}

/** Closer than this counts as touching. */
const TOUCH = 1e-4;

/** Measures a drawing, in a time that follows its size and the number of places where edges meet. */
export function measureLayout({ nodes, edges }: Drawing): LayoutMetrics {
  const routes = edges.map(({ points }) => segmentsOf(cornersOf(points)));
  const segments = routes.flat();
  const labels = [...edges.flatMap(labelsOf), ...nodes.flatMap(({ labelBox }) => labelBox ?? [])];
  const { width, height } = boundingBox([...nodes, ...segments, ...labels]);
  return {
    crossings: countCrossings(edges, routes),
    bends: routes.reduce((sum, route) => sum + Math.max(route.length - 1, 0), 0),
    area: width * height,
    length: segments.reduce((sum, segment) => sum + Math.hypot(segment.width, segment.height), 0),
  };
}

/** Drops repeated points, and those where the route goes straight on. */
function cornersOf(points: readonly Point[]): Point[] {
  const corners: Point[] = [];
  for (const point of points) {
    const last = corners.at(-1);
    if (last && Math.hypot(point.x - last.x, point.y - last.y) < TOUCH) continue;
    const [shortcut] = corners.length > 1 ? segmentsOf([corners[corners.length - 2], point]) : [];
    if (shortcut && reaches(shortcut, { x: last!.x, y: last!.y, width: 0, height: 0 }, TOUCH)) corners.pop();
    corners.push(point);
  }
  return corners;
}

function countCrossings(edges: Drawing['edges'], routes: Segment[][]): number {
  const segments = routes.flat();
  const owners = routes.flatMap((route, edge) => route.map(() => edge));
  const search = indexBoxes(segments);
  let count = 0;
  for (const [edge, route] of routes.entries()) {
    const ends = [edges[edge].sourceId, edges[edge].targetId];
    const touched = new Set<number>();
    for (const segment of route) {
      const meet = (index: number): void => {
        const other = owners[index];
        if (other <= edge) return;
        const contact = Math.min(straddle(segment, segments[index]), straddle(segments[index], segment));
        if (contact > TOUCH) count++;
        else if (contact < -TOUCH || ends.includes(edges[other].sourceId) || ends.includes(edges[other].targetId))
          return;
        else touched.add(other);
      };
      search((box) => reaches(segment, box, TOUCH), meet);
    }
    count += touched.size;
  }
  return count;
}

/** How far `other` reaches to both sides of the line through `segment`: 0 if it touches, negative if it stays off. */
function straddle(segment: Segment, { from, to }: Segment): number {
  const start = sideOf(segment, from.x, from.y);
  const end = sideOf(segment, to.x, to.y);
  return Math.min(Math.max(start, end), -Math.min(start, end));
}
