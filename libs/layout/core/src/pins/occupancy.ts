import { BoxIndex, cellSizeFor } from '../geometry/box-index';
import { boxOf, encloses, padded, union } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { LEFT, NONE, TOP, type Positions } from '../model/graph';
import type { Rect } from '../model/input';
import { realPadding, type Job } from '../model/job';
import { leastGap } from '../model/settings';

/** Far enough to stand for everything beyond a group's pinned side. */
const FAR = 1e10;

/** The nodes that have their place so far, group by group. A group grows around each member that joins it. */
export class Occupancy {
  private readonly siblings = new Map<number, BoxIndex>();
  /** A node's number in its siblings' index, which keeps each index small. */
  private readonly slotOf: Int32Array;
  private readonly hasBox: Uint8Array;
  private readonly padding: number[];
  private readonly cellSize: number;
  private readonly gap: number;

  /** `isOpen` marks the groups that stay where they are while they fill up. The others move later, as a whole. */
  constructor(
    private readonly job: Job,
    private readonly drawing: Drawing,
    private readonly pins: Positions,
    private readonly isOpen: Uint8Array,
  ) {
    const { members, parent } = job.scene;
    this.slotOf = new Int32Array(parent.length);
    members.items.forEach((node, slot) => (this.slotOf[node] = slot - members.start[parent[node]]));
    this.hasBox = new Uint8Array(parent.length);
    this.padding = realPadding(job);
    this.cellSize = cellSizeFor(drawing);
    this.gap = leastGap(job.settings);
  }

  /** Starts a group off with the box that it has in the drawing. */
  keepBox(group: number): void {
    this.hasBox[group] = 1;
  }

  /** Takes a node as it lies in the drawing. With `isSnug` its group grows only if the node sticks out. */
  put(node: number, isSnug: boolean): void {
    const { drawing, hasBox } = this;
    const { parent } = this.job.scene;
    for (let member = node; ; member = parent[member]) {
      const group = parent[member];
      const box = boxOf(drawing, member);
      this.indexOf(group).set(this.slotOf[member], box);
      if (group === parent.length || (isSnug && hasBox[group] && encloses(boxOf(drawing, group), box))) return;
      const grownBox = this.around(group, box);
      ({
        x: drawing.x[group],
        y: drawing.y[group],
        width: drawing.width[group],
        height: drawing.height[group],
      } = grownBox);
      hasBox[group] = 1;
      if (!this.isOpen[group]) return;
    }
  }

  /**
   * What keeps a new member of `group` from lying at `box`: a sibling or, with `looksOut`, the pinned side of a group
   * around it, or a node that such a group would grow into.
   */
  blocker(group: number, box: Rect, looksOut: boolean): Rect | undefined {
    const { padding, pins } = this;
    const { parent } = this.job.scene;
    const index = this.indexOf(group);
    const sibling = index.firstWithin(box, this.gap);
    if (sibling !== NONE || !looksOut) return index.boxes[sibling];
    for (let outer = group, inner = box, levels = 1; outer < parent.length; outer = parent[outer], levels++) {
      const outward = [2, 3, 0, 1].map((side) => padding[side] * levels);
      const { x: gapX, y: gapY } = spacingOf(this.job);
      if (inner.x < pins.x[outer] + padding[LEFT] - 1e-6 && this.sticksOut(outer, inner)) {
        return { x: pins.x[outer] + levels * padding[LEFT] - gapX - FAR, y: -FAR, width: FAR, height: 2 * FAR };
      }
      if (inner.y < pins.y[outer] + padding[TOP] - 1e-6 && this.sticksOut(outer, inner)) {
        return { x: -FAR, y: pins.y[outer] + levels * padding[TOP] - gapY - FAR, width: 2 * FAR, height: FAR };
      }
      if (!this.isOpen[outer] || !this.sticksOut(outer, inner)) break;
      inner = this.around(outer, inner);
      const neighbours = this.indexOf(parent[outer]);
      const struck = neighbours.firstWithin(inner, this.gap, this.slotOf[outer]);
      if (struck !== NONE) return padded(neighbours.boxes[struck], outward);
    }
    return undefined;
  }

  /** How far the corner of a group would move to hold a member at `box`. */
  cornerShift(group: number, box: Rect): number {
    if (!this.hasBox[group] || !this.isOpen[group]) return 0;
    const grownBox = this.around(group, box);
    return this.drawing.x[group] - grownBox.x + this.drawing.y[group] - grownBox.y;
  }

  private sticksOut(group: number, member: Rect): boolean {
    return !this.hasBox[group] || !encloses(boxOf(this.drawing, group), padded(member, this.padding));
  }

  /** The box that a group needs to hold `member` too. */
  private around(group: number, member: Rect): Rect {
    const needed = padded(member, this.padding);
    const current = boxOf(this.drawing, group);
    if (this.hasBox[group] && encloses(current, needed)) return current;
    const hull = this.hasBox[group] ? union(current, needed) : needed;
    const { graph } = this.job.scene;
    const x = isNaN(this.pins.x[group]) ? hull.x : this.pins.x[group];
    const y = isNaN(this.pins.y[group]) ? hull.y : this.pins.y[group];
    const width = Math.max(hull.x + hull.width - x, graph.width[group]);
    return { x, y, width, height: Math.max(hull.y + hull.height - y, graph.height[group]) };
  }

  private indexOf(group: number): BoxIndex {
    let index = this.siblings.get(group);
    if (!index) this.siblings.set(group, (index = new BoxIndex(this.cellSize)));
    return index;
  }
}

/** The spacing along each axis of the drawing as it is shown. */
export function spacingOf({ frame, settings: { nodeSpacing, layerSpacing } }: Job): { x: number; y: number } {
  return frame.transposed ? { x: layerSpacing, y: nodeSpacing } : { x: nodeSpacing, y: layerSpacing };
}
