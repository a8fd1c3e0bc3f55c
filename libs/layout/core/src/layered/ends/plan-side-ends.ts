import { roleOf } from '../../model/ends';
import { NONE, type Graph } from '../../model/graph';
import { avoidsNodes, EDGE_SPACING } from '../../model/settings';
import { isShaped } from '../../model/wishes';
import { uint8s } from '../../util/arrays';
import { bucket, range } from '../../util/buckets';
import { wayToLane } from '../clusters/clusters';
import type { MainPaths } from '../coordinates/main-paths';
import { Ordering } from '../ordering/ordering';
import { raiseTo, type Extents } from '../proper-graph/extents';
import { faceOf, FACINGS, LEFTWARD, otherHalf, RIGHTWARD, sideOf, vertexOfFace, WAYS } from '../proper-graph/halves';
import { isAgainstFlow, isUTurn, NODE, type ProperGraph } from '../proper-graph/proper-graph';
import { planFlatEdges } from './flat-edges';

/** Between a node and an edge that goes round its side. */
export const LOOP_ROOM = 2 * EDGE_SPACING;

/** A wider fan stays on its face: few of its ends could use a side, and finding which takes quadratic time. */
export const MOST_HALVES_FOR_SIDES = 32;

/** An end without a port that would rather meet the left or the right side of its node. */
export interface SideEnd {
  readonly way: number;
  /** From the node's centre to the nearest line on which the edge can run along the flow. */
  readonly clearance: number;
  /** It cannot stay on its face, whose tip belongs to edges of the other role. */
  readonly isForced: boolean;
}

export interface SideEnds {
  /** By half. */
  readonly wanted: Map<number, SideEnd>;
  /** Both halves of each edge that runs straight along its layer, with the way to the other end. */
  readonly flat: Map<number, number>;
  /** Marks the corners that no edge can pass to reach a side. */
  readonly closed: Uint8Array;
  /** By side of a shape: the role of the ends that have its tip. */
  readonly tipRole: Map<number, number>;
}

/** Numbers the four corners of every node. */
export const cornerOf = (face: number, way: number): number => sideOf(face, way);

export function noSideEnds({ nodeCount }: Graph): SideEnds {
  return { wanted: new Map(), flat: new Map(), closed: uint8s(4 * nodeCount), tipRole: new Map() };
}

export function closeSide({ closed }: SideEnds, node: number, way: number): void {
  for (const facing of FACINGS) closed[cornerOf(faceOf(node, facing), way)] = 1;
}

/** Chooses the ends that should use a side: those of loops, of a shape's branches, and of edges into another lane. */
export function planSideEnds(ordering: Ordering, extents: Extents, paths?: MainPaths): SideEnds {
  const { proper } = ordering;
  const { task, graph, settings, halfEnd, halfVertex, kind } = proper;
  const sides = noSideEnds(graph);
  if (!avoidsNodes(settings)) return sides;
  for (let end = 0; end < graph.endNode.length; end++)
    if (task.graph.endSide[end] !== NONE) for (const way of WAYS) closeSide(sides, graph.endNode[end], way);
  planFlatEdges(ordering, extents, sides);
  const mayChoose = settings.routing === 'orthogonal' && settings.algorithm === 'layered';

  for (let face = 0; face < 2 * graph.nodeCount; face++) {
    const node = vertexOfFace(face);
    const shaped = isShaped(graph, node);
    if (kind[node] !== NODE || !(shaped || (mayChoose && (proper.clusters || hasLoopEnd(proper, face))))) continue;
    const halves = [...bucket(proper.halves, face)].filter((half) => !sides.flat.has(half));
    const forward = halves.filter((half) => !isAgainstFlow(proper, half));
    const axis = halves.indexOf(paths?.axis[face] ?? NONE);
    const [firstForward, lastForward] = [forward[0], forward[forward.length - 1]].map((half) => halves.indexOf(half));
    const pivot = axis >= 0 ? axis : (firstForward + lastForward) / 2;
    const slots = range(halves.length).sort((a, b) => Math.abs(a - pivot) - Math.abs(b - pivot));
    for (const slot of slots) {
      const half = halves[slot];
      const closesLoop = forward.length > 0 && isAgainstFlow(proper, half);
      let way = wayToLane(proper, node, halfVertex[otherHalf(half)]);
      if (closesLoop) way = Math.sign(slot - pivot) || RIGHTWARD;
      else if (shaped && forward.length) way ||= Math.sign(slot - pivot);
      if (!way || task.graph.endSide[halfEnd[half]] !== NONE) continue;

      const isForced = shaped && closesLoop;
      const isOpen = (to: number): boolean => !sides.closed[cornerOf(face, to)];
      if (isForced) {
        const role = roleOf(halfEnd[half]);
        if (!isOpen(way) || (sides.tipRole.get(sideOf(node, way)) ?? role) !== role) way = -way;
        sides.tipRole.set(sideOf(node, way), role);
      } else {
        const isWalledIn = !shaped && closesLoop && (way === LEFTWARD ? firstForward < slot : lastForward > slot);
        if (
          !mayChoose ||
          halves.length > MOST_HALVES_FOR_SIDES ||
          !isOpen(way) ||
          isWalledIn ||
          isUTurn(proper, otherHalf(half))
        )
          continue;
      }
      const inner = shaped ? undefined : sides.wanted.get(halves[slot - way]);
      const clearance = inner?.way === way ? inner.clearance + EDGE_SPACING : graph.width[node] / 2 + LOOP_ROOM;
      sides.wanted.set(half, { way, clearance, isForced });
      if (closesLoop) raiseTo(extents.across, sideOf(node, way), clearance);
    }
  }
  return sides;
}

function hasLoopEnd(proper: ProperGraph, face: number): boolean {
  const { start, items } = proper.halves;
  for (let slot = start[face]; slot < start[face + 1]; slot++) if (isAgainstFlow(proper, items[slot])) return true;
  return false;
}
