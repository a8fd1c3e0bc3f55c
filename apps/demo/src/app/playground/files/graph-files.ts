import { Dialog } from '@angular/cdk/dialog';
import { DestroyRef, Injectable, computed, inject } from '@angular/core';
import { download } from '../../shared/files/download';
import type { PageFiles } from '../../shared/toolbar/toolbar';
import { type Message, Messages, messageOf } from '../../shared/ui/messages';
import { GraphEditor } from '../graph-editor';
import type { Drawing } from '../model/work';
import { PLAYGROUND_CONFIG } from '../playground-config';
import { type Loaded, PlaygroundStore } from '../playground-store';
import type { FileSample, Sample } from '../samples/samples';
import { CodeDialog } from './code-dialog';
import { exportSvg } from './export-svg';
import { PasteDialog, type PasteHandler } from './paste-dialog';
import { readGraph } from './read-graph';
import { setupCode } from './setup-code';

/** The ways in which a graph comes into the playground and goes out of it. */
@Injectable()
export class GraphFiles {
  private readonly limits = inject(PLAYGROUND_CONFIG).limits;
  private readonly store = inject(PlaygroundStore);
  private readonly editor = inject(GraphEditor);
  private readonly dialog = inject(Dialog);
  private readonly messages = inject(Messages);
  private told: Message | undefined;

  readonly commands = computed<PageFiles>(() => ({
    clear: () => this.store.load('New graph', { graph: { nodes: [], edges: [] }, options: {} }),
    open: {
      accept: '.json,.dot,.gv,.bpmn,.xml,.txt',
      maxBytes: this.limits.bytes,
      load: (text, name) => this.load(text, name),
    },
    otherSources: [{ label: 'Paste a graph…', run: () => this.paste() }],
    exports: [
      { label: 'JSON', run: () => this.exportJson() },
      { label: 'SVG', disabled: !this.drawing(), run: () => this.exportSvg() },
      ...(this.store.work().bpmn
        ? [{ label: 'BPMN, with this layout', disabled: !this.drawing(), run: () => this.exportBpmn() }]
        : []),
    ],
  }));

  constructor() {
    inject(DestroyRef).onDestroy(() => this.tell());
  }

  private paste(): void {
    const data: PasteHandler = (text) => this.store.stored.replace(() => this.load(text, 'Pasted graph'));
    this.dialog.open(PasteDialog, { data, ariaLabel: 'Paste a graph' });
  }

  showCode(): void {
    this.dialog.open(CodeDialog, { data: setupCode(this.store.work()), ariaLabel: 'Code for this set-up' });
  }

  /** The drawing in the pane last used, if it shows the work as it now is. */
  drawing(): Drawing | undefined {
    const pane = this.editor.pane();
    return pane.status().kind === 'done' ? pane.result()?.drawing : undefined;
  }

  exportSvg(): void {
    const drawing = this.drawing();
    const theme = getComputedStyle(document.documentElement);
    const colour = (token: string): string => theme.getPropertyValue(token).trim();
    if (drawing) download('graph.svg', exportSvg(drawing, this.store.work().edgeShape, colour), 'image/svg+xml');
  }

  /** Without a drawing, as after a failed layout, the graph alone is saved. */
  exportJson(): void {
    const work = this.store.work();
    const { graph, options } = work;
    // Text that was typed a moment ago is in the work, but not yet in the drawing.
    const drawing =
      this.editor.pane().result()?.work === work && this.drawing() ? this.editor.pane().laidOut()?.drawing : undefined;
    download('graph.json', JSON.stringify(drawing ?? { ...graph, options }), 'application/json');
  }

  async loadSample(sample: Sample | FileSample): Promise<void> {
    try {
      const loaded = 'url' in sample ? await this.fetchSample(sample.url) : { ...sample, graph: sample.make() };
      await this.store.stored.replace(() => this.store.load(sample.name, { ...loaded, pristine: true }));
      this.tell();
    } catch (error) {
      this.messages.error(`The sample was not opened. ${messageOf(error)}`);
    }
  }

  private async fetchSample(url: string): Promise<Loaded> {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return readGraph(await response.text(), this.limits);
  }

  private async exportBpmn(): Promise<void> {
    const [{ name, bpmn }, result] = [this.store.work(), this.editor.pane().laidOut()];
    if (!bpmn || !result) return;
    try {
      const { writeBpmn } = await import('./bpmn/write-bpmn');
      const { xml, notes } = await writeBpmn(bpmn.xml, result.drawing);
      download(`${name.replace(/\.(bpmn|xml)$/i, '')}.bpmn`, xml, 'application/xml');
      this.tell(notes);
    } catch (error) {
      this.messages.error(`The BPMN file was not written. ${messageOf(error)}`);
    }
  }

  private async load(text: string, name: string): Promise<void> {
    const loaded = await readGraph(text, this.limits);
    this.store.load(name, loaded);
    this.tell(loaded.notes);
  }

  private tell(notes: readonly string[] = []): void {
    this.messages.dismiss(this.told);
    this.told = notes.length ? this.messages.warn(notes.join('\n')) : undefined;
  }
}
