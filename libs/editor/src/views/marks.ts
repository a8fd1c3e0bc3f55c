import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Camera } from '../canvas/camera';
import { Scene } from '../canvas/scene';
import { frameOf } from '../edits/resize';
import { outlineOf } from '../geometry/outline';
import { Drag } from '../gestures/drag';
import type { Shape } from '../model/diagram';
import { shapeById } from '../model/lookup';
import { Editor } from '../state/editor';

/** What is drawn over the diagram only to be seen: frames, the rubber band, guides, the drop target and the hint. */
@Component({
  selector: 'ed-marks',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <svg aria-hidden="true">
      <path class="limit" [attr.d]="limit()" />
      <path class="frames" [attr.d]="frames()" />
      <path class="band" [attr.d]="band()" />
      <path class="target" [attr.d]="target()" />
      @for (guide of feedback()?.guides; track $index) {
        <path class="guide" [attr.d]="trace(guide)" />
      }
    </svg>
    @if (feedback()?.hint; as hint) {
      @let at = camera.onScreen(hint.at);
      <span class="drag-hint" [class.refused]="hint.refused" [style.left.px]="at.x + 14" [style.top.px]="at.y + 18">{{
        hint.text
      }}</span>
    }
  `,
  styles: `
    svg {
      position: absolute;
      width: 100%;
      height: 100%;
      fill: none;
      stroke: var(--accent);
    }
    .limit {
      stroke: var(--border-strong);
    }
    .band {
      fill: color-mix(in srgb, var(--accent) 10%, transparent);
    }
    .target {
      stroke: var(--success);
      stroke-width: 5;
      stroke-linejoin: round;
      opacity: 0.6;
    }
    .guide {
      stroke: var(--hue-4);
      stroke-dasharray: 4 3;
    }
    .drag-hint {
      position: absolute;
      padding: 2px 8px;
      border-radius: 4px;
      background: var(--text);
      color: var(--surface);
      font-size: 12px;
      white-space: nowrap;
    }
    .refused {
      background: var(--danger);
    }
  `,
})
export class Marks {
  private readonly editor = inject(Editor);
  private readonly scene = inject(Scene);
  protected readonly camera = inject(Camera);
  protected readonly feedback = inject(Drag).feedback;

  protected readonly frames = computed(() => {
    const { selection, shown } = this.editor;
    const boxes = new Set<Shape | undefined>([...selection.shapes(), frameOf(shown(), selection.ids())]);
    return [...boxes].map((box) => (box ? this.trace(outlineOf({ ...box, kind: 'box' })) : '')).join('');
  });

  protected readonly band = computed(() => {
    const band = this.feedback()?.band;
    return band ? this.trace(outlineOf({ ...band, id: '', kind: 'box', text: '' })) : '';
  });

  protected readonly target = computed(() => {
    const id = this.feedback()?.targetId;
    const shape = shapeById(this.editor.shown(), id);
    return this.trace(shape ? outlineOf(shape) : (this.scene.line(id)?.path ?? []));
  });

  /** The two axes, while nothing may cross them. */
  protected readonly limit = computed(() => {
    const { x, y, width, height } = this.camera.view();
    return this.editor.options().forbidNegative ? `M${x} ${Math.max(y, height)}V${y}H${Math.max(x, width)}` : '';
  });

  protected trace(points: readonly Point[]): string {
    const pixels = points.map((point) => this.camera.onScreen(point));
    return pixels.map(({ x, y }, index) => `${index ? 'L' : 'M'}${x} ${y}`).join('');
  }
}
