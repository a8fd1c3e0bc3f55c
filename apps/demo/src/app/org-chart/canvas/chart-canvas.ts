import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ViewEncapsulation,
  computed,
  effect,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { isTyping } from '@ngx-autolayout/editor';
import {
  type MinimapNodeStyleFn,
  NgDiagramComponent,
  type NgDiagramConfig,
  NgDiagramEdgeTemplateMap,
  NgDiagramMinimapComponent,
  NgDiagramNodeTemplateMap,
  NgDiagramService,
  provideNgDiagram,
} from 'ng-diagram';
import { AutoLayout, type AutoLayoutConfig } from 'ngx-autolayout/ng-diagram';
import { Messages } from '../../shared/ui/messages';
import { ZoomControls } from '../../shared/ui/zoom-controls';
import { Avatar } from '../avatar';
import { type Attention, ChartStore } from '../chart-store';
import { ORG_CHART_CONFIG } from '../config';
import { hueOf } from '../model/person';
import { CardDrag } from './card-drag';
import { CardFocus } from './card-focus';
import { type Card, nodeIdOf, wishesOf } from './cards';
import { ChartView } from './chart-view';
import { DiagramSync } from './diagram-sync';
import { PersonCard } from './person-card';
import { ReportingLine } from './reporting-line';
import { TouchGestures } from './touch-gestures';

/** ng-diagram needs a few, and never measures a stage that is hidden. */
const MOST_FRAMES_TO_MEASURE = 30;

const nextFrame = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** The chart on an ng-diagram canvas, which `AutoLayout` arranges. */
@Component({
  selector: 'app-chart-canvas',
  imports: [AutoLayout, Avatar, NgDiagramComponent, NgDiagramMinimapComponent, TouchGestures, ZoomControls],
  providers: [provideNgDiagram(), CardDrag, CardFocus, ChartView, DiagramSync],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The styles reach into ng-diagram's own elements.
  encapsulation: ViewEncapsulation.None,
  templateUrl: './chart-canvas.html',
  styleUrl: './chart-canvas.css',
  host: {
    class: 'stage',
    '[class.compact]': 'view.compact()',
    '[class.dragging]': 'drag.person()',
    '[attr.aria-busy]': 'busy()',
    '(keydown)': 'pressKey($event)',
  },
})
export class ChartCanvas {
  protected readonly config = inject(ORG_CHART_CONFIG);
  protected readonly store = inject(ChartStore);
  protected readonly view = inject(ChartView);
  protected readonly drag = inject(CardDrag);
  protected readonly sync = inject(DiagramSync);
  private readonly focus = inject(CardFocus);
  private readonly diagram = inject(NgDiagramService);
  private readonly life = inject(DestroyRef);
  private readonly autoLayout = viewChild(AutoLayout);
  private readonly waits = signal(0);
  private readonly waitingForLayout: (() => void)[] = [];
  /** Taken when the chart is fitted, so that it holds still while the window or the panel changes size. */
  private readonly aspectRatio = signal<number | undefined>(undefined);
  private pressed?: PointerEvent;

  protected readonly nodeTemplates = new NgDiagramNodeTemplateMap([['card', PersonCard]]);
  protected readonly edgeTemplates = new NgDiagramEdgeTemplateMap([['line', ReportingLine]]);
  protected readonly diagramConfig: NgDiagramConfig = {
    zoom: { min: this.config.zoom.min, max: this.config.zoom.max, step: 0.1 },
    edgeRouting: { orthogonal: { maxCornerRadius: 10 } },
    nodeDraggingEnabled: false,
    hideWatermark: true,
    shortcuts: [{ actionName: 'zoom', bindings: [{ modifiers: { primary: true } }] }],
  };

  protected readonly layout = computed((): AutoLayoutConfig => {
    const { node, layer } = this.config.spacing;
    const anchorId = this.store.anchorId();
    return {
      duration: this.config.animationMs,
      order: ({ data }) => (data as Card).place,
      nodeLayoutOptions: ({ data }) => wishesOf(data as Card),
      options: {
        algorithm: 'tree',
        preserveOrder: true,
        direction: this.store.direction(),
        nodeSpacing: node,
        layerSpacing: layer,
        aspectRatio: this.aspectRatio(),
        anchorId: anchorId === undefined ? undefined : nodeIdOf(anchorId),
      },
    };
  });
  protected readonly busy = computed(() => this.waits() > 0 || (this.autoLayout()?.busy() ?? true));

  protected readonly minimapStyle: MinimapNodeStyleFn = ({ data }) => ({
    fill: `var(--hue-${hueOf((data as Card).role, this.config.roleHues)})`,
  });

  constructor() {
    const messages = inject(Messages);
    this.store.attention.pipe(takeUntilDestroyed()).subscribe((attention) => void this.attend(attention));
    this.store.overview.pipe(takeUntilDestroyed()).subscribe(() => void this.fit(this.config.zoom.min));
    effect(() => {
      this.store.edition();
      this.store.direction();
      if (this.diagram.isInitialized()) untracked(() => void this.fit(this.config.zoom.leastOnOpen));
    });
    // When all cards change size, the one that the user is looking at stays put.
    effect(() => {
      this.view.compact();
      untracked(() => this.diagram.isInitialized() && this.store.anchor(this.view.centralId()));
    });
    effect(() => {
      const error = this.autoLayout()?.error();
      if (error) untracked(() => messages.error(`The chart could not be laid out. ${error.message}`));
    });
  }

  protected layoutEnded(): void {
    for (const resolve of this.waitingForLayout.splice(0)) resolve();
  }

  /** Fitting may change the kind of card, and with that the size of the chart. The second try keeps to that kind. */
  protected fit(least: number): Promise<void> {
    const { compactBelow } = this.config.zoom;
    return this.afterArranging(async () => {
      const wasCompact = this.view.compact();
      const compact = (await this.view.fit(least, 1)) < compactBelow;
      if (compact === wasCompact) return;
      await this.afterArranging(() => this.view.fit(compact ? least : compactBelow, compact ? compactBelow - 0.01 : 1));
    });
  }

  protected pressBackground(event: PointerEvent): void {
    this.pressed = event;
  }

  /** A click on the background clears the selection, but the end of a pan does not. */
  protected clickBackground({ clientX, clientY, target }: MouseEvent): void {
    const { pressed } = this;
    this.pressed = undefined;
    if (!pressed || (target as Element).closest('app-person-card')) return;
    const travel = Math.hypot(clientX - pressed.clientX, clientY - pressed.clientY);
    if (travel < this.config.drag.threshold) this.store.select(undefined);
  }

  protected pressKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || isTyping(event)) return;
    if (event.key === '+' || event.key === '=') this.view.zoomBy(this.config.zoom.step);
    else if (event.key === '-') this.view.zoomBy(1 / this.config.zoom.step);
    else if (event.key === '0') void this.fit(this.config.zoom.min);
  }

  private async attend({ id, then }: Attention): Promise<void> {
    const revealed = this.afterLayout(() => this.show(id, then === 'zoom'));
    await this.sync.flush();
    if (then && !this.life.destroyed) this.focus.give(id, then === 'rename');
    await revealed;
  }

  /** Zooming in may change the kind of card, and with that the place of this one. */
  private async show(id: string, zoom: boolean): Promise<void> {
    if (this.store.selected()?.id !== id) return;
    if (!zoom) return this.view.reveal(id);
    const wasCompact = this.view.compact();
    await this.view.zoomTo(id);
    if (wasCompact) await this.afterLayout(() => this.store.selected()?.id === id && this.view.zoomTo(id));
  }

  /** Edits keep the rows and stacks as they are. Only a layout from nothing chooses those that fill the view best. */
  private afterArranging(act: () => unknown): Promise<void> {
    return this.afterLayout(() => {
      const [before, now] = [this.aspectRatio(), this.view.aspectRatio()];
      this.aspectRatio.set(now);
      // A failure is reported through `error`.
      if (now === before)
        this.autoLayout()
          ?.arrange()
          .catch(() => undefined);
      return this.afterLayout(act);
    });
  }

  /** Acts once the changes made so far are laid out, without waiting for their animation. */
  private async afterLayout(act: () => unknown): Promise<void> {
    this.waits.update((count) => count + 1);
    try {
      await this.sync.flush();
      // By then Angular has passed the new options on, and the panel has taken its share of a narrow screen.
      await nextFrame();
      for (let frames = 0; frames < MOST_FRAMES_TO_MEASURE && !this.life.destroyed && !this.view.isMeasured(); frames++)
        await nextFrame();
      const laidOut = new Promise<void>((resolve) => this.waitingForLayout.push(resolve));
      await Promise.race([laidOut, this.autoLayout()?.settled()]);
      if (!this.life.destroyed) await act();
    } finally {
      this.waits.update((count) => count - 1);
    }
  }
}
