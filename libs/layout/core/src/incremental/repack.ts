import { BoxIndex, cellSizeFor } from '../geometry/box-index';
import { freeSpot } from '../geometry/free-spot';
import { boxOf, centreOf, clamp, EPSILON, spanning, union } from '../geometry/rect';
import { boundsOf, forEachLabel, shiftDrawing, type Drawing } from '../model/drawing';
import { NONE } from '../model/graph';
import type { Rect } from '../model/input';
import type { Job } from '../model/job';
import { EDGE_SPACING, leastGap } from '../model/settings';
import type { Part } from '../model/tasks';
import { accessOf, moveTo, pack, packed, type Access, type PlacePart } from '../packing/pack';
import { connectedParts, merge, split } from '../packing/parts';
import { median, range } from '../util/buckets';
import { earlierOf, type Earlier } from './relayer';

/** Parts that edits have scattered over this many times the area of a new packing are drawn in, and past the next are packed anew. */
const AREA_TO_GATHER = 1.1;
const AREA_TO_REPACK = 1.25;

/** Draws each part of a level by itself, and puts it back as near to where it was as the others allow. */
export async function placeAsBefore(job: Job, whole: Part, earlier: Earlier, place: PlacePart): Promise<Drawing> {
  const { settings } = job;
  const partition = connectedParts(whole);
  if (partition.count === 1 && settings.considerEdges) return place(whole);
  const pieces = split(whole, partition);
  const drawings: Drawing[] = [];
  for (const { part } of pieces) drawings.push(await place(part));
  const access = accessOf(whole, pieces);
  const wasThere = pieces.map(({ part }, index) => moveBack(drawings[index], earlierOf(part, earlier)));
  if (settings.preserveOrder || earlier.changes.options.includes('aspectRatio') || !wasThere.includes(true))
    pack(job, drawings, access);
  else {
    const { eases, closesGaps } = earlier.changes;
    separate(job, drawings, wasThere, access);
    if ((eases || closesGaps) && !job.scene.pins) gather(job, drawings, access, closesGaps);
  }
  return merge(whole, pieces, drawings);
}

/** Takes back the room that removals leave between parts, once there is enough of it to be worth moving them. */
function gather(job: Job, drawings: readonly Drawing[], access: Access, closesGaps: boolean): void {
  const bounds = drawings.map(boundsOf);
  const { width, height } = packed(job, bounds, access).reduce(union);
  const exceeds = (factor: number): boolean => {
    const all = drawings.map(boundsOf).reduce(union);
    return all.width * all.height > (closesGaps ? 1 : factor) * width * height + EPSILON;
  };
  if (!exceeds(AREA_TO_GATHER)) return;
  const largest =
    bounds[range(drawings.length).reduce((a, b) => (drawings[b].x.length > drawings[a].x.length ? b : a))];
  const middle = centreOf(bounds.reduce(union));
  const x = clamp(middle.x - width / 2, largest.x + largest.width - width, largest.x);
  const y = clamp(middle.y - height / 2, largest.y + largest.height - height, largest.y);
  const drawnIn = bounds.map((box) => ({
    x: clamp(box.x, x, x + width - box.width),
    y: clamp(box.y, y, y + height - box.height),
  }));
  moveTo(drawings, drawnIn);
  separate(
    job,
    drawings,
    drawings.map(() => true),
    access,
  );
  if (exceeds(AREA_TO_REPACK)) pack(job, drawings, access);
}

/** Moves a drawing by the median distance of its nodes from their earlier places. Tells if it has any such node. */
export function moveBack(drawing: Drawing, earlier: Drawing): boolean {
  const known = range(drawing.x.length).filter((node) => !isNaN(earlier.y[node]));
  const [dx, dy] = (['x', 'y'] as const).map((axis) =>
    median(known.map((node) => earlier[axis][node] - drawing[axis][node])),
  );
  shiftDrawing(drawing, dx, dy);
  return known.length > 0;
}

/** Larger parts stay, smaller ones give way, and new ones join at the side, or at the end of a tier. Then empty strips are closed. */
function separate(
  { settings }: Job,
  drawings: readonly Drawing[],
  wasThere: readonly boolean[],
  { upright, line }: Access,
): void {
  const spacing = { x: settings.nodeSpacing, y: settings.layerSpacing };
  const bounds = drawings.map(boundsOf);
  const old = bounds.filter((_, index) => wasThere[index]).reduce(union);
  const [placed, lines] = [0, 1].map(() => new BoxIndex(cellSizeFor(drawings[0])));
  const weight = (index: number): number =>
    index === upright ? Infinity : wasThere[index] ? drawings[index].x.length : 0;
  const joining = (box: Rect): Rect =>
    line
      ? { ...box, x: centreOf(old).x - box.width / 2, y: old.y + old.height + spacing.y }
      : { ...box, x: old.x + old.width + spacing.x, y: old.y };
  const spots: Rect[] = [];

  const byWeight = range(drawings.length).sort((a, b) => weight(b) - weight(a) || a - b);
  for (const part of byWeight) {
    settings.checkpoint();
    const wanted = wasThere[part] ? bounds[part] : joining(bounds[part]);
    const blocker = (box: Rect): Rect | undefined =>
      placed.boxes[placed.firstWithin(box, leastGap(settings))] ??
      lines.boxes[lines.firstWithin(box, Math.min(EDGE_SPACING, leastGap(settings)))];
    spots[part] = { ...(freeSpot({ wanted, cost: { x: 1, y: 1 }, spacing, blocker }) ?? wanted) };
    const [dx, dy] = [spots[part].x - bounds[part].x, spots[part].y - bounds[part].y];
    const add = (index: BoxIndex, box: Rect): void =>
      index.set(index.boxes.length, { ...box, x: box.x + dx, y: box.y + dy });
    // Routes run from the upright part to the top and the bottom of the group.
    if (part === upright) add(placed, { ...bounds[part], y: -1e10, height: 2e10 });
    // Only what a part really covers counts, since a small one may lie in a bay of a large one.
    const { x, routes } = drawings[part];
    x.forEach((_, node) => add(placed, boxOf(drawings[part], node)));
    for (const route of routes) route?.forEach((point, i) => i && add(lines, spanning(route[i - 1], point)));
    forEachLabel(drawings[part], (label) => add(lines, label));
  }
  closeStrips(spots, 'x', spacing.x);
  if (upright === NONE) closeStrips(spots, 'y', spacing.y);
  moveTo(drawings, spots);
}

function closeStrips(boxes: readonly Rect[], axis: 'x' | 'y', spacing: number): void {
  let [reached, closed] = [NaN, 0];
  for (const box of [...boxes].sort((a, b) => a[axis] - b[axis])) {
    if (box[axis] - reached > spacing + EPSILON) closed += box[axis] - reached - spacing;
    const end = box[axis] + (axis === 'x' ? box.width : box.height);
    reached = reached > end ? reached : end;
    box[axis] -= closed;
  }
}
