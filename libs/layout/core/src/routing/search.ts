import { simplified } from '../geometry/rect';
import { BOTTOM, isLateral, LEFT, opposite, RIGHT, TOP } from '../model/graph';
import type { Point } from '../model/input';
import { MinHeap } from '../util/heap';
import type { Attachment } from './attachments';
import { Grid } from './grid';

/** In units of length: people go about one gap between nodes out of their way to save a bend. */
export const COST_OF_BEND = 60;
/** Overrating what is left makes the search go for the goal instead of trying every equally short way. More costs bends. */
export const EAGERNESS = 1.15;

/** A state of the search is a cell of the grid, and the heading with which it is reached. */
const stateOf = (cell: number, heading: number): number => 4 * cell + heading;
const cellOf = (state: number): number => state >> 2;
const headingIn = (state: number): number => state & 3;

/** A* over the crossings of a grid and the heading with which they are reached. Keeps its buffers between searches. */
export class PathSearch {
  private readonly queue = new MinHeap();
  private tolls = new Float32Array(0);
  private spent = new Float64Array(0);
  private cameFrom = new Int32Array(0);

  /** Zeroed tolls for `grid`, to be filled in before `find`. */
  prepare({ cellCount }: Grid): Float32Array {
    if (this.tolls.length < 2 * cellCount) {
      this.tolls = new Float32Array(4 * cellCount);
      this.spent = new Float64Array(8 * cellCount);
      this.cameFrom = new Int32Array(8 * cellCount);
    }
    this.spent.fill(Infinity, 0, 4 * cellCount);
    return this.tolls.fill(0, 0, 2 * cellCount);
  }

  find(grid: Grid, sources: readonly Attachment[], targets: readonly Attachment[]): Point[] | undefined {
    const { tolls, spent, cameFrom } = this;
    const { xs, ys } = grid;
    const columns = xs.length;
    const { queue } = this;
    queue.size = 0;
    sources.forEach(({ stub, heading, cost }, index) => {
      const state = stateOf(grid.cellAt(stub), heading);
      if (cost >= spent[state]) return;
      spent[state] = cost;
      cameFrom[state] = -1 - index;
      queue.push(state, cost + EAGERNESS * leastLeft(stub.x, stub.y, heading, targets));
    });
    const goals = targets.map(({ stub }) => grid.cellAt(stub));

    let [least, lastState, lastTarget] = [Infinity, -1, -1];
    while (queue.size && queue.leastPriority < least) {
      const state = queue.pop();
      const cost = spent[state];
      // Settled states are marked by a cost that nothing can beat.
      if (cost < 0) continue;
      spent[state] = -1;
      const cell = cellOf(state);
      const heading = headingIn(state);
      for (let index = 0; index < goals.length; index++) {
        if (goals[index] !== cell || targets[index].heading === heading) continue;
        const total = cost + targets[index].cost + (targets[index].heading === opposite(heading) ? 0 : COST_OF_BEND);
        if (total < least) [least, lastState, lastTarget] = [total, state, index];
      }
      const column = cell % columns;
      const row = (cell / columns) | 0;
      for (let next = 0; next < 4; next++) {
        if (next === opposite(heading)) continue;
        const toColumn = column + (next === RIGHT ? 1 : next === LEFT ? -1 : 0);
        const toRow = row + (next === BOTTOM ? 1 : next === TOP ? -1 : 0);
        if (toColumn < 0 || toColumn === columns || toRow < 0 || toRow === ys.length) continue;
        const toCell = toRow * columns + toColumn;
        const toState = stateOf(toCell, next);
        const length = Math.abs(xs[toColumn] - xs[column]) + Math.abs(ys[toRow] - ys[row]);
        const total =
          cost +
          length +
          tolls[2 * Math.min(cell, toCell) + (isLateral(next) ? 0 : 1)] +
          (next === heading ? 0 : COST_OF_BEND);
        if (total >= spent[toState]) continue;
        spent[toState] = total;
        cameFrom[toState] = state;
        queue.push(toState, total + EAGERNESS * leastLeft(xs[toColumn], ys[toRow], next, targets));
      }
    }
    if (lastState < 0) return undefined;

    const copy = ({ point }: Attachment): Point => ({ x: point.x, y: point.y });
    const points = [copy(targets[lastTarget])];
    let state = lastState;
    for (; state >= 0; state = cameFrom[state])
      points.push({ x: xs[cellOf(state) % columns], y: ys[(cellOf(state) / columns) | 0] });
    points.push(copy(sources[-1 - state]));
    return simplified(points.reverse());
  }
}

/** The least that it can cost to get from a place to a target: the distance, and the bends that are certain. */
function leastLeft(x: number, y: number, heading: number, targets: readonly Attachment[]): number {
  let least = Infinity;
  for (let index = 0; index < targets.length; index++) {
    const { stub, cost, heading: outward } = targets[index];
    const dx = stub.x - x;
    const dy = stub.y - y;
    const ahead = heading === RIGHT ? dx : heading === LEFT ? -dx : heading === BOTTOM ? dy : -dy;
    const aside = Math.abs(isLateral(heading) ? dy : dx);
    const bends =
      isLateral(heading) !== isLateral(outward)
        ? ahead < -0.01
          ? 3
          : 1
        : heading === outward || aside > 0.01 || ahead < -0.01
          ? 2
          : 0;
    least = Math.min(least, Math.abs(dx) + Math.abs(dy) + cost + bends * COST_OF_BEND);
  }
  return least;
}
