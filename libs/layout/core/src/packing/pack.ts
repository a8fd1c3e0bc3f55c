import { EPSILON } from '../geometry/rect';
import { boundsOf, shiftDrawing, type Drawing } from '../model/drawing';
import type { Point, Rect } from '../model/input';
import type { Job } from '../model/job';
import type { Part } from '../model/tasks';
import { mean, range } from '../util/buckets';
import { connectedParts, merge, split, type Piece } from './parts';

/** Width over height, as shown, that a packing aims at without `aspectRatio`: between a page and a screen. */
const ASPECT = 1.5;
/** As shares of the width that would be right if the parts left no gaps. */
const WIDTHS_TO_TRY = [0.7, 0.85, 1, 1.2, 1.45];
/** Against area. A packing twice as wide as it should be counts as an eighth larger. */
const COST_OF_MISSHAPE = 0.25;

export type PlacePart = (part: Part) => Drawing | Promise<Drawing>;

/** The ways that a packing must leave free for edges from outside. */
export interface Access {
  /** The piece that needs a path to the top and the bottom, or `NONE`. */
  readonly upright: number;
  /** Present if all need a path to the left and the right: the pieces in the order of their line. */
  readonly line?: readonly number[];
}

/** Draws each connected part by itself, and packs the drawings. */
export async function placeInParts(job: Job, whole: Part, place: PlacePart): Promise<Drawing> {
  const partition = connectedParts(whole);
  if (partition.count === 1 && whole.settings.considerEdges) return place(whole);
  const pieces = split(whole, partition);
  const drawings: Drawing[] = [];
  for (const { part } of pieces) drawings.push(await place(part));
  pack(job, drawings, accessOf(whole, pieces));
  return merge(whole, pieces, drawings);
}

export function accessOf({ tierHeadings }: Part, pieces: readonly Piece[]): Access {
  const upright = pieces.findIndex(({ part }) => part.border);
  if (!tierHeadings) return { upright };
  const barycentres = pieces.map(({ part }) => {
    const headings = [...part.nodes].flatMap((node) => tierHeadings.get(node) ?? []);
    return headings.length ? mean(headings) : Infinity;
  });
  const line = range(pieces.length).sort((a, b) => barycentres[a] - barycentres[b] || a - b);
  return { upright, line: line.filter((piece) => piece !== upright) };
}

/** Moves the drawings next to each other. */
export function pack(job: Job, drawings: readonly Drawing[], access: Access): void {
  moveTo(drawings, packed(job, drawings.map(boundsOf), access));
}

/** Puts the corner of each drawing's bounds at its spot. */
export function moveTo(drawings: readonly Drawing[], spots: readonly Point[]): void {
  drawings
    .map(boundsOf)
    .forEach(({ x, y }, index) => shiftDrawing(drawings[index], spots[index].x - x, spots[index].y - y));
}

/** Where `pack` would put boxes. */
export function packed({ settings, frame, options }: Job, bounds: readonly Rect[], { upright, line }: Access): Rect[] {
  const { nodeSpacing, layerSpacing, preserveOrder } = settings;
  const rooms = bounds.map(({ width, height }): Rect => ({
    x: 0,
    y: 0,
    width: width + nodeSpacing,
    height: height + layerSpacing,
  }));
  const loose = range(rooms.length)
    .filter((index) => index !== upright)
    .map((index) => rooms[index]);
  if (preserveOrder) shelve(loose, Infinity, false);
  else if (line && !options.aspectRatio) lineUp(line.map((piece) => rooms[piece]));
  else if (loose.length) {
    loose.sort((a, b) => b.height - a.height);
    const [usual, asked] = [ASPECT, options.aspectRatio ?? ASPECT].map((ratio) =>
      frame.transposed ? 1 / ratio : ratio,
    );
    const area = loose.reduce((sum, room) => sum + room.width * room.height, 0);
    const widest = loose.reduce((most, room) => Math.max(most, room.width), 0);
    const widths = [...new Set([usual, asked])].flatMap((ratio) =>
      WIDTHS_TO_TRY.map((share) => share * Math.sqrt(area * ratio)),
    );
    const limits = (
      rooms[upright] ? [area / Math.max(rooms[upright].height, Math.sqrt(area / asked), 1)] : [0, ...widths]
    ).map((limit) => Math.max(limit, widest));
    const costs = limits.map((limit) => {
      const [width, height] = shelve(loose, limit, true);
      // The last parts have no spacing after them, but the padding of the drawing.
      const margin = 2 * options.padding;
      if (options.aspectRatio) return Math.max((width - nodeSpacing + margin) / asked, height - layerSpacing + margin);
      return width * height + COST_OF_MISSHAPE * (width / Math.sqrt(usual) - height * Math.sqrt(usual)) ** 2;
    });
    shelve(loose, limits[costs.indexOf(Math.min(...costs))], true);
  }
  for (const room of loose) room.x += rooms[upright]?.width ?? 0;
  return bounds.map((box, index) => ({ ...box, x: rooms[index].x, y: rooms[index].y }));
}

/** Sets boxes one after the other along the flow, on one centre line. */
function lineUp(rooms: readonly Rect[]): void {
  const [width] = shelve(rooms, 0, false);
  for (const room of rooms) room.x = (width - room.width) / 2;
}

/** Sets boxes, tallest first, on shelves no wider than `limit`. With `stacks`, short ones share a column. */
function shelve(rooms: readonly Rect[], limit: number, stacks: boolean): [width: number, height: number] {
  let [width, shelfTop, shelfBottom, columnLeft, columnRight, columnBottom] = [0, 0, 0, 0, 0, Infinity];
  for (const room of rooms) {
    const fitsBelow = stacks && columnBottom + room.height <= shelfBottom && columnLeft + room.width <= limit;
    if (!fitsBelow) {
      if (columnRight + room.width > limit + EPSILON) [shelfTop, columnRight] = [shelfBottom, 0];
      [columnLeft, columnBottom] = [columnRight, shelfTop];
    }
    room.x = columnLeft;
    room.y = columnBottom;
    columnBottom += room.height;
    columnRight = Math.max(columnRight, columnLeft + room.width);
    shelfBottom = Math.max(shelfBottom, columnBottom);
    width = Math.max(width, columnRight);
  }
  return [width, shelfBottom];
}
