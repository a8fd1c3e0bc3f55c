import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ChevronsDownUp, ChevronsUpDown } from 'lucide';
import { provideLayout } from 'ngx-autolayout';
import { DirectionSwitch } from '../shared/toolbar/direction-switch';
import { type PageFiles, Toolbar } from '../shared/toolbar/toolbar';
import { Icon } from '../shared/ui/icon';
import { ChartCanvas } from './canvas/chart-canvas';
import { ChartStore } from './chart-store';
import { StaffFiles } from './csv/staff-files';
import type { Person } from './model/person';
import { SMALL_SAMPLE, SMALL_SAMPLE_COLLAPSED, largeSample, wideSample } from './model/samples';
import { OverviewPanel } from './panel/overview-panel';
import { PersonPanel } from './panel/person-panel';

@Component({
  selector: 'app-org-chart',
  imports: [ChartCanvas, DirectionSwitch, Icon, OverviewPanel, PersonPanel, Toolbar],
  providers: [
    ChartStore,
    StaffFiles,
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
  private readonly staffFiles = inject(StaffFiles);
  protected readonly files: PageFiles = {
    clear: () => this.store.open('New', { people: [], details: [], madeUp: false }),
    samples: [
      { label: '15 made-up people', run: () => this.openSample(SMALL_SAMPLE, SMALL_SAMPLE_COLLAPSED) },
      { label: 'A made-up team of 40', run: () => this.openSample(wideSample()) },
      { label: '500 made-up people', run: () => this.openSample(largeSample()) },
    ],
    open: this.staffFiles.request,
    exports: [{ label: 'CSV', run: () => this.staffFiles.export() }],
  };

  /** Under the selected person, or else under the first at the top. */
  protected add(): void {
    this.store.add((this.store.selected() ?? this.store.visible().at(0))?.id ?? null);
  }

  private openSample(people: readonly Person[], collapsed?: readonly string[]): void {
    this.store.open('Open a sample', { people, details: [], madeUp: true }, collapsed);
  }
}
