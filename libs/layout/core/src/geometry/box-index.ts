import { NONE, type Boxes } from '../model/graph';
import type { Point, Rect } from '../model/input';
import { append } from '../util/buckets';
import { cuts, grown, overlaps, spanning } from './rect';

/** A box that covers more cells than this is kept in one list that every search reads. */
const MOST_CELLS = 256;
const RECORD = 5;

/** Finds the boxes near a place, through a grid of square cells. */
export class BoxIndex {
  /** By id. */
  readonly boxes: Rect[] = [];
  private readonly ids: number[] = [];
  private readonly cells = new Map<number, number[]>();
  private readonly oversized: number[] = [];
  /** By id, in one array so that a search stays in the cache: left, top, right, bottom, and the search that last saw it. */
  private records = new Float64Array(4 * RECORD);
  private searches = 0;

  constructor(private readonly cellSize: number) {}

  /** Adds a box, or replaces the one with this id. */
  set(id: number, box: Rect): void {
    if (this.records.length <= RECORD * id) {
      const old = this.records;
      (this.records = new Float64Array(2 * RECORD * id)).set(old);
    }
    if (!this.boxes[id]) this.ids.push(id);
    this.boxes[id] = box;
    const { records } = this;
    records[RECORD * id] = box.x;
    records[RECORD * id + 1] = box.y;
    records[RECORD * id + 2] = box.x + box.width;
    records[RECORD * id + 3] = box.y + box.height;
    if (this.cellCount(box) > MOST_CELLS) {
      if (!this.oversized.includes(id)) this.oversized.push(id);
      return;
    }
    const size = this.cellSize;
    for (let column = Math.floor(box.x / size); column <= (box.x + box.width) / size; column++) {
      for (let row = Math.floor(box.y / size); row <= (box.y + box.height) / size; row++)
        append(this.cells, keyOf(column, row), id);
    }
  }

  /** No search finds the box from now on. */
  delete(id: number): void {
    if (this.boxes[id]) this.records[RECORD * id] = NaN;
  }

  /** The first box that touches or overlaps `area` and passes `test`, or `NONE`. */
  find(area: Rect, test: (id: number) => unknown): number {
    if (!this.ids.length) return NONE;
    this.searches++;
    if (this.cellCount(area) * 3 > this.ids.length) return this.findAmong(this.ids, area, test);
    const size = this.cellSize;
    const [lastColumn, lastRow] = [(area.x + area.width) / size, (area.y + area.height) / size];
    let found = this.findAmong(this.oversized, area, test);
    for (let column = Math.floor(area.x / size); column <= lastColumn && found === NONE; column++) {
      for (let row = Math.floor(area.y / size); row <= lastRow && found === NONE; row++) {
        const ids = this.cells.get(keyOf(column, row));
        if (ids) found = this.findAmong(ids, area, test);
      }
    }
    return found;
  }

  /** The boxes that touch or overlap `area`. */
  near(area: Rect): number[] {
    const found: number[] = [];
    this.find(area, (id) => !found.push(id));
    return found;
  }

  /** A box that is nearer to `box` than `gap`, other than `except`, or `NONE`. */
  firstWithin(box: Rect, gap: number, except = NONE): number {
    return this.find(grown(box, gap), (id) => id !== except && overlaps(box, this.boxes[id], gap));
  }

  /** A box that the segment from `a` to `b` passes through, or `NONE`. */
  firstCut(a: Point, b: Point): number {
    return this.find(spanning(a, b), (id) => cuts(a, b, this.boxes[id]));
  }

  private cellCount({ x, y, width, height }: Rect): number {
    // Far enough out, cell numbers no longer count up one by one.
    if (Math.abs(x) + Math.abs(y) > 2 ** 40 * this.cellSize) return Infinity;
    return (width / this.cellSize + 1) * (height / this.cellSize + 1);
  }

  private findAmong(ids: readonly number[], { x, y, width, height }: Rect, test: (id: number) => unknown): number {
    const { records, searches } = this;
    for (let i = 0; i < ids.length; i++) {
      const at = RECORD * ids[i];
      const meets =
        records[at] <= x + width && records[at + 1] <= y + height && x <= records[at + 2] && y <= records[at + 3];
      if (!meets || records[at + 4] === searches) continue;
      records[at + 4] = searches;
      if (test(ids[i])) return ids[i];
    }
    return NONE;
  }
}

/** Cells far apart may share a key, which only costs time. */
function keyOf(column: number, row: number): number {
  return ((column & 0x7fff) << 15) | (row & 0x7fff);
}

/** A cell size that suits boxes of these sizes: their geometric mean, with about one gap added. */
export function cellSizeFor({ width, height }: Pick<Boxes, 'width' | 'height'>): number {
  let logSum = 0;
  for (let node = 0; node < width.length; node++) logSum += Math.log(width[node] + height[node] + 60);
  return width.length ? Math.exp(logSum / width.length) : 100;
}
