import { effect, inject, Injectable, untracked } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import { addItems, type Edit } from '../edits/basic';
import { plainLine } from '../edits/plain-line';
import { curveThrough } from '../geometry/bezier';
import { thin } from '../geometry/path';
import { distance, heading } from '../geometry/plane';
import type { Line } from '../model/diagram';
import { idMaker } from '../model/lookup';
import { Editor } from '../state/editor';
import type { Gesture } from './drag';

const LABEL = 'Draw line';
/** How far, in screen pixels, a freeform line may stray from the stroke. */
const SMOOTHING = 2.5;
/** A curve's controls reach this many screen pixels at most, so that a corner of the stroke stays one. */
const CONTROL_REACH = 24;
const DOUBLE_CLICK_MS = 600;

const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x * 10) / 10, y: Math.round(y * 10) / 10 });

/** The tools that draw a line of many points: freeform, and point by point. */
@Injectable()
export class Sketching {
  private readonly editor = inject(Editor);
  private readonly camera = inject(Camera);
  /** The multi-point line so far. */
  private sketch?: { readonly id: string; readonly points: Point[] };
  private finishedAt = -Infinity;

  constructor() {
    // Taking another tool keeps what has been drawn.
    effect(() => this.editor.tool() !== 'polyline' && untracked(() => this.finish()));
  }

  freehand(from: Point): Gesture {
    const [id, stroke] = [idMaker(this.editor.diagram())(), [from]];
    return {
      move: (point) => {
        stroke.push(point);
        const edit = adding({ id, ...plainLine([...stroke], 'polyline') });
        return { label: LABEL, edit, drop: () => this.add({ id, ...plainLine(this.smoothed(stroke), 'bezier') }) };
      },
    };
  }

  /** Each press adds a point where it ends. One on the last point, as in a double-click, finishes the line. */
  pointByPoint(press: PointerEvent): Gesture {
    const from = this.camera.pointAt(press);
    const put = (point: Point): void => {
      const { points } = (this.sketch ??= { id: idMaker(this.editor.diagram())(), points: [] });
      const last = points.at(-1);
      if (!last || distance(last, point) > this.camera.reach()) points.push(point);
      else if (points.length > 1) {
        this.finishedAt = press.timeStamp;
        return this.finish();
      }
      this.hover(undefined);
    };
    if (!this.sketch) put(this.editor.snap(from, press.altKey));
    return {
      click: () => put(this.editor.snap(from, press.altKey)),
      move: (point, { altKey }) => {
        const to = this.editor.snap(point, altKey);
        return { label: LABEL, edit: this.sketchTo(to), drop: () => put(to) };
      },
    };
  }

  /** Shows the multi-point line so far, led on to the mouse. */
  hover(point: Point | undefined): void {
    if (this.sketch) this.editor.preview(this.sketchTo(point && this.editor.snap(point)));
  }

  /** Enter finishes the multi-point line, Backspace takes back a point and Esc all. Returns whether it took the key. */
  key({ key }: KeyboardEvent): boolean {
    if (!this.sketch) return false;
    if (key === 'Enter') this.finish();
    else if (key === 'Backspace' && this.sketch.points.length > 1) this.sketch.points.pop();
    else if (key === 'Backspace' || key === 'Escape') this.sketch = undefined;
    else return false;
    this.editor.preview(this.sketchTo(undefined));
    return true;
  }

  /** Whether a double-click is the one that finished a line, and so means nothing more. */
  justFinished({ timeStamp }: Event): boolean {
    return timeStamp - this.finishedAt < DOUBLE_CLICK_MS;
  }

  private sketchTo(point: Point | undefined): Edit | undefined {
    if (!this.sketch) return undefined;
    const { id, points } = this.sketch;
    return adding({ id, ...plainLine(point ? [...points, point] : points, 'polyline') });
  }

  private finish(): void {
    const { sketch } = this;
    if (!sketch) return;
    this.sketch = undefined;
    this.editor.preview();
    if (sketch.points.length > 1) this.add({ id: sketch.id, ...plainLine(sketch.points, 'polyline') });
  }

  private smoothed(stroke: readonly Point[]): Point[] {
    const points = thin(stroke, SMOOTHING / this.camera.scale());
    const [first, second] = points;
    const [beforeLast, last] = points.slice(-2);
    const reach = CONTROL_REACH / this.camera.scale();
    return curveThrough(points, heading(first, second), heading(last, beforeLast), reach).map(rounded);
  }

  private add(line: Line): void {
    this.editor.edit(LABEL, adding(line));
    this.editor.selection.set([line.id]);
    this.editor.tool.update((tool) => (tool === 'polyline' || tool === 'freehand' ? 'pointer' : tool));
  }
}

const adding =
  (line: Line): Edit =>
  (diagram) =>
    addItems(diagram, [], [line]);
