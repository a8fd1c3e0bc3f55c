import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { PlacedNode } from 'ngx-autolayout';
import { NODE_TEXT, linesIn } from '../model/text';
import type { NodeData } from '../model/work';

const CORNER_RADIUS = 7;

/** A leaf with its text, or the frame of a group. */
@Component({
  selector: 'app-node-shape',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[class.group]': 'group()',
    '[class.selected]': 'selected()',
    '[class.pinned]': 'pinned()',
    '[class.thick]': 'node().data?.outline === "thick"',
  },
  template: `
    @let box = node();
    <svg [attr.viewBox]="'0 0 ' + box.width + ' ' + box.height" preserveAspectRatio="none">
      @if (selected()) {
        <path class="halo" [attr.d]="outline(-3)" />
      }
      <path class="box" [attr.d]="outline(0)" />
      @if (box.data?.outline === 'double') {
        <path class="box" [attr.d]="outline(3)" />
      }
      @if (box.data?.mark; as mark) {
        <text class="mark" [attr.x]="box.width / 2" [attr.y]="box.height / 2">{{ mark }}</text>
      }
      @for (line of lines(); track $index) {
        <text [attr.x]="box.width / 2" [attr.y]="line.y">{{ line.text }}</text>
      }
      @for (port of box.ports; track port.id) {
        <circle
          class="port"
          [attr.cx]="port.x - box.x"
          [attr.cy]="port.y - box.y"
          [attr.r]="box.data?.portRadius ?? 3.5"
        />
      }
      @if (pinned()) {
        <g class="pin" [attr.transform]="'translate(' + box.width + ' 0)'">
          <circle r="9" />
          <path d="M-2.5 -4.5h5M-1.7 -4.5v3.5l-1.8 2.5h7l-1.8 -2.5v-3.5zM0 1.5v3.5" />
        </g>
      }
    </svg>
  `,
  styleUrl: './node-shape.css',
})
export class NodeShape {
  readonly node = input.required<PlacedNode<NodeData>>();
  readonly group = input(false);
  readonly selected = input(false);
  readonly pinned = input(false);

  protected readonly lines = computed(() => {
    const { id, data, width, height } = this.node();
    return this.group() ? [] : linesIn(data?.label ?? id, { width, height }, NODE_TEXT);
  });

  /** The `d` of the outline, moved inward by `inset`. */
  protected outline(inset: number): string {
    const { shape, lane } = this.node().layoutOptions ?? {};
    const [cx, cy] = [this.node().width / 2, this.node().height / 2];
    const toTip = shape === 'diamond' ? inset * Math.SQRT2 : inset;
    const [rx, ry] = [cx - toTip, cy - toTip];
    if (shape === 'diamond') return `M${cx - rx} ${cy}l${rx} ${-ry} ${rx} ${ry} ${-rx} ${ry}z`;
    const radius = lane ? 0 : CORNER_RADIUS - inset;
    const [a, b] = shape === 'ellipse' ? [rx, ry] : [Math.min(radius, rx), Math.min(radius, ry)];
    const [across, down, arc] = [2 * (rx - a), 2 * (ry - b), `a${a} ${b} 0 0 1`];
    return `M${inset + a} ${inset}h${across}${arc} ${a} ${b}v${down}${arc} ${-a} ${b}h${-across}${arc} ${-a} ${-b}v${-down}${arc} ${a} ${-b}z`;
  }
}
