import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { messageOf } from '../../shared/ui/messages';

/** Takes the text in, or throws to have the dialog show why not. */
export type PasteHandler = (text: string) => Promise<void>;

@Component({
  selector: 'app-paste-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'dialog wide' },
  template: `
    <h2>Paste a graph</h2>
    <label class="field">
      DOT, BPMN, or JSON: this library's, node-link, or that of ELK, graphlib or ngx-graph
      <textarea
        #field
        class="input code"
        rows="14"
        spellcheck="false"
        [placeholder]="example"
        [attr.aria-invalid]="!!problem()"
        (input)="problem.set('')"
        (keydown.control.enter)="submit(field.value)"
      ></textarea>
    </label>
    @if (problem()) {
      <p class="note error" role="alert">{{ problem() }}</p>
    }
    <div class="dialog-actions">
      <button class="button" (click)="dialog.close()">Cancel</button>
      <button class="button primary" (click)="submit(field.value)">Lay out</button>
    </div>
  `,
})
export class PasteDialog {
  private readonly load = inject<PasteHandler>(DIALOG_DATA);
  protected readonly dialog = inject(DialogRef);
  protected readonly problem = signal('');
  protected readonly example = 'digraph {\n  idea -> draft -> review -> done\n  review -> draft [label="again"]\n}';

  protected async submit(text: string): Promise<void> {
    try {
      await this.load(text || this.example);
      this.dialog.close();
    } catch (error) {
      this.problem.set(messageOf(error));
    }
  }
}
