import { Injectable, computed, inject, signal } from '@angular/core';
import { UndoHistory } from '@ngx-autolayout/editor';
import { Subject } from 'rxjs';
import { StoredWork } from '../shared/storage/stored-work';
import { Messages } from '../shared/ui/messages';
import { ORG_CHART_CONFIG } from './config';
import { type Place, move, newId, remove, withSettings } from './model/edits';
import { Hierarchy } from './model/hierarchy';
import { type Person, type Settings, type Staff, titleOf } from './model/person';
import { SMALL_SAMPLE, SMALL_SAMPLE_COLLAPSED } from './model/samples';
import { CHART_FORMAT, type ChartDirection, summarizeChart } from './model/stored-chart';

/** What undo takes back. Each opened file or sample is another `edition`. */
interface Chart extends Staff {
  readonly madeUp: boolean;
  readonly edition: number;
}

/** Asks the canvas to bring a card into view, and perhaps to give it the focus, then to zoom to it or open its name. */
export interface Attention {
  readonly id: string;
  readonly then?: 'focus' | 'zoom' | 'rename';
}

/** The people, and how they are shown. */
@Injectable()
export class ChartStore {
  private readonly config = inject(ORG_CHART_CONFIG);
  private readonly messages = inject(Messages);
  readonly stored = new StoredWork(CHART_FORMAT);
  private readonly start = this.stored.load() ?? {
    people: SMALL_SAMPLE,
    details: [],
    madeUp: true,
    collapsed: SMALL_SAMPLE_COLLAPSED,
    direction: 'DOWN' as const,
  };
  private readonly chosenId = signal<string | undefined>(undefined);
  private readonly touchedId = signal<string | null | undefined>(undefined);
  /** By edition, since undo can bring back a chart that uses the same ids for other people. */
  private readonly folds = signal<readonly ReadonlySet<string>[]>([new Set(this.start.collapsed)]);

  readonly history = new UndoHistory<Chart>({
    people: this.start.people,
    details: this.start.details,
    madeUp: this.start.madeUp,
    edition: 0,
  });
  readonly attention = new Subject<Attention>();
  /** Asks the canvas to show all that is visible. */
  readonly overview = new Subject<void>();
  readonly direction = signal<ChartDirection>(this.start.direction);
  readonly collapsed = computed(() => this.folds()[this.edition()]);
  /** The last change, in words, for screen readers. */
  readonly announcement = signal('');
  readonly people = computed(() => this.history.state().people);
  readonly details = computed(() => this.history.state().details);
  readonly madeUp = computed(() => this.history.state().madeUp);
  readonly edition = computed(() => this.history.state().edition);
  readonly hierarchy = computed(() => new Hierarchy(this.people()));
  /** Row by row. */
  readonly visible = computed(() => this.hierarchy().below(null, this.collapsed()));
  readonly selected = computed(() => this.visible().find(({ id }) => id === this.chosenId()));
  /** Whose card stays still while the others move: the last one acted on, or else the first at the top. */
  readonly anchorId = computed(
    () => (this.visible().find(({ id }) => id === this.touchedId()) ?? this.visible().at(0))?.id,
  );

  constructor() {
    this.stored.keep({
      current: () => ({
        people: this.people(),
        details: this.details(),
        madeUp: this.madeUp(),
        collapsed: [...this.collapsed()].filter((id) => this.hierarchy().get(id)),
        direction: this.direction(),
      }),
      restore: ({ collapsed, direction, ...chart }) => {
        this.open('Bring back a chart', chart, collapsed);
        this.direction.set(direction);
      },
      summarize: summarizeChart,
    });
    this.history.changes.subscribe(({ type, entry }) => {
      if (entry) this.announcement.set(type === 'undo' ? `Undone: ${entry.label}` : entry.label);
    });
  }

  select(id: string | undefined, then?: Attention['then']): void {
    this.chosenId.set(id);
    if (id === undefined) return;
    this.expand(this.hierarchy().managersOf(id));
    this.attention.next({ id, then });
  }

  /** Clears the selection, and leaves the focus on its card. */
  dismiss(id: string): void {
    this.chosenId.set(undefined);
    this.attention.next({ id, then: 'focus' });
  }

  anchor(id: string | undefined): void {
    this.touchedId.set(id);
  }

  toggle(id: string): void {
    if (!this.hierarchy().reportsOf(id).length) return;
    const collapsed = new Set(this.collapsed());
    if (!collapsed.delete(id)) collapsed.add(id);
    this.touchedId.set(id);
    this.setCollapsed(collapsed);
  }

  /** Collapsing leaves the top two rows in sight. */
  setAllCollapsed(collapse: boolean): void {
    const managers = this.people().filter(
      ({ id, managerId }) => managerId !== null && this.hierarchy().reportsOf(id).length,
    );
    this.touchedId.set(undefined);
    this.setCollapsed(collapse ? managers.map(({ id }) => id) : []);
    this.overview.next();
  }

  /** Adds a vacant position, ready for its name. */
  add(managerId: string | null): void {
    const { people: most } = this.config.limits;
    if (this.people().length >= most) return void this.messages.error(`A chart holds at most ${most} people.`);
    const person = { id: newId(this.people()), managerId, name: '', role: '' };
    this.change('Add a person', [...this.people(), person], managerId);
    this.expand([person]);
    this.select(person.id, 'rename');
  }

  edit(id: string, field: 'name' | 'role', text: string): void {
    const value = text.replace(/\s+/g, ' ').trim();
    const people = this.people().map((person) => (person.id === id ? { ...person, [field]: value } : person));
    this.change(`Change a ${field}`, people, id);
  }

  set(id: string, label: string, settings: Settings): void {
    const person = this.hierarchy().get(id);
    if (!person) return;
    const people = this.people().map((each) => (each === person ? withSettings(person, settings) : each));
    this.change(label, people, 'assistant' in settings ? person.managerId : id);
    this.attention.next({ id });
  }

  remove(id: string): void {
    const person = this.hierarchy().get(id);
    if (!person) return;
    this.change(`Remove ${titleOf(person)}`, remove(this.people(), id), person.managerId);
    this.select(person.managerId ?? this.visible().at(0)?.id, 'focus');
  }

  move(id: string, place: Place, then?: Attention['then']): void {
    const people = move(this.people(), id, place);
    if (people === this.people()) return;
    const [person, other] = [id, place.id].map((each) => this.hierarchy().get(each));
    const where = other ? `${place.relation} ${titleOf(other)}` : 'to the top';
    this.change(`Move ${titleOf(person!)} ${where}`, people, place.relation === 'under' ? place.id : other!.managerId);
    this.select(id, then);
  }

  /** Swaps a person with the colleague before or after them. */
  shift(id: string, step: -1 | 1): void {
    const person = this.hierarchy().get(id)!;
    const colleagues = this.hierarchy().colleaguesOf(person);
    const other = colleagues[colleagues.indexOf(person) + step];
    if (other) this.move(id, { relation: step < 0 ? 'before' : 'after', id: other.id });
  }

  open(label: string, chart: Omit<Chart, 'edition'>, collapsed?: readonly string[]): void {
    const large = !collapsed && chart.people.length > this.config.collapseAbove;
    this.folds.update((folds) => [...folds, new Set(large ? new Hierarchy(chart.people).overview() : collapsed)]);
    this.history.record(label, { ...chart, edition: this.folds().length - 1 });
    if (large) this.messages.info(`Most of the ${chart.people.length} people are in collapsed teams.`);
    this.chosenId.set(undefined);
    this.touchedId.set(undefined);
  }

  private change(label: string, people: readonly Person[], anchorId: string | null): void {
    this.touchedId.set(anchorId);
    this.history.record(label, { ...this.history.state(), people });
  }

  private expand(people: readonly Person[]): void {
    if (!people.some(({ id }) => this.collapsed().has(id))) return;
    this.setCollapsed([...this.collapsed()].filter((id) => !people.some((person) => person.id === id)));
  }

  private setCollapsed(ids: Iterable<string>): void {
    this.folds.update((folds) => folds.with(this.edition(), new Set(ids)));
  }
}
