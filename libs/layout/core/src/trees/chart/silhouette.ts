import { EPSILON } from '../../geometry/rect';

/** One step of a contour, from the top down. Its `x` is counted from the step before, so a contour moves in one go. */
interface Step {
  x: number;
  readonly length: number;
  next?: Step;
}

/** The room that a subtree takes, measured from the top of its axis. The functions here use up those that they get. */
export interface Silhouette {
  left: Step;
  right: Step;
  minX: number;
  maxX: number;
  height: number;
}

/** A box, on top of `below` if that is given. */
export function boxOver(minX: number, maxX: number, height: number, below?: Silhouette): Silhouette {
  // A step without length would be walked past.
  const length = Math.max(height, 2 * EPSILON);
  if (below) {
    below.left.x -= minX;
    below.right.x -= maxX;
  }
  return {
    left: { x: minX, length, next: below?.left },
    right: { x: maxX, length, next: below?.right },
    minX: Math.min(minX, below?.minX ?? minX),
    maxX: Math.max(maxX, below?.maxX ?? maxX),
    height: length + (below?.height ?? 0),
  };
}

export function shiftSilhouette(silhouette: Silhouette, dx: number): void {
  silhouette.left.x += dx;
  silhouette.right.x += dx;
  silhouette.minX += dx;
  silhouette.maxX += dx;
}

/**
 * Sets subtrees side by side with level tops, as close as their contours allow, and gives the `x` of each axis. Short
 * ones spread evenly between tall ones. Only the shorter of two contours is walked (van der Ploeg 2013).
 */
export function sideBySide(subtrees: readonly Silhouette[], spacing: number): { row: Silhouette; x: number[] } {
  const row = { ...subtrees[0] };
  const x = subtrees.map(() => 0);
  // Pushes that the subtrees in between still have to share.
  const [owed, owedSlope] = [[...x], [...x]];
  // Those that can be seen from the right, tallest first.
  const visible = [0];
  for (let index = 1; index < subtrees.length; index++) {
    const subtree = subtrees[index];
    const [before, own] = [walk(row.right), walk(subtree.left)];
    x[index] = before.x + spacing - own.x;
    for (let y = 0; before.passes(y) && own.passes(y);) {
      const push = before.x + spacing - own.x - x[index];
      const pusher = visible.at(-1) ?? 0;
      if (push > 0) {
        x[index] += push;
        owed[index] += push;
        owedSlope[pusher] += push / (index - pusher);
        owedSlope[index] -= push / (index - pusher);
      }
      y = Math.min(before.bottom, own.bottom);
      while (visible.length && subtrees[visible[visible.length - 1]].height <= y + EPSILON) visible.pop();
    }
    visible.push(index);
    shiftSilhouette(subtree, x[index]);
    if (subtree.height > row.height) thread(row.left, subtree.left);
    else thread(subtree.right, row.right);
    row.right = subtree.right;
    row.minX = Math.min(row.minX, subtree.minX);
    row.maxX = Math.max(row.maxX, subtree.maxX);
    row.height = Math.max(row.height, subtree.height);
  }
  for (let index = x.length - 1, move = 0, slope = 0; index > 0; index--) {
    x[index] += move;
    slope += owedSlope[index];
    move += owed[index] + slope;
  }
  return { row, x };
}

/** Continues the contour `short` with what lies below its end of `long`. */
function thread(short: Step, long: Step): void {
  const [end, onward] = [walk(short), walk(long)];
  end.passes(Infinity);
  if (onward.passes(end.bottom))
    end.step.next = { x: onward.x - end.x, length: onward.bottom - end.bottom, next: onward.step.next };
}

const walk = (step: Step): Walker => new Walker(step, step.x, step.length);

/** A place on a contour. */
class Walker {
  constructor(
    public step: Step,
    public x: number,
    public bottom: number,
  ) {}

  /** Goes on to the step that lies just below `y`, and tells if there is one. */
  passes(y: number): boolean {
    while (this.bottom <= y + EPSILON) {
      if (!this.step.next) return false;
      this.step = this.step.next;
      this.x += this.step.x;
      this.bottom += this.step.length;
    }
    return true;
  }
}
