import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ChevronsDownUp, ChevronsUpDown } from 'lucide';
import { provideLayout } from 'ngx-autolayout';
import { download } from '../shared/files/download';
import { DirectionSwitch } from '../shared/toolbar/direction-switch';
import { type PageFiles, Toolbar } from '../shared/toolbar/toolbar';
import { Icon } from '../shared/ui/icon';
import { ChartCanvas } from './canvas/chart-canvas';
import { ChartStore } from './chart-store';
import { ORG_CHART_CONFIG } from './config';
import { readPeople, writePeople } from './csv/people-csv';
import { SMALL_SAMPLE, SMALL_SAMPLE_COLLAPSED, largeSample } from './model/samples';
import { OverviewPanel } from './panel/overview-panel';
import { PersonPanel } from './panel/person-panel';

@Component({
  selector: 'app-org-chart',
  imports: [ChartCanvas, DirectionSwitch, Icon, OverviewPanel, PersonPanel, Toolbar],
  providers: [
    ChartStore,
    provideLayout({
      worker: () => new Worker(new URL('../shared/workers/native.worker', import.meta.url), { type: 'module' }),
    }),
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: './org-chart.html',
})
export class OrgChart {
  protected readonly store = inject(ChartStore);
  protected readonly icons = { collapse: ChevronsDownUp, expand: ChevronsUpDown };
  private readonly limits = inject(ORG_CHART_CONFIG).limits;
  protected readonly files: PageFiles = {
    clear: () => this.store.open('New', [], false),
    samples: [
      {
        label: '15 made-up people',
        run: () => this.store.open('Open the small sample', SMALL_SAMPLE, true, SMALL_SAMPLE_COLLAPSED),
      },
      { label: '500 made-up people', run: () => this.store.open('Open the large sample', largeSample(), true) },
    ],
    open: {
      accept: '.csv,.tsv,.txt',
      maxBytes: this.limits.bytes,
      load: (text, name) => this.store.open(`Open ${name}`, readPeople(text, this.limits), false),
    },
    exports: [{ label: 'CSV', run: () => download('org-chart.csv', writePeople(this.store.people()), 'text/csv') }],
  };

  /** Under the selected person, or else under the first at the top. */
  protected add(): void {
    this.store.add((this.store.selected() ?? this.store.visible().at(0))?.id ?? null);
  }
}
