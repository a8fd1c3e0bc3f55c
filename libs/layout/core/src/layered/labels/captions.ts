import { boxOf } from '../../geometry/rect';
import { captionAt, SLIDES } from '../../labels/footprint';
import type { Drawing } from '../../model/drawing';
import { BOTTOM, isLateral, LEFT, NONE, RIGHT, TOP } from '../../model/graph';
import type { Size } from '../../model/input';
import { cornerOf, type SideEnds } from '../ends/plan-side-ends';
import { extendTo, type Extents } from '../proper-graph/extents';
import { ABOVE, BELOW, faceOf, FACINGS, LEFTWARD, RIGHTWARD } from '../proper-graph/halves';
import { degreeOf, faceAt, NODE, type ProperGraph } from '../proper-graph/proper-graph';

/** Where a node's caption goes, in the terms of `captionAt`. */
export interface Caption {
  readonly node: number;
  readonly size: Size;
  readonly side: number;
  readonly slide: number;
}

/** Puts each caption on its side, or else where no edge needs the room, and keeps that room for it. */
export function planCaptions(proper: ProperGraph, extents: Extents, sides: SideEnds): Caption[] {
  const { graph, kind } = proper;
  if (!graph.nodeWishes.length) return [];
  const busy = sides.closed.slice();
  sides.wanted.forEach(({ way }, half) => (busy[cornerOf(faceAt(proper, half), way)] = 1));
  return graph.nodeWishes.flatMap(({ label: size } = {}, node): Caption[] => {
    if (!size || kind[node] !== NODE) return [];
    const wayOf = (side: number): number => (side === LEFT ? LEFTWARD : RIGHTWARD);
    /** The corners that a caption on the left or the right lies at. */
    const cornersOf = (side: number, slide: number): number[] =>
      (slide ? [slide > 0 ? BELOW : ABOVE] : FACINGS).map((facing) => cornerOf(faceOf(node, facing), wayOf(side)));
    const isFree = ({ side, slide }: Caption): boolean =>
      isLateral(side)
        ? !cornersOf(side, slide).some((corner) => busy[corner])
        : slide !== 0 || !degreeOf(proper, faceOf(node, side === TOP ? ABOVE : BELOW));
    // A caption that is broad across the flow takes least room after its node.
    const anySide = size.width > size.height ? [BOTTOM, RIGHT, LEFT, TOP] : [RIGHT, LEFT];
    const at = (side: number): Caption[] => SLIDES.map((slide) => ({ node, size, side, slide }));
    const places =
      size.side !== NONE
        ? at(size.side)
        : [...anySide.map((side) => at(side)[0]), ...[LEFT, RIGHT, TOP, BOTTOM].flatMap(at)];
    const caption = places.find(isFree) ?? places[0];
    if (isLateral(caption.side)) for (const corner of cornersOf(caption.side, caption.slide)) sides.closed[corner] = 1;
    const [width, height] = [graph.width[node], graph.height[node]];
    const box = { x: -width / 2, y: -extents.overMiddle[node], width, height };
    extendTo(extents, node, captionAt(box, size, caption.side, caption.slide));
    return [caption];
  });
}

export function drawCaptions(captions: readonly Caption[], drawing: Drawing): void {
  for (const { node, size, side, slide } of captions)
    drawing.nodeLabels[node] = captionAt(boxOf(drawing, node), size, side, slide);
}
