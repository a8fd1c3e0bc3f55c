import { type Signal, computed, effect, inject, untracked } from '@angular/core';
import { type GraphLayout, type LayoutOptions, type Point, layoutResource } from 'ngx-autolayout';
import { Measurements } from '../measure/measurements';
import type { ViewEdge, ViewNode } from '../model';
import type { Templates } from '../templates';
import { type Part, type VisibleGraph, partsOf } from './entries';
import { TITLE_INSET, sizedGraph } from './sized-graph';
import { type Collapsible, readGraph, readLayout, visibleGraph } from './visible-graph';

/** So many parts are rendered out of sight at a time, which keeps the page responsive. */
const MEASURED_AT_ONCE = 400;

export interface GraphInputs {
  readonly nodes: Signal<readonly ViewNode[] | null | undefined>;
  readonly edges: Signal<readonly ViewEdge[] | null | undefined>;
  readonly options: Signal<LayoutOptions | null | undefined>;
  readonly layout: Signal<GraphLayout | null | undefined>;
  readonly graphKey: Signal<unknown>;
  readonly collapsed: Signal<readonly string[]>;
  readonly collapsible: Signal<Collapsible>;
  readonly pins: Signal<ReadonlyMap<string, Point>>;
}

/** From the view's inputs to a layout: read, collapse, measure, lay out. A finished layout skips the last three. */
export class GraphSource {
  private readonly measurements = inject(Measurements);

  private readonly read = computed(() => {
    const layout = this.inputs.layout();
    if (layout) return readLayout(layout);
    const nodes = this.inputs.nodes();
    // A resource gives `undefined` while it loads, and the edges may come first.
    return nodes ? readGraph(nodes, this.inputs.edges() ?? []) : readLayout({ nodes: [], edges: [] });
  });
  /** Hidden ones too. */
  readonly allNodes = computed(() => (this.read().given ? this.read().nodes : []));
  /** Whether the view computes the layout itself. */
  readonly laysOut = computed(() => !this.inputs.layout() && this.inputs.nodes() != null);

  readonly graph = computed((): VisibleGraph => {
    const { collapsed, collapsible } = this.inputs;
    const own = this.laysOut();
    return visibleGraph(this.read(), own ? collapsed() : [], own ? collapsible() : 'none', this.templates());
  });
  private readonly parts = computed(() => (this.laysOut() ? partsOf(this.graph()) : []));

  /** The next parts to render and measure. */
  readonly unmeasured = computed(
    (): Part[] =>
      this.parts()
        .filter((part) => !this.measurements.sizeOf(part))
        .slice(0, MEASURED_AT_ONCE),
    { equal: (a, b) => !a.length && !b.length },
  );

  private readonly resource = layoutResource(() => {
    if (!this.laysOut() || this.unmeasured().length) return undefined;
    const sized = sizedGraph(this.graph(), (part) => this.measurements.sizeOf(part)!, this.inputs.pins());
    return { ...sized, options: this.inputs.options() };
  });
  private readonly computedLayout = computed(() => {
    const layout = this.resource.value();
    return layout && untracked(() => this.withCollapsedTitles(layout));
  });

  readonly layout = computed(() => (this.laysOut() ? this.computedLayout() : (this.inputs.layout() ?? undefined)));
  readonly busy = computed(() => this.unmeasured().length > 0 || this.resource.isLoading());
  readonly error = this.resource.error;

  constructor(
    private readonly inputs: GraphInputs,
    private readonly templates: Signal<Templates>,
  ) {
    effect(() => {
      inputs.graphKey();
      if (untracked(this.resource.value)) this.resource.reload();
    });
    effect(() => this.measurements.keepOnly(this.parts()));
  }

  reload(): void {
    this.resource.reload();
  }

  /** With a box at both ends of an animation, a title travels with its group. */
  private withCollapsedTitles(layout: GraphLayout): GraphLayout {
    const { nodeEntries } = this.graph();
    const nodes = layout.nodes.map((node) => {
      const { body, context } = nodeEntries.get(node.id) ?? {};
      const size = body?.kind === 'title' && context?.collapsed && !node.labelBox && this.measurements.sizeOf(body);
      return size ? { ...node, labelBox: { x: node.x + TITLE_INSET.x, y: node.y + TITLE_INSET.y, ...size } } : node;
    });
    return { ...layout, nodes };
  }
}
