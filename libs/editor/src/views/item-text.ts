import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Line, Shape } from '../model/diagram';
import { hasLock } from '../model/locks';
import { Editor } from '../state/editor';
import { TextEditing } from '../state/text-editing';
import { InlineText } from '../text/inline-text';
import { fontStyle } from '../text/measure-text';

/** The text of a shape or the label of a line. */
@Component({
  selector: 'ed-item-text',
  imports: [InlineText],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style]': 'style()' },
  template: `
    <ed-inline-text
      [text]="item().text ?? ''"
      [multiline]="true"
      [readonly]="locked()"
      [validator]="text.validator(item())"
      [editor]="text.field()"
      [editing]="text.id() === item().id"
      (editingChange)="$event ? text.start(item().id) : text.stop(item().id)"
      (edited)="text.accept(item().id, $event)"
    />
  `,
  styles: `
    :host {
      display: block;
    }
    ed-inline-text {
      max-width: 100%;
      vertical-align: top;
    }
  `,
})
export class ItemText {
  readonly item = input.required<Shape | Line>();
  protected readonly text = inject(TextEditing);
  protected readonly style = computed(() => fontStyle(this.item().font));
  private readonly selection = inject(Editor).selection;
  protected readonly locked = computed(() => hasLock(this.item(), 'text') || !this.selection.allows(this.item().id));
}
