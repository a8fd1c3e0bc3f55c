import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { ChartStore } from '../chart-store';
import { ORG_CHART_CONFIG } from '../config';
import { describeColumns } from '../csv/columns';
import { StaffFiles } from '../csv/staff-files';
import { PersonLink } from './person-link';

/** What the panel shows while nobody is selected. */
@Component({
  selector: 'app-overview-panel',
  imports: [PersonLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './overview-panel.html',
  styles: `
    dl {
      display: grid;
      grid-template-columns: auto 1fr;
      gap: 7px 12px;
      margin: 0;
    }
    dt {
      display: flex;
      gap: 3px;
    }
    dd {
      margin: 0;
    }
  `,
})
export class OverviewPanel {
  protected readonly store = inject(ChartStore);
  protected readonly files = inject(StaffFiles);
  protected readonly describeColumns = describeColumns;
  protected readonly most = inject(ORG_CHART_CONFIG).mostMatches;
  protected readonly query = signal('');
  protected readonly vacant = computed(() => this.store.people().filter(({ name }) => !name).length);
  protected readonly matches = computed(() => {
    const query = plain(this.query()).trim();
    return this.store
      .people()
      .filter(({ name, role }) => query && plain(`${name || 'vacant'} ${role}`).includes(query));
  });

  protected goToFirst(event: Event): void {
    event.preventDefault();
    this.store.select(this.matches().at(0)?.id, 'zoom');
  }
}

/** Without case or accents. */
function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
