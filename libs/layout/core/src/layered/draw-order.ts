import { blankDrawing, type Drawing } from '../model/drawing';
import { EndPositions } from './channels/end-positions';
import { moveEndsToSides } from './channels/side-ends';
import { flattenStaircases } from './channels/staircases';
import { traceRoutes } from './channels/trace-routes';
import { assignTracks } from './channels/tracks';
import { cutAtClusters } from './clusters/stand-ins';
import { assignCoordinates, type Guide } from './coordinates/assign-coordinates';
import { findMainPaths } from './coordinates/main-paths';
import { stackRows } from './coordinates/stack-rows';
import { drawFlatEdges } from './ends/flat-edges';
import { planSideEnds } from './ends/plan-side-ends';
import { drawSelfLoops, planSelfLoops } from './ends/self-loops';
import { sortHalves } from './ends/sort-halves';
import { spreadEnds } from './ends/spread-ends';
import { drawCaptions, planCaptions } from './labels/captions';
import { drawEdgeLabels, makeRoomForEndLabels, planEdgeLabels } from './labels/edge-label-rows';
import { isTangled, Ordering } from './ordering/ordering';
import { extentsOf } from './proper-graph/extents';
import { CLUSTER } from './proper-graph/proper-graph';

/** Turns an order into a drawing. Each step needs only those before it. */
export function drawOrder(ordering: Ordering, crossings: number, guide?: Guide): Drawing {
  const { proper } = ordering;
  const { graph, settings, row, kind } = proper;
  const orthogonal = settings.routing === 'orthogonal';

  // Where edges meet nodes, and the room that everything takes.
  sortHalves(ordering);
  const paths = (guide && !guide.isEdit) || isTangled(ordering, crossings) ? undefined : findMainPaths(ordering);
  const extents = extentsOf(proper);
  const ends = spreadEnds(proper, extents, paths);
  const sides = planSideEnds(ordering, extents, paths);
  const loops = planSelfLoops(proper, extents, sides);
  const captions = planCaptions(proper, extents, sides);
  const labels = planEdgeLabels(proper, extents);
  makeRoomForEndLabels(proper, extents, ends);

  // Coordinates across the flow.
  const centre = assignCoordinates(ordering, { extents, ends, sides, paths }, guide);
  const positions = new EndPositions(ordering, ends, extents, sides, centre);
  moveEndsToSides(positions, paths);
  if (orthogonal) {
    positions.straighten();
    flattenStaircases(positions);
  }

  // Coordinates along the flow, with room for the tracks between the rows.
  const tracks = assignTracks(positions, orthogonal);
  const drawing = Object.assign(blankDrawing(graph), { crossings });
  const bands = stackRows(positions, tracks, drawing, guide?.middle);
  for (let node = 0; node < graph.nodeCount; node++) {
    if (kind[node] === CLUSTER) continue;
    drawing.x[node] = centre[node] - graph.width[node] / 2;
    drawing.y[node] = bands.middle[row[node]] - extents.overMiddle[node];
  }
  drawCaptions(captions, drawing);
  if (settings.routing === 'none') return drawing;

  drawSelfLoops(proper, loops, drawing);
  if (settings.routing === 'straight') return drawing;
  traceRoutes(positions, tracks, bands, drawing);
  drawFlatEdges(proper, sides, drawing);
  drawEdgeLabels(positions, labels, bands.middle, drawing);
  if (proper.clusters) cutAtClusters(proper, drawing);
  return drawing;
}
