import { CdkMenuTrigger } from '@angular/cdk/menu';
import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { Icon } from '../shared/ui/icon';
import { KindMenu } from './kind-menu';
import type { Kind } from './task';

/** The round plus on a link or after a last step. */
@Component({
  selector: 'app-add-button',
  imports: [CdkMenuTrigger, Icon, KindMenu],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-kind-menu #kinds [canUnlink]="canUnlink()" (chosen)="chosen.emit($event)" (unlink)="unlink.emit()" />
    <button [attr.aria-label]="label()" [title]="label()" [cdkMenuTriggerFor]="kinds.menu() ?? null">
      <app-icon name="plus" />
    </button>
  `,
  styles: `
    button {
      --icon-size: 13px;
      display: grid;
      place-items: center;
      width: 22px;
      height: 22px;
      padding: 0;
      border: 1px solid var(--border-strong);
      border-radius: 50%;
      background: var(--surface);
      color: var(--text-muted);
      cursor: pointer;
      pointer-events: auto;
    }
    @media (pointer: coarse) {
      /* It is hit further out than it shows. */
      button {
        position: relative;
        scale: min(var(--finger-scale), 1.4);
      }
      button::after {
        position: absolute;
        inset: -8px;
        content: '';
      }
    }
    button:is(:hover, :focus-visible, [aria-expanded='true']) {
      border-color: var(--accent);
      background: var(--accent);
      color: var(--on-accent);
    }
  `,
})
export class AddButton {
  readonly label = input.required<string>();
  readonly canUnlink = input(false);
  readonly chosen = output<Kind>();
  readonly unlink = output();
}
