import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import {
  CommandButton,
  Commands,
  Editor,
  type Font,
  FONT_FAMILIES,
  FONT_SIZE,
  TextEditing,
} from '@ngx-autolayout/editor/diagram';
import { Choice } from './choice';
import { Swatches } from './swatches';

/** The font of the selected shapes' text and the selected lines' labels. */
@Component({
  selector: 'app-text-section',
  imports: [Choice, CommandButton, Swatches],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel-section' },
  template: `
    @let locked = !commands.enabled('bold');
    <h2 class="panel-title">{{ selection.shapes().length ? 'Text' : 'Label' }}</h2>
    <app-swatches
      label="Text colour"
      [value]="font().colour ?? 'auto'"
      [disabled]="locked"
      (chosen)="text.restyle('Text colour', { colour: $event })"
    />
    <div class="field-pair">
      <app-choice
        label="Font"
        [options]="families"
        [value]="font().family ?? 'sans'"
        [disabled]="locked"
        (chosen)="text.restyle('Font', { family: $event })"
      />
      <app-choice
        label="Size"
        [options]="sizes"
        [value]="font().size ?? usualSize"
        [disabled]="locked"
        (chosen)="text.restyle('Font size', { size: $event })"
      />
    </div>
    <div class="row">
      @for (id of styles; track id) {
        <ed-command [name]="id" />
      }
      @if (commands.enabled('align-top')) {
        @for (id of levels; track id) {
          <ed-command [name]="id" />
        }
      }
    </div>
  `,
  styles: `
    .row:last-child {
      gap: 4px;
    }
  `,
})
export class TextSection {
  protected readonly selection = inject(Editor).selection;
  protected readonly commands = inject(Commands);
  protected readonly text = inject(TextEditing);
  protected readonly families = FONT_FAMILIES;
  protected readonly usualSize = FONT_SIZE;
  protected readonly sizes = [10, 12, FONT_SIZE, 16, 20, 24, 32];
  protected readonly styles = [
    'bold',
    'italic',
    'underline',
    'align-left',
    'align-center',
    'align-right',
    'align-justify',
  ];
  protected readonly levels = ['align-top', 'align-middle', 'align-bottom'];
  protected readonly font = computed(
    (): Font => [...this.selection.shapes(), ...this.selection.lines()].at(0)?.font ?? {},
  );
}
