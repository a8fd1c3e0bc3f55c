import { ChangeDetectionStrategy, Component, DestroyRef, computed, inject, input } from '@angular/core';
import { HistoryKeys } from '@ngx-autolayout/editor';
import { FilePlus, History, Shapes } from 'lucide';
import { FileDrop } from '../files/file-drop';
import { FileOpener, type FileRequest } from '../files/file-opener';
import { finishTyping } from '../storage/finish-typing';
import type { StoredWork } from '../storage/stored-work';
import { Icon } from '../ui/icon';
import { type Action, ActionButton } from './action-button';

/** The ways in which work comes into a page and goes out of it. */
export interface PageFiles {
  /** Empties the page. */
  clear(): unknown;
  samples?: readonly Action[];
  open: FileRequest;
  /** Further entries under Open. These call `StoredWork.replace` themselves. */
  otherSources?: readonly Action[];
  /** Ctrl+S runs the first. */
  exports: readonly Action[];
}

interface Steps {
  undo(): void;
  redo(): void;
  canUndo(): boolean;
  canRedo(): boolean;
  undoStack(): readonly { label: string }[];
  redoStack(): readonly { label: string }[];
}

/**
 * Every page's toolbar: undo, redo and the file commands with their keys, and opening a dropped file.
 * The page's own tools go after Redo, or with `toolbarStart` and `toolbarEnd` at the ends.
 */
@Component({
  selector: 'app-toolbar',
  imports: [ActionButton, FileDrop, HistoryKeys, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'toolbar', role: 'group', 'aria-label': 'Commands' },
  templateUrl: './toolbar.html',
  styles: `
    .files {
      display: flex;
      gap: inherit;
      margin-left: auto;
    }
  `,
})
export class Toolbar {
  readonly history = input.required<Steps>();
  readonly stored = input.required<Pick<StoredWork<unknown>, 'replace' | 'showEarlier'>>();
  readonly files = input.required<PageFiles>();
  readonly exportLabel = input('Export');
  /** `false` for a page that binds the keys for undo and redo itself. */
  readonly undoKeys = input(true);

  private readonly opener = inject(FileOpener);
  protected readonly icons = { new: FilePlus, sample: Shapes, earlier: History };
  protected readonly blanks = computed(() => [{ label: 'New', run: () => this.files().clear() }]);
  protected readonly sources = computed(() => [
    { label: 'Open a file…', run: () => this.open() },
    ...(this.files().otherSources ?? []),
  ]);

  constructor() {
    const listening = new AbortController();
    inject(DestroyRef).onDestroy(() => listening.abort());
    // In the capture phase, since text that is edited in place keeps its keys to itself.
    window.addEventListener('keydown', (event) => this.press(event), { capture: true, signal: listening.signal });
  }

  protected hintOf(verb: string, stack: readonly { label: string }[], keys: string): string {
    return `${verb}: ${stack.at(-1)?.label ?? 'nothing'} (${keys})`;
  }

  protected replaceBy(action: Action): void {
    void this.stored().replace(() => action.run());
  }

  protected open(file?: File): void {
    const { open } = this.files();
    const request: FileRequest = { ...open, load: (text, name) => this.stored().replace(() => open.load(text, name)) };
    if (file) void this.opener.open(file, request);
    else this.opener.choose(request);
  }

  protected export(action: Action): void {
    finishTyping();
    action.run();
  }

  private press(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
    const key = event.key.toLowerCase();
    if (key !== 's' && key !== 'o') return;
    event.preventDefault();
    event.stopPropagation();
    if (key === 's') this.export(this.files().exports[0]);
    else this.open();
  }
}
