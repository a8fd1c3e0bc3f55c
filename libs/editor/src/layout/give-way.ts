import type { Point, Rect } from 'ngx-autolayout';
import { crosses, segmentsOf } from '../geometry/path';
import { boxAround, grown, holds, overlaps } from '../geometry/plane';

/** A line nearer than this to a text reads as touching it. */
const CLEARANCE = 3;

/** A label or a title. */
export interface Text {
  /** Of its line or group. */
  readonly id: string;
  /** Where its style puts it. */
  readonly styled: Rect;
  /** Where the library found room. Without it, the text stays where its style puts it. */
  readonly clear?: Rect;
}

export interface Path {
  readonly id: string;
  readonly points: readonly Point[];
  /** Its own label may lie on it, but not on one of these, where it would seem to break off. */
  readonly corners?: readonly Point[];
}

/** The ids of the texts that take the library's place, since in their own they would meet a shape, line or text. */
export function givingWay(texts: readonly Text[], paths: readonly Path[], shapes: readonly Rect[]): Set<string> {
  const courses = paths.map(({ id, points }) => ({ id, box: boxAround(points), segments: segmentsOf(points) }));
  const corners = new Map(paths.map(({ id, corners }) => [id, corners]));
  // The library's places are clear of each other, and each move keeps it so.
  const places = texts.map(({ styled, clear }) => clear ?? styled);
  const moved = new Set<string>();
  texts.forEach(({ id, styled, clear }, index) => {
    if (!clear) return;
    const room = grown(styled, CLEARANCE);
    const isStruck = ({ id: other, box, segments }: (typeof courses)[number]): boolean =>
      other !== id && overlaps(box, room) && segments.some((segment) => crosses(segment, room));
    const isCovered = (box: Rect, at = -1): boolean => at !== index && overlaps(box, styled);
    const meetsLine = courses.some(isStruck) || corners.get(id)?.some((corner) => holds(room, corner));
    if (meetsLine || places.some(isCovered) || shapes.some((box) => isCovered(box))) moved.add(id);
    else places[index] = styled;
  });
  return moved;
}
