import { simplified } from '../geometry/rect';
import { pairKey } from '../graph/pair-key';
import { sourceEnd, targetEnd } from '../model/ends';
import { range } from '../util/buckets';
import { nudge } from './nudge';
import { segmentsOf, type ObstacleMap } from './obstacle-map';
import { revealParallelEdges } from './parallel-edges';
import { pullTight } from './polyline';
import { Router } from './router';
import { cutsSolid } from './soundness';

/** Searches a route for each edge that has none, spreads them in their corridors, and gives those edges. */
export function routeAround(map: ObstacleMap): number[] {
  const { drawing, scene, settings } = map;
  const { routes, x, y } = drawing;
  const { endNode } = scene.graph;
  const edges = range(routes.length).filter((edge) => !routes[edge]);
  if (!edges.length) return edges;
  const segments = segmentsOf(map, edges);
  const fixedCount = segments.ends.length;
  const parallels = new Map(edges.map((edge) => [pairKey(scene.graph, edge), 0]));
  const countParallel = (edge: number): number => {
    const earlier = parallels.get(pairKey(scene.graph, edge));
    if (earlier !== undefined) parallels.set(pairKey(scene.graph, edge), earlier + 1);
    return earlier ?? 0;
  };
  routes.forEach((route, edge) => {
    if (!route) return;
    countParallel(edge);
    map.sides.add(edge);
  });

  // Short edges have the fewest good routes to choose from, so they choose first.
  const span = (edge: number): number => {
    const [source, target] = [endNode[sourceEnd(edge)], endNode[targetEnd(edge)]];
    // Self-loops come last: they take a side that is left.
    return source === target ? Number.MAX_VALUE : Math.abs(x[source] - x[target]) + Math.abs(y[source] - y[target]);
  };
  const router = new Router(map, segments);
  for (const edge of [...edges].sort((a, b) => span(a) - span(b))) {
    segments.add((routes[edge] = router.route(edge, countParallel(edge))));
    map.sides.add(edge);
  }
  const isOpen = (route = [{ x: 0, y: 0 }]): boolean =>
    route[0].x !== route[route.length - 1].x || route[0].y !== route[route.length - 1].y;
  const open = edges.filter((edge) => isOpen(routes[edge]));
  nudge(map, open, segments, fixedCount);
  for (const edge of open) {
    const route = simplified(routes[edge] ?? []);
    routes[edge] = settings.routing === 'polyline' ? pullTight(map, edge, route) : route;
  }
  revealParallelEdges(map, drawing, edges, (route) => !cutsSolid(map, route));
  return edges;
}
