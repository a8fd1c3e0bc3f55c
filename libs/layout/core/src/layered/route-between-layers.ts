import { spanningForest } from '../graph/spanning-tree';
import { withTrunks } from '../graph/trunks';
import { blankDrawing, type Drawing } from '../model/drawing';
import { otherEnd, sourceEnd, targetEnd } from '../model/ends';
import { subgraph } from '../graph/subgraph';
import { BOTTOM, NONE, TOP, type Graph } from '../model/graph';
import { EDGE_SPACING, type Settings } from '../model/settings';
import { int32s, uint8s } from '../util/arrays';
import { range } from '../util/buckets';
import { EndPositions } from './channels/end-positions';
import { traceRoutes } from './channels/trace-routes';
import { assignTracks } from './channels/tracks';
import { noSideEnds } from './ends/plan-side-ends';
import { sortHalves } from './ends/sort-halves';
import { spreadEnds } from './ends/spread-ends';
import { Ordering } from './ordering/ordering';
import { extentsOf } from './proper-graph/extents';
import { makeProper } from './proper-graph/make-proper';

/** Moves no node. Routes the unrouted edges that run from one row of a drawing to the next, through the channel between. */
export function routeBetweenLayers(whole: Graph, drawing: Drawing, settings: Settings): void {
  const { y, height } = drawing;
  const nodes = range(whole.nodeCount);
  const rank = int32s(nodes.length);
  // The first and the last row are empty.
  const tops = [-Infinity];
  const bottoms = [-Infinity];
  for (const node of [...nodes].sort((a, b) => y[a] - y[b])) {
    if (y[node] >= bottoms[bottoms.length - 1] + 2 * EDGE_SPACING) bottoms[tops.push(y[node]) - 1] = y[node];
    rank[node] = tops.length - 2;
    bottoms[tops.length - 1] = Math.max(bottoms[tops.length - 1], y[node] + height[node]);
  }
  const tied = settings.algorithm === 'tree' ? withTrunks(whole, spanningForest(whole).hangsFrom) : whole;
  const faces = (end: number): boolean => {
    const step = rank[tied.endNode[otherEnd(end)]] - rank[tied.endNode[end]];
    return Math.abs(step) === 1 && [NONE, step > 0 ? BOTTOM : TOP].includes(tied.endSide[end]);
  };
  const edges = range(whole.edgeCount).filter(
    (edge) => !drawing.routes[edge] && faces(sourceEnd(edge)) && faces(targetEnd(edge)),
  );
  if (!edges.length) return;

  const graph = subgraph(tied, nodes, edges, (node) => node);
  graph.labelWidth.fill(-1);
  const ordering = new Ordering(makeProper({ graph, settings, reversed: uint8s(edges.length) }, rank));
  const centre = drawing.x.map((x, node) => x + drawing.width[node] / 2);
  ordering.sortBy(centre);
  sortHalves(ordering);
  const { proper } = ordering;
  const extents = extentsOf(proper);
  const positions = new EndPositions(ordering, spreadEnds(proper, extents), extents, noSideEnds(graph), centre);
  const orthogonal = settings.routing === 'orthogonal';
  if (orthogonal) positions.straighten();
  const routed = blankDrawing(graph, drawing);
  traceRoutes(positions, assignTracks(positions, orthogonal), { top: tops, bottom: bottoms }, routed);
  edges.forEach((edge, local) => (drawing.routes[edge] = routed.routes[local]));
}
