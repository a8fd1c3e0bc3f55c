import { EPSILON } from '../../geometry/rect';
import type { Drawing } from '../../model/drawing';
import { NONE } from '../../model/graph';
import { EDGE_SPACING } from '../../model/settings';
import { float64s } from '../../util/arrays';
import { range } from '../../util/buckets';
import { EndPositions } from '../channels/end-positions';
import { TRACK_MARGIN, type Bands } from '../channels/trace-routes';
import type { Tracks } from '../channels/tracks';
import { ClusterBoxes } from '../clusters/cluster-boxes';
import type { Clusters } from '../clusters/clusters';
import { ARROW_ROOM } from '../ends/spread-ends';
import { raiseTo } from '../proper-graph/extents';
import { ABOVE, BELOW, faceOf, lowerHalf, upperHalf } from '../proper-graph/halves';
import { isUTurn } from '../proper-graph/proper-graph';

/** Past this many tracks in a channel, further ones are packed closer. */
const ROOMY_TRACKS = 12;
/** Polylines get a channel high enough for this slope, up to `MOST_SPACINGS` times the layer spacing. */
const FLATTEST_SLOPE = 1 / 12;
const MOST_SPACINGS = 1.5;
/** A row stays where it was if that wastes no more than this. */
const TOLERATED_SLACK = 2 * EDGE_SPACING;

export interface Rows extends Bands {
  readonly middle: Float64Array;
}

/**
 * Sets the rows one under the other, and writes the boxes of the clusters into `drawing`. The layer spacing holds
 * between nodes: labels, captions and padding use it up before they add to it.
 */
export function stackRows(positions: EndPositions, tracks: Tracks, drawing: Drawing, oldMiddle?: Float64Array): Rows {
  const { proper, extents } = positions;
  const { rowCount, row, holdsNodes, settings, graph, clusters } = proper;
  const [above, below, nodeHeight, top, bottom, middle] = range(6).map(() => float64s(rowCount));
  for (let vertex = 0; vertex < proper.vertexCount; vertex++) {
    if (row[vertex] === NONE) continue;
    raiseTo(above, row[vertex], extents.along[faceOf(vertex, ABOVE)]);
    raiseTo(below, row[vertex], extents.along[faceOf(vertex, BELOW)]);
    if (vertex < graph.nodeCount) raiseTo(nodeHeight, row[vertex], graph.height[vertex]);
  }
  const boxes = clusters && new ClusterBoxes(positions, clusters, drawing);
  const gaps = leastGaps(positions, tracks);

  for (let at = 1, layer = NONE; at < rowCount; at++) {
    raiseTo(above, at, boxes?.riseIn(at) ?? 0);
    const earliest = bottom[at - 1] + gaps[at - 1] + above[at];
    middle[at] = earliest;
    if (holdsNodes[at] && layer !== NONE) {
      raiseTo(middle, at, middle[layer] + (nodeHeight[layer] + nodeHeight[at]) / 2 + settings.layerSpacing);
      const asBefore = oldMiddle ? middle[layer] + oldMiddle[at] - oldMiddle[layer] : NaN;
      if (asBefore <= middle[at] + TOLERATED_SLACK) raiseTo(middle, at, asBefore);
      // A row of labels lies midway in what room there is.
      if (layer < at - 1) for (const level of [top, middle, bottom]) level[at - 1] += (middle[at] - earliest) / 2;
    }
    if (holdsNodes[at]) layer = at;
    top[at] = middle[at] - above[at];
    bottom[at] = Math.max(middle[at] + below[at], boxes?.closeIn(at, middle) ?? -Infinity);
  }
  return { top, bottom, middle };
}

/** By channel: the room that its tracks, slopes and arrowheads need. */
function leastGaps({ proper, halfX }: EndPositions, tracks: Tracks): Float64Array {
  const { rowCount, row, halfVertex, settings, clusters } = proper;
  const gaps = float64s(rowCount).fill(Math.min(ARROW_ROOM, settings.layerSpacing / 2), 1, rowCount - 2);
  tracks.count.forEach((count, channel) => {
    const spacings = 1 + (count + Math.min(count, ROOMY_TRACKS)) / 2;
    if (count) raiseTo(gaps, channel, EDGE_SPACING * spacings + 2 * TRACK_MARGIN);
  });
  for (let segment = 0; settings.routing === 'polyline' && segment < proper.segmentCount; segment++) {
    const upper = upperHalf(segment);
    const lower = lowerHalf(segment);
    const run = Math.abs(halfX[upper] - halfX[lower]);
    if (run <= EPSILON || isUTurn(proper, upper) || isUTurn(proper, lower)) continue;
    const rise = Math.min(run * FLATTEST_SLOPE, MOST_SPACINGS * settings.layerSpacing);
    raiseTo(gaps, row[halfVertex[upper]], Math.max(rise, 2 * EDGE_SPACING));
  }
  for (const cluster of clusters?.list ?? []) {
    for (const channel of [(clusters as Clusters).firstRow[cluster] - 1, (clusters as Clusters).lastRow[cluster]])
      if (channel > 0 && channel < rowCount - 2) raiseTo(gaps, channel, settings.layerSpacing / 2);
  }
  return gaps;
}
