import {
  ɵblankPositions as blankPositions,
  ɵseededRandom as seededRandom,
  type ɵGraphTask as GraphTask,
  type ɵPositions as Positions,
} from 'ngx-autolayout/core';
import { blankCells } from './cells';
import { scaleToFit, separate } from './overlaps';
import { rotateLevel } from './rotate-level';
import { spread, stretchOf, adjacencyOf, type Adjacency } from './adjacency';

/** What an algorithm works on. It moves the centres in `x` and `y`. */
export interface Simulation extends Positions {
  readonly adjacency: Adjacency;
  readonly random: () => number;
  readonly checkpoint: () => void;
  /** Present if the positions are to be improved, at their present scale, rather than made from nothing. */
  readonly ties?: Ties;
}

export interface Ties {
  /** How long edges are now, over how long they want to be. */
  readonly stretch: number;
  /** Puts pinned nodes back, and those from an earlier layout near their place. To be called after every step. */
  readonly hold: () => void;
}

/** How far an old node may stray, in units of its reach, divided by its distance in edges from a new one. */
const LEASH = 0.6;
const MOST_LOOSE_HOPS = 3;

/** Runs `arrange` between the steps that force and stress share: sizes, pins, earlier positions and overlaps. */
export function placeOrganically(task: GraphTask, arrange: (simulation: Simulation) => void): Positions {
  const { graph, settings } = task;
  const { nodeCount, width, height } = graph;
  const { start = blankPositions(nodeCount, NaN), pins = blankPositions(nodeCount, NaN) } = task;
  const adjacency = sizedAdjacency(task);
  const boxes = blankCells(nodeCount);
  const { x, y } = boxes;
  const random = seededRandom(settings.seed);
  const simulation = { adjacency, x, y, random, checkpoint: settings.checkpoint };
  const axes = [
    { at: x, size: width, half: boxes.halfWidth, pin: pins.x, old: start.x },
    { at: y, size: height, half: boxes.halfHeight, pin: pins.y, old: start.y },
  ].map((axis) => {
    axis.half.set(axis.size.map((size) => size / 2 + settings.nodeSpacing / 4));
    const home = axis.pin.map((pin, node) => (isNaN(pin) ? axis.old[node] : pin) + axis.size[node] / 2);
    return { ...axis, home };
  });
  const [homeX, homeY] = axes.map(({ home }) => home);
  const isNew = (node: number): boolean => isNaN(homeX[node] + homeY[node]);

  // A few new nodes start anywhere beside a neighbour. Many need a shape of their own first.
  const isFresh = 2 * width.filter((_, node) => isNew(node)).length > nodeCount;
  if (isFresh) {
    arrange(simulation);
    rotateLevel(boxes);
    scaleToFit(boxes, 1 / stretchOf(adjacency, x, y), settings);
  } else {
    for (const { at } of axes) at.set(adjacency.reach.map((reach) => 3 * reach * random()));
  }

  if (task.start ?? task.pins) {
    const stretch = Math.max(isFresh ? stretchOf(adjacency, x, y) : stretchOf(adjacency, homeX, homeY), 1);
    const hops = width.map((_, node) => (isNew(node) ? 0 : Infinity));
    spread(adjacency, isNew, (node, from) => (hops[node] = hops[from] + 1));
    const leash = hops.map((count, node) =>
      count > MOST_LOOSE_HOPS ? 0 : (LEASH * adjacency.reach[node]) / (count || 1),
    );
    for (const { at, home } of axes) {
      const shift = home.map((place, node) => place - at[node]);
      spread(
        adjacency,
        (node) => !isNaN(home[node]),
        (node, from) => (shift[node] = shift[from]),
      );
      shift.forEach((by, node) => (at[node] += by || 0));
    }
    const ranges = axes.map(({ at, home, pin }) => ({
      at,
      home,
      slack: leash.map((length, node) => (isNaN(pin[node]) ? length : 0)),
    }));
    const hold = (): void => {
      for (const { at, home, slack } of ranges) {
        for (let node = 0; node < nodeCount; node++) {
          if (at[node] > home[node] + slack[node]) at[node] = home[node] + slack[node];
          if (at[node] < home[node] - slack[node]) at[node] = home[node] - slack[node];
        }
      }
    };
    if (hops.includes(0)) arrange({ ...simulation, ties: { stretch, hold } });
    hold();
  }

  // An old node gives way less readily than a new one.
  const [giveX, giveY] = axes.map(({ pin, old }) =>
    pin.map((place, node) => (isNaN(place) ? (isNaN(old[node]) ? 1 : 0.2) : 0)),
  );
  separate(boxes, { x: giveX, y: giveY }, settings);
  // Going by the distance from home keeps a node that has not moved exact to the last bit.
  const [left, top] = axes.map(({ at, size, home, pin, old }) =>
    size.map((length, node) =>
      at[node] === home[node] ? (isNaN(pin[node]) ? old[node] : pin[node]) : at[node] - length / 2,
    ),
  );
  return { x: left, y: top };
}

/** A node reaches as far as its corners, its share of the spacing and its labels, and further if it is a hub. */
function sizedAdjacency({ graph, settings }: GraphTask): Adjacency {
  const { width, height, endNode, labelWidth, labelHeight } = graph;
  const adjacency = adjacencyOf(endNode, new Float64Array(graph.nodeCount));
  const { reach, start } = adjacency;
  endNode.forEach((node, end) => (reach[node] = Math.max(reach[node], labelWidth[end >> 1], labelHeight[end >> 1])));
  reach.forEach((label, node) => {
    const own = Math.max(Math.hypot(width[node], height[node]) + settings.nodeSpacing + label, 1) / 2;
    reach[node] = own * Math.max(0.75 * Math.sqrt(start[node + 1] - start[node]) - 1.25, 1);
  });
  return adjacency;
}
