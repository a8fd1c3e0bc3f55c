import { ChangeDetectionStrategy, Component, inject, output } from '@angular/core';
import { Creating, Editor, ShapeOutline, type Stencil } from '@ngx-autolayout/editor/diagram';
import { STENCILS } from './editor-config';

/** Shapes to drag onto the canvas. A click lets the layout find the place, after the selected shape if there is one. */
@Component({
  selector: 'app-palette',
  imports: [ShapeOutline],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'floating top left', role: 'group', 'aria-label': 'Palette' },
  template: `
    @for (entry of entries; track entry.stencil) {
      <button
        class="button quiet"
        [title]="entry.stencil.text + ': drag onto the canvas, or click'"
        [attr.aria-label]="'Add ' + entry.stencil.text"
        (mousedown)="$event.preventDefault()"
        (pointerdown)="used.emit(); creating.carry($event, entry.stencil)"
        (click)="click($event, entry.stencil)"
      >
        @if (entry.stencil.kind === 'text') {
          Aa
        } @else {
          <ed-shape-outline [shape]="entry.icon" />
        }
      </button>
    }
  `,
  styles: `
    :host {
      flex-direction: column;
    }
    .button {
      display: flex;
      width: 44px;
      height: 38px;
      padding: 0;
      cursor: grab;
      touch-action: none;
    }
    @media (max-width: 760px) {
      :host {
        flex-direction: row;
      }
      .button {
        width: 38px;
        height: 32px;
      }
    }
  `,
})
export class Palette {
  /** Emits before a shape is added. The canvas should then take the focus, which the shape's field hands back to it. */
  readonly used = output();
  protected readonly creating = inject(Creating);
  private readonly selection = inject(Editor).selection;

  protected readonly entries = STENCILS.map((stencil) => ({
    stencil,
    icon: { ...stencil, width: 28, height: 20 },
  }));

  /** A pointer's click is part of `carry`. This one serves the keyboard. */
  protected click({ detail }: MouseEvent, stencil: Stencil): void {
    if (detail) return;
    this.used.emit();
    void this.creating.place(stencil, this.selection.only());
  }
}
