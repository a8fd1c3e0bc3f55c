import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Avatar } from '../avatar';
import { ChartStore } from '../chart-store';
import type { Person } from '../model/person';

/** A button that goes to a person's card. */
@Component({
  selector: 'app-person-link',
  imports: [Avatar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button (click)="store.select(person().id, 'zoom')">
      <app-avatar [person]="person()" />
      <span>
        {{ person().name || 'Vacant' }}
        <span class="hint">{{ person().role }}</span>
      </span>
    </button>
  `,
  styles: `
    button {
      display: flex;
      gap: 10px;
      align-items: center;
      width: calc(100% + 12px);
      margin: 0 -6px;
      padding: 5px 6px;
      border: 0;
      border-radius: var(--radius);
      background: none;
      color: inherit;
      font: 500 13px / 1.3 var(--font);
      text-align: start;
      overflow-wrap: anywhere;
      cursor: pointer;
    }
    button:hover {
      background: var(--surface-2);
    }
    app-avatar {
      font-size: 11px;
    }
    .hint {
      display: block;
      font-weight: 400;
    }
  `,
})
export class PersonLink {
  readonly person = input.required<Person>();
  protected readonly store = inject(ChartStore);
}
