import {
  ɵblankPositions as blankPositions,
  ɵedgeOf as edgeOf,
  ɵotherEnd as otherEnd,
  ɵseededRandom as seededRandom,
  type ɵGraphTask as GraphTask,
  type ɵPositions as Positions,
} from 'ngx-autolayout/core';
import { blankCells } from './cells';
import { scaleToFit, pushApart } from './push-apart';
import { rotateLevel } from './rotate-level';
import { breadthFirst, scaleOf, adjacencyOf, type Adjacency } from './adjacency';

/** What an algorithm works on. It moves the centres in `x` and `y`. */
export interface Simulation extends Positions {
  readonly adjacency: Adjacency;
  readonly random: () => number;
  readonly checkpoint: () => void;
  /** Present if the positions are to be improved, at their present scale, rather than made from nothing. */
  readonly warmStart?: WarmStart;
}

export interface WarmStart {
  /** The length of the edges now, over their ideal one. */
  readonly scale: number;
  /** Puts pinned nodes back, and those from an earlier layout near their place. To be called after every step. */
  readonly hold: () => void;
}

/** How far an old node may stray, in units of its radius, divided by its distance in edges from a new one. */
const MOST_SHIFT = 0.6;
/** Old nodes farther than this many edges from a new one stay exactly. */
const MOST_LOOSE_HOPS = 3;
/** How readily an old node gives way to an overlap, where a new one has 1. */
const OLD_MOBILITY = 0.2;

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
    scaleToFit(boxes, 1 / scaleOf(adjacency, x, y), settings);
  } else {
    for (const { at } of axes) at.set(adjacency.radius.map((radius) => 3 * radius * random()));
  }

  if (task.start ?? task.pins) {
    const scale = Math.max(isFresh ? scaleOf(adjacency, x, y) : scaleOf(adjacency, homeX, homeY), 1);
    const hops = width.map((_, node) => (isNew(node) ? 0 : Infinity));
    breadthFirst(adjacency, isNew, (node, from) => (hops[node] = hops[from] + 1));
    const maxShift = hops.map((count, node) =>
      count > MOST_LOOSE_HOPS ? 0 : (MOST_SHIFT * adjacency.radius[node]) / (count || 1),
    );
    for (const { at, home } of axes) {
      const shift = home.map((place, node) => place - at[node]);
      breadthFirst(
        adjacency,
        (node) => !isNaN(home[node]),
        (node, from) => (shift[node] = shift[from]),
      );
      shift.forEach((by, node) => (at[node] += by || 0));
    }
    const ranges = axes.map(({ at, home, pin }) => ({
      at,
      home,
      slack: maxShift.map((length, node) => (isNaN(pin[node]) ? length : 0)),
    }));
    const hold = (): void => {
      for (const { at, home, slack } of ranges) {
        for (let node = 0; node < nodeCount; node++) {
          if (at[node] > home[node] + slack[node]) at[node] = home[node] + slack[node];
          if (at[node] < home[node] - slack[node]) at[node] = home[node] - slack[node];
        }
      }
    };
    if (hops.includes(0)) arrange({ ...simulation, warmStart: { scale, hold } });
    hold();
  }

  const [mobilityX, mobilityY] = axes.map(({ pin, old }) =>
    pin.map((place, node) => (isNaN(place) ? (isNaN(old[node]) ? 1 : OLD_MOBILITY) : 0)),
  );
  pushApart(boxes, { x: mobilityX, y: mobilityY }, settings);
  // Going by the distance from home keeps a node that has not moved exact to the last bit.
  const [left, top] = axes.map(({ at, size, home, pin, old }) =>
    size.map((length, node) =>
      at[node] === home[node] ? (isNaN(pin[node]) ? old[node] : pin[node]) : at[node] - length / 2,
    ),
  );
  return { x: left, y: top };
}

/** A node's disc holds its corners, its share of the spacing and the labels of its edges. */
function sizedAdjacency({ graph, settings, lengthFactors }: GraphTask): Adjacency {
  const { nodeCount, width, height, endNode, labelWidth, labelHeight } = graph;
  const label = new Float64Array(nodeCount);
  const degree = new Int32Array(nodeCount);
  endNode.forEach((node, end) => {
    label[node] = Math.max(label[node], labelWidth[edgeOf(end)], labelHeight[edgeOf(end)]);
    if (node !== endNode[otherEnd(end)]) degree[node]++;
  });
  const radius = label.map((room, node) => {
    const own = Math.max(Math.hypot(width[node], height[node]) + settings.nodeSpacing + room, 1) / 2;
    // Nine neighbours fit around a node. More fill a disc, which grows with the root of their number.
    return own * Math.max(0.75 * Math.sqrt(degree[node]) - 1.25, 1);
  });
  return adjacencyOf(endNode, radius, lengthFactors);
}
