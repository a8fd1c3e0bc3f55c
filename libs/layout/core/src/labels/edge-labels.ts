import { freeSpot } from '../geometry/free-spot';
import { boxOf, centreOf, cuts, grown, simplified, spanning } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { endsOfEdge, sourceEnd, targetEnd } from '../model/ends';
import { BOTTOM, TOP } from '../model/graph';
import type { Point, Rect } from '../model/input';
import type { Job } from '../model/job';
import { avoidsNodes, EDGE_SPACING, LABEL_GAP } from '../model/settings';
import { attachmentsOf, type Attachment } from '../routing/attachments';
import { Segments, segmentsOf, type ObstacleMap } from '../routing/obstacle-map';
import { Router } from '../routing/router';
import { cutsSolid, dropEndLabels, isCovering, MOST_LABEL_DISTANCE } from '../routing/soundness';
import { range } from '../util/buckets';

/** Odd, so that one is in the middle. Closer spots would hardly differ. */
const SPOTS_PER_SEGMENT = 7;
const SPOT_SPACING = 15;
/** As distances from the middle of the route: standing off from it, lying on it, and lying under any route. */
const COST_OF_STANDING_OFF = 60;
const COST_OF_OWN_LINE = 100;
const COST_OF_LINE = 150;
const COST_OF_NO_ROOM = 1e12;

/** Places the labels that have no place yet, and gives their edges. */
export function placeEdgeLabels(map: ObstacleMap): number[] {
  const { edgeCount, labelWidth } = map.scene.graph;
  const edges = range(edgeCount).filter((edge) => labelWidth[edge] >= 0 && !map.drawing.labels[edge]);
  if (edges.length) {
    const [segments, router] = [segmentsOf(map, edges), new Router(map)];
    for (const edge of edges) placeLabel(map, router, segments, edge);
  }
  return edges;
}

/** Puts a label beside its route. If there is no room anywhere along it, the route goes to where there is. */
function placeLabel(map: ObstacleMap, router: Router, segments: Segments, edge: number): void {
  const { drawing, scene, settings } = map;
  const size = { x: 0, y: 0, width: scene.graph.labelWidth[edge], height: scene.graph.labelHeight[edge] };
  let [label, least] = [size, Infinity];
  for (const { box, cost } of spotsAlong(drawing.routes[edge] ?? [], size)) {
    if (cost >= least) break;
    const isCrossed = segments.countThrough(box) > 0;
    const total = cost + (isCrossed ? COST_OF_LINE : 0) + (isCovering(map, box, 1) ? COST_OF_NO_ROOM : 0);
    if (total < least) [label, least] = [box, total];
  }
  const mustMove = least >= COST_OF_NO_ROOM && avoidsNodes(settings);
  const moved = mustMove ? detour(map, router, edge, label) : undefined;
  map.labels.set(edge, (drawing.labels[edge] = moved ?? label));
}

/** Places on both sides of a route and on it, nearest to its middle first. */
function spotsAlong(route: readonly Point[], { width, height }: Rect): { box: Rect; cost: number }[] {
  const lengths = route.map((point, i) => (i ? Math.hypot(point.x - route[i - 1].x, point.y - route[i - 1].y) : 0));
  const spots: { box: Rect; cost: number }[] = [];
  let beforeMiddle = lengths.reduce((sum, length) => sum + length, 0) / 2;
  for (let i = 1; i < route.length; beforeMiddle -= lengths[i++]) {
    const [from, to, length] = [route[i - 1], route[i], lengths[i]];
    const normal = length ? { x: (to.y - from.y) / length, y: (from.x - to.x) / length } : { x: 1, y: 0 };
    // Far enough out for the nearest corner to clear the line.
    const breadth = (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2;
    const count = Math.min(SPOTS_PER_SEGMENT, 1 + 2 * Math.floor(length / (2 * SPOT_SPACING)));
    for (let step = 1; step <= count; step++) {
      const share = step / (count + 1);
      const [x, y] = [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
      for (const [gap, penalty] of [
        [LABEL_GAP, 0],
        [MOST_LABEL_DISTANCE - 2, COST_OF_STANDING_OFF],
      ]) {
        for (const hand of [1, -1]) {
          // On a slanted line, sliding along the normal would take a long label's corner away from the segment.
          const [outX, outY] = [normal.x, normal.y].map((part) => (Math.abs(part) < 0.2 ? 0 : hand * Math.sign(part)));
          const box =
            outX && outY
              ? {
                  x: x + (outX * (width + gap)) / 2 - width / 2,
                  y: y + (outY * (height + gap)) / 2 - height / 2,
                  width,
                  height,
                }
              : {
                  x: x + hand * normal.x * (breadth + gap) - width / 2,
                  y: y + hand * normal.y * (breadth + gap) - height / 2,
                  width,
                  height,
                };
          if (cuts(from, to, grown(box, MOST_LABEL_DISTANCE)))
            spots.push({ box, cost: Math.abs(share * length - beforeMiddle) + penalty });
        }
      }
      spots.push({
        box: { x: x - width / 2, y: y - height / 2, width, height },
        cost: Math.abs(share * length - beforeMiddle) + COST_OF_OWN_LINE,
      });
    }
  }
  return spots.sort((a, b) => a.cost - b.cost);
}

/** Finds the nearest free place for a label, and takes the edge along its left side. */
function detour(map: ObstacleMap, router: Router, edge: number, wanted: Rect): Rect | undefined {
  const { solids, labels, drawing } = map;
  const room = 2.5 * EDGE_SPACING;
  const blocker = (box: Rect): Rect | undefined =>
    solids.boxes[solids.firstWithin(box, room)] ?? labels.boxes[labels.firstWithin(box, EDGE_SPACING)];
  const spot = freeSpot({ wanted, cost: { x: 1, y: 1 }, spacing: { x: room, y: room }, blocker });
  const old = drawing.routes[edge];
  if (!spot || !old) return undefined;
  const headings = old[0].y <= old[old.length - 1].y ? [TOP, BOTTOM] : [BOTTOM, TOP];
  const [arriving, leaving] = headings.map((heading): Attachment[] => {
    const x = spot.x - LABEL_GAP;
    return [
      {
        point: { x, y: spot.y + spot.height / 2 },
        stub: { x, y: heading === TOP ? spot.y - 2 : spot.y + spot.height + 2 },
        heading,
        cost: 0,
      },
    ];
  });
  map.labels.set(edge, spot);
  dropEndLabels(map, edge);
  const there = router.connect(edge, (length) => [attachmentsOf(map, sourceEnd(edge), length, 0), arriving]);
  const back = router.connect(edge, (length) => [leaving, attachmentsOf(map, targetEnd(edge), length, 0)]);
  const route = simplified([...there, ...back]);
  if (cutsSolid(map, route) && !cutsSolid(map, old)) return undefined;
  drawing.routes[edge] = route;
  map.sides.add(edge);
  return spot;
}

/** Without a route, a label goes halfway between the nodes. */
export function labelBetween({ scene: { graph } }: Job, drawing: Drawing, edge: number): Rect {
  const [from, to] = endsOfEdge(edge).map((end) => centreOf(boxOf(drawing, graph.endNode[end])));
  const { x, y } = centreOf(spanning(from, to));
  const [width, height] = [graph.labelWidth[edge], graph.labelHeight[edge]];
  return { x: x - width / 2, y: y - height / 2, width, height };
}
