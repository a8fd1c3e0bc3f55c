import { CdkContextMenuTrigger } from '@angular/cdk/menu';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  signal,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  NgDiagramBackgroundComponent,
  NgDiagramComponent,
  NgDiagramEdgeTemplateMap,
  NgDiagramMinimapComponent,
  NgDiagramNodeTemplateMap,
  type Middleware,
  type MinimapNodeStyle,
  type Node,
} from 'ng-diagram';
import type { Point } from 'ngx-autolayout';
import { Commands } from '../commands/commands';
import { Drag } from '../gestures/drag';
import { Pointer } from '../gestures/pointer';
import { Sketching } from '../gestures/sketching';
import { Touch } from '../gestures/touch';
import { Arranger } from '../layout/arranger';
import { Routes } from '../layout/routes';
import type { Shape } from '../model/diagram';
import { describe } from '../model/lookup';
import { Editor } from '../state/editor';
import { isTyping } from '../text/is-typing';
import { ActionBar } from '../views/action-bar';
import { ContextMenu } from '../views/context-menu';
import { Handles } from '../views/handles';
import { LineView } from '../views/line-view';
import { Marks } from '../views/marks';
import { Scrollbars } from '../views/scrollbars';
import { FreeEndView, ShapeView } from '../views/shape-view';
import { Camera } from './camera';
import { canvasConfig } from './canvas-config';
import { DiagramModel } from './diagram-model';
import { Scene } from './scene';

const within = (event: Event, selector: string): boolean => !!(event.target as Element).closest(selector);
const FIELD = 'ed-inline-text.editing';
/** Wheel pixels for which the scale doubles, and the pixels in one line of a wheel that counts lines. */
const [WHEEL_PER_DOUBLING, WHEEL_LINE] = [500, 30];

/** ng-diagram takes anything that is dropped on it, such as a file, for an item of its palette. */
const IGNORE_DROPS: Middleware = {
  name: 'ignore-drops',
  execute: ({ modelActionTypes }, next, cancel) =>
    void (modelActionTypes.includes('paletteDropNode') ? cancel() : next()),
};

/** The editor's canvas. It needs `provideEditor()` above it, and fills its parent. */
@Component({
  selector: 'ed-canvas',
  imports: [
    ActionBar,
    CdkContextMenuTrigger,
    ContextMenu,
    Handles,
    Marks,
    NgDiagramBackgroundComponent,
    NgDiagramComponent,
    NgDiagramMinimapComponent,
    Scrollbars,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Its styles reach into ng-diagram's own elements.
  encapsulation: ViewEncapsulation.None,
  host: {
    '[attr.data-tool]': 'pointer.spaceHeld() ? "hand" : editor.tool()',
    '[attr.aria-busy]': '!ready() || arranger.busy() || routes.busy()',
    '(document:keydown)': 'commands.press($event)',
    '(document:keydown.space)': 'pressSpace($event)',
    '(document:pointerdown)': 'pointed.set(true)',
    '(document:keyup.space)': 'pointer.spaceHeld.set(false)',
    '(document:keydown.tab)': 'pointed.set(false)',
    '(window:blur)': 'pointer.spaceHeld.set(false)',
  },
  templateUrl: './canvas.html',
  styleUrl: './canvas.css',
})
export class EditorCanvas {
  protected readonly editor = inject(Editor);
  protected readonly commands = inject(Commands);
  protected readonly pointer = inject(Pointer);
  protected readonly arranger = inject(Arranger);
  protected readonly routes = inject(Routes);
  protected readonly model = inject(DiagramModel);
  protected readonly camera = inject(Camera);
  private readonly scene = inject(Scene);
  private readonly drag = inject(Drag);
  private readonly touch = inject(Touch);
  private readonly sketching = inject(Sketching);
  private readonly menuTrigger = viewChild.required(CdkContextMenuTrigger);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** After Esc, Tab leaves the canvas instead of stepping through it. */
  private escaped = false;

  protected readonly config = canvasConfig(this.editor.config);
  protected readonly middlewares = [IGNORE_DROPS];
  protected readonly nodeTemplates = new NgDiagramNodeTemplateMap([
    ['shape', ShapeView],
    ['free-end', FreeEndView],
  ]);
  protected readonly edgeTemplates = new NgDiagramEdgeTemplateMap([['line', LineView]]);
  protected readonly ready = signal(false);
  /** Whether the focus came by pointer, and so needs no ring. */
  protected readonly pointed = signal(false);
  protected readonly mouse = signal<Point | undefined>(undefined);
  protected readonly menuAt = signal<Point | undefined>(undefined);
  protected readonly announcement = computed(() => {
    const { only, ids } = this.editor.selection;
    const [id, count] = [only(), ids().length];
    return `Selected: ${id === undefined ? (count ? `${count} items` : 'nothing') : describe(this.editor.diagram(), id)}`;
  });

  constructor() {
    // These run before ng-diagram's own listeners, so that it sees only what is meant for it.
    this.host.addEventListener('pointerdown', (event) => this.press(event), true);
    this.host.addEventListener('contextmenu', (event) => this.aim(event), true);
    this.host.addEventListener('wheel', (event) => this.wheel(event), { capture: true, passive: false });
    this.host.addEventListener('touchstart', (event) => within(event, 'ng-diagram') && event.stopPropagation(), {
      capture: true,
      passive: true,
    });
    this.touch.longPresses.pipe(takeUntilDestroyed()).subscribe((press) => this.showMenu(press));
  }

  focus(): void {
    this.host.querySelector<HTMLElement>('ng-diagram')?.focus({ preventScroll: true });
  }

  protected readonly minimapStyle = ({ data }: Node): MinimapNodeStyle | null =>
    (data as Partial<Shape>).kind === 'group' ? { opacity: 0.25 } : null;

  protected async initialised(): Promise<void> {
    this.drag.surface = this.host.querySelector('ng-diagram') ?? undefined;
    await this.camera.fit();
    this.ready.set(true);
  }

  protected regainFocus(): void {
    const { activeElement, body } = this.host.ownerDocument;
    if (activeElement === body || activeElement?.closest('[role=menu]')) this.focus();
  }

  protected doubleClick(event: MouseEvent): void {
    if (!within(event, '[data-own-pointer], a')) this.pointer.doubleClick(event);
  }

  protected hover(point: Point | undefined): void {
    this.mouse.set(point);
    this.sketching.hover(point);
  }

  /** After a click on a button the focus is still there, but with the mouse over the canvas Space is meant for panning. */
  protected pressSpace(event: Event): void {
    if (isTyping(event as KeyboardEvent)) return;
    this.pointer.spaceHeld.set(true);
    if (event.target !== this.drag.surface && !(this.pointed() && this.mouse())) return;
    event.preventDefault();
    this.focus();
  }

  protected key(event: KeyboardEvent): void {
    if (this.sketching.key(event)) return event.preventDefault();
    if (event.key === 'Tab' && !this.escaped && event.target === event.currentTarget) {
      if (this.editor.selection.step(event.shiftKey ? -1 : 1)) event.preventDefault();
      this.camera.reveal(this.scene.bounds(this.editor.selection.ids()));
    }
    if (event.key !== 'Shift') this.escaped = event.key === 'Escape';
  }

  private press(event: PointerEvent): void {
    if (!within(event, 'ng-diagram') || within(event, FIELD)) return;
    this.escaped = false;
    this.pointed.set(true);
    this.focus();
    if (event.pointerType !== 'mouse') this.touch.press(event);
    if (within(event, '[data-handle]')) return;
    event.stopPropagation();
    if (!within(event, '[data-own-pointer], a')) this.pointer.press(event);
  }

  private wheel(event: WheelEvent): void {
    const plain =
      !(event.ctrlKey || event.metaKey || event.shiftKey) && Math.abs(event.deltaY) > Math.abs(event.deltaX);
    if (!plain || !this.editor.options().wheelZooms || !within(event, 'ng-diagram')) return;
    event.preventDefault();
    event.stopPropagation();
    const [point, pixels] = [this.camera.pointAt(event), event.deltaY * (event.deltaMode ? WHEEL_LINE : 1)];
    void this.camera.show(
      point,
      this.camera.onScreen(point),
      this.camera.scale() * 2 ** (-pixels / WHEEL_PER_DOUBLING),
    );
  }

  private aim(event: MouseEvent): void {
    if (!within(event, 'ng-diagram') || within(event, FIELD)) return;
    if (this.touch.active()) {
      // Some browsers send this for a long press, and others do not. `showMenu` serves them all.
      event.preventDefault();
      return event.stopPropagation();
    }
    // The menu key sends no button, and acts on what is selected already.
    const byKey = event.button !== 2 && !(event as PointerEvent).pointerType?.match(/touch|pen/);
    this.menuAt.set(byKey ? undefined : this.camera.pointAt(event));
    if (!byKey && !within(event, '[data-own-pointer]')) this.pointer.aim(event);
  }

  /** Without a press, closes the menu again. */
  private showMenu(press: PointerEvent | undefined): void {
    if (!press) return this.menuTrigger().close();
    this.menuAt.set(this.camera.pointAt(press));
    if (!within(press, '[data-own-pointer]')) this.pointer.aim(press);
    this.menuTrigger().open({ x: press.clientX, y: press.clientY });
  }
}
