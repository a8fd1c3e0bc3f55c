import { EPSILON } from '../../geometry/rect';
import { roleOf } from '../../model/ends';
import { NONE } from '../../model/graph';
import { EDGE_SPACING } from '../../model/settings';
import { isProcess, isShaped } from '../../model/wishes';
import { append } from '../../util/buckets';
import type { MainPaths } from '../coordinates/main-paths';
import { cornerOf, MOST_HALVES_FOR_SIDES, type SideEnd } from '../ends/plan-side-ends';
import { ARROW_ROOM } from '../ends/spread-ends';
import { raiseTo } from '../proper-graph/extents';
import { ABOVE, facingOf, otherHalf, sideOf } from '../proper-graph/halves';
import { degreeOf, DUMMY, faceAt, firstHalf, isUTurn, NODE } from '../proper-graph/proper-graph';
import { EndPositions, type OnSide } from './end-positions';

interface Move {
  readonly half: number;
  readonly way: number;
  readonly wish?: SideEnd;
}

/** Moves ends from a face to a side of their node, wherever the edge then needs only one bend there. */
export function moveEndsToSides(positions: EndPositions, paths?: MainPaths): void {
  const { proper, halfX, centre, sides, extents, onSide } = positions;
  const { graph, halfVertex, halfEnd } = proper;
  const take = ({ half, way }: Move, x: number): void => {
    const node = halfVertex[half];
    halfX[half] = x;
    positions.ends.isFree[half] = 0;
    onSide.set(half, { way, share: 0.5 });
    sides.tipRole.set(sideOf(node, way), roleOf(halfEnd[half]));
    raiseTo(extents.across, sideOf(node, way), way * (x - centre[node]));
  };
  const nearestLine = (half: number, { way, clearance }: SideEnd): number => centre[halfVertex[half]] + way * clearance;

  for (const move of movesToTry(positions, paths)) {
    const { half, way, wish } = move;
    if (onSide.has(half)) continue;
    const far = otherHalf(half);
    const farWish = onSide.has(far) ? undefined : sides.wanted.get(far);
    // Between neighbouring rows, a loop goes round the same side of both its nodes.
    if (wish && farWish?.way === way) {
      const x = way * Math.max(way * nearestLine(half, wish), way * nearestLine(far, farWish));
      const both = [move, { half: far, way, wish: farWish }];
      if (both.every((one) => canTake(positions, one, x))) {
        both.forEach((one) => take(one, x));
        continue;
      }
    }
    if (!isUTurn(proper, far) && canTake(positions, move, halfX[far])) take(move, halfX[far]);
    else if (wish?.isForced) take(move, nearestLine(half, wish));
  }

  // On a rectangle, the ends of one side lie apart, nested as their lines are.
  const bySide = new Map<number, number[]>();
  onSide.forEach(
    ({ way }, half) => isShaped(graph, halfVertex[half]) || append(bySide, sideOf(halfVertex[half], way), half),
  );
  const depthOf = (half: number): number =>
    (facingOf(half) === ABOVE ? -1 : 1) / Math.abs(halfX[half] - centre[halfVertex[half]]);
  for (const halves of bySide.values()) {
    halves.sort((a, b) => depthOf(a) - depthOf(b));
    halves.forEach((half, i) => ((onSide.get(half) as OnSide).share = (i + 1) / (halves.length + 1)));
  }
}

/** The ends that asked for a side, and in a process any that could use one. The outermost go first, since they would block the rest. */
function movesToTry(positions: EndPositions, paths?: MainPaths): Move[] {
  const { proper, halfX, sides } = positions;
  const { graph, halfVertex, halfEnd, settings } = proper;
  const moves: Move[] = [...sides.wanted].map(([half, wish]) => ({ half, way: wish.way, wish }));
  if (settings.routing === 'orthogonal' && settings.algorithm === 'layered' && isProcess(graph)) {
    halfEnd.forEach((end, half) => {
      const way = Math.sign(halfX[otherHalf(half)] - halfX[half]);
      if (
        end === NONE ||
        !way ||
        sides.flat.has(half) ||
        degreeOf(proper, faceAt(proper, half)) > MOST_HALVES_FOR_SIDES
      )
        return;
      const axis = paths?.axis[faceAt(proper, half)] ?? NONE;
      const hangsOffAxis = axis !== NONE && axis !== half && positions.ends.isFree[half];
      if (isShaped(graph, halfVertex[half]) || hangsOffAxis) moves.push({ half, way });
    });
  }
  const isOptional = ({ wish }: Move): number => (wish?.isForced ? 0 : 1);
  const slotsOutside = ({ half, way }: Move): number => positions.halvesBeyond(half, way).length;
  /** A fork or a join at a shape has the best claim to an edge's one bend. */
  const claim = ({ half }: Move): number =>
    Number(isShaped(graph, halfVertex[half])) * degreeOf(proper, faceAt(proper, half));
  const isArrival = ({ half }: Move): number => roleOf(halfEnd[half]);
  return moves.sort(
    (a, b) =>
      isOptional(a) - isOptional(b) ||
      Number(!a.wish) - Number(!b.wish) ||
      slotsOutside(a) - slotsOutside(b) ||
      claim(b) - claim(a) ||
      isArrival(a) - isArrival(b),
  );
}

/** Whether an end can run from the side of its node to `x`, and on along the flow, with no new crossing. */
function canTake(positions: EndPositions, { half, way, wish }: Move, x: number): boolean {
  const { proper, halfX, centre, sides, extents, onSide } = positions;
  const { graph, halfVertex, halfEnd, kind } = proper;
  const node = halfVertex[half];
  const shaped = isShaped(graph, node);
  if (way * (x - centre[node]) < graph.width[node] / 2 + ARROW_ROOM - EPSILON) return false;
  if (!wish?.isForced) {
    const role = roleOf(halfEnd[half]);
    const outer = [...positions.halvesBeyond(half, way)].filter((other) => !sides.flat.has(other));
    const spacing = shaped ? 0 : EDGE_SPACING - EPSILON;
    if (sides.closed[cornerOf(faceAt(proper, half), way)]) return false;
    if (outer.some((other) => onSide.get(other)?.way !== way || way * (halfX[other] - x) < spacing)) return false;
    if (shaped && (sides.tipRole.get(sideOf(node, way)) ?? role) !== role) return false;
    if (!shaped && (outer.length + 2) * EDGE_SPACING > graph.height[node]) return false;
  }
  for (let next = positions.neighbour(node, way); next !== NONE; next = positions.neighbour(next, way)) {
    const extent = extents.across[sideOf(next, -way)];
    if (way * (centre[next] - x) - extent >= EDGE_SPACING - EPSILON) break;
    const isThin = kind[next] !== NODE && !extent && !extents.across[sideOf(next, way)];
    // A line may be passed if the edge would cross it in the channel anyway.
    const goesOnTo =
      isThin && kind[next] === DUMMY ? halfX[otherHalf(firstHalf(proper, next, facingOf(half)))] : centre[next];
    if (!isThin || Math.min(way * (x - centre[next]), way * (x - goesOnTo)) < EDGE_SPACING) return false;
  }
  return true;
}
