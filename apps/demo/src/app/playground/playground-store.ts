import { DestroyRef, Injectable, computed, effect, inject, untracked } from '@angular/core';
import { UndoHistory } from '@ngx-autolayout/editor';
import { StoredWork } from '../shared/storage/stored-work';
import { counted } from '../shared/ui/count';
import { PaneLayout } from './layout/pane-layout';
import type { EngineName } from './model/engines';
import type { Drawing, Graph, Options, Work } from './model/work';
import { PLAYGROUND_FORMAT } from './model/work-format';
import { PLAYGROUND_CONFIG } from './playground-config';
import { SAMPLES } from './samples/samples';

/** A graph to put in place of the present one. */
export interface Loaded {
  graph: Graph;
  options: Options;
  engine?: EngineName;
  drawing?: Drawing;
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
        this.change(`Bring back ${work.name}`, { ...work, round: this.work().round + 1 });
      },
      summarize: ({ work }) => summarize(work),
    });
    inject(DestroyRef).onDestroy(() => this.panes.forEach((pane) => pane.clear()));
  }

  change(label: string, changes: Partial<Work>): void {
    this.history.record(label, { ...this.work(), ...changes });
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

  load(name: string, { graph, options, engine = this.work().engine, drawing }: Loaded): void {
    this.panes[0].restore(drawing);
    this.change(`Open ${name}`, { name, graph, options, engine, anchorId: null, round: this.work().round + 1 });
  }
}

/** Nothing for an empty graph or an untouched sample. */
function summarize({ name, graph }: Work): string | undefined {
  const sample = SAMPLES.find((each) => each.name === name);
  if (!graph.nodes.length || JSON.stringify(sample?.make()) === JSON.stringify(graph)) return undefined;
  return `${name}: ${counted(graph.nodes.length, 'node')}, ${counted(graph.edges.length, 'edge')}`;
}

function firstWork(): Work {
  const [{ name, make, options }] = SAMPLES;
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
  };
}
