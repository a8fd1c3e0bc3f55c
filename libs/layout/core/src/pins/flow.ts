import { boxOf, clamp } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { otherEnd, roleOf, SOURCE, TARGET } from '../model/ends';
import type { Rect } from '../model/input';
import type { Job } from '../model/job';
import { flows, leastGap } from '../model/settings';
import { bucket, bucketsOf, type Buckets } from '../util/buckets';

/** What it costs to put a node before its parent or after its child, as a distance. */
const COST_OF_BACKFLOW = 1000;

/** Judges places in a drawing as it is shown by how edges would flow. */
export class Flow {
  private readonly ends: Buckets;

  /** `endNode` has each edge's upstream node first. */
  constructor(
    private readonly job: Job,
    private readonly drawing: Drawing,
    private readonly endNode: Int32Array,
  ) {
    this.ends = bucketsOf(endNode, drawing.x.length);
  }

  /** The nodes at the other end of a node's edges; with a `role`, only those that are their source, or their target. */
  neighbours(node: number, role?: number): number[] {
    const ends = [...bucket(this.ends, node)].filter((end) => role !== roleOf(end));
    return ends.map((end) => this.endNode[otherEnd(end)]).filter((other) => other !== node);
  }

  /** Where a box begins along the flow. It grows downstream in every direction. */
  startOf({ x, y, width, height }: Rect): number {
    const { transposed, flipped } = this.job.frame;
    return flipped ? -(transposed ? x + width : y + height) : transposed ? x : y;
  }

  endOf(box: Rect): number {
    return this.startOf(box) + this.lengthOf(box);
  }

  /** The line that the nodes of a row share: their middle, but in a tree their start. */
  rowOf(box: Rect): number {
    return this.startOf(box) + (this.job.settings.algorithm === 'tree' ? 0 : this.lengthOf(box) / 2);
  }

  lengthOf({ width, height }: Rect): number {
    return this.job.frame.transposed ? width : height;
  }

  /** `box`, moved along the flow to begin at `start`. */
  startingAt(box: Rect, start: number): Rect {
    const { transposed, flipped } = this.job.frame;
    return { ...box, [transposed ? 'x' : 'y']: flipped ? -start - this.lengthOf(box) : start };
  }

  /** The range in which a node must begin to lie `gap` after its parents and before its children, of those that count. */
  window(node: number, counts: (other: number) => unknown, gap: number): [earliest: number, latest: number] {
    const boxAt = (other: number): Rect => boxOf(this.drawing, other);
    const bound = (role: number): Rect[] => this.neighbours(node, role).filter(counts).map(boxAt);
    return [
      bound(SOURCE).reduce((most, box) => Math.max(most, this.endOf(box) + gap), -Infinity),
      bound(TARGET).reduce(
        (least, box) => Math.min(least, this.startOf(box) - this.lengthOf(boxAt(node)) - gap),
        Infinity,
      ),
    ];
  }

  /** The cost of the edges that would run backward with a node at `box`. */
  costAt(node: number, box: Rect, counts: (other: number) => unknown): number {
    if (!flows(this.job.settings.algorithm) || !this.job.settings.considerEdges) return 0;
    const [earliest, latest] = this.window(node, counts, leastGap(this.job.settings) - 1e-6);
    return COST_OF_BACKFLOW * (Number(this.startOf(box) < earliest) + Number(this.startOf(box) > latest));
  }
}

/** A place in a window, as near to `wanted` as can be. An empty window gives its middle. */
export function within(wanted: number, [earliest, latest]: readonly number[]): number {
  return earliest > latest ? (earliest + latest) / 2 : clamp(wanted, earliest, latest);
}
