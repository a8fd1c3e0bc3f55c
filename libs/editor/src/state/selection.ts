import { computed, type Signal, signal } from '@angular/core';
import { Subject } from 'rxjs';
import { type Diagram } from '../model/diagram';
import { lockedIds } from '../model/locks';
import { groupsAround, outermost, shapeById } from '../model/lookup';

export interface SelectionChange {
  readonly ids: readonly string[];
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

/** The selected shapes and lines, in the order of selecting. It never holds both a group and a member of it. */
export class Selection {
  private readonly value = signal<readonly string[]>([]);
  private readonly changed = new Subject<SelectionChange>();
  private readonly lookup = computed(() => new Set(this.value()));
  private readonly barred = computed(() => lockedIds(this.diagram(), 'select'));

  readonly ids = this.value.asReadonly();
  readonly shapes = computed(() => this.ids().flatMap((id) => shapeById(this.diagram(), id) ?? []));
  readonly lines = computed(() => this.diagram().lines.filter(({ id }) => this.has(id)));
  /** The id of the selected item, when there is exactly one. */
  readonly only = computed(() => (this.ids().length === 1 ? this.ids()[0] : undefined));
  readonly changes = this.changed.asObservable();

  constructor(private readonly diagram: Signal<Diagram>) {}

  has(id: string): boolean {
    return this.lookup().has(id);
  }

  allows(id: string): boolean {
    return !this.barred().has(id);
  }

  /** Unknown ids are left out, and so is what is locked against selecting. */
  set(wanted: Iterable<string>): void {
    const known = new Set(this.allIds());
    const ids = outermost(
      this.diagram(),
      [...wanted].filter((id) => known.has(id)),
    );
    const kept = new Set(ids);
    const [added, removed] = [ids.filter((id) => !this.has(id)), this.ids().filter((id) => !kept.has(id))];
    if (!added.length && !removed.length) return;
    this.value.set(ids);
    this.changed.next({ ids, added, removed });
  }

  toggle(id: string): void {
    this.set(this.has(id) ? this.ids().filter((other) => other !== id) : [...this.ids(), id]);
  }

  all(): void {
    this.set(this.allIds());
  }

  clear(): void {
    this.set([]);
  }

  /** Selects the next item: shapes in reading order, then lines. Returns `false` at either end. */
  step(by: 1 | -1): boolean {
    const { shapes, lines } = this.diagram();
    const order = [...[...shapes].sort((a, b) => a.y - b.y || a.x - b.x), ...lines]
      .map(({ id }) => id)
      .filter((id) => this.allows(id));
    const next: string | undefined = order[order.indexOf(this.ids().at(-1) ?? '') + by];
    this.set(next === undefined ? [] : [next]);
    return next !== undefined;
  }

  /** What a press on an item takes: whatever around it is selected, else its outermost group not yet entered. */
  pressTarget(id: string): string {
    const chain = [...groupsAround(this.diagram(), id), id];
    const entered = new Set(this.ids().flatMap((selected) => groupsAround(this.diagram(), selected)));
    return chain.find((link) => this.has(link)) ?? chain.find((link) => !entered.has(link)) ?? id;
  }

  /** One level further in from a selected group, toward an item inside it. */
  deeper(groupId: string, id: string): string {
    const chain = [...groupsAround(this.diagram(), id), id];
    return chain[chain.indexOf(groupId) + 1] ?? id;
  }

  private allIds(): string[] {
    return [...this.diagram().shapes, ...this.diagram().lines].map(({ id }) => id).filter((id) => this.allows(id));
  }
}
