import { cellSizeFor } from '../geometry/box-index';
import { cuts, grown, union } from '../geometry/rect';
import type { Drawing } from '../model/drawing';
import { AXES } from '../model/graph';
import type { Rect } from '../model/input';
import { EDGE_SPACING } from '../model/settings';
import { Segments } from '../routing/obstacle-map';

/** What it costs to make an existing edge go another way, as a distance. */
const COST_OF_REROUTING = 120;
/** Per unit that a new node sticks out of the drawing: enough to decide between places that are as good. */
const COST_OUTSIDE_BOUNDS = 0.1;
/** Per unit before the origin, where a canvas would not show it: more than it costs to step back in. */
const COST_OFF_SCREEN = 3;
/** Routes farther than this from the new nodes are not looked at. */
const NEIGHBOURHOOD = 1200;
/** Far enough to stand for everything before the origin. */
const FAR = 1e10;

/**
 * Returns a function that tells what speaks against a free place for new nodes near `area`: old routes that it lies
 * on, and room that it takes outside the `bounds` of the old drawing. It also tells what to step around to avoid that.
 */
export function drawbackFinder(
  drawing: Drawing,
  bounds: Rect,
  area: Rect,
): (box: Rect) => { cost: number; around?: Rect } {
  const segments = new Segments(cellSizeFor(drawing), grown(area, NEIGHBOURHOOD), drawing.routes);
  return (box) => {
    const [hull, room] = [union(box, bounds), grown(box, EDGE_SPACING - 0.1)];
    const struck = segments.near(room).filter((id) => cuts(...segments.ends[id], room));
    let around = struck.length ? grown(segments.boxes[struck[0]], 2 * EDGE_SPACING) : undefined;
    const overhang = hull.width - bounds.width + hull.height - bounds.height;
    let cost = COST_OF_REROUTING * struck.length + COST_OUTSIDE_BOUNDS * overhang;
    for (const axis of AXES.filter((one) => box[one] < 0 && bounds[one] >= 0)) {
      cost -= COST_OFF_SCREEN * box[axis];
      around = { x: -FAR, y: -FAR, width: 2 * FAR, height: 2 * FAR, [axis === 'x' ? 'width' : 'height']: FAR };
    }
    return { cost, around };
  };
}
