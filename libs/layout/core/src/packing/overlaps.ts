import { BoxIndex, cellSizeFor } from '../geometry/box-index';
import { freeSpot } from '../geometry/free-spot';
import { boxOf } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { leastGap, type Settings } from '../model/settings';
import { median, range } from '../util/buckets';
import { seededRandom } from '../util/random';

/** The share of nodes in trouble that moving them one by one can mend without spoiling the shape. */
const TOLERATED_CROWDING = 0.25;
/** Small steps, so that the drawing ends little larger than it must; in all, up to 270 times. */
const [SCALING, MOST_SCALINGS] = [1.15, 40];
/** In radians. Points this far apart on a spiral fill a disc evenly. */
const GOLDEN_ANGLE = 2.4;

/** Leaves a drawing of siblings alone if all keep their distance. Otherwise spreads it, and drops its routes. */
export function removeOverlaps(drawing: Drawing, settings: Settings): void {
  const { x, y, width, height } = drawing;
  const gap = leastGap(settings);
  const cellSize = cellSizeFor(drawing);
  let crowded = countCrowded(drawing, gap, cellSize);
  if (!crowded) return;
  drawing.routes.fill(undefined);
  drawing.labels.fill(undefined);
  scatterCoincident(drawing, settings);
  for (let round = 0; round < MOST_SCALINGS && crowded > Math.max(2, TOLERATED_CROWDING * x.length); round++) {
    settings.checkpoint();
    for (let node = 0; node < x.length; node++) {
      x[node] = (x[node] + width[node] / 2) * SCALING - width[node] / 2;
      y[node] = (y[node] + height[node] / 2) * SCALING - height[node] / 2;
    }
    crowded = countCrowded(drawing, gap, cellSize);
  }

  // From the middle outward, so that a node that gives way finds room.
  const [middleX, middleY] = [median(x), median(y)];
  const distance = x.map((left, node) => Math.hypot(left - middleX, y[node] - middleY));
  const placed = new BoxIndex(cellSize);
  const spacing = { x: 1.2 * gap, y: 1.2 * gap };
  for (const node of range(x.length).sort((a, b) => distance[a] - distance[b])) {
    settings.checkpoint();
    const wanted = boxOf(drawing, node);
    const spot =
      freeSpot({
        wanted,
        cost: { x: 1, y: 1 },
        spacing,
        blocker: (box) => placed.boxes[placed.firstWithin(box, gap)],
      }) ?? wanted;
    [x[node], y[node]] = [spot.x, spot.y];
    placed.set(node, spot);
  }
}

function countCrowded(drawing: Drawing, gap: number, cellSize: number): number {
  const index = new BoxIndex(cellSize);
  let count = 0;
  for (let node = 0; node < drawing.x.length; node++) {
    const box = boxOf(drawing, node);
    if (index.firstWithin(box, gap) >= 0) count++;
    else index.set(node, box);
  }
  return count;
}

/** No scaling parts nodes that lie on one spot, so those are first set on a spiral around it. */
function scatterCoincident({ x, y, width, height }: Drawing, { seed, nodeSpacing }: Settings): void {
  const firstAngle = 2 * Math.PI * seededRandom(seed)();
  const counts = new Map<string, number>();
  for (let node = 0; node < x.length; node++) {
    const spot = `${Math.round(x[node])} ${Math.round(y[node])}`;
    const earlier = counts.get(spot) ?? 0;
    counts.set(spot, earlier + 1);
    const radius = 0.7 * Math.sqrt(earlier);
    const angle = firstAngle + GOLDEN_ANGLE * earlier;
    x[node] += radius * (width[node] + nodeSpacing) * Math.cos(angle);
    y[node] += radius * (height[node] + nodeSpacing) * Math.sin(angle);
  }
}
