import { fit } from '../fitting/fit';
import { mayCloseGroups } from '../fitting/never-smaller';
import { isFolded, unfold } from '../fitting/unfold';
import { boxOf, EPSILON, union } from '../geometry/rect';
import { rotateDrawing } from '../geometry/rotate';
import { placeByLevel } from '../groups/place-by-level';
import { setBoxOf, shiftDrawing, type Drawing } from '../model/drawing';
import { roleOf } from '../model/ends';
import { FRAMES, type Frame } from '../model/frame';
import { NONE, type Positions } from '../model/graph';
import type { Job } from '../model/job';
import { flows } from '../model/settings';
import type { PlacePart } from '../packing/pack';
import { carryingRoutes, moveToPins } from '../pins/apply-pins';
import { settle } from '../pins/settle';
import { bucket, range } from '../util/buckets';
import type { Changes } from './changes';
import { earlierDrawing, type Memory } from './recall';
import { relayer, type Earlier } from './relayer';
import { moveBack, placeAsBefore } from './repack';

/** Lays out again, level by level: layers by the least change, trees by the engine, which keeps them tidy. */
export async function rebuild(job: Job, memory: Memory, changes: Changes): Promise<Drawing> {
  const { options } = changes;
  const { scene, settings } = job;
  const { direction = job.options.direction } = memory.previous.options;
  const folds = new Map(job.folds);
  const wasFolded = settings.algorithm === 'layered' && isFolded(folds);
  job.folds.clear();
  type Recalled = Earlier & { heights: Float64Array; shown: Drawing };
  const known = new Map<Frame, Recalled>();
  const earlierIn = (frame: Frame): Recalled => {
    let earlier = known.get(frame);
    if (earlier) return earlier;
    // A drawing whose direction is changed keeps its shape along the flow.
    const oldFrame = frame === job.frame && flows(settings.algorithm) ? FRAMES[direction] : frame;
    // Parts go back to where they were shown, but their layers are read from before stacking and wrapping.
    const shown = rotateDrawing(whereStillValid(job, memory), oldFrame);
    const drawing = wasFolded ? rotateDrawing(unfold(job, whereStillValid(job, memory), folds), oldFrame) : shown;
    const across = frame.transposed ? scene.pins?.y : scene.pins?.x;
    const isPinned = (node: number): boolean => !options.length && !isNaN(across?.[node] ?? NaN);
    earlier = {
      drawing,
      shown,
      changes,
      keepsGaps: !options.length && !changes.closesGaps,
      isPinned,
      heights: heightsOf(job, drawing),
    };
    known.set(frame, earlier);
    return earlier;
  };
  const placerFor = (own: Job): PlacePart => {
    const earlier = earlierIn(own.frame);
    const wasThere = (node: number): boolean => node !== NONE && !isNaN(earlier.drawing.y[node]);
    const place: PlacePart = (part) =>
      settings.algorithm === 'layered' && part.graph.nodeCount > 1 && part.nodes.some(wasThere)
        ? relayer(part, earlier)
        : job.engine.placePart(own, part);
    const placeFitted: PlacePart = (part) => fit(own, part, place, options.includes('direction') ? undefined : folds);
    return (level) => placeAsBefore(own, level, { ...earlier, drawing: earlier.shown }, placeFitted);
  };
  return placeByLevel(
    { ...job, closesGroups: wasFolded && mayCloseGroups(job) },
    placerFor,
    (frame) => earlierIn(frame).heights,
  );
}

/** The earlier drawing, without the nodes that have gone over to another group. A new group was where its members were. */
function whereStillValid(job: Job, memory: Memory): Drawing {
  const { scene } = job;
  const drawing = earlierDrawing(job, memory);
  const outerId = (node: number): string | null => {
    do node = scene.parent[node];
    while (node < scene.nodes.length && !memory.nodes[node]);
    return scene.nodes[node]?.id ?? null;
  };
  memory.nodes.forEach((old, node) => {
    const oldParent = old?.parentId ?? null;
    if (old && oldParent !== outerId(node) && (oldParent === null || scene.numberOf.has(oldParent)))
      drawing.x[node] = drawing.y[node] = NaN;
  });
  for (const group of scene.groups.filter((node) => !memory.nodes[node])) {
    const boxes = [...bucket(scene.members, group)]
      .filter((node) => !isNaN(drawing.x[node]))
      .map((node) => boxOf(drawing, node));
    if (boxes.length) setBoxOf(drawing, group, boxes.reduce(union));
  }
  return drawing;
}

/** Where nodes were along the flow, which decides the edges of a cycle that run back. A new node follows its parent. */
function heightsOf({ scene: { graph } }: Job, { y, height }: Drawing): Float64Array {
  const middle = y.map((top, node) => top + height[node] / 2);
  for (let round = 0; round < 8 && middle.includes(NaN); round++) {
    for (let end = 0; end < graph.endNode.length; end += 2) {
      if (isNaN(middle[graph.endNode[end + 1]])) middle[graph.endNode[end + 1]] = middle[graph.endNode[end]] + 1;
    }
  }
  return middle.map((at) => (isNaN(at) ? -1e12 : at));
}

/** Moves the new drawing over the earlier one, and makes the pins hold. */
export function align(job: Job, drawing: Drawing, earlier: Drawing, pins?: Positions): void {
  const { scene, settings, anchorId } = job;
  moveBack(drawing, earlier);
  const anchor = anchorId === undefined ? undefined : scene.numberOf.get(anchorId);
  const targets = new Set(pins && scene.graph.endNode.filter((_, end) => roleOf(end)));
  const [dx, dy] = (['x', 'y'] as const).map((axis) => {
    const offsets = range(drawing.x.length).map((node) => (pins?.[axis][node] ?? NaN) - drawing[axis][node]);
    if (anchor !== undefined && !isNaN(offsets[anchor])) return offsets[anchor];
    // The picture hangs from a pinned root. It does not follow other pins, which mostly mark nodes dragged out of line.
    const nearest = offsets
      .filter((_, node) => !targets.has(node))
      .reduce((least, offset) => (Math.abs(offset) < Math.abs(least) ? offset : least), Infinity);
    return Math.abs(nearest) <= 2 * Math.max(settings.nodeSpacing, settings.layerSpacing) ? nearest : 0;
  });
  shiftDrawing(drawing, dx, dy);
  for (const axis of ['x', 'y'] as const) {
    earlier[axis].forEach((old, node) => Math.abs(old - drawing[axis][node]) < EPSILON && (drawing[axis][node] = old));
  }
  if (!pins) return;
  carryingRoutes(job, drawing, () => {
    moveToPins(job, drawing, pins);
    settle(job, drawing, { pins, keepsBox: () => true });
  });
}
