import { Dialog } from '@angular/cdk/dialog';
import { Injectable, computed, inject } from '@angular/core';
import { download } from '../../shared/files/download';
import type { PageFiles } from '../../shared/toolbar/toolbar';
import { GraphEditor } from '../graph-editor';
import type { Drawing } from '../model/work';
import { PLAYGROUND_CONFIG } from '../playground-config';
import { PlaygroundStore } from '../playground-store';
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

  readonly commands = computed<PageFiles>(() => ({
    clear: () => this.store.load('New graph', { graph: { nodes: [], edges: [] }, options: {} }),
    open: { accept: '.json,.dot,.gv,.txt', maxBytes: this.limits.bytes, load: (text, name) => this.load(text, name) },
    otherSources: [{ label: 'Paste a graph…', run: () => this.paste() }],
    exports: [
      { label: 'JSON', run: () => this.exportJson() },
      { label: 'SVG', disabled: !this.drawing(), run: () => this.exportSvg() },
    ],
  }));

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
    const drawing = this.editor.pane().result()?.work === work ? this.drawing() : undefined;
    download('graph.json', JSON.stringify(drawing ?? { ...graph, options }), 'application/json');
  }

  private async load(text: string, name: string): Promise<void> {
    this.store.load(name, await readGraph(text, this.limits));
  }
}
