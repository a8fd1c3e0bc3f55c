import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  inject,
  untracked,
  viewChild,
  viewChildren,
} from '@angular/core';
import { ListPlus } from 'lucide';
import { type PlacedNode, provideLayout } from 'ngx-autolayout';
import { EdgeOverlayTemplate, LabelTemplate, LayoutView, NodeTemplate } from 'ngx-autolayout/view';
import { WorkflowStore } from 'ngx-autolayout/workflow';
import { download } from '../shared/files/download';
import { DirectionSwitch } from '../shared/toolbar/direction-switch';
import { type PageFiles, Toolbar } from '../shared/toolbar/toolbar';
import { Icon } from '../shared/ui/icon';
import { AddSeveral } from './add-several';
import { BranchLabel } from './branch-label';
import { Builder } from './builder';
import { LinkButton } from './link-button';
import { StepCard } from './step-card';
import { SAMPLE, TRIGGER, nameOf } from './task';
import { WORKFLOW_CONFIG } from './workflow-config';
import { parseSteps } from './workflow-files';
import { injectGraph } from './workflow-layout';
import { WorkflowOutline } from './workflow-outline';

/** Buttons for fingers make up for zooming out by at most this much, or they would hide the cards. */
const MOST_FINGER_SCALE = 2.25;

@Component({
  selector: 'app-workflow',
  imports: [
    BranchLabel,
    DirectionSwitch,
    EdgeOverlayTemplate,
    Icon,
    LabelTemplate,
    LayoutView,
    LinkButton,
    NodeTemplate,
    StepCard,
    Toolbar,
    WorkflowOutline,
  ],
  providers: [
    WorkflowStore,
    Builder,
    AddSeveral,
    provideLayout({
      worker: () => new Worker(new URL('../shared/workers/native.worker', import.meta.url), { type: 'module' }),
    }),
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page', '(document:keydown.escape)': 'builder.cancelLink()' },
  templateUrl: './workflow-page.html',
  styleUrl: './workflow-page.css',
})
export class WorkflowPage {
  protected readonly builder = inject(Builder);
  protected readonly config = inject(WORKFLOW_CONFIG);
  protected readonly graph = injectGraph();
  protected readonly nameOf = nameOf;
  protected readonly severalIcon = ListPlus;
  protected readonly addSeveral = inject(AddSeveral);
  protected readonly sample = SAMPLE;
  protected readonly trigger = TRIGGER;
  protected readonly files: PageFiles = {
    clear: () => this.builder.load([]),
    samples: [{ label: 'Sample', run: () => this.builder.load(SAMPLE) }],
    open: {
      accept: '.json,application/json',
      maxBytes: this.config.maxFileBytes,
      load: (text) => this.builder.load(parseSteps(text, this.config.maxSteps)),
    },
    exports: [{ label: 'Export', run: () => this.export() }],
  };

  private readonly cards = viewChildren<StepCard, ElementRef<HTMLElement>>(StepCard, { read: ElementRef });
  private revealed: PlacedNode | undefined;
  private readonly view = viewChild.required(LayoutView);

  protected readonly activeEdges = computed(() => {
    const selected = this.builder.selectedId();
    const edges = this.graph().edges.filter(({ data }) => data.parentId === selected || data.childId === selected);
    return edges.map(({ id }) => id);
  });

  constructor() {
    afterRenderEffect(() => this.showWanted());
  }

  /** In steps, since each change restyles every card. */
  protected fingerScale(zoom: number): number {
    return Math.min(MOST_FINGER_SCALE, Math.max(1, Math.ceil(4 / zoom) / 4));
  }

  private export(): void {
    download('workflow.json', JSON.stringify(this.builder.store.steps(), null, 2), 'application/json');
  }

  protected leaveCards({ target }: FocusEvent): void {
    if (target === this.view().element) this.builder.followFocus(undefined);
  }

  private showWanted(): void {
    const [id, view] = [this.builder.wantedId(), this.view()];
    const node = view.busy() ? undefined : view.result()?.nodes.find((each) => each.id === `${id}`);
    if (!node) return (this.revealed = undefined);
    if (node !== this.revealed) untracked(() => view.reveal(node));
    this.revealed = node;
    // A card in motion may yet change its place in the page, which would take the focus away again.
    if (view.frame() !== view.result()) return;
    const card = this.cards().find(({ nativeElement }) => nativeElement.dataset['stepId'] === node.id);
    if (!card) return;
    card.nativeElement.focus({ preventScroll: true });
    this.builder.wantedId.set(undefined);
  }
}
