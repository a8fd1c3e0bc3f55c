import { boxOf, EPSILON, pointOnSide, simplified } from '../../geometry/rect';
import type { Drawing } from '../../model/drawing';
import { LEFT, RIGHT } from '../../model/graph';
import type { Point } from '../../model/input';
import { EDGE_SPACING } from '../../model/settings';
import { ARROW_ROOM } from '../ends/spread-ends';
import { ABOVE, facingOf, LEFTWARD, otherHalf, upperHalf } from '../proper-graph/halves';
import { isUTurn } from '../proper-graph/proper-graph';
import { EndPositions } from './end-positions';
import type { Tracks } from './tracks';

/** Tracks keep this much farther from the rows than from each other, which leaves room for an arrowhead. */
export const TRACK_MARGIN = ARROW_ROOM - EDGE_SPACING;

/** Where each row begins and ends along the flow. */
export interface Bands {
  readonly top: ArrayLike<number>;
  readonly bottom: ArrayLike<number>;
}

/** Follows every walk through the channels, and writes its route into `drawing`. */
export function traceRoutes(
  { proper, halfX, onSide }: EndPositions,
  tracks: Tracks,
  { top, bottom }: Bands,
  drawing: Drawing,
): void {
  const { graph, firstSegment, entry, row, halfVertex, halfEnd } = proper;
  const orthogonal = proper.settings.routing === 'orthogonal';
  const rimOf = (half: number): number => (facingOf(half) === ABOVE ? top : bottom)[row[halfVertex[half]]];
  /** From a node to the line at `x`: one point on a face, or two from a side. */
  const stubOf = (half: number, x: number): Point[] => {
    const node = halfVertex[half];
    const moved = onSide.get(half);
    const side = moved ? (moved.way === LEFTWARD ? LEFT : RIGHT) : graph.endSide[halfEnd[half]];
    if (side !== LEFT && side !== RIGHT)
      return [{ x, y: drawing.y[node] + (facingOf(half) === ABOVE ? 0 : graph.height[node]) }];
    const end = pointOnSide(boxOf(drawing, node), side, moved?.share ?? graph.endShare[halfEnd[half]]);
    return [end, { x, y: end.y }];
  };

  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (firstSegment[edge] === firstSegment[edge + 1]) continue;
    let to = entry[firstSegment[edge]];
    let x = halfX[to];
    const points = stubOf(to, x);
    const moveAcross = (toX: number, y: number): void => {
      points.push({ x, y }, { x: toX, y });
      x = toX;
    };
    for (let segment = firstSegment[edge]; segment < firstSegment[edge + 1]; segment++) {
      const from = entry[segment];
      const channel = row[halfVertex[upperHalf(segment)]];
      const depth = tracks.depth[segment];
      to = otherHalf(entry[isUTurn(proper, otherHalf(from)) ? ++segment : segment]);
      if (depth) {
        const gap = top[channel + 1] - bottom[channel];
        const margin = Math.min(TRACK_MARGIN, gap / 4);
        const levelAt = (share: number): number => bottom[channel] + margin + share * (gap - 2 * margin);
        const belowTracks = levelAt(1 - 1 / (2 * tracks.count[channel] + 2));
        const leaving = tracks.sidestep.get(from);
        const arriving = tracks.sidestep.get(to);
        if (leaving !== undefined) moveAcross(leaving, belowTracks);
        moveAcross(arriving ?? halfX[to], levelAt(depth));
        if (arriving !== undefined) moveAcross(halfX[to], belowTracks);
      } else if (Math.abs(halfX[to] - x) >= EPSILON && !orthogonal) {
        points.push({ x, y: rimOf(from) }, { x: (x = halfX[to]), y: rimOf(to) });
      }
    }
    points.push(...stubOf(to, x).reverse());
    drawing.routes[edge] = orthogonal ? points : simplified(points);
  }
}
