import { DestroyRef, Injectable, computed, effect, inject, untracked } from '@angular/core';
import { UndoHistory } from '@ngx-autolayout/editor';
import { StoredWork } from '../shared/storage/stored-work';
import { counted } from '../shared/ui/count';
import { PaneLayout } from './layout/pane-layout';
import type { EngineName } from './model/engines';
import type { BpmnSource, Drawing, Graph, Options, Work } from './model/work';
import { PLAYGROUND_FORMAT } from './model/work-format';
import { PLAYGROUND_CONFIG } from './playground-config';
import { DRAWN_SAMPLES } from './samples/samples';

/** A graph to put in place of the present one. */
export interface Loaded {
  graph: Graph;
  options: Options;
  engine?: EngineName;
  drawing?: Drawing;
  bpmn?: BpmnSource;
  pristine?: boolean;
  /** What of its file was left out. */
  notes?: readonly string[];
}

/** The work with its history, kept in storage and laid out in one or two panes. */
@Injectable()
export class PlaygroundStore {
  private readonly config = inject(PLAYGROUND_CONFIG);
  readonly stored = new StoredWork(PLAYGROUND_FORMAT);
  private readonly saved = this.stored.load();

  readonly history = new UndoHistory<Work>(this.saved?.work ?? firstWork(), { limit: this.config.undoSteps });
  readonly work = this.history.state;
  readonly graph = computed(() => this.work().graph);
  readonly panes = [0, 1].map(() => new PaneLayout(this.config.mostNodesKept));

  constructor() {
    this.panes.forEach((pane, index) => pane.restore(this.saved?.drawings[index]));
    effect(() => {
      const work = this.work();
      untracked(() => {
        this.panes[0].show(work, work.engine);
        this.panes[0].showAuthors(work.bpmn?.showsAuthors ? work.bpmn.authors : null);
        if (work.rival) this.panes[1].show(work, work.rival);
        else this.panes[1].clear();
      });
    });
    this.stored.keep({
      current: () => {
        // Drawing what was loaded is no change, and must not be saved over another tab's work.
        if (!this.history.canUndo() && !this.history.canRedo()) return this.saved;
        const work = this.work();
        return { work, drawings: this.panes.map((pane) => (pane.result() ? pane.drawingOf(work) : null)) };
      },
      restore: ({ work, drawings }) => {
        this.panes.forEach((pane, index) => pane.restore(drawings[index]));
        this.change(`Bring back ${work.name}`, {
          bpmn: undefined,
          pristine: undefined,
          ...work,
          round: this.work().round + 1,
        });
      },
      summarize: ({ work }) => summarize(work),
    });
    inject(DestroyRef).onDestroy(() => this.panes.forEach((pane) => pane.clear()));
  }

  change(label: string, changes: Partial<Work>): void {
    const work = this.work();
    const edited = changes.graph && { pristine: undefined };
    // Whatever asks for another layout is meant to be seen.
    const laysOut = changes.graph ?? changes.options ?? changes.engine ?? changes.round;
    const shown = laysOut !== undefined && work.bpmn && { bpmn: { ...work.bpmn, showsAuthors: false } };
    this.history.record(label, { ...work, ...edited, ...shown, ...changes });
  }

  /** `undefined` gives an option its default. */
  setOption<Name extends keyof Options>(name: Name, value: Options[Name]): void {
    const { [name]: old, ...others } = this.work().options;
    if (value !== old)
      this.change(`Change ${name}`, { options: value === undefined ? others : { ...others, [name]: value } });
  }

  layOutAnew(): void {
    this.change('Lay out anew', { round: this.work().round + 1 });
  }

  load(name: string, { graph, options, engine = this.work().engine, drawing, bpmn, pristine }: Loaded): void {
    this.panes[0].restore(drawing);
    this.change(`Open ${name}`, {
      name,
      graph,
      options,
      engine,
      bpmn,
      pristine,
      anchorId: null,
      round: this.work().round + 1,
    });
  }
}

/** Nothing for an empty graph or an untouched sample. */
function summarize({ name, graph, pristine }: Work): string | undefined {
  if (pristine || !graph.nodes.length) return undefined;
  return `${name}: ${counted(graph.nodes.length, 'node')}, ${counted(graph.edges.length, 'edge')}`;
}

function firstWork(): Work {
  const [{ name, make, options }] = DRAWN_SAMPLES;
  return {
    name,
    graph: make(),
    options,
    engine: 'elk',
    rival: null,
    editMode: 'make-room',
    edgeShape: 'rounded',
    anchorId: null,
    round: 0,
    pristine: true,
  };
}
