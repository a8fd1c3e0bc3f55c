import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { EdgeLayoutOptions } from 'ngx-autolayout';
import { GraphEditor } from '../graph-editor';
import { changeEdge } from '../model/edits';
import { withEndLabel, withWishes } from '../model/items';
import { onOneLine } from '../model/text';
import type { GraphEdge } from '../model/work';
import { PlaygroundStore } from '../playground-store';
import { NumberField } from './number-field';

const ENDS = [
  { field: 'sourceLabel', name: 'Text at the source' },
  { field: 'targetLabel', name: 'Text at the target' },
] as const;

/** The `layoutOptions` of the selected edge. */
@Component({
  selector: 'app-edge-wishes',
  imports: [NumberField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel-section' },
  template: `
    @let wishes = edge().layoutOptions;
    <h2 class="panel-title">Selected edge</h2>
    <div class="field-pair">
      <app-number-field
        label="Weight"
        fallback="1"
        [step]="1"
        [value]="wishes?.weight"
        (changed)="wish({ weight: $event })"
      />
      <app-number-field
        label="Least length"
        fallback="1"
        [max]="100"
        [step]="1"
        [value]="wishes?.minLength"
        (changed)="setMinLength($event)"
      />
      @for (end of ends; track end.field) {
        <label class="field">
          {{ end.name }}
          <input #text class="input" [value]="textAt(end.field)" (change)="setEndLabel(end.field, text.value.trim())" />
        </label>
      }
    </div>
    <label class="check" title="constraint">
      <input
        #constraint
        type="checkbox"
        [checked]="wishes?.constraint ?? true"
        (change)="wish({ constraint: constraint.checked && undefined })"
      />
      Has a say in the layers
    </label>
  `,
})
export class EdgeWishes {
  readonly edge = input.required<GraphEdge>();

  private readonly store = inject(PlaygroundStore);
  private readonly editor = inject(GraphEditor);
  protected readonly ends = ENDS;

  protected textAt(end: (typeof ENDS)[number]['field']): string {
    return onOneLine(this.edge().data?.[end]);
  }

  protected wish(wishes: EdgeLayoutOptions): void {
    this.change(`Change ${Object.keys(wishes)[0]}`, (edge) => withWishes(edge, wishes));
  }

  protected setMinLength(layers: number | undefined): void {
    this.wish({ minLength: layers && Math.round(layers) });
  }

  protected setEndLabel(end: (typeof ENDS)[number]['field'], text: string): void {
    if (text !== this.textAt(end)) this.change(`Change ${end}`, (edge) => withEndLabel(edge, end, text));
  }

  private change(label: string, change: (edge: GraphEdge) => GraphEdge): void {
    this.editor.edit(label, changeEdge(this.store.graph(), this.edge().id, change));
  }
}
