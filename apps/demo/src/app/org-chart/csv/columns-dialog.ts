import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, computed, inject, linkedSignal, signal } from '@angular/core';
import { counted } from '../../shared/ui/count';
import { messageOf } from '../../shared/ui/messages';
import { ORG_CHART_CONFIG } from '../config';
import { Hierarchy } from '../model/hierarchy';
import { titleOf } from '../model/person';
import type { Columns } from './columns';
import { type Question, type Reading, type StaffList, readPeople } from './read-people';

export interface StaffFile {
  fileName: string;
  list: StaffList;
}

const FIELDS: readonly { key: keyof Columns; label: string; without: string }[] = [
  { key: 'name', label: 'Name', without: 'None' },
  { key: 'lastName', label: 'Last name, if apart', without: 'None' },
  { key: 'role', label: 'Role', without: 'None' },
  { key: 'id', label: 'Id', without: 'Number the rows' },
  { key: 'manager', label: 'Manager', without: 'None' },
  { key: 'managerKey', label: 'Managers are given by', without: 'Their name' },
];
const PREVIEW_ROWS = 4;

/** Lets the user choose a staff list's columns and settle what it leaves open. Closes with the list to read. */
@Component({
  selector: 'app-columns-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'dialog' },
  templateUrl: './columns-dialog.html',
  styles: `
    :host {
      --dialog-width: 560px;
      overflow-wrap: anywhere;
    }
    .questions {
      display: grid;
      gap: 10px;
    }
    table {
      border-collapse: collapse;
      font-size: 13px;
    }
    caption,
    th,
    td {
      padding: 4px 8px 4px 0;
      text-align: start;
    }
    td {
      border-top: 1px solid var(--border);
    }
  `,
})
export class ColumnsDialog {
  private readonly limits = inject(ORG_CHART_CONFIG).limits;
  protected readonly data = inject<StaffFile>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<StaffList>>(DialogRef);
  protected readonly fields = FIELDS;
  protected readonly list = signal(this.data.list);

  protected readonly outcome = computed((): { reading?: Reading; problem?: string } => {
    try {
      return { reading: readPeople(this.list(), this.limits) };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  });
  /** They stay while an answer that closes a circle of managers is shown as a problem. */
  protected readonly questions = linkedSignal<Question[] | undefined, Question[]>({
    source: () => this.outcome().reading?.questions,
    computation: (questions, previous) => questions ?? (this.list().answers.size ? (previous?.value ?? []) : []),
  });
  protected readonly ready = computed(
    () => this.outcome().reading && this.questions().every(({ row }) => this.list().answers.has(row)),
  );
  private readonly hierarchy = computed(() => new Hierarchy(this.outcome().reading?.people ?? []));
  protected readonly count = computed(
    () =>
      `${counted(this.hierarchy().people.length, 'person', 'people')}, ${this.hierarchy().reportsOf(null).length} at the top`,
  );
  protected readonly preview = computed(() =>
    this.hierarchy()
      .people.slice(0, PREVIEW_ROWS)
      .map((person) => {
        const manager = this.hierarchy().get(person.managerId);
        return { ...person, manager: manager ? titleOf(manager) : '' };
      }),
  );

  protected choose(key: keyof Columns, index: number): void {
    this.list.update(({ table, columns }) => {
      const managerLastName = key === 'manager' ? undefined : columns.managerLastName;
      return {
        table,
        columns: { ...columns, managerLastName, [key]: index < 0 ? undefined : index },
        answers: new Map(),
      };
    });
  }

  protected answer(row: number, managerRow: number): void {
    this.list.update((list) => ({ ...list, answers: new Map(list.answers).set(row, managerRow) }));
  }
}
