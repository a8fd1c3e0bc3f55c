import { Dialog } from '@angular/cdk/dialog';
import { DestroyRef, effect, inject, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationStart, Router } from '@angular/router';
import { download } from '../files/download';
import { type Message, Messages, messageOf } from '../ui/messages';
import { EarlierWorkDialog } from './earlier-work-dialog';
import { finishTyping } from './finish-typing';
import { Shelf, type ShelfReason, type Shelved } from './shelf';
import { StorageSlot } from './storage-slot';
import { type WorkFormat, readStored } from './work-format';

export { type WorkFormat, readStored };

/** The page's side of keeping its work. */
export interface WorkOwner<Work> {
  /** Reads signals. Gives nothing while there is nothing to save yet. */
  current(): Work | undefined;
  /** Puts earlier work, or another tab's, in place of the present one. */
  restore(work: Work): unknown;
  /** A line for the list of earlier work, or nothing for what is not worth keeping, such as an untouched sample. */
  summarize(work: Work): string | undefined;
}

const SAVE_DELAY_MS = 300;

/**
 * A page's work across reloads. Whatever other work takes its place, from this tab or another, it goes to a shelf.
 * Create it in an injection context.
 */
export class StoredWork<Work> {
  private readonly messages = inject(Messages);
  private readonly dialog = inject(Dialog);
  private readonly slot: StorageSlot<Work>;
  private readonly shelf: Shelf;
  private owner: WorkOwner<Work> | undefined;
  private pending: Work | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The work as it was found or last saved. A visit that changes nothing writes nothing. */
  private settled: string | undefined;
  private failing = false;
  /** Its action needs this page, so it goes when the page does. */
  private notice: Message | undefined;

  constructor(private readonly format: WorkFormat<Work>) {
    this.slot = new StorageSlot(format, (text, error) => this.reportUnreadable(text, error));
    this.shelf = new Shelf(`${this.slot.key}.earlier.`);
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('pagehide', () => this.leave(), { signal });
    window.addEventListener('storage', (event) => this.noticeOtherTab(event), { signal });
    document.addEventListener('visibilitychange', () => this.flush(), { signal });
    inject(Router)
      .events.pipe(takeUntilDestroyed())
      .subscribe((event) => event instanceof NavigationStart && this.leave());
    inject(DestroyRef).onDestroy(() => {
      listening.abort();
      this.messages.dismiss(this.notice);
      this.flush();
    });
  }

  /** The saved work, if there is any that can be read. */
  load(): Work | undefined {
    try {
      return this.slot.read();
    } catch {
      // Storage is blocked or full, which the first save reports.
      return undefined;
    }
  }

  /** From now on saves each change. Call it in an injection context, once the page holds what `load` gave. */
  keep(owner: WorkOwner<Work>): void {
    this.owner = owner;
    this.settled = this.currentText();
    effect(() => {
      const work = owner.current();
      if (work !== undefined) this.save(work);
    });
  }

  /** Writes shortly, or as the page is left. */
  save(work: Work): void {
    this.pending = work;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), SAVE_DELAY_MS);
  }

  /** Runs a change that replaces all the work, which is shelved unless the change throws. */
  async replace(change: () => unknown): Promise<void> {
    finishTyping();
    const work = this.owner?.current();
    const said = this.messages.shown();
    let piece: Shelved | undefined;
    let full = false;
    try {
      // Before the change, since the page may be left while that is under way.
      piece = work === undefined ? undefined : this.shelve(work, 'replaced');
    } catch {
      full = true;
    }
    try {
      await change();
    } catch (error) {
      if (piece) this.shelf.remove(piece);
      throw error;
    }
    if (full) {
      this.warn("The browser's storage has no room for the work that you had. Undo brings it back until you leave.");
    } else if (piece) {
      this.shelf.dropOldest();
      if (this.messages.shown().every((message) => said.includes(message))) {
        this.messages.info('What you had is kept under Earlier work.');
      }
    }
  }

  showEarlier(): void {
    this.dialog
      .open<Shelved>(EarlierWorkDialog, { data: this.shelf, ariaLabel: 'Earlier work' })
      .closed.subscribe((piece) => piece && void this.restore(() => readStored(piece.text, this.format)));
  }

  private async restore(read: () => Work | undefined): Promise<void> {
    try {
      const work = read();
      if (work !== undefined) await this.replace(() => this.owner?.restore(work));
    } catch (error) {
      this.messages.error(`That work could not be brought back. ${messageOf(error)}`);
    }
  }

  private shelve(work: Work, reason: ShelfReason): Shelved | undefined {
    const summary = this.owner ? this.owner.summarize(work) : 'Your work';
    return summary === undefined ? undefined : this.shelf.add({ summary, reason, text: this.slot.textOf(work) });
  }

  private currentText(): string | undefined {
    const work = untracked(() => this.owner?.current());
    return work === undefined ? undefined : this.slot.textOf(work);
  }

  /** No effect runs after this, so the owner is asked. */
  private leave(): void {
    finishTyping();
    this.pending = this.owner?.current() ?? this.pending;
    this.flush();
  }

  private flush(): void {
    if (this.pending === undefined) return;
    const text = this.slot.textOf(this.pending);
    this.pending = undefined;
    if (text === this.settled) return;
    try {
      const foreign = this.slot.readForeign();
      if (foreign !== undefined && this.slot.textOf(foreign) !== text) this.keepForeign(foreign);
      this.slot.write(text);
      this.settled = text;
      this.failing = false;
    } catch {
      if (!this.failing) {
        this.warn("Your latest changes will not survive a reload: the browser's storage is full or blocked.");
      }
      this.failing = true;
    }
  }

  private keepForeign(work: Work): void {
    this.messages.dismiss(this.notice);
    if (!this.shelve(work, 'other-tab')) return;
    this.shelf.dropOldest();
    this.warn("Another tab had changed this too. This tab's version is saved, and the other is under Earlier work.");
  }

  private noticeOtherTab({ key, newValue }: StorageEvent): void {
    if (key !== this.slot.key || newValue === null || !this.owner) return;
    this.messages.dismiss(this.notice);
    if (newValue === this.currentText()) return;
    this.notice = this.messages.warn('This has been changed in another tab.', {
      label: 'Show that version',
      run: () => void this.restore(() => this.slot.read()),
    });
  }

  private warn(text: string): void {
    this.messages.dismiss(this.notice);
    this.notice = this.messages.warn(text, { label: 'Earlier work', run: () => this.showEarlier() });
  }

  private reportUnreadable(text: string, error: unknown): void {
    this.messages.warn(`Your saved work could not be read, and has been kept. ${messageOf(error)}`, {
      label: 'Download it',
      run: () => download(`${this.format.name}-unreadable.json`, text, 'application/json'),
    });
  }
}
