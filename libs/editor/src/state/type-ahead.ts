import { DestroyRef, DOCUMENT, inject, Injectable } from '@angular/core';
import { isTyping } from '../text/is-typing';
import { TextEditing } from './text-editing';

const ENDS_TEXT = ['Enter', 'Escape'];

/** Keeps the keys that are typed before a new shape's field has the focus from running commands, and hands them to it. */
@Injectable()
export class TypeAhead {
  private readonly text = inject(TextEditing);
  private keys: string[] = [];
  private waiting = 0;

  constructor() {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    inject(DestroyRef).onDestroy(() => listening.abort());
    inject(DOCUMENT).addEventListener('keydown', (event) => this.catch(event), options);
    // Later, since a field selects its text as it opens.
    inject(DOCUMENT).addEventListener('focusin', ({ target }) => queueMicrotask(() => this.handTo(target)), options);
  }

  /** Runs work, such as a layout, that ends by opening a text. */
  async during(work: () => Promise<void>): Promise<void> {
    this.waiting++;
    try {
      await work();
    } finally {
      this.waiting--;
      if (this.text.id() === undefined) this.keys = [];
    }
  }

  private catch(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey } = event;
    if ((!this.waiting && this.text.id() === undefined) || isTyping(event) || ctrlKey || metaKey) return;
    // A custom field, or one that keeps the focus on a button, takes its own keys.
    if (event.target instanceof Element && event.target.closest('ed-inline-text')) return;
    if (key.length > 1 && key !== 'Backspace' && !ENDS_TEXT.includes(key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === 'Backspace') this.keys.pop();
    else this.keys.push(key);
  }

  private handTo(field: EventTarget | null): void {
    if (!(field instanceof HTMLTextAreaElement) || !field.closest('ed-inline-text')) return;
    for (const key of this.keys.splice(0)) {
      if (ENDS_TEXT.includes(key))
        return void field.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      field.setRangeText(key, field.selectionStart, field.selectionEnd, 'end');
      field.dispatchEvent(new Event('input'));
    }
  }
}
