import { DestroyRef, NgZone, PendingTasks, afterNextRender, inject, signal } from '@angular/core';
import type { Point, Rect, Size } from 'ngx-autolayout';
import { canMeasure } from '../measure/can-measure';
import { Tween } from '../motion/tween';
import { type Camera, fitting, revealing } from './camera';
import { type Gestures, listenForGestures } from './gestures';

const ZOOM_STEP = 1.4;
const STEP_MS = 160;
/** The camera is at rest once it has not moved for this long. */
const REST_MS = 140;
const SCALES = { least: 0.05, most: 4, fitted: 1 };
/** Until the element has been measured, as on a server. The styles centre a picture of this size. */
const ASSUMED_SIZE: Size = { width: 800, height: 400 };

/** The camera over a drawing, moved by gestures and by calls. */
export class Viewport {
  readonly camera = signal<Camera>({ x: 0, y: 0, k: 1 });
  readonly restingCamera = signal(this.camera());
  readonly size = signal(ASSUMED_SIZE);
  readonly measured = signal(false);
  /** What was last fitted, until the camera is moved. It is fitted again when the size changes. */
  fitted: Rect | undefined;

  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);
  private readonly tween = new Tween();
  /** Where the running move ends, so that quick steps add up. */
  private goal: Camera | undefined;
  private leastScale = SCALES.least;
  private gestures: Gestures | undefined;
  private restTimer: ReturnType<typeof setTimeout> | undefined;
  private destroyed = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly startsGesture: (event: MouseEvent) => boolean,
  ) {
    const pendingTasks = inject(PendingTasks);
    afterNextRender(() => {
      if (!canMeasure()) return;
      this.followSize();
      pendingTasks.run(() => this.zone.runOutsideAngular(() => this.followGestures()));
    });
    this.destroyRef.onDestroy(() => {
      this.destroyed = true;
      this.tween.stop();
      this.gestures?.stop();
      clearTimeout(this.restTimer);
    });
  }

  fit(bounds: Rect, durationMs = STEP_MS): void {
    const camera = fitting(bounds, this.size(), SCALES.fitted);
    this.leastScale = Math.min(SCALES.least, camera.k / 2);
    this.moveTo(camera, durationMs);
    this.fitted = bounds;
    if (!durationMs) this.restingCamera.set(camera);
  }

  /** Pans no further than it must. With a `scale`, centres the box at that scale instead. */
  reveal(box: Rect, durationMs = STEP_MS, scale?: number): void {
    const from = this.goal ?? this.camera();
    const to = scale ? fitting(box, this.size(), scale) : revealing(from, box, this.size());
    if (to.x !== from.x || to.y !== from.y) this.moveTo(to, durationMs);
  }

  zoomBy(steps: number): void {
    const from = this.goal ?? this.camera();
    const k = Math.max(this.leastScale, Math.min(from.k * ZOOM_STEP ** steps, SCALES.most));
    const { width, height } = this.size();
    const about = (centre: number, offset: number): number => centre - ((centre - offset) * k) / from.k;
    this.moveTo({ x: about(width / 2, from.x), y: about(height / 2, from.y), k }, STEP_MS);
  }

  /** Moves the drawing at once, by pixels of the screen. */
  panBy(dx: number, dy: number): void {
    const { x, y, k } = this.camera();
    this.moveTo({ x: x + dx, y: y + dy, k }, 0);
  }

  /** Ends any move, and forgets what was fitted. */
  stay(): void {
    this.panBy(0, 0);
  }

  /** Makes the camera's present place the one that a large drawing is drawn for. */
  rest(): void {
    this.restingCamera.set(this.camera());
  }

  /** The point of the drawing under a pointer. */
  pointAt({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
    const { left, top } = this.element.getBoundingClientRect();
    const { x, y, k } = this.camera();
    const { clientLeft, clientTop } = this.element;
    return { x: (clientX - left - clientLeft - x) / k, y: (clientY - top - clientTop - y) / k };
  }

  private followSize(): void {
    const read = (): void => {
      const { clientWidth: width, clientHeight: height } = this.element;
      if (!width || !height) return;
      const resized = width !== this.size().width || height !== this.size().height;
      this.measured.set(true);
      if (resized) this.size.set({ width, height });
      if (resized && this.fitted) this.fit(this.fitted, 0);
    };
    const observer = this.zone.runOutsideAngular(() => new ResizeObserver(read));
    observer.observe(this.element);
    this.destroyRef.onDestroy(() => observer.disconnect());
    read();
  }

  private async followGestures(): Promise<void> {
    this.gestures = await listenForGestures(this.element, {
      accepts: this.startsGesture,
      moved: (camera) => {
        this.tween.stop();
        this.goal = this.fitted = undefined;
        this.show(camera);
      },
    });
    if (this.destroyed) this.gestures.stop();
    else this.gestures.sync(this.camera(), [this.leastScale, SCALES.most]);
  }

  private moveTo(to: Camera, durationMs: number): void {
    const from = this.camera();
    this.fitted = undefined;
    this.goal = to;
    const step = (t: number): void => {
      const mix = (key: keyof Camera): number => from[key] + (to[key] - from[key]) * t;
      const camera = t === 1 ? to : { x: mix('x'), y: mix('y'), k: mix('k') };
      if (t === 1) this.goal = undefined;
      this.gestures?.sync(camera, [this.leastScale, SCALES.most]);
      this.show(camera);
    };
    this.zone.runOutsideAngular(() => this.tween.start(durationMs, step));
  }

  private show(camera: Camera): void {
    this.camera.set(camera);
    clearTimeout(this.restTimer);
    if (this.measured()) this.restTimer = setTimeout(() => this.rest(), REST_MS);
    else this.rest();
  }
}
