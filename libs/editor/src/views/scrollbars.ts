import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import type { Rect } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import { Scene } from '../canvas/scene';
import { clamp, ORIGIN } from '../geometry/plane';
import { Drag } from '../gestures/drag';

/** How far one can scroll past the diagram, in screen pixels. */
const MARGIN = 80;
/** The share of the view by which a click on the track scrolls. */
const PAGE = 0.9;
const LEAST_THUMB = 32;
/** The two bars leave a corner free for each other. */
const CORNER = 12;

/** One axis, in screen pixels: the view runs from 0 to `room`, and all that can be scrolled to from `start` to `end`. */
interface Range {
  readonly axis: 'x' | 'y';
  readonly room: number;
  readonly start: number;
  readonly end: number;
}

function thumbOf({ room, start, end }: Range): { length: number; offset: number; travel: number } {
  const track = room - CORNER;
  const length = Math.max(LEAST_THUMB, (track * room) / (end - start));
  return { length, travel: track - length, offset: ((track - length) * -start) / (end - start - room) };
}

/** A bar for each way in which the diagram reaches beyond the view. The keyboard pans by the arrow keys instead. */
@Component({
  selector: 'ed-scrollbars',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
  template: `
    @for (range of ranges(); track range.axis) {
      @let thumb = thumbOf(range);
      <div class="track" [class]="range.axis" (pointerdown)="page($event, range)">
        <div
          class="thumb"
          [style.--offset.px]="thumb.offset"
          [style.--length.px]="thumb.length"
          (pointerdown)="slide($event, range)"
        ></div>
      </div>
    }
  `,
  styleUrl: './scrollbars.css',
})
export class Scrollbars {
  private readonly camera = inject(Camera);
  private readonly scene = inject(Scene);
  private readonly drag = inject(Drag);
  /** While a thumb is dragged, its range stays the part of the diagram's plane that it was. */
  private readonly sliding = signal<{ range: Range; viewAt: number } | undefined>(undefined);
  private readonly content = computed((): Rect | undefined =>
    this.scene.bounds([...this.scene.shapes(), ...this.scene.lines().map(({ line }) => line)].map(({ id }) => id)),
  );

  protected readonly thumbOf = thumbOf;
  protected readonly ranges = computed(() => (['x', 'y'] as const).flatMap((axis) => this.rangeAlong(axis) ?? []));

  protected page(press: PointerEvent, range: Range): void {
    if (press.button !== 0 || press.target !== press.currentTarget) return;
    press.preventDefault();
    const forward = (range.axis === 'x' ? press.offsetX : press.offsetY) > thumbOf(range).offset;
    const by = clamp(range.room * (forward ? PAGE : -PAGE), range.start, range.end - range.room);
    void this.camera.panBy({ ...ORIGIN, [range.axis]: -by });
  }

  protected slide(press: PointerEvent, range: Range): void {
    if (press.button !== 0) return;
    // The canvas keeps the focus.
    press.preventDefault();
    const [{ axis, room, start, end }, view] = [range, this.camera.view()];
    const move = (_: unknown, event: PointerEvent): undefined => {
      const pixels = axis === 'x' ? event.clientX - press.clientX : event.clientY - press.clientY;
      const by = clamp((pixels * (end - start - room)) / thumbOf(range).travel, start, end - room);
      void this.camera.show(ORIGIN, { x: view.x, y: view.y, [axis]: view[axis] - by });
    };
    this.drag.start(press, { move, scrolls: false, end: () => this.sliding.set(undefined) });
    this.sliding.set({ range, viewAt: view[axis] });
  }

  private rangeAlong(axis: Range['axis']): Range | undefined {
    const [view, content, sliding] = [this.camera.view(), this.content(), this.sliding()];
    if (sliding?.range.axis === axis) {
      const { range, viewAt } = sliding;
      return { ...range, start: range.start + view[axis] - viewAt, end: range.end + view[axis] - viewAt };
    }
    const size = axis === 'x' ? 'width' : 'height';
    if (!content || !view[size]) return undefined;
    const [room, first] = [view[size], this.camera.onScreen(content)[axis]];
    const last = first + content[size] * view.scale;
    if (first >= 0 && last <= room) return undefined;
    return { axis, room, start: Math.min(0, first - MARGIN), end: Math.max(room, last + MARGIN) };
  }
}
