import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  linkedSignal,
  untracked,
  viewChild,
} from '@angular/core';
import type { PlacedNode } from 'ngx-autolayout';
import { GroupTemplate, LayoutView, type NodeDrop, NodeTemplate } from 'ngx-autolayout/view';
import { GraphEditor } from '../graph-editor';
import type { Status } from '../layout/pane-layout';
import { ENGINES, type EngineName } from '../model/engines';
import type { Drawing } from '../model/work';
import { PLAYGROUND_CONFIG } from '../playground-config';
import { PlaygroundStore } from '../playground-store';
import { forView, withNodeMoved } from './drawings';
import { NodeShape } from './node-shape';
import { PaneHeader } from './pane-header';
import { PaneStatus } from './pane-status';

/** A drawing in which a node has been dropped: as the next layout starts from it, and as it is shown. */
interface Dropped {
  drawing: Drawing;
  preview: NodeDrop['preview'];
}

/** One engine's drawing, in which nodes are selected and dragged by pointer or keys. */
@Component({
  selector: 'app-pane',
  imports: [GroupTemplate, LayoutView, NodeShape, NodeTemplate, PaneHeader, PaneStatus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[attr.data-status]': 'layout().status().kind',
    '[class.connecting]': 'connecting()',
    '(focusin)': 'editor.activePane.set(index())',
    '(pointerdown)': 'editor.activePane.set(index())',
  },
  templateUrl: './pane.html',
  styleUrl: './pane.css',
})
export class Pane {
  readonly index = input.required<number>();
  readonly engine = input.required<EngineName>();

  protected readonly config = inject(PLAYGROUND_CONFIG);
  protected readonly store = inject(PlaygroundStore);
  protected readonly editor = inject(GraphEditor);
  protected readonly layout = computed(() => this.store.panes[this.index()]);
  protected readonly drawing = computed(() => this.layout().result()?.drawing);
  protected readonly connecting = computed(() => this.editor.connectingFrom() !== undefined);
  private readonly view = viewChild.required(LayoutView);

  /** A dropped node waits where it is for the layout that follows. */
  private readonly dropped = linkedSignal<Status, Dropped | undefined>({
    source: () => this.layout().status(),
    computation: (status, last) => (status.kind === 'running' ? last?.value : undefined),
  });
  private readonly atRest = computed(() => {
    const drawing = this.drawing();
    return drawing && forView(drawing);
  });
  protected readonly shown = computed(() => this.dropped()?.preview ?? this.atRest());
  protected readonly label = computed(() => {
    const { name, graph } = this.store.work();
    return `${name} by ${ENGINES[this.engine()].title}: ${graph.nodes.length} nodes, ${graph.edges.length} edges. Enter selects a node.`;
  });
  /** The node whose edges the key E steps through. */
  private lastNodeId = '';

  constructor() {
    let known: { ids: Set<string>; lineage: object } | undefined;
    effect(() => {
      const result = this.layout().result();
      if (!result) return;
      const { nodes } = result.drawing;
      const selectedId = untracked(this.editor.node)?.id;
      const isNew = selectedId !== undefined && known?.lineage === result.lineage && !known.ids.has(selectedId);
      const added = isNew && nodes.find(({ id }) => id === selectedId);
      if (added) untracked(() => this.showAdded(added));
      known = { ids: new Set(nodes.map(({ id }) => id)), lineage: result.lineage };
    });
  }

  focus(): void {
    this.view().focus(this.editor.node()?.id);
  }

  protected isSelected(id: string): boolean {
    return id === this.editor.node()?.id || id === this.editor.connectingFrom();
  }

  protected choose(id: string): void {
    if (!this.connecting()) return this.select(id);
    this.editor.connectTo(id);
    this.focus();
  }

  /** A pointer that chooses the target of an edge leaves the source selected. */
  protected selectFocused({ target }: FocusEvent): void {
    const element = target as HTMLElement;
    const id = element.dataset['bodyOf'];
    if (id !== undefined && (!this.connecting() || element.matches(':focus-visible'))) this.select(id);
  }

  protected selectNextEdge(): void {
    this.lastNodeId = this.editor.node()?.id ?? this.lastNodeId;
    this.editor.selectNextEdge(this.lastNodeId);
  }

  protected drop({ node: { id }, x, y, preview }: NodeDrop): void {
    const before = this.dropped()?.drawing ?? this.drawing();
    const from = before?.nodes.find((node) => node.id === id);
    if (!before || !from) return;
    const drawing = withNodeMoved(before, id, { x: x - from.x, y: y - from.y });
    this.layout().dragged(drawing);
    this.dropped.set({ drawing, preview });
    this.select(id);
    this.editor.drop(id, from, { x, y });
  }

  private select(id: string): void {
    if (id !== this.editor.node()?.id) this.editor.select({ kind: 'node', id });
  }

  private showAdded(node: PlacedNode): void {
    this.view().reveal(node);
    if (this.view().element.matches(':focus-within')) this.focus();
  }
}
