import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Icon } from './icon';
import { Messages } from './messages';

@Component({
  selector: 'app-message-list',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-label': 'Messages', 'aria-live': 'polite' },
  template: `
    @for (message of messages.shown(); track message.text) {
      <div class="card" [class]="message.kind" [attr.role]="message.kind === 'error' ? 'alert' : 'status'">
        <app-icon class="sign" [name]="icons[message.kind]" />
        <p>{{ message.text }}</p>
        @if (message.action; as action) {
          <button class="button" (click)="messages.dismiss(message); action.run()">{{ action.label }}</button>
        }
        <button class="button quiet icon" aria-label="Dismiss" (click)="messages.dismiss(message)">
          <app-icon name="x" />
        </button>
      </div>
    }
  `,
  styles: `
    :host {
      position: fixed;
      inset: auto 12px 64px;
      z-index: 900;
      display: grid;
      gap: 8px;
      justify-items: center;
      pointer-events: none;
    }
    .card {
      display: flex;
      gap: 10px;
      align-items: center;
      max-width: min(640px, 100%);
      padding: 6px 6px 6px 14px;
      box-shadow: var(--shadow-raised);
      pointer-events: auto;
    }
    /* It goes by itself, so it should not take a click meant for the page. */
    .info {
      pointer-events: none;
    }
    button {
      pointer-events: auto;
    }
    p {
      padding: 4px 0;
      font-size: 13px;
      overflow-wrap: anywhere;
      white-space: pre-line;
    }
    .sign {
      color: var(--accent);
    }
    .warning .sign {
      color: var(--warning);
    }
    .error .sign {
      color: var(--danger);
    }
    /* The action goes under the text, which it would squeeze. */
    @media (max-width: 560px) {
      .card {
        display: grid;
        grid-template-columns: auto 1fr auto;
        row-gap: 2px;
      }
      .button:not(.icon) {
        grid-area: 2 / 2;
        justify-self: start;
      }
    }
  `,
})
export class MessageList {
  protected readonly messages = inject(Messages);
  protected readonly icons = { info: 'info', warning: 'triangle-alert', error: 'circle-alert' } as const;
}
