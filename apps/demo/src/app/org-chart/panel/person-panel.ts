import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Icon } from '../../shared/ui/icon';
import { Avatar } from '../avatar';
import { ChartStore } from '../chart-store';
import { ORG_CHART_CONFIG } from '../config';
import { type Person, titleOf } from '../model/person';
import { PersonLink } from './person-link';

const ARRANGEMENTS = [
  { team: undefined, name: 'Automatic' },
  { team: 'row', name: 'Row' },
  { team: 'stack', name: 'Stack' },
] as const;

/** The properties of the selected person. */
@Component({
  selector: 'app-person-panel',
  imports: [Avatar, Icon, PersonLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './person-panel.html',
  styles: `
    header {
      display: flex;
      gap: 12px;
      align-items: center;
    }
    header div {
      flex: 1;
      min-width: 0;
      overflow-wrap: anywhere;
    }
    header h2 {
      font-size: 15px;
      line-height: 1.3;
    }
  `,
})
export class PersonPanel {
  readonly person = input.required<Person>();

  protected readonly store = inject(ChartStore);
  protected readonly textLength = inject(ORG_CHART_CONFIG).limits.textLength;
  protected readonly titleOf = titleOf;
  protected readonly arrangements = ARRANGEMENTS;
  protected readonly reports = computed(() => this.store.hierarchy().reportsOf(this.person().id));
  protected readonly team = computed(() => new Set(this.store.hierarchy().below(this.person().id)));
  protected readonly colleagues = computed(() => this.store.hierarchy().colleaguesOf(this.person()));
  protected readonly across = computed(() => this.store.direction() === 'RIGHT');
  /** Everyone outside the person's own team. */
  protected readonly managers = computed(() =>
    this.store
      .people()
      .filter((other) => other !== this.person() && !this.team().has(other))
      .sort((a, b) => titleOf(a).localeCompare(titleOf(b))),
  );

  protected setCapacity(field: HTMLInputElement): void {
    const capacity = field.value ? Math.min(Math.max(Math.round(field.valueAsNumber), 0), 100) : undefined;
    // Also when the value stays as it was, the field must not go on showing what was typed.
    field.value = String(capacity ?? '');
    if (capacity !== this.person().capacity) this.store.set(this.person().id, 'Change a capacity', { capacity });
  }

  protected chooseManager({ selectedIndex }: HTMLSelectElement): void {
    this.store.move(this.person().id, { relation: 'under', id: this.managers()[selectedIndex - 1]?.id ?? null });
  }
}
