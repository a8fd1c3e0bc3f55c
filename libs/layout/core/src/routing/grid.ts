import { EPSILON } from '../geometry/rect';
import type { Point, Rect } from '../model/input';
import { lowerBound } from '../util/sort';

/** A box that costs `toll` for each unit of length that a route runs inside it. */
export interface Obstacle extends Rect {
  readonly toll: number;
}

/** The lines through the borders of some obstacles and through some points. A shortest orthogonal route needs no others. */
export class Grid {
  readonly xs: number[];
  readonly ys: number[];
  readonly cellCount: number;

  constructor(obstacles: readonly Rect[], points: readonly Point[]) {
    const xs = new Float64Array(2 * obstacles.length + points.length);
    const ys = new Float64Array(xs.length);
    let count = 0;
    for (const { x, y, width, height } of obstacles) {
      xs[count] = x;
      ys[count++] = y;
      xs[count] = x + width;
      ys[count++] = y + height;
    }
    for (const { x, y } of points) {
      xs[count] = x;
      ys[count++] = y;
    }
    this.xs = lines(xs);
    this.ys = lines(ys);
    this.cellCount = this.xs.length * this.ys.length;
  }

  get bounds(): Rect {
    const { xs, ys } = this;
    return { x: xs[0], y: ys[0], width: xs[xs.length - 1] - xs[0], height: ys[ys.length - 1] - ys[0] };
  }

  cellAt({ x, y }: Point): number {
    return lowerBound(this.ys, y - EPSILON) * this.xs.length + lowerBound(this.xs, x - EPSILON);
  }

  /** Adds an obstacle's toll to the steps inside it. `tolls[2 * cell]` is the step to the right, and the next one down. */
  charge(tolls: Float32Array, { x, y, width, height, toll }: Obstacle): void {
    const { xs, ys } = this;
    const [left, right] = [lowerBound(xs, x - EPSILON), lowerBound(xs, x + width - EPSILON)];
    const [top, bottom] = [lowerBound(ys, y - EPSILON), lowerBound(ys, y + height - EPSILON)];
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const step = 2 * (row * xs.length + column);
        if (row > top) tolls[step] += toll * (xs[column + 1] - xs[column]);
        if (column > left) tolls[step + 1] += toll * (ys[row + 1] - ys[row]);
      }
    }
  }

  /** Adds `cost` to the steps that cross a level or upright segment. */
  chargeCrossing(tolls: Float32Array, segment: Rect, cost: number): void {
    const isUpright = segment.width < segment.height;
    const across = isUpright ? this.xs : this.ys;
    const along = isUpright ? this.ys : this.xs;
    const at = isUpright ? segment.x : segment.y;
    // If the segment lies on a line of the grid, the steps on both sides share the cost: to branch off it is half a crossing.
    const [before, after] = [lowerBound(across, at - EPSILON) - 1, lowerBound(across, at + EPSILON) - 1];
    if (before < 0 || after + 1 >= across.length) return;
    const start = isUpright ? segment.y : segment.x;
    const end = start + (isUpright ? segment.height : segment.width) - EPSILON;
    for (let line = lowerBound(along, start + EPSILON); line < along.length && along[line] < end; line++) {
      tolls[isUpright ? 2 * (line * across.length + before) : 2 * (before * along.length + line) + 1] += cost / 2;
      tolls[isUpright ? 2 * (line * across.length + after) : 2 * (after * along.length + line) + 1] += cost / 2;
    }
  }
}

function lines(values: Float64Array): number[] {
  const kept: number[] = [];
  for (const value of values.sort()) if (!kept.length || value > kept[kept.length - 1] + EPSILON) kept.push(value);
  return kept;
}
