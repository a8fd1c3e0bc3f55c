import { boxOf, centreOf, clamp, padded, union } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import type { Point, Rect } from '../model/input';
import { realPadding, type Job } from '../model/job';
import { flows } from '../model/settings';
import { within, type Flow } from '../pins/flow';
import { spacingOf } from '../pins/occupancy';
import { bucket } from '../util/buckets';

/** Where a person would put a node: after its parents, before its children, level with its siblings. */
export function besideNeighbours(job: Job, drawing: Drawing, flow: Flow, node: number, isPlaced: Uint8Array): Rect {
  const { settings, scene } = job;
  const own = boxOf(drawing, node);
  const placedAround = (centre: number, role?: number): number[] =>
    flow.neighbours(centre, role).filter((other) => isPlaced[other] && other !== node);
  const middleOf = (nodes: readonly number[]): Point => {
    const centres = nodes.map((other) => centreOf(boxOf(drawing, other)));
    return {
      x: centres.reduce((sum, { x }) => sum + x, 0) / nodes.length,
      y: centres.reduce((sum, { y }) => sum + y, 0) / nodes.length,
    };
  };
  const neighbours = placedAround(node);
  if (!neighbours.length) return own;
  const middle = middleOf(neighbours);
  let box = { ...own, x: middle.x - own.width / 2, y: middle.y - own.height / 2 };

  if (flows(settings.algorithm)) {
    const [earliest, latest] = flow.window(node, (other) => isPlaced[other], settings.layerSpacing);
    const role = earliest > -Infinity ? 0 : 1;
    const ideal = role ? latest : earliest;
    const levels = placedAround(node, role)
      .flatMap((other) => placedAround(other, 1 - role))
      .map((sibling) => boxOf(drawing, sibling))
      .map((sibling) => flow.startOf(sibling) + (flow.lengthOf(sibling) - flow.lengthOf(own)) / 2)
      .filter(
        (level) =>
          level >= earliest &&
          level <= latest &&
          Math.abs(level - ideal) < 2 * settings.layerSpacing + flow.lengthOf(own),
      );
    const level = levels.reduce((a, b) => (Math.abs(b - ideal) < Math.abs(a - ideal) ? b : a), levels[0] ?? ideal);
    box = flow.startingAt(box, within(level, [earliest, latest]));
  } else if (neighbours.length === 1) {
    // A leaf points away from the rest.
    const others = placedAround(neighbours[0]);
    const behind = others.length ? middleOf(others) : middle;
    const angle = Math.atan2(middle.y - behind.y, middle.x - behind.x);
    const other = boxOf(drawing, neighbours[0]);
    const distance = Math.hypot(own.width + other.width, own.height + other.height) / 2 + settings.nodeSpacing;
    box = { ...box, x: box.x + distance * Math.cos(angle), y: box.y + distance * Math.sin(angle) };
  }

  // Edges to other groups do not pull a node out of its own.
  const group = scene.parent[node];
  if (!isPlaced[group] || neighbours.some((other) => scene.parent[other] === group)) return box;
  const inside = insideOf(job, drawing, group);
  return {
    ...box,
    x: clamp(box.x, inside.x, inside.x + inside.width - box.width),
    y: clamp(box.y, inside.y, inside.y + inside.height - box.height),
  };
}

/** Returns a function that gives unconnected boxes a place: in lines beside the members that their group has already. */
export function besideSiblings(job: Job, drawing: Drawing, isNew: Uint8Array): (group: number, box: Rect) => Point {
  const spacing = spacingOf(job);
  const [across, along] = job.frame.transposed ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const sizeOn = (axis: 'x' | 'y', box: Rect): number => (axis === 'x' ? box.width : box.height) + spacing[axis];
  const lines = new Map<number, { old: Rect; next: Point; breadth: number; count: number }>();
  return (group, box) => {
    let line = lines.get(group);
    if (!line) {
      const siblings = [...bucket(job.scene.members, group)]
        .filter((node) => !isNew[node])
        .map((node) => boxOf(drawing, node));
      const corner =
        group < isNew.length ? insideOf(job, drawing, group) : { x: job.options.padding, y: job.options.padding };
      const old = siblings.length
        ? siblings.reduce(union)
        : { x: corner.x, y: corner.y, width: -spacing.x, height: -spacing.y };
      lines.set(
        group,
        (line = {
          old,
          next: { x: old.x, y: old.y, [across]: old[across] + sizeOn(across, old) },
          breadth: 0,
          count: 0,
        }),
      );
    }
    const longest = Math.max(sizeOn(along, line.old), Math.sqrt(line.count) * sizeOn(along, box));
    if (line.breadth && line.next[along] + sizeOn(along, box) > line.old[along] + longest) {
      line.next = { ...line.next, [along]: line.old[along], [across]: line.next[across] + line.breadth };
      line.breadth = 0;
    }
    const place = { ...line.next };
    line.next[along] += sizeOn(along, box);
    line.breadth = Math.max(line.breadth, sizeOn(across, box));
    line.count++;
    return place;
  };
}

function insideOf(job: Job, drawing: Drawing, group: number): Rect {
  return padded(
    boxOf(drawing, group),
    realPadding(job).map((padding) => -padding),
  );
}
