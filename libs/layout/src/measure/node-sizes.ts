import { signal } from '@angular/core';
import type { Size } from 'ngx-autolayout/core';

/** Any of these may be a getter, which a spread leaves out. */
const FIELDS = ['id', 'parentId', 'fixedX', 'fixedY', 'ports', 'layoutOptions', 'data'];

/** The rendered sizes of nodes, by id. `MeasureNode` fills it; reading it is reading a signal. */
export class NodeSizes {
  private readonly sizes = new Map<string, Size>();
  // A counter spares a copy of the map for each of thousands of nodes.
  private readonly changes = signal(0);

  /** The last size reported for a node, or `undefined` before the first. */
  get(id: string): Size | undefined {
    this.changes();
    return this.sizes.get(id);
  }

  /** Records a size. Call it yourself where nothing is rendered, as in a unit test. */
  set(id: string, { width, height }: Size): void {
    const old = this.sizes.get(id);
    if (old?.width === width && old.height === height) return;
    this.sizes.set(id, { width, height });
    this.changes.update((count) => count + 1);
  }

  /**
   * Copies of the nodes with their measured sizes. A node not yet measured keeps its own `width` and `height`;
   * while one has neither, the result is `undefined`, on which `layoutResource` waits.
   */
  apply<Node extends { id: string } & Partial<Size>>(nodes: readonly Node[]): (Node & Size)[] | undefined {
    const sized: (Node & Size)[] = [];
    for (const node of nodes) {
      const { width, height } = this.get(node.id) ?? node;
      if (width == null || height == null) return undefined;
      const copy = { ...node, width, height };
      for (const field of FIELDS) if (field in node) Object.assign(copy, { [field]: node[field as keyof Node] });
      sized.push(copy);
    }
    return sized;
  }
}
