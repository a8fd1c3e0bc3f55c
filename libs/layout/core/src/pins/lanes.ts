import { hullOf } from '../geometry/hull';
import { boxOf, clamp, encloses, EPSILON, padded } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { FRAMES, type Frame } from '../model/frame';
import type { Positions } from '../model/graph';
import type { Rect } from '../model/input';
import { realPadding, type Job } from '../model/job';
import { isLane, type Scene } from '../model/scene';
import { append, bucket } from '../util/buckets';
import { moveBy } from './move';

/** Each set of sibling lanes, in listed order. Inner ones come first. */
export function poolsOf(scene: Scene): number[][] {
  const pools = new Map<number, number[]>();
  for (const group of scene.groups) if (isLane(scene, group)) append(pools, scene.parent[group], group);
  return [...pools.values()];
}

/** The frame of the flow that a node lies in: that of the nearest group with a direction of its own. */
export function frameAt({ scene, frame }: Job, node: number): Frame {
  for (let group = scene.parent[node]; group < scene.nodes.length; group = scene.parent[group]) {
    const direction = scene.graph.nodeWishes[group]?.direction;
    if (direction && !isLane(scene, group)) return FRAMES[direction];
  }
  return frame;
}

type Axis = 'x' | 'y';

/** Where boxes begin and end on an axis. Without any, that is nowhere: from infinity back to minus infinity. */
function spanOf(boxes: readonly Rect[], axis: Axis): [start: number, end: number] {
  const hull = hullOf(boxes);
  return [hull[axis], boxes.length ? hull[axis] + hull[axis === 'x' ? 'width' : 'height'] : -Infinity];
}

/**
 * Makes sibling lanes touch and equally long, with the least change that holds the members that are `held` across the
 * flow, and takes the others in. Where held members leave no way, lanes change places or overlap.
 */
export function fitLanes(
  job: Job,
  drawing: Drawing,
  lanes: readonly number[],
  pins: Positions,
  held?: Record<Axis, Uint8Array>,
  keepsLength = true,
): void {
  const { scene } = job;
  const [across, along, breadth] = frameAt(job, lanes[0]).transposed
    ? (['y', 'x', 'height'] as const)
    : (['x', 'y', 'width'] as const);
  const boxAt = (node: number): Rect => boxOf(drawing, node);
  const listed = lanes.map((lane) => {
    const members = [...bucket(scene.members, lane)];
    const free = members.filter((member) => held?.[across][member] === 0);
    const firm = members.filter((member) => held?.[across][member] !== 0);
    const padding = realPadding(job, lane);
    // As in any group, a member that is inside may lie in the padding.
    const roomFor = (member: number): Rect =>
      keepsLength && encloses(boxAt(lane), boxAt(member)) ? boxAt(member) : padded(boxAt(member), padding);
    const least = firm.length ? scene.graph[breadth][lane] : drawing[breadth][lane];
    return {
      lane,
      free: free.map((member) => ({ member, room: roomFor(member) })),
      taken: spanOf(firm.map(boxAt), across),
      needed: spanOf(firm.map(roomFor), across),
      leastBreadth: free.reduce((most, member) => Math.max(most, roomFor(member)[breadth]), least),
      filled: keepsLength ? [boxAt(lane), ...firm.map(roomFor)] : members.map(roomFor),
    };
  });
  // Lanes keep their order, but for those whose members lie in another.
  const isTaken = ({ taken }: (typeof listed)[number]): boolean => taken[0] < Infinity;
  const byPlace = listed.filter(isTaken).sort((a, b) => a.taken[0] - b.taken[0]);
  const plans = listed.map((plan) => (isTaken(plan) && byPlace.shift()) || plan);

  // Each border gives way to the lane before it, and then to the one after it. Padding is given up before a member is.
  const borders = [drawing[across][plans[0].lane]];
  plans.forEach(({ lane, needed, leastBreadth }, nth) =>
    borders.push(Math.max(needed[1], borders[nth] + leastBreadth, drawing[across][lane] + drawing[breadth][lane])),
  );
  for (let nth = plans.length - 1; nth >= 0; nth--) {
    const { lane, needed, taken, leastBreadth } = plans[nth];
    const wanted = Math.min(borders[nth], needed[0], borders[nth + 1] - leastBreadth);
    const spared = Math.min(Math.max(wanted, plans[nth - 1]?.taken[1] ?? -Infinity), taken[0]);
    borders[nth] = isNaN(pins[across][lane]) ? spared : pins[across][lane];
  }

  const [first, last] = spanOf(
    plans.flatMap(({ filled }) => filled),
    along,
  );
  const start = lanes.map((lane) => pins[along][lane]).find((pin) => !isNaN(pin)) ?? first;
  const set = (lane: number, axis: Axis, from: number, to: number): void => {
    const size = axis === 'x' ? 'width' : 'height';
    // Rounding must not move a lane that fits.
    if (isNaN(pins[axis][lane]) && Math.abs(from - drawing[axis][lane]) > EPSILON) drawing[axis][lane] = from;
    const length = Math.max(to - drawing[axis][lane], scene.graph[size][lane]);
    if (Math.abs(length - drawing[size][lane]) > EPSILON) drawing[size][lane] = length;
  };
  const leastLength = Math.max(...lanes.map((lane) => (along === 'x' ? scene.graph.width : scene.graph.height)[lane]));
  plans.forEach(({ lane, taken, free }, nth) => {
    set(lane, across, borders[nth], Math.max(borders[nth + 1], taken[1]));
    set(lane, along, start, Math.max(last, start + leastLength));
    for (const { member, room } of free) {
      const to = clamp(room[across], borders[nth], borders[nth + 1] - room[breadth]);
      moveBy(scene, drawing, member, across, to - room[across]);
    }
  });
}
