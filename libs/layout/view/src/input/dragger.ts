import { DestroyRef, type WritableSignal, computed, inject, linkedSignal, signal } from '@angular/core';
import type { GraphLayout, PlacedNode, Point } from 'ngx-autolayout';
import type { GraphSource } from '../graph/graph-source';
import { CLICK_DISTANCE } from '../viewport/gestures';
import type { Viewport } from '../viewport/viewport';
import { dragPreview, shifted, withMembers } from './drag-preview';
import { trackPress } from './track-press';

/** Moves nodes for the user, and pins them where they are dropped. */
export class Dragger {
  /** The drawing under the pointer, during a drag. */
  readonly dragging = signal<GraphLayout | undefined>(undefined);
  /** A dropped node waits where it is for the layout that follows. */
  private readonly dropped = linkedSignal<unknown, GraphLayout | undefined>({
    source: () => [this.source.layout(), this.source.error()],
    computation: () => undefined,
  });
  private readonly settled = computed(() => (this.source.busy() && this.dropped()) || this.source.layout());
  readonly layout = computed(() => this.dragging() ?? this.settled());

  private cancel: (() => void) | undefined;

  constructor(
    private readonly source: GraphSource,
    private readonly viewport: Viewport,
    private readonly pins: WritableSignal<ReadonlyMap<string, Point>>,
    private readonly onDrop: (node: PlacedNode, preview: GraphLayout) => void,
  ) {
    inject(DestroyRef).onDestroy(() => this.cancel?.());
  }

  press(down: PointerEvent, id: string): void {
    const layout = this.settled();
    const node = layout?.nodes.find((each) => each.id === id);
    if (down.button || !down.isPrimary || !layout || !node) return;
    let preview: ReturnType<typeof dragPreview> | undefined;
    const grip = this.viewport.pointAt(down);
    let corner: Point = node;
    this.cancel = trackPress(down, CLICK_DISTANCE, {
      drag: (event) => {
        const { x, y } = this.viewport.pointAt(event);
        corner = { x: Math.round(node.x + x - grip.x), y: Math.round(node.y + y - grip.y) };
        preview ??= dragPreview(layout, id);
        this.dragging.set(preview({ x: corner.x - node.x, y: corner.y - node.y }));
      },
      end: (how) => {
        if (how === 'drop') this.move(id, ({ x, y }) => ({ x: corner.x - x, y: corner.y - y }));
        this.dragging.set(undefined);
      },
    });
  }

  /** `offsetFrom` gets the node as it is now, which a layout during the drag may have changed. */
  move(id: string, offsetFrom: (node: PlacedNode) => Point): PlacedNode | undefined {
    const layout = this.settled();
    const node = layout?.nodes.find((each) => each.id === id);
    if (!layout || !node) return undefined;
    const by = offsetFrom(node);
    if (!by.x && !by.y) return node;
    const [placed, preview] = [shifted(node, by), dragPreview(layout, id)(by)];
    if (this.source.laysOut()) {
      this.dropped.set(preview);
      this.pin(placed, by);
    }
    this.onDrop(placed, preview);
    return placed;
  }

  unpin(id: string): void {
    this.pins.update((pins) => new Map([...pins].filter(([other]) => other !== id)));
  }

  /** The pins inside a group go along with it, also while it is collapsed. */
  private pin({ id, x, y }: PlacedNode, by: Point): void {
    const moved = withMembers(this.source.allNodes(), id);
    const pins = new Map([...this.pins()].map(([other, pin]) => [other, moved.has(other) ? shifted(pin, by) : pin]));
    this.pins.set(pins.set(id, { x, y }));
  }
}
