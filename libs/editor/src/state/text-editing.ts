import { inject, Injectable, signal, type TemplateRef } from '@angular/core';
import { Subject } from 'rxjs';
import { patchShapes, setFont, setText } from '../edits/basic';
import { type Font, isGroup, type Line, type Shape } from '../model/diagram';
import { hasLock } from '../model/locks';
import { itemById } from '../model/lookup';
import type { TextEdited } from '../text/inline-text';
import { TextMeasurer } from '../text/measure-text';
import type { TextSession, TextValidator } from '../text/text-session';
import { Editor } from './editor';

/** Which item's text is being edited, and what becomes of the result. */
@Injectable()
export class TextEditing {
  private readonly editor = inject(Editor);
  private readonly measurer = inject(TextMeasurer);

  readonly id = signal<string | undefined>(undefined);
  /** Replaces the built-in field. */
  readonly field = signal<TemplateRef<{ $implicit: TextSession }> | undefined>(undefined);
  readonly edited = new Subject<TextEdited & { readonly id: string }>();

  constructor() {
    this.editor.selection.changes.subscribe(({ removed }) => {
      const { shapes, lines } = this.editor.diagram();
      const gone = (id: string): boolean => ![...shapes, ...lines].some((item) => item.id === id);
      this.id.update((id) => (id !== undefined && removed.includes(id) && gone(id) ? undefined : id));
    });
  }

  start(id: string): void {
    const item = itemById(this.editor.diagram(), id);
    if (!item || !this.editor.selection.allows(id)) return;
    if (hasLock(item, 'text')) return this.editor.refusals.next('That text is read-only.');
    this.editor.selection.set([id]);
    this.id.set(id);
  }

  stop(id: string): void {
    if (this.id() === id) this.id.set(undefined);
  }

  validator(item: Shape | Line): TextValidator {
    return (text) => this.editor.config.textRule?.(text, item);
  }

  accept(id: string, change: TextEdited): void {
    this.editor.edit('Edit text', (diagram) => patchShapes(setText(diagram, id, change.text), [id], this.grown));
    this.edited.next({ id, ...change });
  }

  /** Changes the font of the selection. Shapes grow to hold a larger one. */
  restyle(label: string, font: Font): void {
    const ids = this.editor.selection.ids();
    const resizes = 'size' in font || 'family' in font;
    this.editor.edit(label, (diagram) => patchShapes(setFont(diagram, ids, font), resizes ? ids : [], this.grown));
  }

  private readonly grown = (shape: Shape): Partial<Shape> => {
    if (isGroup(shape)) return this.measurer.titleRoom(shape);
    if (shape.keepRatio) return {};
    const { width, height } = this.measurer.shape(shape, shape.kind === 'text');
    return { width, height, x: shape.x - (width - shape.width) / 2, y: shape.y - (height - shape.height) / 2 };
  };
}
