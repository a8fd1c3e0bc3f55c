import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';

export interface Choice<Value> {
  value: Value;
  name: string;
}

export function choicesOf<const Value extends string>(...values: Value[]): Choice<Value>[] {
  return values.map((value) => ({ value, name: value }));
}

/** One of some values, or none. */
@Component({
  selector: 'app-choice-field',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label class="field">
      {{ label() }}
      <select
        #field
        class="input"
        (change)="changed.emit(field.selectedIndex ? choices()[field.selectedIndex - 1].value : undefined)"
      >
        <option [selected]="(value() ?? null) === null">{{ fallback() }}</option>
        @for (choice of choices(); track choice.value) {
          <option [selected]="choice.value === value()">{{ choice.name }}</option>
        }
      </select>
    </label>
  `,
})
export class ChoiceField<Value> {
  readonly label = input.required<string>();
  readonly value = input.required<Value | null | undefined>();
  readonly choices = input.required<readonly Choice<Value>[]>();
  /** The name of choosing none. */
  readonly fallback = input('none');
  readonly changed = output<Value | undefined>();
}
