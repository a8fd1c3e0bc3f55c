import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  effect,
  inject,
  untracked,
  viewChild,
  viewChildren,
} from '@angular/core';
import { ListPlus } from 'lucide';
import { type PlacedNode, layoutResource, provideLayout } from 'ngx-autolayout';
import { WorkflowStore } from 'ngx-autolayout/workflow';
import { GraphCanvas } from '../shared/canvas/graph-canvas';
import { download } from '../shared/files/download';
import { DirectionSwitch } from '../shared/toolbar/direction-switch';
import { type PageFiles, Toolbar } from '../shared/toolbar/toolbar';
import { Icon } from '../shared/ui/icon';
import { AddSeveral } from './add-several';
import { Builder } from './builder';
import { LinkTools } from './link-tools';
import { StepCard } from './step-card';
import { SAMPLE, TRIGGER, nameOf } from './task';
import { WORKFLOW_CONFIG } from './workflow-config';
import { parseSteps } from './workflow-files';
import { injectLayoutInput } from './workflow-layout';
import { WorkflowOutline } from './workflow-outline';

@Component({
  selector: 'app-workflow',
  imports: [DirectionSwitch, GraphCanvas, Icon, LinkTools, StepCard, Toolbar, WorkflowOutline],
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
  protected readonly layout = layoutResource(injectLayoutInput());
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
  private readonly canvas = viewChild.required(GraphCanvas);

  /** Changes with the first layout of another workflow or direction, and not before it is there to be fitted. */
  protected readonly fitKey = computed(
    () => `${this.layout.value()?.options.direction} ${untracked(this.builder.generation)}`,
  );

  protected readonly activeEdges = computed(() => {
    const id = `${this.builder.selectedId()}`;
    const edges = this.layout.value()?.edges ?? [];
    return new Set(edges.filter((edge) => edge.sourceId === id || edge.targetId === id).map((edge) => edge.id));
  });

  constructor() {
    // Another workflow may reuse the ids, but has nothing to gain from the old positions.
    effect(() => this.builder.generation() && this.layout.reload());
    afterRenderEffect(() => this.showWanted());
  }

  private export(): void {
    download('workflow.json', JSON.stringify(this.builder.store.steps(), null, 2), 'application/json');
  }

  protected leaveCards({ target }: FocusEvent): void {
    if (target === this.canvas().viewport().element) this.builder.select(undefined);
  }

  private showWanted(): void {
    const id = this.builder.wantedId();
    const layout = this.layout.value();
    const node = this.layout.isLoading() ? undefined : layout?.nodes.find((each) => each.id === `${id}`);
    if (!node) return (this.revealed = undefined);
    const canvas = this.canvas();
    if (node !== this.revealed) untracked(() => canvas.reveal(node));
    this.revealed = node;
    // A card in motion may yet change its place in the page, which would take the focus away again.
    if (canvas.frame() !== layout) return;
    const card = this.cards().find(({ nativeElement }) => nativeElement.dataset['stepId'] === node.id);
    if (!card) return;
    card.nativeElement.focus({ preventScroll: true });
    this.builder.wantedId.set(undefined);
  }
}
