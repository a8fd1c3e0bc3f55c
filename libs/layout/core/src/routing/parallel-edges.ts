import { distanceBetween } from '../geometry/rect';
import { pairKey } from '../graph/pair-key';
import type { Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import { NONE } from '../model/graph';
import type { Point } from '../model/input';
import type { Job } from '../model/job';
import { EDGE_SPACING } from '../model/settings';

/** Four to each hand. */
const MOST_BULGES = 8;

/** Returns a function that tells if an edge lies exactly on one that it was shown before. Two ports excuse that. */
export function hiddenEdgeFinder(job: Job, { routes }: Drawing): (edge: number) => boolean {
  const { graph } = job.scene;
  const { endSide } = graph;
  const firstOfPair = new Map<number, number>();
  const shapes = new Set<string>();
  const shapeOf = (edge: number): string =>
    `${pairKey(graph, edge)} ${routes[edge]?.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).sort()}`;
  return (edge) => {
    const first = firstOfPair.get(pairKey(graph, edge));
    if (first === undefined) return !firstOfPair.set(pairKey(graph, edge), edge);
    shapes.add(shapeOf(first));
    return (
      shapes.size === shapes.add(shapeOf(edge)).size &&
      (endSide[sourceEnd(edge)] === NONE || endSide[targetEnd(edge)] === NONE)
    );
  };
}

/** Gives a bulge to each of `edges` that could not be drawn apart from another, as between nodes too small to spread ends on. */
export function revealParallelEdges(
  job: Job,
  drawing: Drawing,
  edges: readonly number[],
  isClear: (route: Point[]) => boolean,
): void {
  const { graph } = job.scene;
  const { routes } = drawing;
  const isHidden = hiddenEdgeFinder(job, drawing);
  const [fresh, pairs] = [new Set(edges), new Set(edges.map((edge) => pairKey(graph, edge)))];
  routes.forEach((route, edge) => route && !fresh.has(edge) && pairs.has(pairKey(graph, edge)) && isHidden(edge));
  const lastStep = new Map<number, number>();
  for (const edge of edges) {
    const route = routes[edge] ?? [];
    for (let tries = 0; tries < MOST_BULGES && isHidden(edge); tries++) {
      const step = (lastStep.get(pairKey(graph, edge)) ?? 0) + 1;
      lastStep.set(pairKey(graph, edge), step);
      const depth = (step % 2 ? 1 : -1) * Math.ceil(step / 2) * EDGE_SPACING;
      const shapes = [depth, depth / 3, depth / 10].map((offset) =>
        withBulge(route, offset, job.settings.routing === 'orthogonal'),
      );
      routes[edge] = shapes.find(isClear) ?? route;
    }
  }
}

function withBulge(route: readonly Point[], offset: number, isSquare: boolean): Point[] {
  const lengths = route.map((point, i) => (i ? distanceBetween(route[i - 1], point) : -1));
  const longest = lengths.indexOf(Math.max(...lengths));
  const [from, to, length] = [route[longest - 1], route[longest], lengths[longest]];
  const normal = length ? { x: (from.y - to.y) / length, y: (to.x - from.x) / length } : { x: 1, y: 0 };
  const at = (share: number, out: number): Point => ({
    x: from.x + share * (to.x - from.x) + out * normal.x,
    y: from.y + share * (to.y - from.y) + out * normal.y,
  });
  const bulge = isSquare ? [at(0.3, 0), at(0.3, offset), at(0.7, offset), at(0.7, 0)] : [at(0.5, offset)];
  return [...route.slice(0, longest), ...bulge, ...route.slice(longest)];
}
