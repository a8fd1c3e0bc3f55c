import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { NodeLayoutOptions, NodeShape } from 'ngx-autolayout';
import { GraphEditor } from '../graph-editor';
import { changeNode, isGroup, setLane, setParent, withMembers } from '../model/edits';
import { algorithmOn } from '../model/engines';
import { withCaption, withShape, withWishes } from '../model/items';
import { onOneLine } from '../model/text';
import type { GraphNode } from '../model/work';
import { PlaygroundStore } from '../playground-store';
import { type Choice, ChoiceField, choicesOf } from './choice-field';

/** In a large graph, a list offers only so many of the nodes listed before and after the selected one. */
const NEIGHBOURS_OFFERED = 100;

/** The `layoutOptions` of the selected node that the algorithm in use has a use for. */
@Component({
  selector: 'app-node-wishes',
  imports: [ChoiceField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel-section' },
  templateUrl: './node-wishes.html',
})
export class NodeWishes {
  readonly node = input.required<GraphNode>();

  private readonly store = inject(PlaygroundStore);
  private readonly editor = inject(GraphEditor);
  private readonly graph = this.store.graph;

  protected readonly onOneLine = onOneLine;
  protected readonly shapes = choicesOf<NodeShape>('ellipse', 'diamond');
  protected readonly layers = choicesOf('first', 'last');
  protected readonly directions = choicesOf('DOWN', 'RIGHT', 'UP', 'LEFT');
  protected readonly arrangements = choicesOf('row', 'stack', 'both-sides');

  protected readonly algorithm = computed(() =>
    algorithmOn(this.store.work().engine, this.store.work().options.algorithm),
  );
  protected readonly group = computed(() => isGroup(this.graph(), this.node()));
  private readonly parents = computed(() => new Set(this.graph().nodes.map(({ parentId }) => parentId)));
  private readonly own = computed(() => withMembers(this.graph().nodes, this.node().id));
  protected readonly groups = computed(() => this.choices((node) => this.holdsOthers(node)));
  protected readonly others = computed(() => {
    const place = this.graph().nodes.indexOf(this.node());
    const chosen = this.node().layoutOptions?.sameLayerAs;
    return this.choices(
      (node, index) => node.id === chosen || (!this.holdsOthers(node) && Math.abs(index - place) <= NEIGHBOURS_OFFERED),
    );
  });

  protected wish(wishes: NodeLayoutOptions): void {
    this.change(`Change ${Object.keys(wishes)[0]}`, (node) => withWishes(node, wishes));
  }

  protected setShape(shape: NodeShape = 'rectangle'): void {
    this.change('Change shape', (node) => withShape(node, shape));
  }

  protected setCaption(caption: string): void {
    if (caption !== onOneLine(this.node().data?.caption))
      this.change('Change caption', (node) => withCaption(node, caption));
  }

  protected setLane(lane: boolean): void {
    this.editor.edit('Change lane', setLane(this.graph(), this.node().id, lane));
  }

  protected setParent(parentId: string | undefined): void {
    this.editor.edit('Change group', setParent(this.graph(), this.node().id, parentId));
  }

  private change(label: string, change: (node: GraphNode) => GraphNode): void {
    this.editor.edit(label, changeNode(this.graph(), this.node().id, change));
  }

  private holdsOthers({ id, layoutOptions }: GraphNode): boolean {
    return this.parents().has(id) || !!layoutOptions?.lane;
  }

  private choices(offered: (node: GraphNode, index: number) => boolean): Choice<string>[] {
    const nodes = this.graph().nodes.filter((node, index) => !this.own().has(node.id) && offered(node, index));
    return nodes.map(({ id }) => ({ value: id, name: this.editor.labelOf(id) }));
  }
}
