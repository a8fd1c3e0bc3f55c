import { type Signal, computed, linkedSignal, untracked } from '@angular/core';
import type { GraphLayout } from 'ngx-autolayout';
import type { GraphSource } from '../graph/graph-source';
import { type AnimatedLayout, animatedLayout } from '../motion/animated-layout';
import { visibleArea } from '../viewport/camera';
import type { Viewport } from '../viewport/viewport';
import { type FrameNode, MOST_IN_DETAIL, cull } from './cull';
import { type Cast, sceneOf } from './scene';

/** Up to this many nodes and edges together, everything is drawn and follows each step of a pan or zoom. */
const MOST_LIVE = 500;
/** How many screens the picture of a larger drawing reaches beyond each side. */
const OVERSCAN = 0.3;
const LEAST_READABLE_SCALE = 0.2;

/** From a layout to what is on the screen now: animate, cull, and match with the app's nodes and edges. */
export class Stage {
  readonly frame: AnimatedLayout = animatedLayout(() => this.layout(), { durationMs: () => this.durationMs() });
  /** A large drawing moves as a picture, and is drawn again once the camera has come to rest. */
  readonly large = computed(() => sizeOf(this.layout()) > MOST_LIVE);
  readonly drawnCamera = computed(() => (this.large() ? this.viewport.restingCamera() : this.viewport.camera()));

  private readonly nodes = this.whileShown('nodes', () => this.source.graph().nodeEntries);
  private readonly edges = this.whileShown('edges', () => this.source.graph().edgeEntries);
  private readonly fullWidths = this.whileShown(
    'nodes',
    () => new Map(this.source.layout()?.nodes.map(({ id, width }) => [id, width])),
  );
  readonly cast = computed((): Cast => ({ nodes: this.nodes(), edges: this.edges(), fullWidths: this.fullWidths() }));

  readonly culled = computed(() => {
    const [frame, entries] = [this.frame() ?? { nodes: [], edges: [] }, this.nodes()];
    const isLeaf = ({ id }: FrameNode): boolean => entries.get(id)?.kind === 'leaf';
    if (!this.large()) return cull(frame, isLeaf);
    const camera = this.drawnCamera();
    return cull(frame, isLeaf, visibleArea(camera, this.viewport.size(), OVERSCAN), camera.k < LEAST_READABLE_SCALE);
  });
  readonly scene = computed(() => sceneOf(this.culled(), this.cast(), this.source.unmeasured()));

  constructor(
    private readonly source: GraphSource,
    private readonly viewport: Viewport,
    readonly layout: Signal<GraphLayout | undefined>,
    private readonly wantedDurationMs: () => number,
  ) {}

  /** 0 for a drawing too large to move smoothly. */
  durationMs(): number {
    return Math.max(sizeOf(this.frame()), sizeOf(this.layout())) > 2 * MOST_IN_DETAIL ? 0 : this.wantedDurationMs();
  }

  /** Whether nodes are now too small or too many to be read. */
  unreadable(): boolean {
    return this.culled().plain.leaves.length > 0 || this.viewport.camera().k < LEAST_READABLE_SCALE;
  }

  /** The latest values by id, and the earlier ones of whatever is still on its way out. */
  private whileShown<Value>(
    list: 'nodes' | 'edges',
    latest: () => ReadonlyMap<string, Value>,
  ): Signal<ReadonlyMap<string, Value>> {
    return linkedSignal<ReadonlyMap<string, Value>, ReadonlyMap<string, Value>>({
      source: latest,
      computation: (values, earlier) => {
        const all = new Map(values);
        for (const shown of untracked(() => [this.frame(), this.layout()])) {
          for (const { id } of shown?.[list] ?? []) {
            if (!all.has(id) && earlier?.value.has(id)) all.set(id, earlier.value.get(id)!);
          }
        }
        return all;
      },
    });
  }
}

function sizeOf(layout: GraphLayout | undefined): number {
  return layout ? layout.nodes.length + layout.edges.length : 0;
}
