import { clamp, EPSILON, spanning } from '../geometry/rect';
import { endsOfEdge, isTarget, sourceEnd, targetEnd } from '../model/ends';
import { isSelfLoop, NONE } from '../model/graph';
import type { Point } from '../model/input';
import { isHeld } from './attachments';
import { Segments, type ObstacleMap } from './obstacle-map';

/** How far a segment may be moved sideways: more would take it away from where the search wanted it. */
const FREEDOM = 150;
/** A shorter step between two bends looks like a mistake. */
const SHORTEST_JOG = 8;
/** The straight piece at an end, which an arrowhead needs. */
const ARROW_ROOM = 12;

/** How a route goes on at one end of a run. */
interface Corner {
  /** Where the run ends. */
  readonly at: number;
  /** The way it turns, -1 or 1, or 0 if the route ends. */
  readonly turn: number;
  /** How far it then goes, and whether it next turns onward (1) or back (-1). */
  readonly length: number;
  readonly then: number;
}

/** A straight piece of a route that can slide along one axis. */
export interface Run {
  /** Those that move with it. A run without any stays where it is. */
  readonly points?: readonly Point[];
  readonly low: Corner;
  readonly high: Corner;
  readonly least: number;
  readonly most: number;
  readonly wanted: number;
}

export type Axis = 'x' | 'y';

/** The runs of the given edges that can slide along `axis`, each with the room that it has. */
export function movableRuns(map: ObstacleMap, edges: readonly number[], axis: Axis): Run[] {
  const along = axis === 'x' ? 'y' : 'x';
  const runs: Run[] = [];
  const buses = new Map<string, number>();
  for (const edge of edges) {
    const route = map.drawing.routes[edge] ?? [];
    for (let i = 1; i < route.length; i++) {
      const [from, to] = [route[i - 1], route[i]];
      if (Math.abs(from[axis] - to[axis]) > EPSILON || Math.abs(from[along] - to[along]) <= EPSILON) continue;
      const at = from[axis];
      const forward = Math.sign(to[along] - from[along]);
      const corner = (index: number, step: number): Corner => {
        const [here, next, after] = [route[index], route[index + step], route[index + 2 * step]];
        const offset = next ? next[axis] - at : 0;
        const then = after ? Math.sign(after[along] - next[along]) * forward * step : 0;
        return { at: here[along], turn: Math.sign(offset), length: Math.abs(offset), then };
      };
      const corners = [corner(i - 1, -1), corner(i, 1)];
      const stays =
        (i === 1 && isHeld(map, sourceEnd(edge))) || (i === route.length - 1 && isHeld(map, targetEnd(edge)));
      const [least, most] = stays ? [at, at] : roomOf(map, from, to, axis, corners);
      const isStep = corners[0].turn * corners[1].turn < 0;
      const [low, high] = forward > 0 ? corners : corners.reverse();
      const run = { points: [from, to], low, high, least, most, wanted: isStep ? (least + most) / 2 : at };
      const bus = busOf(map, edge, route, i);
      const slot = buses.get(bus) ?? NONE;
      const shared = runs[slot] && joined(runs[slot], run);
      if (shared) runs[slot] = shared;
      else if (bus) buses.set(bus, runs.push(run) - 1);
      else runs.push(run);
    }
  }
  return runs;
}

/** Runs that branch off one trunk form a bus. This names the bus of the run that ends at point `index`, or is empty. */
function busOf(map: ObstacleMap, edge: number, route: readonly Point[], index: number): string {
  const end = endsOfEdge(edge).find(
    (own) =>
      index === (isTarget(own) ? route.length - 2 : 2) &&
      !isSelfLoop(map.scene.graph, edge) &&
      map.sides.degreeOf(own) > 1 &&
      map.scene.graph.endSide[own] === NONE &&
      isHeld(map, own),
  );
  return end === undefined ? '' : `${map.sides.slotOf(end)} ${map.sides.sideOf(end, route)}`;
}

/** Two runs as one, if there is a place that suits both. */
function joined(a: Run, b: Run): Run | undefined {
  const [least, most] = [Math.max(a.least, b.least), Math.min(a.most, b.most)];
  if (least > most) return undefined;
  const [low, high] = [a.low.at < b.low.at ? a.low : b.low, a.high.at > b.high.at ? a.high : b.high];
  return { points: a.points?.concat(b.points ?? []), low, high, least, most, wanted: clamp(a.wanted, least, most) };
}

/** The first `count` segments, as runs that stay where they are. */
export function fixedRuns({ boxes }: Segments, count: number, axis: Axis): Run[] {
  const end = (at: number): Corner => ({ at, turn: 0, length: 0, then: 0 });
  return boxes.slice(0, count).flatMap(({ x, y, width, height }) => {
    const [at, breadth, start, length] = axis === 'x' ? [x, width, y, height] : [y, height, x, width];
    return breadth < EPSILON && length > EPSILON
      ? [{ low: end(start), high: end(start + length), least: at, most: at, wanted: at }]
      : [];
  });
}

/** A run may not pass a border of any node beside it, which keeps its ends on their nodes too, nor undo a corner. */
function roomOf(
  { solids, groups, labels, clearance }: ObstacleMap,
  from: Point,
  to: Point,
  axis: Axis,
  corners: readonly Corner[],
): number[] {
  const at = from[axis];
  const margin = 0.7 * clearance;
  let [least, most] = [at - FREEDOM, at + FREEDOM];
  const limit = (border: number, gap: number): void => {
    if (border <= at + EPSILON) least = Math.max(least, Math.min(at, border + gap));
    if (border >= at - EPSILON) most = Math.min(most, Math.max(at, border - gap));
  };
  // The run beyond a corner may move too, so each gets half of the way. An end does not.
  const corneredAt = ({ turn, length, then }: Corner): number =>
    at + turn * (then ? (length - SHORTEST_JOG) / 2 : length - ARROW_ROOM);
  for (const { turn, length } of corners) if (turn) limit(at + turn * length, 0);
  const { x, y, width, height } = spanning(from, to);
  const side = Math.min(margin, 2);
  const area =
    axis === 'x'
      ? { x: least - margin, y: y - side, width: most - least + 2 * margin, height: height + 2 * side }
      : { x: x - side, y: least - margin, width: width + 2 * side, height: most - least + 2 * margin };
  for (const index of [solids, groups, labels]) {
    for (const id of index.near(area)) {
      const box = index.boxes[id];
      const size = axis === 'x' ? box.width : box.height;
      const gap = at > box[axis] && at < box[axis] + size ? Math.min(margin, size / 6) : margin;
      limit(box[axis], gap);
      limit(box[axis] + size, gap);
    }
  }
  for (const corner of corners) {
    if (corner.turn > 0) most = clamp(corneredAt(corner), least, most);
    if (corner.turn < 0) least = clamp(corneredAt(corner), least, most);
  }
  return [least, most];
}

/** Positive if `a` crosses `b` less often on the side of greater coordinates, and negative if on the other. */
export function sidePreference(a: Run, b: Run): number {
  return cornerPreference(a.low, b.low, a.low.at - b.low.at) + cornerPreference(a.high, b.high, b.high.at - a.high.at);
}

/** The run that turns off first belongs on the side that it turns to. `lead` is how much sooner `a` does. */
function cornerPreference(a: Corner, b: Corner, lead: number): number {
  if (Math.abs(lead) > EPSILON) return lead > 0 ? a.turn : -b.turn;
  if (a.turn !== b.turn) return Math.sign(a.turn - b.turn);
  if (Math.abs(a.length - b.length) <= EPSILON) return (a.turn * (b.then - a.then)) / 2;
  return a.length < b.length ? -a.turn * a.then : a.turn * b.then;
}
