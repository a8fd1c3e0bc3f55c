import { BoxIndex, cellSizeFor } from '../geometry/box-index';
import { boxOf, encloses, EPSILON, overlaps, padded, union } from '../geometry/rect';
import { footprintOf, hasOuterLabels } from '../labels/footprint';
import { setBoxOf, type Drawing } from '../model/drawing';
import { BOTTOM, LEFT, NONE, opposite, RIGHT, SIDES, TOP, type Positions } from '../model/graph';
import type { Rect } from '../model/input';
import { realPadding, type Job } from '../model/job';
import { isGroup, isLane } from '../model/scene';
import { flows, LABEL_GAP, leastGap, TITLE_MARGIN } from '../model/settings';

/** Far enough to stand for everything beyond a group's pinned side. */
const FAR = 1e10;

/** The nodes that have their place so far, group by group. A group grows around each member that joins it. */
export class Occupancy {
  /** By group: the boxes of its members, and the same with their captions. */
  private readonly indexes = new Map<number, [boxes: BoxIndex, footprints: BoxIndex]>();
  /** A node's number in its siblings' index, which keeps each index small. */
  private readonly slotOf: Int32Array;
  private readonly hasBox: Uint8Array;
  private readonly hasCaptions: boolean;
  private readonly cellSize: number;
  private readonly gap: number;

  /** `isOpen` marks the groups that stay where they are while they fill up. The others move later, as a whole. */
  constructor(
    private readonly job: Job,
    private readonly drawing: Drawing,
    private readonly pins: Positions,
    private readonly isOpen: Uint8Array,
    private readonly needsRoom: (node: number) => unknown,
  ) {
    const { members, parent } = job.scene;
    this.slotOf = new Int32Array(parent.length);
    members.items.forEach((node, slot) => (this.slotOf[node] = slot - members.start[parent[node]]));
    this.hasBox = new Uint8Array(parent.length);
    this.hasCaptions = hasOuterLabels(job.scene.graph);
    this.cellSize = cellSizeFor(drawing);
    this.gap = leastGap(job.settings);
  }

  /** Starts a group off with the box that it has in the drawing. */
  keepBox(group: number): void {
    this.hasBox[group] = 1;
  }

  /** What a node takes up. One that `needsRoom` gets it for its caption too, on a side that the flow leaves free. */
  roomOf(node: number): Rect {
    const { job, drawing } = this;
    const box = boxOf(drawing, node);
    if (!this.hasCaptions || isGroup(job.scene, node) || !this.needsRoom(node)) return box;
    return footprintOf(
      job.scene.graph,
      node,
      box,
      flows(job.settings.algorithm) && !job.frame.transposed ? RIGHT : BOTTOM,
    );
  }

  /** Takes a node as it lies in the drawing. With `isSnug` its group grows only if the node sticks out. */
  put(node: number, isSnug: boolean): void {
    const { drawing, hasBox } = this;
    const { parent } = this.job.scene;
    for (let member = node; ; member = parent[member]) {
      const group = parent[member];
      const box = this.roomOf(member);
      const [boxes, footprints] = this.indexesOf(group);
      boxes.set(this.slotOf[member], boxOf(drawing, member));
      if (this.hasCaptions) {
        // A caption stays behind when its node is moved.
        const caption = drawing.nodeLabels[member];
        footprints.set(
          this.slotOf[member],
          caption && overlaps(box, caption, 2 * LABEL_GAP) ? union(box, caption) : box,
        );
      }
      if (group === parent.length || (isSnug && hasBox[group] && encloses(this.belowTitle(group), box))) return;
      const grownBox = this.around(group, box);
      setBoxOf(drawing, group, grownBox);
      hasBox[group] = 1;
      if (!this.isOpen[group]) return;
    }
  }

  /**
   * What keeps a new member of `group` from lying at `box`: a sibling or, with `looksOut`, the pinned side of a group
   * around it, or a node that such a group would grow into.
   */
  blocker(group: number, box: Rect, looksOut: boolean, avoidsCaptions: boolean): Rect | undefined {
    const { job, pins } = this;
    const { parent } = this.job.scene;
    const index = this.indexesOf(group)[avoidsCaptions && this.hasCaptions ? 1 : 0];
    const sibling = index.firstWithin(box, this.gap);
    if (sibling !== NONE || !looksOut) return index.boxes[sibling];
    const { x: gapX, y: gapY } = spacingOf(job);
    const between = [0, 0, 0, 0];
    for (let outer = group, inner = box; outer < parent.length && this.sticksOut(outer, inner); outer = parent[outer]) {
      const padding = realPadding(job, outer);
      for (const side of SIDES) between[side] += padding[side];
      if (inner.x < pins.x[outer] + padding[LEFT] - EPSILON)
        return { x: pins.x[outer] + between[LEFT] - gapX - FAR, y: -FAR, width: FAR, height: 2 * FAR };
      if (inner.y < pins.y[outer] + padding[TOP] - EPSILON)
        return { x: -FAR, y: pins.y[outer] + between[TOP] - gapY - FAR, width: 2 * FAR, height: FAR };
      if (!this.isOpen[outer]) break;
      inner = this.around(outer, inner);
      const [neighbours] = this.indexesOf(parent[outer]);
      const struck = neighbours.firstWithin(inner, isLane(job.scene, outer) ? 0 : this.gap, this.slotOf[outer]);
      if (struck !== NONE)
        return padded(
          neighbours.boxes[struck],
          SIDES.map((side) => between[opposite(side)]),
        );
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
    return !this.hasBox[group] || !encloses(boxOf(this.drawing, group), padded(member, realPadding(this.job, group)));
  }

  /** The box that a group needs to hold `member` too. */
  private around(group: number, member: Rect): Rect {
    const needed = padded(member, realPadding(this.job, group));
    const current = boxOf(this.drawing, group);
    if (this.hasBox[group] && encloses(current, needed)) return current;
    const hull = this.hasBox[group] ? union(current, needed) : needed;
    const { graph } = this.job.scene;
    const x = isNaN(this.pins.x[group]) ? hull.x : this.pins.x[group];
    const y = isNaN(this.pins.y[group]) ? hull.y : this.pins.y[group];
    const width = Math.max(hull.x + hull.width - x, graph.width[group]);
    return { x, y, width, height: Math.max(hull.y + hull.height - y, graph.height[group]) };
  }

  private belowTitle(group: number): Rect {
    const title = this.job.scene.graph.nodeWishes[group]?.label;
    return padded(boxOf(this.drawing, group), [title ? -title.height - TITLE_MARGIN : 0, 0, 0, 0]);
  }

  private indexesOf(group: number): [boxes: BoxIndex, footprints: BoxIndex] {
    let indexes = this.indexes.get(group);
    if (!indexes) this.indexes.set(group, (indexes = [new BoxIndex(this.cellSize), new BoxIndex(this.cellSize)]));
    return indexes;
  }
}

/** The spacing along each axis of the drawing as it is shown. */
export function spacingOf({ frame, settings: { nodeSpacing, layerSpacing } }: Job): { x: number; y: number } {
  return frame.transposed ? { x: layerSpacing, y: nodeSpacing } : { x: nodeSpacing, y: layerSpacing };
}
