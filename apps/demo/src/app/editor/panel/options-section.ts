import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { CommandButton, Commands, Editor, type EditorOptions } from '@ngx-autolayout/editor/diagram';
import { ALGORITHMS, DIRECTIONS } from '../stored-editor';
import { Choice } from './choice';

@Component({
  selector: 'app-options-section',
  imports: [Choice, CommandButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel-section' },
  template: `
    <h2 class="panel-title">Canvas</h2>
    <p class="hint">
      Double-click to add a shape, and drag from a dot on its border to connect it. <kbd>?</kbd> lists all shortcuts.
    </p>
    <div class="field-pair">
      <app-choice
        label="Arrange as"
        [options]="algorithms"
        [value]="options().algorithm"
        (chosen)="set('algorithm', $event)"
      />
      <app-choice
        label="Direction"
        [options]="directions"
        [value]="options().direction"
        (chosen)="set('direction', $event)"
      />
    </div>
    <div>
      @for (option of switches; track option.key) {
        <label class="check">
          <input #box type="checkbox" [checked]="options()[option.key]" (change)="set(option.key, box.checked)" />
          {{ option.label }}
        </label>
      }
    </div>
    @if (commands.enabled('allow-selecting')) {
      <ed-command name="allow-selecting" worded />
    }
  `,
})
export class OptionsSection {
  protected readonly options = inject(Editor).options;
  protected readonly commands = inject(Commands);
  protected readonly algorithms = ALGORITHMS;
  protected readonly directions = DIRECTIONS;
  protected readonly switches = [
    { key: 'snapToGrid', label: 'Snap to the grid' },
    { key: 'snapToShapes', label: 'Snap to other shapes' },
    { key: 'forbidNegative', label: 'No negative coordinates' },
    { key: 'toggleSelection', label: 'A click toggles selection' },
    { key: 'bandEncloses', label: 'Rubber band must enclose' },
    { key: 'wheelZooms', label: 'The wheel zooms' },
    { key: 'clickEditsText', label: 'One click edits text' },
  ] as const;

  protected set<Key extends keyof EditorOptions>(key: Key, value: EditorOptions[Key]): void {
    this.options.update((options) => ({ ...options, [key]: value }));
  }
}
