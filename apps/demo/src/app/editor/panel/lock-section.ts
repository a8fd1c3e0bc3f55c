import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Commands, LOCKS } from '@ngx-autolayout/editor/diagram';

@Component({
  selector: 'app-lock-section',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel-section' },
  template: `
    <h2 class="panel-title">Locks</h2>
    <div class="field-pair">
      @for (lock of locks; track lock.id) {
        <label class="check">
          <input type="checkbox" [checked]="lock.active?.()" (change)="lock.run()" />{{ lock.label }}
        </label>
      }
    </div>
  `,
  styles: `
    .field-pair {
      row-gap: 0;
    }
  `,
})
export class LockSection {
  private readonly commands = inject(Commands);
  protected readonly locks = LOCKS.flatMap((lock) => this.commands.get(`lock-${lock}`) ?? []);
}
