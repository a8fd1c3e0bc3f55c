import { boxOf, clamp, pointOnSide } from '../geometry/rect';
import { edgeOf, isTarget, otherEnd } from '../model/ends';
import { BOTTOM, isLateral, isSelfLoop, NONE, opposite, SIDES, TOP } from '../model/graph';
import type { Point, Rect } from '../model/input';
import { isInside } from '../model/scene';
import { endLabelOf, isShaped } from '../model/wishes';
import { runsWithFlow, type ObstacleMap } from './obstacle-map';
import { needsTip, TIP_TOLERANCE } from './sides';

// Costs are in units of length, like `COST_OF_BEND`.

/** In a drawing that flows, an edge keeps to the sides along the flow unless another saves it more than one bend. Tips are free. */
const COST_OF_LATERAL_SIDE = 65;
const COST_OF_FAR_SIDE = 250;
/** Between equally good sides, an end takes one that no other edge has. */
const COST_OF_SHARING = 25;
/** Leaving the middle of a side is cheaper than a bend, but not free. */
const COST_OFF_CENTRE = 0.3;
/** For an end that needs a side to itself, such as one with a label: more than a way round the node. */
const COST_OF_COMPANY = 400;
/** With `mergeEdges`, sharing a trunk is worth two bends. */
const COST_OF_NEW_TRUNK = 130;
/** By side of a drawing that flows downward: self-loops keep out of the flow. */
const COST_OF_LOOP = [20, 0, 20, 10];
/** How far the ends of a self-loop may be from the middle of a side, as a share of it. The first takes a third of that. */
const WIDEST_LOOP = 0.45;
/** Straight routes keep this far from the corners of a node. */
const CORNER_MARGIN = 8;
/** Multiples of the golden ratio spread evenly however many there are. */
const GOLDEN_RATIO = 0.618;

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
export function attachmentsOf(map: ObstacleMap, end: number, stubLength: number, parallel: number): Attachment[] {
  const { scene, drawing, frame, sides } = map;
  const { graph } = scene;
  const { endNode, endSide, endShare } = graph;
  const far = otherEnd(end);
  const box = boxOf(drawing, endNode[end]);
  const isInward = isInside(scene, endNode[far], endNode[end]);
  const at = (side: number, share: number, cost: number): Attachment => ({
    point: pointOnSide(box, side, share),
    stub: pointOnSide(box, side, share, isInward ? -stubLength : stubLength),
    heading: isInward ? opposite(side) : side,
    cost,
  });
  if (endSide[end] !== NONE) return [at(endSide[end], endShare[end], 0)];
  const hand = isTarget(end) ? -1 : 1;
  if (endNode[end] === endNode[far]) {
    // Both ends of a self-loop take the same side, with later loops around earlier ones, and keep off its middle.
    return SIDES.map((side) => {
      // On a shape, ends cannot be nudged apart: a loop takes a side of its own, and stays near its tip, if it can.
      const isOnShape = isShaped(graph, endNode[end]);
      const hasLoop = isOnShape && sides.hasLoop(endNode[end], side);
      const inner = isOnShape && !hasLoop ? 0 : parallel;
      const offTip = (1.5 * TIP_TOLERANCE) / (isLateral(side) ? box.height : box.width);
      const share = 0.5 + hand * clamp(offTip, WIDEST_LOOP * (1 - 1 / (inner + 1.5)), WIDEST_LOOP);
      const isTaken = endSide[far] === side && Math.abs(endShare[far] - share) < 0.1;
      const isBusy = sides.has(end, side) || sides.has(end, side, true);
      return at(
        side,
        isTaken ? 1 - share : share,
        COST_OF_LOOP[frame.sides[side]] + (hasLoop ? COST_OF_COMPANY : isBusy ? COST_OF_COMPANY / 4 : 0),
      );
    });
  }

  const isTip = needsTip(graph, end);
  const isMerged = merges(map, end);
  const isSpread = parallel > 0 && !isHeld(map, end) && isHeld(map, far);
  const wantsOwnSide = (isTip && parallel > 0) || !!endLabelOf(graph, end);
  const followsFlow = map.isFlowing && runsWithFlow(map, drawing, edgeOf(end));
  const [own, other] = [landingOf(map, end), landingOf(map, far)];
  const attachments: Attachment[] = [];
  for (const side of SIDES) {
    const rotated = frame.sides[side];
    const isAlongFlow = !followsFlow || rotated === (isTarget(end) ? TOP : BOTTOM);
    const [length, depth] = isLateral(side) ? [box.height, box.width] : [box.width, box.height];
    const [hasAlike, hasOther] = [sides.has(end, side), sides.has(end, side, true)];
    let cost = isAlongFlow ? 0 : !isLateral(rotated) ? COST_OF_FAR_SIDE : isTip ? 0 : COST_OF_LATERAL_SIDE;
    if (isMerged) cost += hasOther ? COST_OF_COMPANY : hasAlike ? 0 : COST_OF_NEW_TRUNK;
    else if (hasAlike || hasOther) cost += wantsOwnSide ? COST_OF_COMPANY : COST_OF_SHARING;
    // Between borders, a route would be shortest from the long sides even where it then has to go round.
    if (!isInward) cost += depth / 4;
    // Where no tip can be reached, ends go beside them: those that leave to one hand, those that arrive to the other.
    if (isTip && stubLength < map.clearance) attachments.push(at(side, 0.5 + hand / 4, cost + 2 * COST_OF_COMPANY));
    if (isTip && !sides.mayUseTip(end, side)) continue;
    attachments.push(at(side, isSpread ? 0.1 + ((0.5 + GOLDEN_RATIO * parallel) % 1) * 0.8 : 0.5, cost));
    const share = isSpread ? NaN : facingShare(box, side, own, other);
    if (share >= 0 && share !== 0.5)
      attachments.push(at(side, share, cost + (isInward ? 0 : (1 + COST_OFF_CENTRE) * length * Math.abs(share - 0.5))));
  }
  return attachments;
}

/** The part of its node that a straight route to this end may aim at. */
function landingOf(map: ObstacleMap, end: number): Rect {
  const { graph } = map.scene;
  const box = boxOf(map.drawing, graph.endNode[end]);
  if (graph.endSide[end] !== NONE)
    return { ...pointOnSide(box, graph.endSide[end], graph.endShare[end]), width: 0, height: 0 };
  const [width, height] = [box.width, box.height].map((length) =>
    merges(map, end)
      ? 0
      : needsTip(graph, end)
        ? Math.min(2 * TIP_TOLERANCE, length / 2)
        : Math.max(length - 2 * CORNER_MARGIN, length / 2),
  );
  return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
}

/** Where on a side a straight line between two landings could start, or `NaN`. Both ends work out the same line. */
function facingShare(box: Rect, side: number, own: Rect, other: Rect): number {
  const [axis, size] = isLateral(side) ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const low = Math.max(own[axis], other[axis]);
  const high = Math.min(own[axis] + own[size], other[axis] + other[size]);
  return low <= high ? ((low + high) / 2 - box[axis]) / box[size] : NaN;
}

/** Whether an end stays where the search has put it: at a port, on a shape, or on a trunk. */
export function isHeld(map: ObstacleMap, end: number): boolean {
  const { graph } = map.scene;
  return graph.endSide[end] !== NONE || isShaped(graph, graph.endNode[end]) || merges(map, end);
}

/** Whether `mergeEdges` puts an end on a trunk. An edge joins only one, for two could suggest a connection that is not there. */
function merges({ settings, scene: { graph }, sides }: ObstacleMap, end: number): boolean {
  const canMerge = (own: number): boolean =>
    sides.degreeOf(own) > 1 && graph.endSide[own] === NONE && !endLabelOf(graph, own);
  return (
    settings.mergeEdges &&
    !isSelfLoop(graph, edgeOf(end)) &&
    canMerge(end) &&
    !(isTarget(end) && canMerge(otherEnd(end)))
  );
}
