import { LiveAnnouncer } from '@angular/cdk/a11y';
import { Injectable, computed, inject, linkedSignal, signal } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import type { PaneLayout } from './layout/pane-layout';
import { addNode, connect, drop, pin, relabel, remove, unpinAll } from './model/edits';
import { onOneLine } from './model/text';
import { type Graph, type Selection, isPinned } from './model/work';
import { PlaygroundStore } from './playground-store';

/** The selection and the edits that act on it. Each is an undo step, and is announced to screen readers. */
@Injectable()
export class GraphEditor {
  private readonly store = inject(PlaygroundStore);
  private readonly announcer = inject(LiveAnnouncer);
  private readonly graph = this.store.graph;
  private readonly name = computed(() => this.store.work().name);
  private readonly chosen = linkedSignal<string, Selection | undefined>({
    source: this.name,
    computation: () => undefined,
  });
  private readonly nodesById = computed(() => new Map(this.graph().nodes.map((node) => [node.id, node])));

  readonly node = computed(() => {
    const chosen = this.chosen();
    return chosen?.kind === 'node' ? this.nodesById().get(chosen.id) : undefined;
  });
  readonly edge = computed(() => {
    const chosen = this.chosen();
    return chosen?.kind === 'edge' ? this.graph().edges.find(({ id }) => id === chosen.id) : undefined;
  });
  readonly selection = computed(() => (this.node() || this.edge() ? this.chosen() : undefined));
  readonly pinnedIds = computed(
    () =>
      new Set(
        this.graph()
          .nodes.filter(isPinned)
          .map(({ id }) => id),
      ),
  );
  /** The selected edge, or those of the selected node. */
  readonly activeEdges = computed(() => {
    const [nodeId, edge] = [this.node()?.id, this.edge()];
    const active = this.graph().edges.filter(
      (each) => each === edge || each.sourceId === nodeId || each.targetId === nodeId,
    );
    return new Set(active.map(({ id }) => id));
  });
  /** The source of a new edge, while its target is being chosen. An edit or an undo ends that. */
  readonly connectingFrom = linkedSignal<Graph, string | undefined>({
    source: this.graph,
    computation: () => undefined,
  });
  /** The pane last used, whose positions a pin takes. */
  readonly activePane = signal(0);

  labelOf(id: string): string {
    return this.nodesById().get(id)?.data?.label || this.nodesById().get(id)?.data?.caption || id;
  }

  select(selection: Selection | undefined): void {
    this.chosen.set(selection);
    const [node, edge] = [this.node(), this.edge()];
    if (node) this.say(`${this.labelOf(node.id)}${isPinned(node) ? ', pinned' : ''}, ${this.activeEdges().size} edges`);
    else if (edge) this.say(`Edge from ${this.labelOf(edge.sourceId)} to ${this.labelOf(edge.targetId)}`);
    else this.connectingFrom.set(undefined);
  }

  /** Steps through the edges of a node, which the keyboard could not reach otherwise. */
  selectNextEdge(nodeId: string): void {
    const edges = this.graph().edges.filter(({ sourceId, targetId }) => sourceId === nodeId || targetId === nodeId);
    const next = edges[(edges.findIndex((edge) => edge === this.edge()) + 1) % edges.length];
    if (next) this.select({ kind: 'edge', id: next.id });
  }

  add(): void {
    const graph = addNode(this.graph(), this.node());
    const { id } = graph.nodes[graph.nodes.length - 1];
    this.edit(`Add ${id}`, graph);
    this.chosen.set({ kind: 'node', id });
  }

  remove(): void {
    const selection = this.selection();
    if (!selection) return;
    this.edit(
      `Remove ${selection.kind === 'node' ? this.labelOf(selection.id) : 'edge'}`,
      remove(this.graph(), selection),
    );
    this.chosen.set(undefined);
  }

  relabel(selection: Selection, label: string): void {
    const { nodes, edges } = this.graph();
    const item = (selection.kind === 'node' ? nodes : edges).find(({ id }) => id === selection.id);
    if (item && label !== onOneLine(item.data?.label))
      this.edit('Change label', relabel(this.graph(), selection, label));
  }

  toggleConnecting(): void {
    this.connectingFrom.set(this.connectingFrom() === undefined ? this.node()?.id : undefined);
  }

  connectTo(targetId: string): void {
    const sourceId = this.connectingFrom();
    if (sourceId === undefined || !this.nodesById().has(targetId)) return;
    this.edit(
      `Connect ${this.labelOf(sourceId)} to ${this.labelOf(targetId)}`,
      connect(this.graph(), sourceId, targetId),
    );
  }

  /** Pins the selected node where it is, or frees it: on one axis, or on both. */
  togglePin(axis?: keyof Point): void {
    const node = this.node();
    const place = this.pane()
      .result()
      ?.drawing.nodes.find(({ id }) => id === node?.id);
    if (!node || !place) return;
    let pins: Partial<Point> = { x: node.fixedX ?? undefined, y: node.fixedY ?? undefined };
    if (axis) pins[axis] = pins[axis] === undefined ? place[axis] : undefined;
    else pins = isPinned(node) ? {} : place;
    const verb = (axis ? pins[axis] : pins.x) === undefined ? 'Unpin' : 'Pin';
    this.edit(`${verb} ${this.labelOf(node.id)}`, pin(this.graph(), node.id, pins));
  }

  unpinAll(): void {
    this.edit('Unpin all', unpinAll(this.graph()));
  }

  drop(id: string, from: Point, to: Point): void {
    this.edit(`Move ${this.labelOf(id)}`, drop(this.graph(), id, from, to));
  }

  pane(): PaneLayout {
    return this.store.panes[this.store.work().rival ? this.activePane() : 0];
  }

  edit(label: string, graph: Graph): void {
    this.store.change(label, { graph });
    this.say(label);
  }

  private say(text: string): void {
    void this.announcer.announce(text);
  }
}
