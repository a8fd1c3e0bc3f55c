import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Edge, NgDiagramEdgeTemplate } from 'ng-diagram';
import { edgePath } from 'ngx-autolayout';
import type { DrawnLine } from '../canvas/scene';
import { TextEditing } from '../state/text-editing';
import { drawCap } from './caps';
import { ItemText } from './item-text';

/** Dash and gap, in line widths. */
const DASHES = { solid: [], dashed: [4, 3], dotted: [1, 2] };

/**
 * Draws a line. ng-diagram's base edge is not used: it draws a bezier of one piece only, and it writes to the model
 * whenever its points change.
 */
@Component({
  selector: 'ed-line',
  imports: [ItemText],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-item]': 'edge().id', '[class.selected]': 'edge().selected' },
  template: `
    @let drawn = edge().data;
    <svg
      role="img"
      [attr.aria-label]="drawn.name"
      [style.color]="drawn.style.colour === 'auto' ? null : drawn.style.colour"
    >
      <path class="hit" [attr.d]="d()" />
      <g [attr.opacity]="drawn.style.opacity">
        <path class="line" [attr.d]="d()" [attr.stroke-width]="drawn.style.width" [attr.stroke-dasharray]="dashes()" />
        @for (cap of caps(); track $index) {
          <path
            class="cap"
            [class]="cap.cap"
            [attr.d]="cap.d"
            [attr.transform]="cap.transform"
            [style.color]="drawn.style.capColour === 'auto' ? null : drawn.style.capColour"
          />
        }
      </g>
    </svg>
    @if (drawn.line.text || text.id() === edge().id) {
      <ed-item-text [item]="drawn.line" [style.transform]="labelPlace()" />
    }
  `,
  styleUrl: './line-view.css',
})
export class LineView implements NgDiagramEdgeTemplate<DrawnLine> {
  readonly edge = input.required<Edge<DrawnLine>>();
  protected readonly text = inject(TextEditing);

  protected readonly caps = computed(() => {
    const { points, style } = this.edge().data;
    return [
      drawCap(style.sourceCap, points, style.width),
      drawCap(style.targetCap, [...points].reverse(), style.width),
    ];
  });

  protected readonly d = computed(() => {
    const { points, style } = this.edge().data;
    const drawn = [this.caps()[0].stop, ...points.slice(1, -1), this.caps()[1].stop];
    if (style.routing !== 'bezier')
      return edgePath(drawn, { shape: style.routing === 'polyline' ? 'sharp' : 'rounded' });
    return drawn.map(({ x, y }, index) => `${index === 0 ? 'M' : index % 3 === 1 ? 'C' : ' '}${x} ${y}`).join('');
  });

  protected readonly dashes = computed(() => {
    const { dash, width } = this.edge().data.style;
    return DASHES[dash].map((length) => length * width).join(' ') || null;
  });

  protected readonly labelPlace = computed(() => {
    const { point, back } = this.edge().data.label;
    return `translate(${point.x}px, ${point.y}px) translate(${-100 * back.x}%, ${-100 * back.y}%)`;
  });
}
