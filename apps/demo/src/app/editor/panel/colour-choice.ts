import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { COLOURS } from '../editor-config';
import { Choice } from './choice';

/** A colour by its name, where a row of swatches would take too much room. */
@Component({
  selector: 'app-colour-choice',
  imports: [Choice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-choice
      [label]="label()"
      [options]="colours"
      [words]="nameOf"
      [value]="value()"
      [disabled]="disabled()"
      (chosen)="chosen.emit($event)"
    />
  `,
})
export class ColourChoice {
  readonly label = input.required<string>();
  readonly value = input.required<string>();
  /** The name of `auto`. */
  readonly plain = input('Plain');
  readonly disabled = input(false);
  readonly chosen = output<string>();

  protected readonly colours = ['auto', ...Object.values(COLOURS)];
  protected readonly nameOf = (colour: string): string =>
    colour === 'auto' ? this.plain() : (Object.entries(COLOURS).find(([, each]) => each === colour)?.[0] ?? colour);
}
