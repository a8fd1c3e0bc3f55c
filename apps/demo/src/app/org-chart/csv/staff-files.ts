import { Dialog } from '@angular/cdk/dialog';
import { DestroyRef, Injectable, computed, inject, signal } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { download } from '../../shared/files/download';
import { type FileRequest, RefusedFile } from '../../shared/files/file-opener';
import { counted } from '../../shared/ui/count';
import { type Message, Messages, messageOf } from '../../shared/ui/messages';
import { ChartStore } from '../chart-store';
import { ORG_CHART_CONFIG } from '../config';
import { describeColumns } from './columns';
import { ColumnsDialog, type StaffFile } from './columns-dialog';
import { type Reading, type StaffList, openStaffList, readPeople } from './read-people';
import { writePeople } from './write-people';

/** Staff lists on their way into the chart and out of it. */
@Injectable()
export class StaffFiles {
  private readonly store = inject(ChartStore);
  private readonly limits = inject(ORG_CHART_CONFIG).limits;
  private readonly messages = inject(Messages);
  private readonly dialog = inject(Dialog);
  private readonly opened = signal<ReadonlyMap<number, StaffFile>>(new Map());
  private report: Message | undefined;

  readonly request: FileRequest = {
    accept: '.csv,.tsv,.txt',
    maxBytes: this.limits.bytes,
    load: (text, fileName) => this.load({ fileName, list: openStaffList(text, this.limits) }),
  };
  /** The file that the chart came from during this visit, if any. */
  readonly source = computed(() => this.opened().get(this.store.edition()));

  constructor() {
    inject(DestroyRef).onDestroy(() => this.messages.dismiss(this.report));
  }

  export(): void {
    download('org-chart.csv', writePeople(this.store.history.state()), 'text/csv');
  }

  /** Reads the file again, with the columns that the user chooses. */
  async chooseColumns(file: StaffFile): Promise<void> {
    const list = await this.ask(file);
    if (list) await this.store.stored.replace(() => this.show({ ...file, list }));
  }

  private async load(file: StaffFile): Promise<void> {
    const list = this.read(file).questions.length ? await this.ask(file) : file.list;
    if (!list) throw new Error('It leaves open who some of the managers are.');
    this.show({ ...file, list });
  }

  /** A fault may lie in the guess at the columns, so each comes with the offer to choose them. */
  private read(file: StaffFile): Reading {
    try {
      const { table, columns } = file.list;
      if (columns.manager === undefined && table.rows.length > 1)
        throw new Error('No column says who reports to whom.');
      return readPeople(file.list, this.limits);
    } catch (error) {
      throw new RefusedFile(messageOf(error), { label: 'Choose columns', run: () => void this.chooseColumns(file) });
    }
  }

  private ask(data: StaffFile): Promise<StaffList | undefined> {
    return firstValueFrom(
      this.dialog.open<StaffList>(ColumnsDialog, { data, ariaLabel: 'How to read the file' }).closed,
    );
  }

  private show(file: StaffFile): void {
    const { people, details, notes } = readPeople(file.list, this.limits);
    this.store.open(`Open ${file.fileName}`, { people, details, madeUp: false });
    this.opened.update((opened) => new Map(opened).set(this.store.edition(), file));

    const summary = `${counted(people.length, 'person', 'people')}, with ${describeColumns(file.list.table, file.list.columns)}.`;
    const action = { label: 'Change columns', run: () => void this.chooseColumns(file) };
    this.messages.dismiss(this.report);
    this.report = this.messages[notes.length ? 'warn' : 'info']([summary, ...notes].join('\n'), action);
  }
}
