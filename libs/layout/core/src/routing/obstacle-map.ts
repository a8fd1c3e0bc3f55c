import { BoxIndex, cellSizeFor } from '../geometry/box-index';
import { boxOf, clamp, cuts, grown, overlaps, spanning, union } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { endOf, endsOfEdge, otherEnd, SOURCE, TARGET } from '../model/ends';
import { NONE } from '../model/graph';
import type { Point, Rect } from '../model/input';
import type { Job } from '../model/job';
import { isGroup, isInside } from '../model/scene';
import { EDGE_SPACING, flows, leastGap } from '../model/settings';
import { range } from '../util/buckets';
import { SideUse } from './sides';

/** Leaves room for the edges that close loops. */
const LEAST_FORWARD_SHARE = 0.75;
/** Routes farther than this from the ends of new ones are not looked at. */
const NEIGHBOURHOOD = 800;

/** Placed nodes, indexed for routing between them. Nothing here is rotated. */
export interface ObstacleMap extends Job {
  readonly drawing: Drawing;
  /** What no route may cross: leaves by node, and then what `captionId` and `endLabelId` number. */
  readonly solids: BoxIndex;
  /** By node. */
  readonly groups: BoxIndex;
  readonly sides: SideUse;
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
  const [solids, groups, labels] = [1, 4, 1].map((scale) => new BoxIndex(scale * cellSize));
  for (let node = 0; node < drawing.x.length; node++)
    (isGroup(job.scene, node) ? groups : solids).set(node, boxOf(drawing, node));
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
    folds: job.folds,
    isFlowing: forward >= LEAST_FORWARD_SHARE * edgeCount,
    drawing,
    solids,
    groups,
    labels,
    sides: new SideUse(job.scene.graph, drawing),
    cellSize,
    clearance: clamp(0.4 * leastGap(job.settings), 2, EDGE_SPACING),
  };
}

export const captionId = ({ scene }: Job, node: number): number => scene.nodes.length + node;
export const endLabelId = ({ scene }: Job, end: number): number => 2 * scene.nodes.length + end;

/** Whether the edge between `nodes` may cross a group freely: one around an end, or a lane on which it does not end. */
export function isOpenTo({ scene }: Job, group: number, nodes: readonly number[]): boolean {
  const isLane = !!scene.graph.nodeWishes[group]?.lane;
  return (isLane && !nodes.includes(group)) || nodes.some((node) => isInside(scene, node, group));
}

/** Whether an edge's target begins after its source ends, along the flow. */
export function runsWithFlow({ scene, frame }: Job, { x, y, width, height }: Drawing, edge: number): boolean {
  const at = frame.transposed ? x : y;
  const firstEnd = endOf(edge, frame.flipped ? TARGET : SOURCE);
  const first = scene.graph.endNode[firstEnd];
  const second = scene.graph.endNode[otherEnd(firstEnd)];
  return at[second] > at[first] + (frame.transposed ? width : height)[first];
}

/** The segments of the routes so far, as far as they lie in `area`. */
export class Segments extends BoxIndex {
  /** The two ends of each segment. */
  readonly ends: (readonly [Point, Point])[] = [];

  constructor(
    cellSize: number,
    private readonly area: Rect | undefined,
    routes: Drawing['routes'],
  ) {
    super(cellSize);
    for (const route of routes) if (route) this.add(route);
  }

  add(route: readonly Point[]): void {
    for (let i = 1; i < route.length; i++) {
      const box = spanning(route[i - 1], route[i]);
      if (!this.area || overlaps(box, this.area)) this.set(this.ends.push([route[i - 1], route[i]]) - 1, box);
    }
  }

  /** Whether an orthogonal route crosses a segment. Touching one, or running along it, does not count. */
  isCrossedBy(route: readonly Point[]): boolean {
    return route.some((point, i) => {
      const own = spanning(route[i - 1] ?? point, point);
      return this.find(own, (id) => overlaps(own, this.boxes[id])) !== NONE;
    });
  }

  countThrough(box: Rect): number {
    return this.near(box).filter((id) => cuts(...this.ends[id], box)).length;
  }
}

/** The segments of all routes, or of those around the nodes of some edges. */
export function segmentsOf({ cellSize, drawing, scene }: ObstacleMap, edges?: readonly number[]): Segments {
  const boxes = edges?.flatMap(endsOfEdge).map((end) => boxOf(drawing, scene.graph.endNode[end]));
  return new Segments(cellSize, boxes && grown(boxes.reduce(union), NEIGHBOURHOOD), drawing.routes);
}
