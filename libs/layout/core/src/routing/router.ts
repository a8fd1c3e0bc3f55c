import type { BoxIndex } from '../geometry/box-index';
import {
  boxOf,
  distanceBetween,
  encloses,
  grown,
  overlaps,
  pointOnSide,
  simplified,
  spanning,
  union,
} from '../geometry/rect';
import { sourceEnd, targetEnd } from '../model/ends';
import { NONE } from '../model/graph';
import type { Point, Rect } from '../model/input';
import { isInside } from '../model/scene';
import { EDGE_SPACING } from '../model/settings';
import { attachmentsOf, type Attachment } from './attachments';
import { Grid, type Obstacle } from './grid';
import { Segments, type ObstacleMap } from './obstacle-map';
import { PathSearch } from './search';
import { cutsSolid } from './soundness';

/** Enough to choose between equally good routes. More would make every search wider. */
const COST_OF_CROSSING = 12;
/** Per unit of length: through a group that the edge has no business in, a label, and a leaf if all else fails. */
const TOLL_OF_GROUP = 8;
const TOLL_OF_LABEL = 4;
const TOLL_OF_SOLID = 100;
/** Up to this many leaves between the ends are considered from the start. */
const FEW_SOLIDS = 40;
/** Among more segments than this, one crossing more is not worth the search. */
const MOST_SEGMENTS = 400;
const MOST_CELLS = 1_500_000;
const THINNEST_CLEARANCE = 0.2;
/** Less than the gap between a label and its own node or edge, so that it blocks neither. */
const LABEL_CLEARANCE = 3;

/** The two ends of a search, for a given distance from the nodes. */
export type Ends = (stubLength: number) => readonly [sources: readonly Attachment[], targets: readonly Attachment[]];

/**
 * Finds orthogonal routes around nodes. A search starts with the obstacles between its ends, and learns of others
 * only when its route runs into them, so its cost does not depend on the size of the drawing.
 */
export class Router {
  private readonly search = new PathSearch();

  constructor(
    private readonly map: ObstacleMap,
    private readonly segments?: Segments,
  ) {}

  /** `parallel` counts the earlier edges between the same nodes. */
  route(edge: number, parallel: number): Point[] {
    const { map } = this;
    const { endNode, endSide, endShare } = map.scene.graph;
    const [source, target] = [sourceEnd(edge), targetEnd(edge)];
    const isLoop = endNode[source] === endNode[target];
    if (isLoop) {
      const box = boxOf(map.drawing, endNode[source]);
      const [from, to] = [source, target].map((end) =>
        endSide[end] === NONE ? undefined : pointOnSide(box, endSide[end], endShare[end]),
      );
      const endsMeet = from && to ? distanceBetween(from, to) < 1 : Math.min(box.width, box.height) < 1;
      if (endsMeet) return this.lasso(from ? source : target, parallel);
    }
    const ends: Ends = (stubLength) => [
      attachmentsOf(map, source, stubLength, parallel),
      attachmentsOf(map, target, stubLength, parallel),
    ];
    return this.connect(edge, ends, isLoop ? map.clearance + EDGE_SPACING * (1 + parallel) : map.clearance);
  }

  /** Tries ever narrower gaps, and last of all a way through solids. */
  connect(edge: number, ends: Ends, stubLength = this.map.clearance): Point[] {
    const { clearance, settings } = this.map;
    settings.checkpoint();
    const [sources, targets] = ends(stubLength);
    const route =
      this.attempt(edge, [promising(sources, targets), promising(targets, sources)], stubLength, Infinity) ??
      this.attempt(edge, [sources, targets], stubLength, Infinity) ??
      this.attempt(edge, ends(clearance / 3), clearance / 3, Infinity) ??
      this.attempt(edge, ends(THINNEST_CLEARANCE), THINNEST_CLEARANCE, Infinity) ??
      this.attempt(edge, ends(clearance), clearance, TOLL_OF_SOLID);
    if (route) return route;
    const [[from], [to]] = ends(THINNEST_CLEARANCE);
    return simplified([from.point, from.stub, { x: from.stub.x, y: to.stub.y }, to.stub, to.point]);
  }

  private attempt(
    edge: number,
    [sources, targets]: ReturnType<Ends>,
    stubLength: number,
    solidToll: number,
  ): Point[] | undefined {
    const { map, segments, search } = this;
    const { scene, solids, groups, labels, drawing } = map;
    const clearance = Math.min(stubLength, map.clearance);
    const [source, target] = [scene.graph.endNode[sourceEnd(edge)], scene.graph.endNode[targetEnd(edge)]];
    const obstacles: Obstacle[] = [];
    const known = new Set<Rect>();
    const learn = (index: BoxIndex, id: number): void => {
      const box = index.boxes[id];
      if (known.size === known.add(box).size) return;
      if (index === groups && (isInside(scene, source, id) || isInside(scene, target, id))) return;
      const isEnd = index !== labels && (id === source || id === target);
      const toll = isEnd || index === solids ? solidToll : index === groups ? TOLL_OF_GROUP : TOLL_OF_LABEL;
      const { x, y, width, height } = grown(
        box,
        index === labels || id >= scene.nodes.length
          ? Math.min(LABEL_CLEARANCE, clearance)
          : isEnd
            ? stubLength
            : clearance,
      );
      obstacles.push({ x, y, width, height, toll });
    };
    const learnAround = (area: Rect, indexes = [solids, groups, labels]): void => {
      for (const index of indexes) for (const id of index.near(area)) learn(index, id);
    };
    const isNews = (area: Rect): boolean =>
      [solids, groups, labels].some(
        (index) => index.find(area, (id) => !known.has(index.boxes[id]) && overlaps(area, index.boxes[id])) !== NONE,
      );

    for (const node of [source, target])
      for (const index of [solids, groups]) if (index.boxes[node]) learn(index, node);
    const stubs = [...sources, ...targets].map(({ stub }) => stub);
    const between = grown(union(boxOf(drawing, source), boxOf(drawing, target)), 2 * stubLength);
    const few: number[] = [];
    const knowsBetween = solids.find(between, (id) => few.push(id) > FEW_SOLIDS) === NONE;
    if (knowsBetween) {
      for (const id of few) learn(solids, id);
      learnAround(between, [groups, labels]);
    }

    for (let round = 0; ; round++) {
      const grid = new Grid(obstacles, stubs);
      if (grid.cellCount > MOST_CELLS) return undefined;
      const tolls = search.prepare(grid);
      for (const obstacle of obstacles) grid.charge(tolls, obstacle);
      const crossed: Rect[] = [];
      if (segments?.find(grid.bounds, (id) => crossed.push(segments.boxes[id]) > MOST_SEGMENTS) === NONE) {
        for (const segment of crossed)
          if (Math.min(segment.width, segment.height) < 1) grid.chargeCrossing(tolls, segment, COST_OF_CROSSING);
      }
      const route = search.find(grid, sources, targets);
      if (!route) return undefined;
      const before = obstacles.length;
      for (let i = 1; i < route.length; i++) {
        const lane = grown(spanning(route[i - 1], route[i]), clearance - 0.1);
        // The longer it takes, the more is learnt at once.
        if (!(knowsBetween && encloses(between, lane)) && isNews(lane))
          learnAround(grown(lane, (round * round * map.cellSize) / 8));
      }
      if (obstacles.length === before) {
        // Only the steps out to the stubs were not part of the search.
        const isCut = (): boolean => cutsSolid(map, route.slice(0, 2)) || cutsSolid(map, route.slice(-2));
        return solidToll < Infinity || !isCut() ? route : undefined;
      }
    }
  }

  /** A loop whose ends are one point: out, once around a small square, and back. */
  private lasso(end: number, parallel: number): Point[] {
    const { map } = this;
    const shapes = attachmentsOf(map, end, 1, parallel).flatMap(({ point, stub }) =>
      [2 * map.clearance + 5 * parallel, map.clearance, map.clearance / 3].flatMap((size) =>
        [1, -1].map((hand) => {
          const [outX, outY] = [Math.round(stub.x - point.x) * size, Math.round(stub.y - point.y) * size];
          const at = (out: number, aside: number): Point => ({
            x: point.x + out * outX - hand * aside * outY,
            y: point.y + out * outY + hand * aside * outX,
          });
          return [at(0, 0), at(0.4, 0), at(0.4, 0.6), at(1, 0.6), at(1, 0), at(0, 0)];
        }),
      ),
    );
    return shapes.find((shape) => !cutsSolid(map, shape)) ?? shapes[0];
  }
}

/** Leaves out the attachments that face away from all of the other end's. Fewer make a smaller grid. */
function promising(own: readonly Attachment[], others: readonly Attachment[]): readonly Attachment[] {
  const facesAway = ({ point, stub }: Attachment): boolean =>
    others.every(
      (other) => (other.stub.x - point.x) * (stub.x - point.x) + (other.stub.y - point.y) * (stub.y - point.y) < 0,
    );
  const facing = own.filter((attachment) => !facesAway(attachment));
  return facing.length && own.length > 2 ? facing : own;
}
