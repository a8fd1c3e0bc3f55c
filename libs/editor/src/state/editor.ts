import { computed, inject, Injectable, signal } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { Subject } from 'rxjs';
import { type Edit, removeItems } from '../edits/basic';
import { builtInRule } from '../edits/connections';
import { keepPositive, tidy } from '../edits/tidy';
import { carryChange } from '../history/carry-change';
import { UndoHistory } from '../history/history';
import { type Diagram, EMPTY_DIAGRAM, type End, LIMITS } from '../model/diagram';
import { allowedTo } from '../model/locks';
import { groupsAround } from '../model/lookup';
import { EDITOR_CONFIG } from './config';
import { Selection } from './selection';

export type Tool = 'pointer' | 'hand' | 'text' | 'connector' | 'line' | 'polyline' | 'freehand';

/** The diagram, with its history and selection. Every change goes through `edit`. */
@Injectable()
export class Editor {
  readonly config = inject(EDITOR_CONFIG);
  readonly options = signal(this.config.options);
  readonly tool = signal<Tool>('pointer');
  readonly history = new UndoHistory(EMPTY_DIAGRAM, this.config.history);
  private readonly draft = signal<Diagram | undefined>(undefined);
  /** The diagram as it stands, without any drag in progress. */
  readonly diagram = computed(() => tidy(this.history.state()));
  /** The diagram as it is drawn. */
  readonly shown = computed(() => this.draft() ?? this.diagram());
  readonly selection = new Selection(this.shown);
  /** Says why something that the user asked for was not done. */
  readonly refusals = new Subject<string>();

  constructor() {
    this.history.changes.subscribe(() => this.selection.set(this.selection.ids()));
  }

  /** Makes a change as one step of the history. */
  edit(label: string, edit: Edit): void {
    const next = this.outcome(edit);
    this.draft.set(undefined);
    const tooDeep = next.shapes.some(({ id }) => groupsAround(next, id).length > LIMITS.depth);
    if (next.shapes.length > LIMITS.shapes || next.lines.length > LIMITS.lines || tooDeep) {
      const { shapes, lines, depth } = LIMITS;
      this.refusals.next(`A diagram holds at most ${shapes} shapes, ${lines} lines and groups ${depth} deep.`);
      return;
    }
    this.history.record(label, next);
    this.selection.set(this.selection.ids());
  }

  /** The selected items that no lock keeps from being dragged, or removed. */
  selectedTo(lock: 'drag' | 'remove'): string[] {
    return allowedTo(lock, this.diagram(), this.selection.ids());
  }

  /** Removes the selection, but for what is locked against that. */
  removeSelection(label: string): void {
    const ids = this.selectedTo('remove');
    if (ids.length < this.selection.ids().length) this.refusals.next('What is locked against removing stays.');
    this.edit(label, (diagram) => removeItems(diagram, ids));
  }

  /** Makes a change that was worked out from an earlier diagram, and keeps what has happened since. */
  merge(label: string, from: Diagram, to: Diagram): void {
    this.edit(label, (current) => carryChange(current, from, to));
  }

  /** Shows a change without making it. Without one, shows the diagram as it stands. */
  preview(edit?: Edit): void {
    this.draft.set(edit && this.outcome(edit));
  }

  /** Why a line may not run between two ends, if it may not. */
  objection(source: End, target: End, diagram = this.diagram()): string | undefined {
    return builtInRule(diagram, source, target) ?? this.config.connectionRule?.(diagram, source, target);
  }

  /** The nearest point that the grid and the ban on negative coordinates allow. */
  snap({ x, y }: Point, free = false): Point {
    const { snapToGrid, forbidNegative } = this.options();
    const step = snapToGrid && !free ? this.config.gridSize : 1;
    const fit = (value: number): number =>
      Math.max(forbidNegative ? 0 : -Infinity, Math.round(value / step) * step) || 0;
    return { x: fit(x), y: fit(y) };
  }

  private outcome(edit: Edit): Diagram {
    const next = tidy(edit(this.diagram()));
    return this.options().forbidNegative ? keepPositive(this.diagram(), next) : next;
  }
}
