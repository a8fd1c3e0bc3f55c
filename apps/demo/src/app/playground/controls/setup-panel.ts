import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { counted } from '../../shared/ui/count';
import { Icon } from '../../shared/ui/icon';
import { GraphFiles } from '../files/graph-files';
import { GraphEditor } from '../graph-editor';
import { ALGORITHMS, ENGINES, ENGINE_NAMES, algorithmOn } from '../model/engines';
import type { BpmnSource, EditMode } from '../model/work';
import { PlaygroundStore } from '../playground-store';
import { DRAWN_SAMPLES, GENERATED_SAMPLES, SAMPLES, WISH_SAMPLES } from '../samples/samples';
import { EdgeWishes } from './edge-wishes';
import { MoreOptions } from './more-options';
import { NodeWishes } from './node-wishes';
import { NumberField } from './number-field';

const DIRECTIONS = [
  { value: 'DOWN', name: 'Down', icon: 'arrow-down' },
  { value: 'RIGHT', name: 'Right', icon: 'arrow-right' },
  { value: 'UP', name: 'Up', icon: 'arrow-up' },
  { value: 'LEFT', name: 'Left', icon: 'arrow-left' },
] as const;

const ASPECT_RATIOS = [
  { value: 3, name: '3 : 1' },
  { value: 1.6, name: '16 : 10' },
  { value: 1, name: '1 : 1' },
  { value: 0.7, name: '7 : 10, a page' },
  { value: 0.5, name: '1 : 2, a phone' },
];

const EDIT_MODES: readonly { value: EditMode; name: string }[] = [
  { value: 'make-room', name: 'Make room, keeping their order' },
  { value: 'keep-still', name: 'Stay exactly where they are' },
  { value: 'anew', name: 'Are laid out anew' },
];

/** The choice of graph, engines and options. */
@Component({
  selector: 'app-setup-panel',
  imports: [EdgeWishes, FormsModule, Icon, MoreOptions, NodeWishes, NumberField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './setup-panel.html',
})
export class SetupPanel {
  protected readonly store = inject(PlaygroundStore);
  protected readonly editor = inject(GraphEditor);
  private readonly files = inject(GraphFiles);

  protected readonly sampleGroups = [
    { name: 'Made-up examples', samples: DRAWN_SAMPLES },
    { name: 'Made-up examples of layoutOptions', samples: WISH_SAMPLES },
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
  /** With the one that a file has brought. */
  protected readonly aspectRatios = computed(() => {
    const value = this.store.work().options.aspectRatio;
    const listed = value == null || ASPECT_RATIOS.some((each) => each.value === value);
    return listed ? ASPECT_RATIOS : [...ASPECT_RATIOS, { value, name: String(value) }];
  });
  protected readonly counts = computed(() => {
    const { nodes, edges } = this.store.graph();
    return `${counted(nodes.length, 'node')}, ${counted(edges.length, 'edge')}`;
  });

  protected loadSample(name: string): void {
    const sample = SAMPLES.find((each) => each.name === name);
    if (sample) void this.files.loadSample(sample);
  }

  protected showAuthors(bpmn: BpmnSource, showsAuthors: boolean): void {
    this.store.change('Change drawing', { bpmn: { ...bpmn, showsAuthors } });
  }
}
