// An edge cannot be cut at the border of a group that flows another way. Its one section meets that border right over or
// under the node inside, and is then drawn on to it. Where something is in the way, the router takes over.
import { boxOf, centreOf, cuts, EPSILON, nearestIn, simplified } from '../geometry/rect';
import { rotateSize } from '../geometry/rotate';
import type { Drawing } from '../model/drawing';
import { endOf, endsOfEdge, otherEnd, SOURCE, TARGET } from '../model/ends';
import { BOTTOM, NONE, TOP, type Graph } from '../model/graph';
import type { Point, Size } from '../model/input';
import { isShaped } from '../model/wishes';
import { append } from '../util/buckets';
import { levelOf, type Attempt, type Level, type Levels } from './levels';

interface AimedEnd {
  /** In the level's graph, and in the scene's. */
  readonly end: number;
  readonly wholeEnd: number;
}

/** Gives the ends of aimed sections their places on the closed groups of a level's `graph`. */
export function aimEnds(levels: Levels, level: Level, attempt: Attempt, graph: Graph): void {
  const { job, whole, members, sections } = level;
  const byFace = new Map<string, AimedEnd[]>();
  sections.forEach(({ edge, nodes, reversed, isAimed }, local) => {
    for (const role of isAimed ? [SOURCE, TARGET] : []) {
      const [end, wholeEnd] = [endOf(local, role), endOf(edge, role)];
      if (members[nodes[role]] === whole.endNode[wholeEnd]) continue;
      graph.endSide[end] = (role === TARGET) === !reversed ? TOP : BOTTOM;
      append(byFace, `${whole.endNode[wholeEnd]} ${graph.endSide[end]}`, { end, wholeEnd });
    }
  });
  const offsetAt = (end: number, wholeEnd: number): number => {
    const { x, y } = offsetWithin(levels, attempt, whole.endNode[wholeEnd], members[graph.endNode[end]]);
    return job.frame.transposed ? y : x;
  };
  const farMember = ({ end }: AimedEnd): number => graph.endNode[otherEnd(end)];
  const farOffset = ({ end, wholeEnd }: AimedEnd): number => offsetAt(otherEnd(end), otherEnd(wholeEnd));
  for (const ends of byFace.values()) {
    // The far ends have no places yet, but mostly come to lie as they are listed.
    ends.sort((a, b) => farMember(a) - farMember(b) || farOffset(a) - farOffset(b));
    ends.forEach(({ end, wholeEnd }, index) => {
      const node = whole.endNode[wholeEnd];
      const spreadShare = isShaped(whole, node) ? 0.5 : (index + 1) / (ends.length + 1);
      const share = whole.endSide[wholeEnd] === NONE ? spreadShare : whole.endShare[wholeEnd];
      const offset = offsetAt(end, wholeEnd) + (share - 0.5) * whole.width[node];
      graph.endShare[end] = 0.5 + (offset / graph.width[graph.endNode[end]] || 0);
    });
  }
}

/** The route of an aimed section, drawn straight on to the nodes of its edge. Nothing if it would miss one, or cut a caption. */
export function drawnOn(route: readonly Point[], graph: Graph, drawing: Drawing, edge: number): Point[] | undefined {
  const [first, last] = endsOfEdge(edge).map((end, role) => {
    const stop = route[role === SOURCE ? 0 : route.length - 1];
    const nearest = nearestIn(boxOf(drawing, graph.endNode[end]), stop);
    const isInLine = Math.min(Math.abs(nearest.x - stop.x), Math.abs(nearest.y - stop.y)) < EPSILON;
    const cutsCaption = drawing.nodeLabels.some((label) => label && cuts(stop, nearest, label));
    return isInLine && !cutsCaption ? nearest : undefined;
  });
  return first && last && simplified([first, ...route, last]);
}

/** From the centre of a closed group to that of a node inside it, as shown. */
function offsetWithin(levels: Levels, { drawings, sizes }: Attempt, node: number, group: number): Point {
  const offset = { x: 0, y: 0 };
  for (; node !== group; node = levels.owner[node]) {
    const { job, group: around } = levelOf(levels, node);
    const { transposed, flipped } = job.frame;
    const { width, height } = rotateSize(sizes.get(around) as Size, job.frame);
    const { x, y } = centreOf(boxOf(drawings.get(around) as Drawing, levels.indexOf[node]));
    offset[transposed ? 'y' : 'x'] += x - width / 2;
    offset[transposed ? 'x' : 'y'] += (flipped ? -1 : 1) * (y - height / 2);
  }
  return offset;
}
