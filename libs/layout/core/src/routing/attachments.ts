import { boxOf, clamp, pointOnSide } from '../geometry/rect';
import { edgeOf, isTarget, otherEnd } from '../model/ends';
import { BOTTOM, isLateral, NONE, opposite, TOP } from '../model/graph';
import type { Point, Rect } from '../model/input';
import { isInside } from '../model/scene';
import { runsWithFlow, type ObstacleMap } from './obstacle-map';

/** In a drawing that flows, what it costs an edge that runs with the flow to use a lateral side, and the far side. */
const COST_OF_LATERAL_SIDE = 170;
const COST_OF_FAR_SIDE = 250;
/** Leaving the middle of a side is cheaper than a bend, but not free. */
const COST_OFF_CENTRE = 0.3;

/** One way for a route to meet a node. */
export interface Attachment {
  readonly point: Point;
  /** A step away from `point`, where the search takes over. */
  readonly stub: Point;
  /** The side toward which that step goes. */
  readonly heading: number;
  readonly cost: number;
}

/** The ways to attach one end. `parallel` counts the earlier edges between the same nodes. */
export function attachmentsOf(map: ObstacleMap, end: number, reach: number, parallel: number): Attachment[] {
  const { scene, drawing, frame } = map;
  const { endNode, endSide, endShare } = scene.graph;
  const [node, other] = [endNode[end], endNode[otherEnd(end)]];
  const [box, otherBox] = [boxOf(drawing, node), boxOf(drawing, other)];
  const isInward = isInside(scene, other, node);
  const at = (side: number, share: number, cost: number): Attachment => ({
    point: pointOnSide(box, side, share),
    stub: pointOnSide(box, side, share, isInward ? -reach : reach),
    heading: isInward ? opposite(side) : side,
    cost,
  });
  if (endSide[end] !== NONE) return [at(endSide[end], endShare[end], 0)];

  const otherPort =
    endSide[otherEnd(end)] === NONE
      ? undefined
      : pointOnSide(otherBox, endSide[otherEnd(end)], endShare[otherEnd(end)]);
  const facing = otherPort ? { ...otherPort, width: 0, height: 0 } : otherBox;
  const followsFlow = map.isFlowing && runsWithFlow(map, drawing, edgeOf(end));
  const attachments: Attachment[] = [];
  for (let side = 0; side < 4; side++) {
    const rotated = frame.sides[side];
    if (node === other) {
      // Both ends of a loop take the same side, a lateral side for choice, with later loops around earlier ones.
      const share = 0.5 + (isTarget(end) ? -1 : 1) * (0.45 - 0.6 / (parallel + 2));
      const isTaken = endSide[otherEnd(end)] === side && Math.abs(endShare[otherEnd(end)] - share) < 0.1;
      attachments.push(at(side, isTaken ? 1 - share : share, [20, 0, 20, 10][rotated]));
      continue;
    }
    const cost =
      !followsFlow || rotated === (isTarget(end) ? TOP : BOTTOM)
        ? 0
        : isLateral(rotated)
          ? COST_OF_LATERAL_SIDE
          : COST_OF_FAR_SIDE;
    const length = isLateral(side) ? box.height : box.width;
    // Between borders, a route would be shortest from the long sides even where it then has to go round.
    const depth = isInward ? 0 : (isLateral(side) ? box.width : box.height) / 4;
    attachments.push(at(side, parallel && otherPort ? 0.1 + ((0.5 + 0.618 * parallel) % 1) * 0.8 : 0.5, cost + depth));
    const share = parallel && otherPort ? NaN : facingShare(box, facing, side);
    if (share >= 0)
      attachments.push(
        at(side, share, cost + depth + (isInward ? 0 : (1 + COST_OFF_CENTRE) * length * Math.abs(share - 0.5))),
      );
  }
  return attachments;
}

/** Where on a side a straight line to `other` could start, or `NaN`. Both ends work out the same line. */
function facingShare(box: Rect, other: Rect, side: number): number {
  const start = isLateral(side) ? box.y : box.x;
  const length = isLateral(side) ? box.height : box.width;
  const otherStart = isLateral(side) ? other.y : other.x;
  const otherLength = isLateral(side) ? other.height : other.width;
  const low = Math.max(start + Math.min(8, length / 4), otherStart + Math.min(8, otherLength / 4));
  const high = Math.min(
    start + length - Math.min(8, length / 4),
    otherStart + otherLength - Math.min(8, otherLength / 4),
  );
  return low <= high && length ? clamp(((low + high) / 2 - start) / length, 0, 1) : NaN;
}
