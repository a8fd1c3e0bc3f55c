import { computed, inject, Injectable, signal } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { addItems } from '../edits/basic';
import { copyFor, extract } from '../edits/copies';
import { boundsOfItems, moveItems } from '../edits/transform';
import { minus } from '../geometry/plane';
import type { Diagram } from '../model/diagram';
import { Editor } from './editor';

/** How far each copy lies from the one before. */
const CASCADE = 20;

@Injectable()
export class Clipboard {
  private readonly editor = inject(Editor);
  private readonly content = signal<Diagram | undefined>(undefined);
  private pastes = 0;

  readonly filled = computed(() => !!this.content());

  copy(): void {
    this.content.set(this.selected());
    this.pastes = 0;
  }

  cut(): void {
    this.copy();
    this.pastes = -1;
    this.editor.removeSelection('Cut');
  }

  /** Pastes with the top-left corner at a point, or else a step away from the last copy. */
  paste(at?: Point): void {
    const content = this.content();
    if (content) this.insert('Paste', content, CASCADE * ++this.pastes, at);
  }

  duplicate(): void {
    this.insert('Duplicate', this.selected(), CASCADE);
  }

  private selected(): Diagram {
    return extract(this.editor.diagram(), this.editor.selection.ids());
  }

  private insert(label: string, part: Diagram, offset: number, at?: Point): void {
    const copy = copyFor(this.editor.diagram(), part);
    const ids = [...copy.shapes, ...copy.lines].map(({ id }) => id);
    const corner = boundsOfItems(copy, ids);
    const by = at && corner ? minus(this.editor.snap(at), corner) : { x: offset, y: offset };
    const { shapes, lines } = moveItems(copy, ids, by);
    this.editor.edit(label, (diagram) => addItems(diagram, shapes, lines));
    this.editor.selection.set(ids);
  }
}
