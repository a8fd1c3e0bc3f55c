import { BoxIndex, cellSizeFor } from '../geometry/box-index';
import { freeSpot } from '../geometry/free-spot';
import { boxOf, centreOf, EPSILON, spanning, union } from '../geometry/rect';
import { boundsOf, shiftDrawing, type Drawing } from '../model/drawing';
import { NONE } from '../model/graph';
import type { Rect } from '../model/input';
import type { Job } from '../model/job';
import { EDGE_SPACING, leastGap } from '../model/settings';
import type { Part } from '../model/tasks';
import { pack, type PlacePart } from '../packing/pack';
import { connectedParts, merge, split } from '../packing/parts';
import { median, range } from '../util/buckets';
import { earlierOf, type Earlier } from './relayer';

const MOST_STEPS = 100;

/** Draws each part of a level by itself, and puts it back as near to where it was as the others allow. */
export async function placeAsBefore(job: Job, whole: Part, earlier: Earlier, place: PlacePart): Promise<Drawing> {
  const { settings } = job;
  const partition = connectedParts(whole);
  if (partition.count === 1 && settings.considerEdges) return place(whole);
  const pieces = split(whole, partition);
  const drawings: Drawing[] = [];
  for (const { part } of pieces) drawings.push(await place(part));
  const upright = pieces.findIndex(({ part }) => part.border);
  const wasThere = pieces.map(({ part }, index) => moveBack(drawings[index], earlierOf(part, earlier)));
  if (settings.preserveOrder || earlier.changes.options.includes('aspectRatio') || !wasThere.includes(true))
    pack(job, drawings, upright);
  else separate(job, drawings, wasThere, upright, earlier.changes.eases);
  return merge(whole, pieces, drawings);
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

/** Larger parts stay, smaller ones give way, and new ones join at the side. Then empty strips are closed. */
function separate(
  { settings }: Job,
  drawings: readonly Drawing[],
  wasThere: readonly boolean[],
  upright: number,
  gathers: boolean,
): void {
  const spacing = { x: settings.nodeSpacing, y: settings.layerSpacing };
  const bounds = drawings.map(boundsOf);
  const old = bounds.filter((_, index) => wasThere[index]).reduce(union);
  const [placed, lines] = [0, 1].map(() => new BoxIndex(cellSizeFor(drawings[0])));
  const weight = (index: number): number =>
    index === upright ? Infinity : wasThere[index] ? drawings[index].x.length : 0;
  const spots: Rect[] = [];

  const byWeight = range(drawings.length).sort((a, b) => weight(b) - weight(a) || a - b);
  for (const part of byWeight) {
    settings.checkpoint();
    let wanted = wasThere[part] ? bounds[part] : { ...bounds[part], x: old.x + old.width + spacing.x, y: old.y };
    // A part that an edit has left out in the open comes in toward the largest.
    const [from, to] = [wanted, spots[byWeight[0]] ?? wanted].map(centreOf);
    const step = Math.max(spacing.x, spacing.y, EDGE_SPACING);
    const steps = gathers ? Math.floor(Math.hypot(to.x - from.x, to.y - from.y) / step) : 0;
    for (let turn = 0; turn < Math.min(steps, MOST_STEPS) && placed.firstWithin(wanted, 3 * step) === NONE; turn++) {
      wanted = { ...wanted, x: wanted.x + (to.x - from.x) / steps, y: wanted.y + (to.y - from.y) / steps };
    }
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
    const { x, routes, labels } = drawings[part];
    x.forEach((_, node) => add(placed, boxOf(drawings[part], node)));
    for (const route of routes) route?.forEach((point, i) => i && add(lines, spanning(route[i - 1], point)));
    for (const label of labels) if (label) add(lines, label);
  }
  closeStrips(spots, 'x', spacing.x);
  if (upright === NONE) closeStrips(spots, 'y', spacing.y);
  drawings.forEach((drawing, index) =>
    shiftDrawing(drawing, spots[index].x - bounds[index].x, spots[index].y - bounds[index].y),
  );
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
