import { headingOf } from '../geometry/outline';
import { boxOf, distanceTo, grown, simplified, union } from '../geometry/rect';
import { endsOfEdge, sourceEnd, targetEnd } from '../model/ends';
import { isSelfLoop, NONE } from '../model/graph';
import type { Point, Rect } from '../model/input';
import { EDGE_SPACING } from '../model/settings';
import { attachmentsOf, type Attachment } from './attachments';
import { Grid, type Obstacle } from './grid';
import { KnownObstacles, type Leeway } from './known-obstacles';
import { endsMeet, lasso } from './lasso';
import { Segments, type ObstacleMap } from './obstacle-map';
import { PathSearch } from './search';
import { cutsSolid } from './soundness';

/** Where few routes are around, a crossing stands out and is worth two bends and a short detour. */
const COST_OF_LONE_CROSSING = 150;
const FEW_SEGMENTS = 40;
/** Once so many routes have needed a second search, the drawing is a tangle, in which no crossing stands out. */
const FEW_RETRIES = 24;
/** In a crowd this is enough to choose between equally good routes. More would make every search wider. */
const COST_OF_CROSSING = 12;
/** Among more segments than this, one crossing more is not worth the search. */
const MOST_SEGMENTS = 400;
/** Per unit of length, if all else fails. */
const TOLL_OF_SOLID = 100;
/** A grid grows with the square of its obstacles. Up to this many are learnt at once, and half as many make a leg. */
const FEW_OBSTACLES = 40;
/** About 100 MB of buffers. Only a maze needs as many. */
const MOST_CELLS = 1_500_000;
/** Through any gap that can be seen. */
const THINNEST_CLEARANCE = 0.2;

type Choices = readonly [sources: readonly Attachment[], targets: readonly Attachment[]];

/**
 * Finds orthogonal routes around nodes. A search starts with the obstacles between its ends, and learns of others
 * only when its route runs into them, so its cost does not depend on the size of the drawing.
 */
export class Router {
  private readonly search = new PathSearch();
  /** Whether the edge in hand has few routes around it. */
  private isSparse = false;
  private retries = 0;

  constructor(
    private readonly map: ObstacleMap,
    private readonly segments?: Segments,
  ) {}

  /** `parallel` counts the earlier edges between the same nodes. */
  route(edge: number, parallel: number): Point[] {
    const { map } = this;
    const isLoop = isSelfLoop(map.scene.graph, edge);
    if (isLoop && endsMeet(map, edge)) return lasso(map, edge, parallel);
    const choicesAt = (length: number): Choices => [
      attachmentsOf(map, sourceEnd(edge), length, parallel),
      attachmentsOf(map, targetEnd(edge), length, parallel),
    ];
    return this.connect(edge, choicesAt, map.clearance + (isLoop ? EDGE_SPACING * (1 + parallel) : 0));
  }

  /** Tries ever narrower gaps, and last of all a way through solids. `choicesAt` takes the length of the stubs. */
  connect(edge: number, choicesAt: (length: number) => Choices, length = this.map.clearance): Point[] {
    const { clearance, settings } = this.map;
    settings.checkpoint();
    this.isSparse = false;
    const attempt = (stubLength: number, solidToll = Infinity, choices = choicesAt(stubLength)): Point[] | undefined =>
      this.attempt(edge, choices, { stubLength, solidToll });
    const [sources, targets] = choicesAt(length);
    const quick = attempt(length, Infinity, [promising(sources, targets), promising(targets, sources)]);
    // A side that faces away is only worth a second search if it may spare a crossing or a third bend that stands out.
    if (quick && !(this.isSparse && (quick.length > 4 || this.segments?.isCrossedBy(quick)))) return quick;
    if (quick) this.retries++;
    const route =
      attempt(length) ??
      quick ??
      attempt(clearance / 3) ??
      attempt(THINNEST_CLEARANCE) ??
      attempt(clearance, TOLL_OF_SOLID);
    if (route) return route;
    const [[from], [to]] = choicesAt(THINNEST_CLEARANCE);
    return simplified([from.point, from.stub, { x: from.stub.x, y: to.stub.y }, to.stub, to.point]);
  }

  /**
   * Searches again until nothing unknown is in the way. A long way is gone in legs: once the search knows many
   * obstacles and has come nearer to its goal, the part that is clear is settled and what lies behind is forgotten.
   */
  private attempt(edge: number, [sources, targets]: Choices, leeway: Leeway): Point[] | undefined {
    const { map } = this;
    const [first, last] = endsOfEdge(edge).map((end) => boxOf(map.drawing, map.scene.graph.endNode[end]));
    const between = grown(union(first, last), 2 * leeway.stubLength);
    let known = new KnownObstacles(map, edge, leeway);
    let count = 0;
    const isShort = map.solids.find(between, () => ++count > FEW_OBSTACLES) === NONE;
    if (isShort) known.learnAround(between);
    const settled: Point[] = [];
    for (let round = 0, left = Infinity; ; round++) {
      const route = this.shortest(known.list, sources, targets, isShort);
      if (!route) return undefined;
      let corner = 0;
      let surprise: Rect | undefined;
      while (corner + 1 < route.length && !(surprise = known.firstSurprise(route[corner], route[corner + 1]))) corner++;
      if (!surprise) {
        const whole = simplified([...settled, ...route]);
        // Only the steps out to the stubs were not part of the search.
        const isCut = cutsSolid(map, whole.slice(0, 2)) || cutsSolid(map, whole.slice(-2));
        return leeway.solidToll < Infinity || !isCut ? whole : undefined;
      }
      const [point, stub] = [route[corner - 1], route[corner]];
      if (!isShort && corner > 1 && known.list.length > FEW_OBSTACLES / 2 && distanceTo(last, stub) < left) {
        settled.push(...route.slice(0, corner - 1));
        sources = [{ point, stub, heading: headingOf(point, stub), cost: 0 }];
        [known, round, left] = [new KnownObstacles(map, edge, leeway), 0, distanceTo(last, stub) - map.cellSize];
      }
      // The longer it takes, the more is learnt at once.
      known.learnAround(grown(surprise, ((2 + round * round) * map.cellSize) / 8));
    }
  }

  private shortest(
    obstacles: readonly Obstacle[],
    sources: readonly Attachment[],
    targets: readonly Attachment[],
    mindsCrossings: boolean,
  ): Point[] | undefined {
    const { segments, search } = this;
    const grid = new Grid(
      obstacles,
      [...sources, ...targets].map(({ stub }) => stub),
    );
    if (grid.cellCount > MOST_CELLS) return undefined;
    const tolls = search.prepare(grid);
    for (const obstacle of obstacles) grid.charge(tolls, obstacle);
    const around: Rect[] = [];
    if (
      mindsCrossings &&
      segments?.find(grid.bounds, (id) => around.push(segments.boxes[id]) > MOST_SEGMENTS) === NONE
    ) {
      this.isSparse ||= around.length <= FEW_SEGMENTS && this.retries < FEW_RETRIES;
      const cost = this.isSparse ? COST_OF_LONE_CROSSING : COST_OF_CROSSING;
      for (const segment of around)
        if (Math.min(segment.width, segment.height) < 1) grid.chargeCrossing(tolls, segment, cost);
    }
    return search.find(grid, sources, targets);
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
