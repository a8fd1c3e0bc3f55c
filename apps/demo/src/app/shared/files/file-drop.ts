import { ChangeDetectionStrategy, Component, DestroyRef, inject, output, signal } from '@angular/core';
import { Messages } from '../ui/messages';

/** Takes a file that is dropped anywhere in the window, and says so while one is held over it. */
@Component({
  selector: 'app-file-drop',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': '!depth()' },
  template: '<p class="card">Drop the file to open it</p>',
  styles: `
    :host {
      position: fixed;
      inset: 6px;
      z-index: 950;
      display: grid;
      place-items: center;
      border: 2px dashed var(--accent);
      border-radius: var(--radius-large);
      background: color-mix(in srgb, var(--accent-soft) 55%, transparent);
      pointer-events: none;
    }
    p {
      padding: 14px 20px;
      font-weight: 600;
    }
  `,
})
export class FileDrop {
  readonly dropped = output<File>();

  /** The browser reports entering the next element before leaving the last, so the two are counted. */
  protected readonly depth = signal(0);
  private readonly messages = inject(Messages);

  constructor() {
    const listening = new AbortController();
    inject(DestroyRef).onDestroy(() => listening.abort());
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      // In the capture phase, since a canvas would take the drop for one from its palette.
      window.addEventListener(type, (event) => this.follow(event), { capture: true, signal: listening.signal });
    }
  }

  private follow(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'dragenter') this.depth.update((depth) => depth + 1);
    else if (event.type === 'dragleave') this.depth.update((depth) => Math.max(depth - 1, 0));
    else if (event.type === 'drop') this.take([...event.dataTransfer.files]);
  }

  private take(files: readonly File[]): void {
    this.depth.set(0);
    if (files.length === 1) this.dropped.emit(files[0]);
    else if (files.length) this.messages.error(`Drop one file at a time: these were ${files.length}.`);
  }
}
