import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { Commands } from '@ngx-autolayout/editor/diagram';

const GESTURES = {
  'Next or previous item': ['Tab', 'Shift+Tab'],
  'Add to the selection': ['Ctrl+click'],
  'Select a member of a group': ['Click again'],
  'Add a shape, or edit text': ['Double-click'],
  'New line in a text': ['Shift+Enter'],
  'Add or remove a bend': ['Ctrl+Shift+click'],
  'End a multi-point line': ['Enter', 'Double-click'],
  'Show the pivot': ['Click the rotate handle'],
  'No snapping or connecting': ['Alt+drag'],
  'Resize in proportion': ['Shift+drag'],
  Pan: ['Wheel', 'Space+drag'],
  Zoom: ['Ctrl+wheel', 'Pinch'],
  'Context menu': ['Shift+F10', 'Long press'],
};

const rowsOf = (keysByLabel: Record<string, string[]>) =>
  Object.entries(keysByLabel).map(([label, keys]) => ({ label, keys }));

@Component({
  selector: 'app-help-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'dialog' },
  template: `
    <header class="row">
      <h2>Shortcuts</h2>
      <span class="hint spacer">On a Mac, Cmd stands for Ctrl.</span>
      <button class="button" (click)="dialog.close()">Close</button>
    </header>
    <div class="columns">
      @for (section of sections; track section.title) {
        <section>
          <h3 class="panel-title">{{ section.title }}</h3>
          <dl>
            @for (row of section.rows; track row.label) {
              <div>
                <dt>{{ row.label }}</dt>
                <dd>
                  @for (key of row.keys; track key) {
                    <kbd>{{ key.replace('Arrow', '') }}</kbd>
                  }
                </dd>
              </div>
            }
          </dl>
        </section>
      }
    </div>
  `,
  styles: `
    :host {
      --dialog-width: 1040px;
    }
    .columns {
      columns: 280px;
      column-gap: 32px;
      font-size: 13px;
    }
    section {
      padding-bottom: 14px;
      break-inside: avoid;
    }
    dl,
    dd {
      margin: 0;
    }
    dl div,
    dd {
      display: flex;
      gap: 4px;
      align-items: center;
      justify-content: space-between;
      min-height: 24px;
    }
  `,
})
export class HelpDialog {
  protected readonly dialog = inject(DialogRef);
  protected readonly sections = [
    { title: 'Pointer and focus', rows: rowsOf(GESTURES) },
    ...inject<Commands['sections']>(DIALOG_DATA).map(({ title, commands }) => ({
      title,
      rows: commands.flatMap(({ label, keys }) => (keys ? [{ label, keys }] : [])),
    })),
    { title: 'File', rows: rowsOf({ Open: ['Ctrl+O'], Save: ['Ctrl+S'] }) },
  ].filter(({ rows }) => rows.length);
}
