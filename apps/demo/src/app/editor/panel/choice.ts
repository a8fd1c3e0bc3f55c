import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';

/** A labelled list of values, each shown as words. */
@Component({
  selector: 'app-choice',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label class="field">
      {{ label() }}
      <select #list class="input" [disabled]="disabled()" (change)="chosen.emit(all()[list.selectedIndex])">
        @for (option of all(); track option) {
          <option [selected]="option === value()">{{ words()(option) }}</option>
        }
      </select>
    </label>
  `,
})
export class Choice<Value extends string | number> {
  readonly label = input.required<string>();
  readonly options = input.required<readonly Value[]>();
  readonly value = input.required<Value>();
  readonly disabled = input(false);
  /** Default: the value itself, as words. */
  readonly words = input((option: Value): string => {
    const text = String(option).replace('-', ' ');
    return text[0].toUpperCase() + text.slice(1).toLowerCase();
  });
  readonly chosen = output<Value>();

  /** A file may hold a value that is not on offer. */
  protected readonly all = computed(() => [...new Set([...this.options(), this.value()])]);
}
