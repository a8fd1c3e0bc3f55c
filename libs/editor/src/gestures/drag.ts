import { DestroyRef, DOCUMENT, inject, Injectable, signal } from '@angular/core';
import type { Point, Rect } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import type { Edit } from '../edits/basic';
import { clamp } from '../geometry/plane';
import { Editor } from '../state/editor';

/** What a drag shows besides the change itself. */
export interface Feedback {
  /** The rubber band. */
  readonly band?: Rect;
  readonly guides?: readonly (readonly [Point, Point])[];
  /** The shape or line that letting go would act on. */
  readonly targetId?: string;
  /** What the selection is being turned about. */
  readonly pivot?: Point;
  readonly hint?: { readonly at: Point; readonly text: string; readonly refused?: boolean };
}

/** What letting go at some point would do. */
export interface Proposal extends Feedback {
  readonly label: string;
  readonly edit?: Edit;
  /** Takes the place of making `edit`. */
  readonly drop?: () => void;
}

export interface Gesture {
  move?(point: Point, event: PointerEvent): Proposal | undefined;
  /** The gesture is over, whether it was made or cancelled. */
  end?(): void;
  /** The pointer came up without having moved. */
  click?(): void;
  /** Whether the view follows a pointer that nears its border. Default: `true`. */
  readonly scrolls?: boolean;
}

/** How far a press may stray, in pixels, and still be a click. */
export const SLACK = { mouse: 4, touch: 8 };
const BORDER_SCROLL = { zone: 20, speed: 10 };

/** How far to pan in one frame for a pointer near or past the border, if at all. */
function borderForce({ left, top, right, bottom }: DOMRect, { clientX, clientY }: PointerEvent): Point | undefined {
  const { zone, speed } = BORDER_SCROLL;
  const push = (at: number, least: number, most: number): number =>
    clamp((clamp(at, least + zone, most - zone) - at) / zone, -1, 1) * speed;
  const force = { x: push(clientX, left, right), y: push(clientY, top, bottom) };
  return force.x || force.y ? force : undefined;
}

/** Follows one press: previews each proposal, and makes the last as one step. Esc or a second finger cancels. */
@Injectable()
export class Drag {
  private readonly editor = inject(Editor);
  private readonly camera = inject(Camera);
  private readonly document = inject(DOCUMENT);
  private listening?: AbortController;

  /** The canvas, at whose border a drag scrolls. */
  surface?: Element;
  /** Set from the first move until the end. */
  readonly feedback = signal<Feedback | undefined>(undefined);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.cancel());
  }

  start(press: PointerEvent, gesture: Gesture): void {
    this.cancel();
    const { signal } = (this.listening = new AbortController());
    const on = <Type extends keyof DocumentEventMap>(type: Type, run: (event: DocumentEventMap[Type]) => void): void =>
      this.document.addEventListener(type, run, { signal, capture: true });
    const canvas = this.surface?.getBoundingClientRect();
    const slack = press.pointerType === 'touch' ? SLACK.touch : SLACK.mouse;
    let last: PointerEvent | undefined;
    let proposal: Proposal | undefined;
    // A drag from outside, or from the border zone, crosses that zone on its way in.
    let entered = false;
    signal.addEventListener('abort', () => gesture.end?.());

    const propose = (event: PointerEvent): void => {
      proposal = gesture.move?.(this.camera.pointAt(event), event);
      this.editor.preview(proposal?.edit);
      this.feedback.set(proposal ?? {});
    };
    const scroll = async (): Promise<void> => {
      const force = entered && last && canvas && borderForce(canvas, last);
      if (force && !signal.aborted) await this.camera.panBy(force);
      if (signal.aborted) return;
      if (force && last) propose(last);
      requestAnimationFrame(scroll);
    };

    on('pointermove', (event) => {
      const strayed = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > slack;
      if (event.pointerId !== press.pointerId || !(last || strayed)) return;
      entered ||= !!canvas && [press, event].some((each) => !borderForce(canvas, each) && this.isOverCanvas(each));
      const first = !last;
      propose((last = event));
      if (first && gesture.scrolls !== false) requestAnimationFrame(scroll);
    });
    on('pointerup', (event) => {
      if (event.pointerId !== press.pointerId) return;
      this.cancel();
      if (!last) gesture.click?.();
      else if (proposal?.hint?.refused) this.editor.refusals.next(proposal.hint.text);
      else if (proposal?.drop) proposal.drop();
      else if (proposal?.edit) this.editor.edit(proposal.label, proposal.edit);
    });
    on('pointercancel', () => this.cancel());
    on('pointerdown', (event) => event !== press && this.cancel());
    on('keydown', (event) => {
      if (!last) return;
      event.stopPropagation();
      if (event.key === 'Escape') this.cancel();
    });
  }

  isOverCanvas({ clientX, clientY }: PointerEvent): boolean {
    return !!this.surface?.contains(this.document.elementFromPoint(clientX, clientY));
  }

  cancel(): void {
    this.listening?.abort();
    this.editor.preview();
    this.feedback.set(undefined);
  }
}
