import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import {
  CAPS,
  CommandButton,
  DASHES,
  defaultStyleOf,
  Editor,
  LABEL_SIDES,
  type LineStyle,
  ROUTINGS,
  styleAllLines,
  styleLines,
  styleOf,
} from '@ngx-autolayout/editor/diagram';
import { Choice } from './choice';
import { ColourChoice } from './colour-choice';
import { Swatches } from './swatches';

/** The style of the selected lines, or, with none selected, the defaults of all. */
@Component({
  selector: 'app-line-section',
  imports: [Choice, ColourChoice, CommandButton, Swatches],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel-section' },
  template: `
    @let now = style();
    <h2 class="panel-title">{{ title() }}</h2>
    <app-swatches label="Line colour" [value]="now.colour" [disabled]="locked()" (chosen)="set({ colour: $event })" />
    <div class="field-pair">
      @for (field of fields; track field.key) {
        <app-choice
          [label]="field.label"
          [options]="field.options"
          [value]="now[field.key]"
          [disabled]="locked()"
          (chosen)="setField(field.key, $event)"
        />
      }
      <app-choice
        label="Opacity"
        [options]="opacities"
        [words]="percent"
        [value]="now.opacity"
        [disabled]="locked()"
        (chosen)="set({ opacity: $event })"
      />
      <app-colour-choice
        label="Cap colour"
        plain="As the line"
        [value]="now.capColour"
        [disabled]="locked()"
        (chosen)="set({ capColour: $event })"
      />
    </div>
    @if (lines().length) {
      <div class="row">
        <ed-command name="lock" worded />
        <ed-command name="reroute" />
        <ed-command name="reset-style" />
      </div>
    }
  `,
})
export class LineSection {
  private readonly editor = inject(Editor);
  protected readonly lines = this.editor.selection.lines;
  protected readonly fields: { key: keyof LineStyle; label: string; options: readonly (string | number)[] }[] = [
    { key: 'routing', label: 'Routing', options: ROUTINGS },
    { key: 'labelSide', label: 'Label side', options: LABEL_SIDES },
    { key: 'sourceCap', label: 'Start cap', options: CAPS },
    { key: 'targetCap', label: 'End cap', options: CAPS },
    { key: 'width', label: 'Width', options: [1, 2, 3, 4, 6] },
    { key: 'dash', label: 'Dash', options: DASHES },
  ];
  protected readonly opacities = [1, 0.75, 0.5, 0.25];
  protected readonly percent = (share: number): string => `${Math.round(share * 100)}%`;
  protected readonly title = computed(
    () => ['All lines', 'Line'][this.lines().length] ?? `${this.lines().length} lines`,
  );
  protected readonly locked = computed(() => this.lines().length > 0 && this.lines().every((line) => line.locked));
  protected readonly style = computed(() => {
    const [diagram, line] = [this.editor.diagram(), this.lines().at(0)];
    return line ? styleOf(diagram, line) : defaultStyleOf(diagram);
  });

  protected setField(key: keyof LineStyle, value: string | number): void {
    this.set({ [key]: value });
  }

  protected set(style: Partial<LineStyle>): void {
    const ids = this.lines().map(({ id }) => id);
    if (ids.length) this.editor.edit('Style line', (diagram) => styleLines(diagram, ids, style));
    else this.editor.edit('Style all lines', (diagram) => styleAllLines(diagram, style));
  }
}
