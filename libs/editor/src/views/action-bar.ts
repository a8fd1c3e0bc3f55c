import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Camera } from '../canvas/camera';
import { Scene } from '../canvas/scene';
import { Commands } from '../commands/commands';
import { clamp, overlaps } from '../geometry/plane';
import { Drag } from '../gestures/drag';
import { Editor } from '../state/editor';
import { TextEditing } from '../state/text-editing';
import { CommandButton } from './command-button';

const FOR_SHAPES = ['add-next', 'connect', 'group', 'ungroup', 'duplicate', 'delete'];
const FOR_LINES = ['edit-text', 'lock', 'delete'];
/** In screen pixels. The gap leaves room for a port. */
const GAP = 28;
const BUTTON = { mouse: 28, finger: 40 };

/** The likeliest commands, beside the selection. */
@Component({
  selector: 'ed-action-bar',
  imports: [CommandButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (place(); as at) {
      <div
        class="card"
        role="group"
        aria-label="Actions"
        data-own-pointer
        [style.left.px]="at.x"
        [style.top.px]="at.y"
        [style.--control-height.px]="button"
      >
        @for (id of ids(); track id) {
          <ed-command [name]="id" [tabbable]="false" />
        }
      </div>
    }
  `,
  styles: `
    div {
      --command-padding: 0;
      position: absolute;
      display: grid;
      border-radius: var(--radius);
      pointer-events: auto;
    }
  `,
})
export class ActionBar {
  private readonly editor = inject(Editor);
  private readonly scene = inject(Scene);
  private readonly camera = inject(Camera);
  private readonly drag = inject(Drag);
  private readonly text = inject(TextEditing);
  private readonly commands = inject(Commands);
  protected readonly button = matchMedia('(pointer: coarse)').matches ? BUTTON.finger : BUTTON.mouse;

  protected readonly ids = computed(() =>
    (this.editor.selection.shapes().length ? FOR_SHAPES : FOR_LINES).filter((id) => this.commands.enabled(id)),
  );

  protected readonly place = computed(() => {
    const busy = this.drag.feedback() || this.text.id() !== undefined || this.editor.tool() !== 'pointer';
    const bounds = busy ? undefined : this.scene.bounds(this.editor.selection.ids());
    if (!bounds) return undefined;
    const { scale, width, height } = this.camera.view();
    const box = { ...this.camera.onScreen(bounds), width: bounds.width * scale, height: bounds.height * scale };
    if (!overlaps(box, { x: 0, y: 0, width, height })) return undefined;
    const length = this.ids().length * this.button;
    const right = box.x + box.width + GAP;
    return {
      x: clamp(right + this.button > width ? box.x - GAP - this.button : right, 4, width - this.button - 4),
      y: clamp(box.y + (box.height - length) / 2, 4, height - length - 4),
    };
  });
}
