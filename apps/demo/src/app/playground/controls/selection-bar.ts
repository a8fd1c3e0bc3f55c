import {
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  computed,
  inject,
  output,
  viewChild,
} from '@angular/core';
import { GraphEditor } from '../graph-editor';
import { onOneLine } from '../model/text';
import { PlaygroundStore } from '../playground-store';

/** Floats over the drawing with the label and the pins of what is selected. */
@Component({
  selector: 'app-selection-bar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let source = editor.connectingFrom();
    @if (source !== undefined) {
      <div class="floating bottom right" role="status">
        <p>Choose the node that {{ editor.labelOf(source) }} leads to.</p>
        <button class="button quiet" (click)="editor.toggleConnecting()">Cancel</button>
      </div>
    } @else if (editor.selection(); as selection) {
      <div class="floating bottom right" role="group" aria-label="Selection">
        <!-- A field for each selection, so that text half typed never lands on the next. -->
        @for (each of [selection]; track each.kind + each.id) {
          <input
            #field
            class="input"
            aria-label="Label"
            placeholder="Label"
            [value]="label()"
            (change)="editor.relabel(each, field.value.trim())"
            (keydown.enter)="done.emit()"
            (keydown.escape)="field.value = label(); done.emit()"
          />
        }
        @if (editor.node(); as node) {
          @let anchored = store.work().anchorId === node.id;
          <button
            class="button quiet"
            title="fixedX"
            [attr.aria-pressed]="(node.fixedX ?? null) !== null"
            (click)="editor.togglePin('x')"
          >
            Pin x
          </button>
          <button
            class="button quiet"
            title="fixedY"
            [attr.aria-pressed]="(node.fixedY ?? null) !== null"
            (click)="editor.togglePin('y')"
          >
            Pin y
          </button>
          <button
            class="button quiet"
            title="anchorId: this node stays still while the others make room"
            [attr.aria-pressed]="anchored"
            (click)="store.change('Change anchor', { anchorId: anchored ? null : node.id })"
          >
            Anchor
          </button>
        }
      </div>
    }
  `,
  styles: `
    p {
      padding: 0 8px;
      font-size: 13px;
      overflow-wrap: anywhere;
    }
    .input {
      flex: 1;
      width: clamp(80px, 12vw, 170px);
    }
    @media (max-width: 560px) {
      /* Over the zoom buttons, and wholly. */
      .floating.bottom.right {
        inset: auto 6px 6px;
        padding: 6px;
        justify-content: space-between;
      }
    }
  `,
})
export class SelectionBar {
  /** The user has finished with the label. */
  readonly done = output();

  protected readonly store = inject(PlaygroundStore);
  protected readonly editor = inject(GraphEditor);
  private readonly field = viewChild<ElementRef<HTMLInputElement>>('field');

  protected readonly label = computed(() => onOneLine((this.editor.node() ?? this.editor.edge())?.data?.label));

  editLabel(): void {
    this.field()?.nativeElement.focus();
    this.field()?.nativeElement.select();
  }
}
