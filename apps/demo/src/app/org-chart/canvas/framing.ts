import type { Point, Rect, Size } from 'ngx-autolayout';
import type { ChartDirection } from '../model/stored-chart';

/** Where the chart's origin is on the stage, and how large it is drawn. */
export interface View extends Point {
  scale: number;
}

export function unionOf(boxes: readonly Rect[]): Rect {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

export function onStage(box: Rect, { x, y, scale }: View): Rect {
  return { x: x + box.x * scale, y: y + box.y * scale, width: box.width * scale, height: box.height * scale };
}

export function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function scaleToFit(chart: Rect, room: Size): number {
  return Math.min(room.width / chart.width, room.height / chart.height);
}

/** Rounded, so that a few pixels more or less ask for no other layout. Nothing for a room without an area. */
export function ratioOf({ width, height }: Size): number | undefined {
  return width > 0 && height > 0 ? Number((width / height).toPrecision(2)) : undefined;
}

/** Centres the chart in a room on the stage. Where it does not fit, it shows the part around the `root`. */
export function framed(chart: Rect, root: Rect, room: Rect, scale: number, direction: ChartDirection): View {
  const offset = (axis: 'x' | 'y', extent: 'width' | 'height', flows: boolean): number => {
    const fits = chart[extent] * scale <= room[extent] + 1;
    if (!fits && flows) return room[axis] - chart[axis] * scale;
    const box = fits ? chart : root;
    return room[axis] + room[extent] / 2 - (box[axis] + box[extent] / 2) * scale;
  };
  return { x: offset('x', 'width', direction === 'RIGHT'), y: offset('y', 'height', direction === 'DOWN'), scale };
}

/** The shortest pan that brings a card onto the stage and out from under the panels, which lie along its bottom. */
export function panToShow(card: Rect, stage: Size, panels: readonly Rect[], margin: number): Point {
  const into = (start: number, length: number, room: number): number =>
    Math.max(Math.min(0, room - margin - start - length), margin - start);
  const x = into(card.x, card.width, stage.width);
  const above = panels.filter((panel) => card.x + x < panel.x + panel.width && panel.x < card.x + x + card.width);
  return { x, y: into(card.y, card.height, Math.min(stage.height, ...above.map((panel) => panel.y))) };
}
