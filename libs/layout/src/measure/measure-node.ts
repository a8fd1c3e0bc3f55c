import { Directive, ElementRef, effect, inject, input, output } from '@angular/core';
import type { Size } from 'ngx-autolayout/core';
import type { NodeSizes } from './node-sizes';
import { SizeObserver } from './size-observer';

/**
 * Reports the rendered size of a node's element: its border box, whatever zoom or transform it is under.
 * An inline element is made an inline block.
 *
 * ```html
 * <div [ngxMeasure]="node.id" [ngxMeasureInto]="sizes">…</div>
 * ```
 */
@Directive({ selector: '[ngxMeasure]' })
export class MeasureNode {
  /** The id of the node that this element draws. */
  readonly ngxMeasure = input.required<string>();
  /** Where sizes are recorded. Default: nowhere. */
  readonly ngxMeasureInto = input<NodeSizes>();
  /** Emits the first size and each later one. */
  readonly ngxMeasured = output<Size>();

  constructor() {
    const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const observer = inject(SizeObserver);

    effect((onCleanup) => {
      const id = this.ngxMeasure();
      const sizes = this.ngxMeasureInto();
      onCleanup(
        observer.observe(element, (size) => {
          sizes?.set(id, size);
          this.ngxMeasured.emit(size);
        }),
      );
    });
  }
}
