import { EPSILON } from '../geometry/rect';
import { blankDrawing, type Drawing } from '../model/drawing';
import { EDGE_SPACING } from '../model/settings';
import { Wiring } from './channels/end-positions';
import { traceRoutes, type Bands } from './channels/trace-routes';
import { assignTracks, type Tracks } from './channels/tracks';
import { placeCentres } from './coordinates/assign-coordinates';
import { drawLoops, planLoops } from './ends/self-loops';
import { spreadTips } from './ends/spread-ends';
import { Ordering } from './ordering/ordering';
import { isTurn } from './proper-graph/proper-graph';
import type { Anchors } from './ranking/rank-nodes';

/** Past this many tracks in a channel, further ones are packed closer. */
const ROOMY_TRACKS = 12;
/** Polylines get a channel high enough for this slope, up to `MOST_STRETCH` times the spacing. */
const FLATTEST_SLOPE = 1 / 12;
const MOST_STRETCH = 1.5;
/** A row stays where it was if that wastes no more than this. */
const TOLERATED_SLACK = 4 * EDGE_SPACING;

/** What is known of the places of an earlier drawing. */
export interface Guide {
  /** By vertex. */
  readonly anchors: Anchors;
  /** By vertex, with no `NaN`. */
  readonly start: Float64Array;
  /** The middle of each row, or `NaN`. */
  readonly middle?: Float64Array;
}

/** Turns an order into a drawing: tips, coordinates across the flow, tracks, coordinates along the flow, routes. */
export function drawOrder(ordering: Ordering, guide?: Guide): Drawing {
  const { rows } = ordering;
  const { graph, settings, row } = rows;
  const orthogonal = settings.routing === 'orthogonal';
  const tips = spreadTips(ordering);
  const loops = planLoops(rows, tips);
  const centre = placeCentres(ordering, tips, guide?.anchors, guide?.start);
  const wiring = new Wiring(ordering, tips, centre);
  if (orthogonal) wiring.straighten();
  const tracks = assignTracks(wiring, orthogonal);
  const bands = stackRows(wiring, tracks, guide?.middle);

  const drawing = blankDrawing(graph);
  for (let node = 0; node < graph.nodeCount; node++) {
    drawing.x[node] = centre[node] - graph.width[node] / 2;
    const centred = (bands.top[row[node]] + bands.bottom[row[node]] - graph.height[node]) / 2;
    drawing.y[node] = settings.algorithm === 'tree' ? bands.top[row[node]] : centred;
  }
  if (settings.routing === 'none') return drawing;
  drawLoops(rows, loops, drawing);
  if (settings.routing !== 'straight') traceRoutes(wiring, tracks, bands, drawing);
  return drawing;
}

function stackRows({ rows, tips, tipX }: Wiring, tracks: Tracks, oldMiddle?: Float64Array): Bands {
  const { rowCount, row, holdsNodes, tipVertex, settings } = rows;
  const height = new Float64Array(rowCount);
  for (let vertex = 0; vertex < rows.vertexCount; vertex++)
    height[row[vertex]] = Math.max(height[row[vertex]], tips.height[vertex]);
  const widestLink = new Float64Array(rowCount);
  for (let tip = 0; settings.routing === 'polyline' && tip < tipX.length; tip += 2) {
    if (isTurn(rows, tip) || isTurn(rows, tip + 1)) continue;
    widestLink[row[tipVertex[tip]]] = Math.max(widestLink[row[tipVertex[tip]]], Math.abs(tipX[tip] - tipX[tip + 1]));
  }

  const top = new Float64Array(rowCount);
  const bottom = new Float64Array(rowCount);
  for (let above = 0, known = -1; above + 1 < rowCount; above++) {
    const below = above + 1;
    const count = tracks.count[above];
    const onBorder = above === 0 || below === rowCount - 1;
    let gap = onBorder ? 0 : settings.layerSpacing / (holdsNodes[above] && holdsNodes[below] ? 1 : 2);
    if (count) gap = Math.max(gap, EDGE_SPACING * (1 + (count + Math.min(count, ROOMY_TRACKS)) / 2));
    if (widestLink[above] > EPSILON) {
      gap = Math.max(
        gap,
        2 * EDGE_SPACING,
        Math.min(widestLink[above] * FLATTEST_SLOPE, MOST_STRETCH * settings.layerSpacing),
      );
    }
    top[below] = bottom[above] + gap;
    if (oldMiddle && holdsNodes[below]) {
      const asBefore = (top[known] + bottom[known] - height[below]) / 2 + oldMiddle[below] - oldMiddle[known];
      if (asBefore > top[below] && asBefore <= top[below] + TOLERATED_SLACK) top[below] = asBefore;
      known = below;
    }
    bottom[below] = top[below] + height[below];
  }
  return { top, bottom };
}
