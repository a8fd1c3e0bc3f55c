import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  type Signal,
  ViewEncapsulation,
  booleanAttribute,
  computed,
  contentChild,
  inject,
  input,
  model,
  output,
} from '@angular/core';
import type { GraphLayout, LayoutOptions, PlacedNode, Point, Rect } from 'ngx-autolayout';
import { describer } from './graph/descriptions';
import { GraphSource } from './graph/graph-source';
import { Dragger } from './input/dragger';
import { Focus } from './input/focus';
import { heldElement, hitOf } from './input/hit';
import { Keyboard } from './input/keyboard';
import { Measurements } from './measure/measurements';
import type { NodeDrop, ViewEdge, ViewNode } from './model';
import { type AnimatedLayout, DEFAULT_DURATION_MS } from './motion/animated-layout';
import { Drawing } from './scene/drawing';
import { bodyBox } from './scene/scene';
import { Stage } from './scene/stage';
import type { Surroundings } from './scene/surroundings';
import {
  CaptionTemplate,
  EdgeOverlayTemplate,
  EdgeTemplate,
  GroupTemplate,
  LabelTemplate,
  NodeTemplate,
  type Templates,
  TitleTemplate,
} from './templates';
import { ENGLISH, type ViewTexts } from './texts';
import { cssTransform, drift, visibleArea } from './viewport/camera';
import { Framing } from './viewport/framing';
import { Viewport } from './viewport/viewport';
import { ZoomControls } from './viewport/zoom-controls';

/**
 * Lays out `nodes` and `edges` with the nearest `LayoutService`, and draws them. It is 400 px high unless styled.
 *
 * ```html
 * <ngx-layout-view [nodes]="nodes" [edges]="edges" aria-label="Build pipeline" />
 * ```
 */
@Component({
  selector: 'ngx-layout-view',
  exportAs: 'ngxLayoutView',
  imports: [Drawing, ZoomControls],
  viewProviders: [Measurements],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The styles are prefixed and of low specificity, so that an app's own reach the elements and win.
  encapsulation: ViewEncapsulation.None,
  host: {
    role: 'group',
    tabindex: '0',
    '[attr.aria-roledescription]': 'surroundings.texts().diagram',
    '[attr.aria-busy]': 'busy()',
    '[attr.data-moving]': 'frame.moving()',
    '(click)': 'click($event)',
  },
  templateUrl: './layout-view.html',
  styleUrls: ['./styles/view.css', './styles/drawing.css', './styles/buttons.css'],
})
export class LayoutView<Node extends ViewNode = ViewNode, Edge extends ViewEdge = ViewEdge> {
  /** While it is `undefined`, nothing is drawn. */
  readonly nodes = input<readonly Node[] | null>();
  readonly edges = input<readonly Edge[] | null>();
  readonly options = input<LayoutOptions | null>();
  /** A finished layout to draw, in place of `nodes`, `edges` and `options`. Nothing is then measured or collapsed. */
  readonly layout = input<GraphLayout | null>();
  /** A new value says that this is another graph, which is laid out from nothing and fitted. */
  readonly graphKey = input<unknown>();

  /** The ids of the collapsed nodes. */
  readonly collapsed = model<readonly string[]>([]);
  /** Which nodes get a button to collapse them: groups, or also those with a subtree. Default: `'groups'`. */
  readonly collapsible = input<'none' | 'groups' | 'all'>('groups');
  /** Lets the user move nodes, which pins them. Default: `false`. */
  readonly dragNodes = input(false, { transform: booleanAttribute });
  /** The top-left corners of the nodes that the user has moved, by id. */
  readonly pins = model<ReadonlyMap<string, Point>>(new Map());
  /** Lets the keyboard go from node to node. Turn it off if your cards take the focus themselves. Default: `true`. */
  readonly focusNodes = input(true, { transform: booleanAttribute });

  /** Default: `'rounded'`. */
  readonly edgeShape = input<'sharp' | 'rounded' | 'smooth'>('rounded');
  /** Default: `true`. */
  readonly arrowheads = input(true, { transform: booleanAttribute });
  /** The ids of edges to draw in the accent colour. */
  readonly activeEdges = input<Iterable<string>>([]);
  /** How long an animation takes. Default: 350. */
  readonly durationMs = input(DEFAULT_DURATION_MS);
  /** Fits each new layout until the user moves the view. With `false`, only the first of a graph. Default: `true`. */
  readonly autoFit = input(true, { transform: booleanAttribute });
  /** With `false` the wheel scrolls the page, and zooms only with Ctrl. Default: `true`. */
  readonly zoomOnWheel = input(true, { transform: booleanAttribute });
  /** Shows the zoom buttons. Default: `true`. */
  readonly controls = input(true, { transform: booleanAttribute });
  /** Replaces English words. */
  readonly texts = input<Partial<ViewTexts>>();

  /** A click on a node, its title or its caption, or Enter on a focused one. */
  readonly nodeClick = output<{ node: Node; event: MouseEvent }>();
  /** A click on an edge or one of its labels. */
  readonly edgeClick = output<{ edge: Edge; event: MouseEvent }>();
  readonly backgroundClick = output<MouseEvent>();
  /** The user has moved a node. */
  readonly nodeDrop = output<NodeDrop<Node>>();

  /** The view's own element, which takes the focus. */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  private readonly cardTemplate = contentChild(NodeTemplate);
  private readonly groupTemplate = contentChild(GroupTemplate);
  private readonly titleTemplate = contentChild(TitleTemplate);
  private readonly captionTemplate = contentChild(CaptionTemplate);
  private readonly labelTemplate = contentChild(LabelTemplate);
  private readonly edgeTemplate = contentChild(EdgeTemplate);
  private readonly overlayTemplate = contentChild(EdgeOverlayTemplate);
  private readonly templates = computed((): Templates => ({
    card: this.cardTemplate()?.template,
    group: this.groupTemplate()?.template,
    title: this.titleTemplate()?.template,
    caption: this.captionTemplate()?.template,
    label: this.labelTemplate()?.template,
    edge: this.edgeTemplate()?.template,
    overlay: this.overlayTemplate()?.template,
  }));

  private readonly source: GraphSource = new GraphSource(this, this.templates);
  protected readonly viewport: Viewport = new Viewport(this.element, (event) => this.startsGesture(event));
  private readonly dragger: Dragger = new Dragger(this.source, this.viewport, this.pins, (node, preview) =>
    this.drop(node, preview),
  );
  protected readonly stage: Stage = new Stage(this.source, this.viewport, this.dragger.layout, () =>
    this.dragger.dragging() ? 0 : this.durationMs(),
  );
  private readonly framing: Framing = new Framing(this, this.source, this.stage, this.viewport);
  private readonly focuser = new Focus(this.element, this.stage, this.viewport);

  /** The latest finished layout, with its warnings. */
  readonly result: Signal<GraphLayout | undefined> = this.source.layout;
  /** The drawing as it is at this moment of an animation. */
  readonly frame: AnimatedLayout = this.stage.frame;
  /** Whether it is measuring or laying out. */
  readonly busy: Signal<boolean> = this.source.busy;
  /** Why the latest input could not be laid out. The last drawing stays. */
  readonly error: Signal<Error | undefined> = this.source.error;
  /** 1 is full size. */
  readonly scale: Signal<number> = computed(() => this.viewport.camera().k);
  /** The part of the drawing that is on the screen. */
  readonly visibleArea: Signal<Rect> = computed(() => visibleArea(this.viewport.camera(), this.viewport.size()));

  protected readonly cssTransform = cssTransform;
  protected readonly pictureTransform = computed(() =>
    this.stage.large() ? cssTransform(drift(this.stage.drawnCamera(), this.viewport.camera())) : null,
  );
  private readonly describe = computed(() => describer(this.source.graph(), this.surroundings.texts()));
  protected readonly surroundings: Surroundings = {
    templates: this.templates,
    texts: computed(() => ({ ...ENGLISH, ...this.texts() })),
    direction: computed(() => this.result()?.options.direction),
    edgeShape: this.edgeShape,
    arrowheads: this.arrowheads,
    activeEdges: computed(() => new Set(this.activeEdges())),
    focusNodes: this.focusNodes,
    dragNodes: this.dragNodes,
    nodeEntry: (id) => this.stage.cast().nodes.get(id),
    isLeaving: ({ kind, id }) => !this.source.graph()[kind === 'label' ? 'edgeEntries' : 'nodeEntries'].has(id),
    isPinned: (id) => this.pins().has(id),
    describe: (id) => this.describe()(id),
    toggle: (id) => this.toggle(id),
    unpin: (id) => this.dragger.unpin(id),
    press: (event, id) => this.dragger.press(event, id),
  };

  constructor() {
    new Keyboard(this, this.stage, this.viewport);
  }

  /** Shows the whole drawing. */
  fit(): void {
    const layout = this.result();
    if (layout) this.viewport.fit(layout.bounds);
  }

  /** Zooms in by so many steps, or out if they are negative. */
  zoomBy(steps: number): void {
    this.viewport.zoomBy(steps);
  }

  /** Brings a node or a box into view, zooming in if nodes are now too small or too many to be read. */
  reveal(target: string | Rect): void {
    const box = typeof target === 'string' ? this.stage.layout()?.nodes.find(({ id }) => id === target) : target;
    if (box) this.viewport.reveal(box, this.durationMs(), this.stage.unreadable() ? 1 : undefined);
  }

  /** Gives the focus to a node, which is revealed, or to the view itself. */
  focus(id?: string): void {
    const box = this.stage.layout()?.nodes.find((node) => node.id === id);
    const entry = box && this.stage.cast().nodes.get(box.id);
    if (box && entry) this.reveal(bodyBox(box, entry));
    this.focuser.moveTo(this.focusNodes() ? id : undefined);
  }

  /** Collapses or expands a node, which stays where it is on the screen. */
  toggle(id: string): void {
    this.framing.hold(id);
    this.collapsed.update((ids) => (ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]));
  }

  /** Moves a node as if the user had dragged it. */
  moveNode(id: string, by: Point): void {
    const moved = this.dragger.move(id, () => by);
    if (moved) this.reveal(moved);
  }

  /** Lays out the graph from nothing, and fits it. */
  reload(): void {
    this.framing.fitNext();
    this.source.reload();
  }

  protected click(event: MouseEvent): void {
    const hit = hitOf(event, this.element, this.source.graph());
    if (hit === 'background') this.backgroundClick.emit(event);
    else if (hit && 'node' in hit) this.nodeClick.emit({ node: hit.node as Node, event });
    else if (hit) this.edgeClick.emit({ edge: hit.edge as Edge, event });
  }

  private startsGesture(event: MouseEvent): boolean {
    if (event.type === 'wheel') return this.zoomOnWheel() || event.ctrlKey || event.metaKey;
    return !event.button && !heldElement(event);
  }

  private drop({ id, x, y }: PlacedNode, preview: GraphLayout): void {
    this.viewport.stay();
    const node = this.source.graph().nodeEntries.get(id)?.node;
    if (node) this.nodeDrop.emit({ node: node as Node, x, y, preview });
  }
}
