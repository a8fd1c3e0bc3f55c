import { ChangeDetectionStrategy, Component, model } from '@angular/core';
import { Icon } from '../ui/icon';

@Component({
  selector: 'app-direction-switch',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'segmented', role: 'group', 'aria-label': 'Direction' },
  template: `
    <button class="button" [attr.aria-pressed]="direction() === 'DOWN'" (click)="direction.set('DOWN')">
      <app-icon name="arrow-down" /><span class="wide-only">Vertical</span>
    </button>
    <button class="button" [attr.aria-pressed]="direction() === 'RIGHT'" (click)="direction.set('RIGHT')">
      <app-icon name="arrow-right" /><span class="wide-only">Horizontal</span>
    </button>
  `,
})
export class DirectionSwitch {
  readonly direction = model.required<'DOWN' | 'RIGHT'>();
}
