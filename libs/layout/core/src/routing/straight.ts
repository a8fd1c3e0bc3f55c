import { nearestSide, outlineToward, shareAlong } from '../geometry/outline';
import { boxOf, centreOf, EPSILON, pointOnSide } from '../geometry/rect';
import { pairKey } from '../graph/pair-key';
import type { Drawing } from '../model/drawing';
import { endsOfEdge, otherEnd, sourceEnd, targetEnd } from '../model/ends';
import { isSelfLoop, NONE } from '../model/graph';
import type { Point } from '../model/input';
import type { Job } from '../model/job';
import { isInside } from '../model/scene';
import { LABEL_GAP } from '../model/settings';
import { append } from '../util/buckets';
import { revealParallelEdges } from './parallel-edges';

/** Enough for the arrowheads of neighbours not to touch. */
const FAN_SPACING = 16;

/** Draws the unrouted edges, loops apart, as straight lines. Those that would coincide bow out into a fan. */
export function routeStraight(job: Job, drawing: Drawing): void {
  const { graph, ports } = job.scene;
  const bundles = new Map<number | string, number[]>();
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (isSelfLoop(graph, edge)) continue;
    const [first, second] = [ports.atEnd[sourceEnd(edge)], ports.atEnd[targetEnd(edge)]];
    const pair = pairKey(graph, edge);
    append(bundles, first === second ? pair : `${pair} ${Math.min(first, second)} ${Math.max(first, second)}`, edge);
  }
  const routed: number[] = [];
  for (const edges of bundles.values()) {
    if (edges.every((edge) => drawing.routes[edge])) continue;
    const [from, to] = endsOf(job, drawing, edges[0]);
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const normal = length > EPSILON ? { x: (from.y - to.y) / length, y: (to.x - from.x) / length } : { x: 1, y: 0 };
    const labelBreadth = (edge: number): number =>
      Math.abs(normal.x) * graph.labelWidth[edge] + Math.abs(normal.y) * graph.labelHeight[edge];
    const spacing = edges.reduce((most, edge) => Math.max(most, labelBreadth(edge) + 2 * LABEL_GAP), FAN_SPACING);
    edges.forEach((edge, index) => {
      const offset = spacing * (index - (edges.length - 1) / 2);
      const bow = { x: (from.x + to.x) / 2 + offset * normal.x, y: (from.y + to.y) / 2 + offset * normal.y };
      const [start, end] = edges.length > 1 ? endsOf(job, drawing, edge, offset ? bow : undefined) : [from, to];
      drawing.routes[edge] = offset ? [start, bow, end] : [start, end];
      drawing.labels[edge] = undefined;
      routed.push(edge);
    });
  }
  if (ports.side.length) revealParallelEdges(job, drawing, routed, () => true);
}

/** Each end is at its port, or where the line from its node's centre to `via`, or else to the other end, leaves it. */
function endsOf({ scene }: Job, drawing: Drawing, edge: number, via?: Point): Point[] {
  const { endNode, endSide, endShare } = scene.graph;
  const ends = endsOfEdge(edge);
  const boxes = ends.map((end) => boxOf(drawing, endNode[end]));
  const aims = ends.map((end, role) =>
    endSide[end] === NONE ? centreOf(boxes[role]) : pointOnSide(boxes[role], endSide[end], endShare[end]),
  );
  const isSet = ends.map((end, role) => {
    if (endSide[end] !== NONE) return true;
    if (!isInside(scene, endNode[otherEnd(end)], endNode[end])) return false;
    const side = nearestSide(boxes[role], aims[1 - role]);
    aims[role] = pointOnSide(boxes[role], side, shareAlong(boxes[role], side, aims[1 - role]));
    return true;
  });
  return aims.map((aim, role) => (isSet[role] ? aim : outlineToward(boxes[role], via ?? aims[1 - role])));
}
