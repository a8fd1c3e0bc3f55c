import { computed, inject, Injectable } from '@angular/core';
import { NgDiagramService, NgDiagramViewportService } from 'ng-diagram';
import type { Point, Rect } from 'ngx-autolayout';
import { clamp } from '../geometry/plane';
import { Editor } from '../state/editor';
import { DiagramModel } from './diagram-model';

/** Room left around something that is brought into view, in screen pixels. It clears the floating controls. */
const MARGIN = 76;

/** The part of the diagram that is in view. */
@Injectable()
export class Camera {
  private readonly config = inject(Editor).config;
  private readonly model = inject(DiagramModel);
  private readonly viewport = inject(NgDiagramViewportService);
  private readonly ready = inject(NgDiagramService).isInitialized;

  readonly view = computed(() => ({ width: 0, height: 0, ...this.model.getMetadata().viewport }));
  readonly scale = computed(() => this.view().scale);
  /** The configured reach in the diagram's units. */
  readonly reach = computed(() => this.config.reach / this.scale());

  pointAt({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
    return this.viewport.clientToFlowPosition({ x: clientX, y: clientY });
  }

  /** From the diagram to pixels within the canvas. */
  onScreen(point: Point): Point {
    const { x, y, scale } = this.view();
    return { x: x + point.x * scale, y: y + point.y * scale };
  }

  panBy({ x, y }: Point): Promise<void> {
    return this.viewport.moveViewportBy(x, y);
  }

  /** Zooms about the middle of the canvas. */
  zoomTo(scale: number): Promise<void> {
    const { x, y, width, height } = this.view();
    const middle = { x: width / 2, y: height / 2 };
    return this.show({ x: (middle.x - x) / this.scale(), y: (middle.y - y) / this.scale() }, middle, scale);
  }

  /** Brings a point of the diagram to some pixel within the canvas, at a scale or the nearest that is allowed. */
  show(point: Point, at: Point, wanted = this.scale()): Promise<void> {
    const scale = clamp(wanted, this.config.zoom.min, this.config.zoom.max);
    return this.viewport.setViewport(at.x - point.x * scale, at.y - point.y * scale, scale);
  }

  zoomBy(steps: number): Promise<void> {
    return this.zoomTo(this.scale() * this.config.zoom.factor ** steps);
  }

  /** Shows everything, but no larger than life. */
  async fit(): Promise<void> {
    if (!this.ready()) return;
    const { width, height } = this.view();
    await this.viewport.zoomToFit({ padding: [Math.min(MARGIN, height / 5), Math.min(MARGIN, width / 12)] });
    if (this.scale() > 1) await this.zoomTo(1);
  }

  /** Pans no further than it takes to show a box clear of the floating controls. */
  reveal(box: Rect | undefined): void {
    if (!box || !this.ready()) return;
    const [{ width, height, scale }, corner] = [this.view(), this.onScreen(box)];
    const shift = (start: number, size: number, room: number): number => {
      const margin = Math.min(MARGIN, room / 5);
      return Math.max(margin - start, Math.min(0, room - margin - start - size));
    };
    void this.panBy({ x: shift(corner.x, box.width * scale, width), y: shift(corner.y, box.height * scale, height) });
  }
}
