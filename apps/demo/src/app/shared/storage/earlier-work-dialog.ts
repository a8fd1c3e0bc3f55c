import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, type ElementRef, inject, signal, viewChild } from '@angular/core';
import { Icon } from '../ui/icon';
import { MOST_SHELVED, type Shelf, type Shelved } from './shelf';

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Lists a shelf, and closes with the piece that is to come back. */
@Component({
  selector: 'app-earlier-work-dialog',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'dialog' },
  template: `
    <h2>Earlier work</h2>
    <p class="hint">
      What New, Sample, Open or another tab replaces is kept in this browser, up to the last {{ most }} times.
    </p>
    <ul>
      @for (piece of pieces(); track piece.key) {
        <li>
          <p>
            {{ piece.summary }}
            <span class="hint"
              >{{ time.format(piece.time) }}{{ piece.reason === 'other-tab' ? ', from another tab' : '' }}</span
            >
          </p>
          @if (doomed() === piece) {
            <button class="button danger" (click)="remove(piece)">Delete for good</button>
          } @else {
            <button class="button" (click)="dialog.close(piece)">Bring back</button>
          }
          <button
            class="button quiet icon"
            [attr.aria-label]="doomed() === piece ? 'Keep' : 'Delete'"
            (click)="doomed.set(doomed() === piece ? undefined : piece)"
          >
            <app-icon [name]="doomed() === piece ? 'x' : 'trash'" />
          </button>
        </li>
      } @empty {
        <li class="muted">Nothing has been replaced yet.</li>
      }
    </ul>
    <div class="dialog-actions"><button #close class="button" (click)="dialog.close()">Close</button></div>
  `,
  styles: `
    ul {
      display: grid;
      gap: 10px;
      margin: 0;
      padding: 0;
    }
    li {
      display: flex;
      gap: 4px;
      align-items: center;
    }
    li p {
      flex: 1;
      font-size: 13px;
      overflow-wrap: anywhere;
    }
    li .hint {
      display: block;
    }
  `,
})
export class EarlierWorkDialog {
  private readonly shelf = inject<Shelf>(DIALOG_DATA);
  private readonly closeButton = viewChild.required<ElementRef<HTMLElement>>('close');
  protected readonly dialog = inject<DialogRef<Shelved>>(DialogRef);
  protected readonly pieces = signal(this.shelf.list());
  /** Deleting cannot be undone, so it takes a second press. */
  protected readonly doomed = signal<Shelved | undefined>(undefined);
  protected readonly most = MOST_SHELVED;
  protected readonly time = TIME;

  protected remove(piece: Shelved): void {
    this.shelf.remove(piece);
    this.pieces.set(this.shelf.list());
    this.closeButton().nativeElement.focus();
  }
}
