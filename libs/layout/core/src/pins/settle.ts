import { freeSpot } from '../geometry/free-spot';
import { boxOf, EPSILON, union } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { AXES, blankPositions, type Positions } from '../model/graph';
import type { Rect } from '../model/input';
import type { Job } from '../model/job';
import { isGroup } from '../model/scene';
import { flows } from '../model/settings';
import { bucket } from '../util/buckets';
import { fitLanes, poolsOf } from './lanes';
import { moveBy } from './move';
import { Occupancy, spacingOf } from './occupancy';

/** Leaving a row costs this much more than moving along it. */
const COST_ALONG_FLOW = 2.5;

export interface SettlePlan {
  /** `NaN` where free. */
  readonly pins?: Positions;
  /** The groups that may grow from their present box, but neither shrink nor, if they hold a pin, move. */
  readonly keepsBox: (group: number, isOpen: boolean) => boolean;
  /** Lower numbers choose their place first. */
  readonly priority?: (node: number) => number;
  /** The free siblings that move as one with a node, itself included. */
  readonly companions?: (node: number) => readonly number[] | undefined;
  /** Whether a node wants room for its caption, and keeps off those of others. By default, if it has to move. */
  readonly needsRoom?: (node: number) => boolean;
  readonly drawback?: (nodes: readonly number[], box: Rect) => { cost: number; around?: Rect };
  /** The place to try instead of `box`, for a node that has had to leave `wanted`. */
  readonly snap?: (box: Rect, wanted: Rect) => Rect;
  readonly onPlaced?: (node: number) => void;
}

/**
 * Puts pinned nodes on their pins and every other node on the free place nearest to where it is, and fits the groups
 * around their members. Routes are left as they are.
 */
export function settle(job: Job, drawing: Drawing, plan: SettlePlan): void {
  const { scene, settings, frame } = job;
  const { nodeCount } = scene.graph;
  const pins = plan.pins ?? blankPositions(nodeCount, NaN);
  const [heldX, heldY] = [pins.x, pins.y].map((pin) => heldNodes(job, pin));
  const isOpen = heldX.map((held, node) => held & heldY[node]);
  const isMoved = pins.x.map((x, node) => Math.abs(x - drawing.x[node]) || Math.abs(pins.y[node] - drawing.y[node]));
  const { priority = () => 0, needsRoom = (node) => isMoved[node] > EPSILON } = plan;
  const occupancy = new Occupancy(job, drawing, pins, isOpen, needsRoom);
  for (let node = 0; node < nodeCount; node++) {
    if (!isNaN(pins.x[node])) drawing.x[node] = pins.x[node];
    if (!isNaN(pins.y[node])) drawing.y[node] = pins.y[node];
  }
  const kept = new Set(scene.groups.filter((group) => plan.keepsBox(group, isOpen[group] === 1)));
  // Lanes are laid out first, and then stay while they fill up.
  const pools = poolsOf(scene);
  for (const lanes of pools) {
    const keepsLength = lanes.every((lane) => kept.has(lane));
    fitLanes(job, drawing, lanes, pins, { x: heldX, y: heldY }, keepsLength);
    for (const lane of lanes) {
      isOpen[lane] = 1;
      kept.add(lane);
    }
  }
  for (const group of kept) occupancy.keepBox(group);
  for (const group of scene.groups) {
    if (kept.has(group) || isNaN(pins.x[group] + pins.y[group])) continue;
    [drawing.width[group], drawing.height[group]] = [scene.graph.width[group], scene.graph.height[group]];
    occupancy.keepBox(group);
    occupancy.put(group, false);
  }
  const isDone = isOpen.slice();
  for (let node = 0; node < nodeCount; node++) {
    if (isOpen[node] && (kept.has(node) || !isGroup(scene, node))) occupancy.put(node, kept.has(scene.parent[node]));
  }

  const along = flows(settings.algorithm) ? COST_ALONG_FLOW : 1;
  const isBlocked = (group: number, node: number): unknown =>
    occupancy.blocker(group, boxOf(drawing, node), false, false);
  const place = (group: number, nodes: readonly number[]): void => {
    if (isBlocked(group, nodes[0])) isMoved[nodes[0]] = 1;
    const wanted = nodes.map((node) => occupancy.roomOf(node)).reduce(union);
    const cost = {
      x: heldX[nodes[0]] ? Infinity : frame.transposed ? along : 1,
      y: heldY[nodes[0]] ? Infinity : frame.transposed ? 1 : along,
    };
    const drawback = (box: Rect): { cost: number; around?: Rect } => {
      const own = plan.drawback?.(nodes, box);
      return {
        cost: (own?.cost ?? 0) + (kept.has(group) ? 2 * occupancy.cornerShift(group, box) : 0),
        around: own?.around,
      };
    };
    const search = (looksOut: boolean): Rect | undefined =>
      freeSpot({
        wanted,
        cost,
        spacing: spacingOf(job),
        blocker: (box) => occupancy.blocker(group, box, looksOut, needsRoom(nodes[0])),
        drawback,
        snap: (box) => plan.snap?.(box, wanted) ?? box,
      });
    const spot = search(true) ?? search(false) ?? wanted;
    for (const node of nodes) {
      for (const axis of AXES) moveBy(scene, drawing, node, axis, spot[axis] - wanted[axis]);
      occupancy.put(node, spot === wanted && kept.has(group) && !plan.drawback);
      isDone[node] = 1;
      plan.onPlaced?.(node);
    }
  };
  const freedom = (node: number): number => 2 - heldX[node] - heldY[node];
  for (const group of [...scene.groups, nodeCount]) {
    const lanes = pools.find(([first]) => scene.parent[first] === group) ?? [];
    if (lanes.length) fitLanes(job, drawing, lanes, pins);
    for (const lane of lanes) occupancy.put(lane, true);
    const free = bucket(scene.members, group).filter((node) => !isDone[node]);
    free.sort((a, b) => freedom(a) - freedom(b) || priority(a) - priority(b) || a - b);
    // Without an order, whoever has room stays. Else each node that steps aside could oust the next.
    for (const node of plan.priority ? [] : free) if (!isBlocked(group, node)) place(group, [node]);
    for (const node of free) {
      settings.checkpoint();
      if (!isDone[node]) place(group, plan.companions?.(node) ?? [node]);
    }
  }
}

/** Marks the nodes that are pinned on an axis, or hold one that is. */
export function heldNodes({ scene: { parent } }: Job, pin: Float64Array): Uint8Array {
  const held = new Uint8Array(parent.length);
  for (let first = 0; first < pin.length; first++) {
    for (let node = first; !isNaN(pin[first]) && node < held.length && !held[node]; node = parent[node]) held[node] = 1;
  }
  return held;
}
