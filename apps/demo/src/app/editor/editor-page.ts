import { Dialog } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  Arranger,
  Camera,
  CommandButton,
  Commands,
  type Diagram,
  Documents,
  Editor,
  EditorCanvas,
  EMPTY_DIAGRAM,
  provideEditor,
  readFile,
  toFile,
} from '@ngx-autolayout/editor/diagram';
import { CircleHelp } from 'lucide';
import { provideLayout } from 'ngx-autolayout';
import { download } from '../shared/files/download';
import { StoredWork } from '../shared/storage/stored-work';
import { type PageFiles, Toolbar } from '../shared/toolbar/toolbar';
import { Messages } from '../shared/ui/messages';
import { ZoomControls } from '../shared/ui/zoom-controls';
import { CONFIG, MAX_FILE_BYTES } from './editor-config';
import { HelpDialog } from './help-dialog';
import { Palette } from './palette';
import { HistorySection } from './panel/history-section';
import { LineSection } from './panel/line-section';
import { LockSection } from './panel/lock-section';
import { OptionsSection } from './panel/options-section';
import { ShapeSection } from './panel/shape-section';
import { TextSection } from './panel/text-section';
import { SAMPLE } from './sample';
import { type EditorWork, STORED_EDITOR, summarizeDiagram } from './stored-editor';

const TOOLS = ['pointer', 'hand', 'text', 'connector', 'line', 'polyline', 'freehand'];

@Component({
  selector: 'app-editor-page',
  imports: [
    CommandButton,
    EditorCanvas,
    HistorySection,
    LineSection,
    LockSection,
    OptionsSection,
    Palette,
    ShapeSection,
    TextSection,
    Toolbar,
    ZoomControls,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    provideEditor(CONFIG),
    provideLayout({
      worker: () => new Worker(new URL('../shared/workers/native.worker', import.meta.url), { type: 'module' }),
    }),
  ],
  host: { class: 'page' },
  templateUrl: './editor-page.html',
  styleUrl: './editor-page.css',
})
export class EditorPage {
  protected readonly editor = inject(Editor);
  protected readonly camera = inject(Camera);
  protected readonly arranger = inject(Arranger);
  protected readonly stored = new StoredWork(STORED_EDITOR);
  private readonly documents = inject(Documents);
  /** The sample as it was laid out, by which to tell that it is untouched. */
  private sample: Diagram | undefined;

  protected readonly tools = TOOLS.map((tool) => `tool-${tool}`);
  protected readonly files: PageFiles = {
    clear: () => this.editor.edit('New', () => EMPTY_DIAGRAM),
    samples: [{ label: 'Sample', run: () => this.openSample() }],
    open: {
      accept: '.json,application/json',
      maxBytes: MAX_FILE_BYTES,
      load: async (text) => void (await this.documents.open(readFile(text))),
    },
    exports: [{ label: 'Save', run: () => download('diagram.json', this.documents.text(), 'application/json') }],
  };

  constructor() {
    const [messages, dialog, { sections }] = [inject(Messages), inject(Dialog), inject(Commands)];
    this.editor.refusals.pipe(takeUntilDestroyed()).subscribe((reason) => messages.info(reason));
    const help = (): unknown =>
      dialog.open(HelpDialog, { data: sections, ariaLabel: 'Shortcuts', autoFocus: 'dialog' });
    sections.push({
      title: 'Help',
      commands: [{ id: 'help', label: 'Shortcuts', icon: CircleHelp, keys: ['?'], run: help }],
    });

    const work = this.stored.load();
    if (work) {
      this.useOptions(work);
      this.documents.restore(work.diagram);
    } else void this.openSample().then(() => this.editor.history.clear());
    this.stored.keep({
      current: () => this.currentWork(),
      restore: (earlier) => {
        this.useOptions(earlier);
        return this.documents.open(earlier.diagram, 'Bring back');
      },
      summarize: ({ diagram }) =>
        diagram.shapes === this.sample?.shapes && diagram.lines === this.sample.lines
          ? undefined
          : summarizeDiagram(diagram),
    });
  }

  private currentWork(): EditorWork | undefined {
    const [diagram, options] = [toFile(this.editor.diagram()), this.editor.options()];
    // Until the sample has arrived there is nothing worth keeping.
    return this.arranger.busy() && !diagram.shapes.length && !diagram.lines.length ? undefined : { diagram, options };
  }

  private useOptions(work: EditorWork): void {
    this.editor.options.update((options) => ({ ...options, ...work.options }));
  }

  private async openSample(): Promise<void> {
    if (await this.documents.open(SAMPLE, 'Sample')) this.sample = this.editor.diagram();
  }
}
