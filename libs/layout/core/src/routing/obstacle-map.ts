import { BoxIndex, cellSizeFor } from '../geometry/box-index';
import { boxOf, clamp, overlaps, spanning } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import type { Point, Rect } from '../model/input';
import type { Job } from '../model/job';
import { isGroup } from '../model/scene';
import { EDGE_SPACING, flows, leastGap } from '../model/settings';
import { range } from '../util/buckets';

const LEAST_FORWARD_SHARE = 0.75;

/** Placed nodes, indexed for routing between them. Nothing here is rotated. */
export interface ObstacleMap extends Job {
  readonly drawing: Drawing;
  /** By node. */
  readonly leaves: BoxIndex;
  readonly groups: BoxIndex;
  /** By edge. */
  readonly labels: BoxIndex;
  /** The distance that routes keep from nodes where they can. */
  readonly clearance: number;
  readonly cellSize: number;
  /** Whether the nodes lie as the edges flow, so that routes should leave and arrive that way too. */
  readonly isFlowing: boolean;
}

export function mapObstacles(job: Job, drawing: Drawing): ObstacleMap {
  const cellSize = cellSizeFor(drawing);
  const [leaves, groups, labels] = [1, 4, 1].map((scale) => new BoxIndex(scale * cellSize));
  for (let node = 0; node < drawing.x.length; node++)
    (isGroup(job.scene, node) ? groups : leaves).set(node, boxOf(drawing, node));
  const { edgeCount } = job.scene.graph;
  const forward = flows(job.settings.algorithm)
    ? range(edgeCount).filter((edge) => runsWithFlow(job, drawing, edge)).length
    : NaN;
  // Spreading `job` here would give each map another hidden class, and the router would be compiled again for it.
  const { engine, scene, options, frame, settings, warnings } = job;
  return {
    engine,
    scene,
    options,
    frame,
    settings,
    warnings,
    isFlowing: forward >= LEAST_FORWARD_SHARE * edgeCount,
    drawing,
    leaves,
    groups,
    labels,
    cellSize,
    clearance: clamp(0.4 * leastGap(job.settings), 2, EDGE_SPACING),
  };
}

/** Whether an edge's target begins after its source ends, along the flow. */
export function runsWithFlow({ scene, frame }: Job, { x, y, width, height }: Drawing, edge: number): boolean {
  const at = frame.transposed ? x : y;
  const first = scene.graph.endNode[2 * edge + (frame.flipped ? 1 : 0)];
  const second = scene.graph.endNode[2 * edge + (frame.flipped ? 0 : 1)];
  return at[second] > at[first] + (frame.transposed ? width : height)[first];
}

/** The segments of the routes so far, as far as they reach into `area`. */
export class Segments extends BoxIndex {
  /** The two ends of each segment. */
  readonly ends: (readonly [Point, Point])[] = [];

  constructor(
    cellSize: number,
    private readonly area: Rect,
    routes: Drawing['routes'],
  ) {
    super(cellSize);
    for (const route of routes) if (route) this.add(route);
  }

  add(route: readonly Point[]): void {
    for (let i = 1; i < route.length; i++) {
      const box = spanning(route[i - 1], route[i]);
      if (overlaps(box, this.area)) this.set(this.ends.push([route[i - 1], route[i]]) - 1, box);
    }
  }
}
