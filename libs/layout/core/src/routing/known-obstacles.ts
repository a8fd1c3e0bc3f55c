import { BoxIndex } from '../geometry/box-index';
import { distanceTo, encloses, grown, spanning } from '../geometry/rect';
import { endsOfEdge } from '../model/ends';
import type { Point, Rect } from '../model/input';
import { LABEL_GAP } from '../model/settings';
import type { Obstacle } from './grid';
import { isOpenTo, type ObstacleMap } from './obstacle-map';

/** Per unit of length: through a group that the edge has no business in, and through the label of an edge. */
const TOLL_OF_GROUP = 8;
const TOLL_OF_LABEL = 4;

/** How close a search may go to things, and what it pays for going through a solid. */
export interface Leeway {
  /** From the nodes at the edge's own ends. Other nodes are passed at the map's clearance, if that is less. */
  readonly stubLength: number;
  readonly solidToll: number;
}

/** The obstacles that a search has learnt of so far, each grown by the distance to keep from it. */
export class KnownObstacles {
  readonly list: Obstacle[] = [];
  readonly clearance: number;
  private readonly known = new Set<Rect>();
  private readonly indexes: BoxIndex[];
  private readonly nodes: number[];
  /** Holds no surprise. */
  private lastArea?: Rect;

  /** Starts with the nodes of `edge`. */
  constructor(
    private readonly map: ObstacleMap,
    edge: number,
    private readonly leeway: Leeway,
  ) {
    this.clearance = Math.min(leeway.stubLength, map.clearance);
    this.indexes = [map.solids, map.groups, map.labels];
    this.nodes = endsOfEdge(edge).map((end) => map.scene.graph.endNode[end]);
    for (const node of this.nodes)
      for (const index of [map.solids, map.groups]) if (index.boxes[node]) this.learn(index, node);
  }

  learnAround(area: Rect): void {
    this.lastArea = area;
    for (const index of this.indexes) for (const id of index.near(area)) this.learn(index, id);
  }

  /** The unknown obstacle that a segment runs into first, if any. */
  firstSurprise(from: Point, to: Point): Rect | undefined {
    const swept = grown(spanning(from, to), 0.99 * this.clearance);
    if (this.lastArea && encloses(this.lastArea, swept)) return undefined;
    let first: Rect | undefined;
    for (const index of this.indexes) {
      for (const id of index.near(swept)) {
        const box = index.boxes[id];
        if (this.known.has(box) || this.isOpen(index, id)) continue;
        if (!first || distanceTo(box, from) < distanceTo(first, from)) first = box;
      }
    }
    return first;
  }

  private isOpen(index: BoxIndex, id: number): boolean {
    return index === this.map.groups && isOpenTo(this.map, id, this.nodes);
  }

  private learn(index: BoxIndex, id: number): void {
    const { known, clearance, map, leeway } = this;
    const box = index.boxes[id];
    if (known.has(box) || this.isOpen(index, id)) return;
    known.add(box);
    const isLabel = index === map.labels || id >= map.scene.nodes.length;
    const isEnd = !isLabel && this.nodes.includes(id);
    const toll = isEnd || index === map.solids ? leeway.solidToll : isLabel ? TOLL_OF_LABEL : TOLL_OF_GROUP;
    const margin = isLabel ? Math.min(LABEL_GAP, clearance) : isEnd ? leeway.stubLength : clearance;
    const { x, y, width, height } = grown(box, margin);
    this.list.push({ x, y, width, height, toll });
  }
}
