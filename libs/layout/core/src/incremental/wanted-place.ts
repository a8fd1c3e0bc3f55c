import { boxOf, centreOf, clamp, EPSILON, padded, union } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { SOURCE, TARGET } from '../model/ends';
import type { Point, Rect } from '../model/input';
import { realPadding, type Job } from '../model/job';
import { isLane } from '../model/scene';
import { flows, leastGap } from '../model/settings';
import { Flow, within } from '../pins/flow';
import { spacingOf } from '../pins/occupancy';
import { bucket, mean } from '../util/buckets';
import { lowerBound } from '../util/sort';

/** In layer spacings. Many tracks widen the channel between two rows; more than this is a gap in the drawing. */
const WIDEST_CHANNEL = 8;

/** Where a person would put a node: after its parents, before its children, level with its siblings or a row. */
export function besideNeighbours(
  job: Job,
  drawing: Drawing,
  flow: Flow,
  node: number,
  isPlaced: Uint8Array,
  rows: Float64Array,
): Rect {
  const { settings, scene } = job;
  const own = boxOf(drawing, node);
  const placedAround = (centre: number): number[] =>
    flow.neighbours(centre).filter((other) => isPlaced[other] && other !== node);
  const middleOf = (nodes: readonly number[]): Point => {
    const centres = nodes.map((other) => centreOf(boxOf(drawing, other)));
    return { x: mean(centres.map(({ x }) => x)), y: mean(centres.map(({ y }) => y)) };
  };
  const neighbours = placedAround(node);
  if (!neighbours.length) return own;
  const middle = middleOf(neighbours);
  let box = { ...own, x: middle.x - own.width / 2, y: middle.y - own.height / 2 };

  if (flows(settings.algorithm)) box = flow.startingAt(box, levelFor(job, drawing, flow, node, isPlaced, rows));
  else if (neighbours.length === 1) {
    // A leaf points away from the rest.
    const others = placedAround(neighbours[0]);
    const behind = others.length ? middleOf(others) : middle;
    const angle = Math.atan2(middle.y - behind.y, middle.x - behind.x);
    const other = boxOf(drawing, neighbours[0]);
    const distance = Math.hypot(own.width + other.width, own.height + other.height) / 2 + settings.nodeSpacing;
    box = { ...box, x: box.x + distance * Math.cos(angle), y: box.y + distance * Math.sin(angle) };
  }

  // Edges to other groups do not pull a node out of its own. A lane grows along the flow, and takes it in later.
  const group = scene.parent[node];
  if (!isPlaced[group] || isLane(scene, group) || neighbours.some((other) => scene.parent[other] === group)) return box;
  const inside = insideOf(job, drawing, group);
  return {
    ...box,
    x: clamp(box.x, inside.x, inside.x + inside.width - box.width),
    y: clamp(box.y, inside.y, inside.y + inside.height - box.height),
  };
}

/** Where a node begins along the flow. `rows` are the lines on which the old nodes lie, in ascending order. */
function levelFor(
  job: Job,
  drawing: Drawing,
  flow: Flow,
  node: number,
  isPlaced: Uint8Array,
  rows: Float64Array,
): number {
  const { layerSpacing } = job.settings;
  const counts = (other: number): unknown => isPlaced[other] && other !== node;
  const window = flow.window(node, counts, layerSpacing);
  const [earliest, latest] = flow.window(node, counts, leastGap(job.settings));
  const [role, otherRole] = window[0] > -Infinity ? [SOURCE, TARGET] : [TARGET, SOURCE];
  const own = boxOf(drawing, node);
  const offset = flow.rowOf(own) - flow.startOf(own);
  const ideal = role === SOURCE ? window[0] : window[1];
  const nearestOf = (lines: Iterable<number>, farthest: number): number | undefined =>
    Array.from(lines, (line) => line - offset)
      .filter((level) => level >= earliest && level <= latest && Math.abs(level - ideal) < farthest)
      .sort((a, b) => Math.abs(a - ideal) - Math.abs(b - ideal))[0];
  const siblingRows = flow
    .neighbours(node, role)
    .filter(counts)
    .flatMap((other) => flow.neighbours(other, otherRole).filter(counts))
    .map((sibling) => flow.rowOf(boxOf(drawing, sibling)));
  const next = lowerBound(rows, ideal + offset);
  return (
    nearestOf(siblingRows, flow.lengthOf(own) + 2 * layerSpacing) ??
    nearestOf(rows.subarray(Math.max(next - 1, 0), next + 1), WIDEST_CHANNEL * layerSpacing) ??
    within(ideal, window)
  );
}

/** A box that has left the row of `wanted`, moved on to the next row that way. */
export function inNextRow(flow: Flow, rows: Float64Array, box: Rect, wanted: Rect): Rect {
  const [line, step] = [flow.rowOf(box), flow.rowOf(box) - flow.rowOf(wanted)];
  const row = step > 0 ? rows[lowerBound(rows, line - EPSILON)] : rows[lowerBound(rows, line + EPSILON) - 1];
  return step && row !== undefined ? flow.startingAt(box, flow.startOf(box) + row - line) : box;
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
    realPadding(job, group).map((padding) => -padding),
  );
}
