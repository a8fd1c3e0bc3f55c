import { CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { IconNode } from 'lucide';
import { Icon } from '../ui/icon';
import type { IconName } from '../ui/icons';

export interface Action {
  /** Its name in a menu. */
  label: string;
  disabled?: boolean;
  run(): unknown;
}

/** A button for one action, or for a menu of several. Without any it is not shown. */
@Component({
  selector: 'app-action-button',
  imports: [CdkMenu, CdkMenuItem, CdkMenuTrigger, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (actions().length > 1) {
      <button #trigger class="button quiet" [title]="hint() ?? label()" [cdkMenuTriggerFor]="menu">
        <app-icon [name]="icon()" /><span class="wide-only">{{ label() }}</span>
      </button>
      <ng-template #menu>
        <div cdkMenu class="menu">
          @for (action of actions(); track action.label) {
            <!-- A dialog hands the focus back to where it was, and by then the menu is gone. -->
            <button
              cdkMenuItem
              class="menu-item"
              [cdkMenuItemDisabled]="!!action.disabled"
              (cdkMenuItemTriggered)="trigger.focus(); chosen.emit(action)"
            >
              {{ action.label }}
            </button>
          }
        </div>
      </ng-template>
    } @else if (actions().length) {
      <button class="button quiet" [title]="hint() ?? label()" (click)="chosen.emit(actions()[0])">
        <app-icon [name]="icon()" /><span class="wide-only">{{ label() }}</span>
      </button>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
  `,
})
export class ActionButton {
  readonly label = input.required<string>();
  readonly icon = input.required<IconName | IconNode>();
  readonly hint = input<string>();
  readonly actions = input.required<readonly Action[]>();
  readonly chosen = output<Action>();
}
