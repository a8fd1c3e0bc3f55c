import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { counted } from '../../shared/ui/count';
import { Icon } from '../../shared/ui/icon';
import { GraphEditor } from '../graph-editor';
import { ALGORITHMS, ENGINES, ENGINE_NAMES, algorithmOn } from '../model/engines';
import type { EditMode } from '../model/work';
import { PlaygroundStore } from '../playground-store';
import { DRAWN_SAMPLES, GENERATED_SAMPLES, SAMPLES } from '../samples/samples';
import { MoreOptions } from './more-options';
import { NumberField } from './number-field';

const DIRECTIONS = [
  { value: 'DOWN', name: 'Down', icon: 'arrow-down' },
  { value: 'RIGHT', name: 'Right', icon: 'arrow-right' },
  { value: 'UP', name: 'Up', icon: 'arrow-up' },
  { value: 'LEFT', name: 'Left', icon: 'arrow-left' },
] as const;

const EDIT_MODES: readonly { value: EditMode; name: string }[] = [
  { value: 'make-room', name: 'Make room, keeping their order' },
  { value: 'keep-still', name: 'Stay exactly where they are' },
  { value: 'anew', name: 'Are laid out anew' },
];

/** The choice of graph, engines and options. */
@Component({
  selector: 'app-setup-panel',
  imports: [FormsModule, Icon, MoreOptions, NumberField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './setup-panel.html',
})
export class SetupPanel {
  protected readonly store = inject(PlaygroundStore);
  protected readonly editor = inject(GraphEditor);

  protected readonly sampleGroups = [
    { name: 'Made-up examples', samples: DRAWN_SAMPLES },
    { name: 'Generated', samples: GENERATED_SAMPLES },
  ];
  protected readonly engineNames = ENGINE_NAMES;
  protected readonly engines = ENGINES;
  protected readonly algorithms = ALGORITHMS;
  protected readonly directions = DIRECTIONS;
  protected readonly editModes = EDIT_MODES;

  protected readonly isSample = computed(() => SAMPLES.some(({ name }) => name === this.store.work().name));
  protected readonly algorithm = computed(() =>
    algorithmOn(this.store.work().engine, this.store.work().options.algorithm),
  );
  protected readonly counts = computed(() => {
    const { nodes, edges } = this.store.graph();
    return `${counted(nodes.length, 'node')}, ${counted(edges.length, 'edge')}`;
  });

  protected loadSample(name: string): void {
    const sample = SAMPLES.find((each) => each.name === name);
    if (sample) void this.store.stored.replace(() => this.store.load(name, { ...sample, graph: sample.make() }));
  }
}
