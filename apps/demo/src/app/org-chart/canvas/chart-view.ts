import { ElementRef, Injectable, computed, inject } from '@angular/core';
import { NgDiagramModelService, NgDiagramViewportService } from 'ng-diagram';
import type { Point, Rect } from 'ngx-autolayout';
import { ChartStore } from '../chart-store';
import { ORG_CHART_CONFIG } from '../config';
import { isAssistant } from '../model/person';
import { type CardNode, boxOf, nodeIdOf } from './cards';
import { type View, framed, onStage, overlap, panToShow, ratioOf, scaleToFit, unionOf } from './framing';
import type { Seat } from './seats';

/** The curve that the cards move by. */
const EASE_OUT = 'cubic-bezier(0.33, 1, 0.68, 1)';

/** Pans and zooms the chart. */
@Injectable()
export class ChartView {
  private readonly config = inject(ORG_CHART_CONFIG);
  private readonly store = inject(ChartStore);
  private readonly models = inject(NgDiagramModelService);
  private readonly viewport = inject(NgDiagramViewportService);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private shown = false;

  readonly scale = this.viewport.scale;
  readonly compact = computed(() => this.scale() < this.config.zoom.compactBelow);

  cards(): CardNode[] {
    return this.models.getModel().getNodes() as CardNode[];
  }

  /** Whether the model has the size that the cards now have. They all change kind at once, so one tells for all. */
  isMeasured(): boolean {
    const [first] = this.cards();
    const card = first && this.host.querySelector<HTMLElement>(`[data-node-id="${first.id}"] app-person-card`);
    if (!card) return true;
    return (
      card.classList.contains('compact') === this.compact() && Math.abs(card.offsetHeight - boxOf(first).height) <= 1
    );
  }

  seats(): Seat[] {
    return this.cards().map((node) => {
      const { id, managerId } = node.data;
      return { id, team: JSON.stringify([managerId, isAssistant(node.data)]), ...boxOf(node) };
    });
  }

  /** Of the room that a fitted chart has. */
  aspectRatio(): number | undefined {
    return ratioOf(this.room(this.panels().slice(0, 1)));
  }

  stage(): DOMRect {
    return this.host.getBoundingClientRect();
  }

  /** About the middle of the stage. */
  zoomBy(factor: number): void {
    const middle = this.middle();
    void this.glideTo(this.carried(middle, middle, factor));
  }

  /** Zooms, and at once puts what is at one client point at another. */
  carry(from: Point, to: Point, factor: number): void {
    const { x, y, scale } = this.carried(from, to, factor);
    void this.viewport.setViewport(x, y, scale);
  }

  /** Puts a card in the middle, large enough to read. */
  async zoomTo(personId: string): Promise<void> {
    const box = this.boxOf(personId);
    if (!box) return;
    const scale = Math.max(this.now().scale, this.config.zoom.found);
    const { width, height } = this.stage();
    const [x, y] = [width / 2 - (box.x + box.width / 2) * scale, height / 2 - (box.y + box.height / 2) * scale];
    await this.glideTo({ x, y, scale });
  }

  /** Shows as much as the limits on the scale allow. Resolves to that scale. */
  async fit(least: number, most: number): Promise<number> {
    const root = this.boxOf(this.store.visible().at(0)?.id);
    if (!root) return this.now().scale;
    const [cards, panels] = [this.cards().map(boxOf), this.panels()];
    const chart = unionOf(cards);
    const viewIn = (room: Rect): View =>
      framed(chart, root, room, Math.min(Math.max(scaleToFit(chart, room), least), most), this.store.direction());
    const largest = viewIn(this.room(panels.slice(0, 1)));
    const covered = cards.some((card) => panels.some((panel) => overlap(onStage(card, largest), panel)));
    const view = covered ? viewIn(this.room(panels)) : largest;
    await this.glideTo(view);
    return view.scale;
  }

  reveal(personId: string): void {
    const box = this.boxOf(personId);
    if (!box) return;
    const view = this.now();
    const pan = panToShow(onStage(box, view), this.stage(), this.panels(), this.margin());
    if (pan.x || pan.y) void this.glideTo({ ...view, x: view.x + pan.x, y: view.y + pan.y });
  }

  /** Whose card is nearest to the middle of the stage. */
  centralId(): string | undefined {
    const middle = this.viewport.clientToFlowPosition(this.middle());
    const distance = (node: CardNode): number => {
      const box = boxOf(node);
      return Math.hypot(box.x + box.width / 2 - middle.x, box.y + box.height / 2 - middle.y);
    };
    return this.cards().toSorted((a, b) => distance(a) - distance(b))[0]?.data.id;
  }

  /** The part of the stage within the margin and above these panels. */
  private room(panels: readonly Rect[]): Rect {
    const { width, height } = this.stage();
    const margin = this.margin();
    const bottom = Math.min(height, ...panels.map(({ y }) => y)) - margin / 2;
    return { x: margin, y: margin, width: width - 2 * margin, height: bottom - margin };
  }

  /** What lies over the bottom of the stage: the zoom buttons, and then the taller minimap if it is shown. */
  private panels(): Rect[] {
    const stage = this.stage();
    return Array.from(this.host.querySelectorAll('app-zoom-controls, ng-diagram-panel'), (panel) => {
      const { left, top, width, height } = panel.getBoundingClientRect();
      return { x: left - stage.left, y: top - stage.top, width, height };
    }).filter(({ width }) => width > 0);
  }

  private margin(): number {
    return Math.min(this.config.margin, this.stage().width * this.config.mostMarginShare);
  }

  private middle(): Point {
    const { left, top, width, height } = this.stage();
    return { x: left + width / 2, y: top + height / 2 };
  }

  private carried(from: Point, to: Point, factor: number): View {
    const { min, max } = this.config.zoom;
    const [old, stage] = [this.now(), this.stage()];
    const scale = Math.min(Math.max(old.scale * factor, min), max);
    const offset = (axis: 'x' | 'y'): number =>
      to[axis] - stage[axis] - ((from[axis] - stage[axis] - old[axis]) * scale) / old.scale;
    return { x: offset('x'), y: offset('y'), scale };
  }

  /** The model gets the view at once, and the browser animates the way there. The first view needs no animation. */
  private glideTo({ x, y, scale }: View): Promise<void> {
    const surface = this.host.querySelector('ng-diagram-canvas')!;
    const { transform } = getComputedStyle(surface);
    for (const earlier of surface.getAnimations()) earlier.cancel();
    if (this.shown && !matchMedia('(prefers-reduced-motion: reduce)').matches) {
      const goal = `translate(${x}px, ${y}px) scale(${scale})`;
      surface.animate({ transform: [transform, goal] }, { duration: this.config.animationMs, easing: EASE_OUT });
    }
    this.shown = true;
    return this.viewport.setViewport(x, y, scale);
  }

  private now(): View {
    return this.models.getModel().getMetadata().viewport;
  }

  private boxOf(personId: string | undefined): Rect | undefined {
    const node = personId === undefined ? null : this.models.getNodeById(nodeIdOf(personId));
    return node ? boxOf(node) : undefined;
  }
}
