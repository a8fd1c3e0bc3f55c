import { Dialog } from '@angular/cdk/dialog';
import { DestroyRef, Injectable, inject } from '@angular/core';
import { NavigationStart, Router } from '@angular/router';
import { type Message, type MessageAction, Messages, messageOf } from '../ui/messages';
import { CodePageDialog, type CodePageQuestion } from './code-page-dialog';
import { decodeText, likelyCodePage } from './decode-text';

export interface FileRequest {
  /** As for a file input, such as `.csv,.txt`. */
  accept: string;
  maxBytes: number;
  /** Takes the text in. To refuse it, throw an error that names the row or id, before changing anything. */
  load(text: string, fileName: string): void | Promise<void>;
}

/** For `load` to throw when the user can do something about it. */
export class RefusedFile extends Error {
  constructor(
    message: string,
    readonly remedy: MessageAction,
  ) {
    super(message);
  }
}

/** Gets the text of a user's file to a page, and tells the user what went wrong or had to be assumed. */
@Injectable({ providedIn: 'root' })
export class FileOpener {
  private readonly messages = inject(Messages);
  private readonly dialog = inject(Dialog);
  private lastMessage: Message | undefined;

  constructor() {
    // The message can offer to load the file again, which only the page that asked for it can do.
    const events = inject(Router).events.subscribe((event) => {
      if (event instanceof NavigationStart) this.messages.dismiss(this.lastMessage);
    });
    inject(DestroyRef).onDestroy(() => events.unsubscribe());
  }

  /** Shows the browser's file chooser. */
  choose(request: FileRequest): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: request.accept });
    input.addEventListener('change', () => input.files?.[0] && this.open(input.files[0], request));
    input.click();
  }

  /** For a file already in hand, such as a dropped one. */
  async open(file: File, request: FileRequest, codePage?: string): Promise<void> {
    this.messages.dismiss(this.lastMessage);
    try {
      if (file.size > request.maxBytes) {
        throw new Error(`It is ${megabytes(file.size)}, and the limit is ${megabytes(request.maxBytes)}.`);
      }
      const bytes = new Uint8Array(await file.arrayBuffer());
      const { text, assumedCodePage } = decodeText(bytes, codePage ?? likelyCodePage(bytes, navigator.language));
      if (!text.trim()) throw new Error('It is empty.');
      await request.load(text, file.name);

      if (!assumedCodePage || codePage) return;
      const doubt =
        assumedCodePage === 'utf-8'
          ? 'has damaged characters, shown as \uFFFD'
          : `is not Unicode, so it was read as ${assumedCodePage}`;
      this.lastMessage = this.messages.warn(`${file.name} ${doubt}.`, {
        label: 'Change encoding',
        run: () => this.askCodePage({ bytes, codePage: assumedCodePage }, (chosen) => this.open(file, request, chosen)),
      });
    } catch (error) {
      const remedy = error instanceof RefusedFile ? error.remedy : undefined;
      this.lastMessage = this.messages.error(`${file.name} was not opened. ${messageOf(error)}`, remedy);
    }
  }

  private askCodePage(data: CodePageQuestion, use: (codePage: string) => void): void {
    const { closed } = this.dialog.open<string>(CodePageDialog, { data, ariaLabel: "Choose the file's encoding" });
    closed.subscribe((chosen) => chosen && use(chosen));
  }
}

function megabytes(bytes: number): string {
  return `${Math.ceil((bytes / 2 ** 20) * 10) / 10} MB`;
}
