import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { NgDiagramNodeTemplate, Node } from 'ng-diagram';
import { Commands } from '../commands/commands';
import { TextPlaces } from '../layout/text-places';
import { isGroup, type Shape } from '../model/diagram';
import { Editor } from '../state/editor';
import { TextEditing } from '../state/text-editing';
import { TEXT_PADDING, TEXT_ROOM } from '../text/measure-text';
import { Glyph } from './glyph';
import { ItemText } from './item-text';
import { ShapeOutline } from './shape-outline';

@Component({
  selector: 'ed-shape',
  imports: [Glyph, ItemText, ShapeOutline],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-item]': 'shape().id', '[class.selected]': 'node().selected', '[class.flipped]': 'shape().flipY' },
  template: `
    <ed-shape-outline [shape]="shape()" />
    <div
      class="room"
      [class]="shape().kind"
      [style.padding-block.px]="textMargin()"
      [attr.data-align]="shape().font?.verticalAlign"
    >
      @let title = movedTitle();
      <ed-item-text
        [item]="shape()"
        [class.moved]="title"
        [style.left.px]="title?.x"
        [style.width.px]="title?.width ?? textWidth()"
      />
    </div>
    <div class="buttons" data-own-pointer>
      @for (command of buttons(); track command.id) {
        @let label = command.id === 'pin' && shape().pinned ? 'Unpin' : command.label;
        <button type="button" tabindex="-1" [title]="label" [attr.aria-label]="label" (click)="run(command.id)">
          <span [edGlyph]="command.icon"></span>
        </button>
      }
    </div>
  `,
  styleUrl: './shape-view.css',
})
export class ShapeView implements NgDiagramNodeTemplate<Shape> {
  readonly node = input.required<Node<Shape>>();
  private readonly editor = inject(Editor);
  private readonly commands = inject(Commands);
  private readonly texts = inject(TextPlaces);
  private readonly editing = inject(TextEditing).id;

  protected readonly shape = computed(() => this.node().data);
  /** While it is edited, a title has the whole width to grow into. */
  protected readonly movedTitle = computed(() => {
    const shape = this.shape();
    return isGroup(shape) && this.editing() !== shape.id ? this.texts.movedTitle(shape.id) : undefined;
  });
  protected readonly textWidth = computed(() => {
    const { kind, width } = this.shape();
    return width * (TEXT_ROOM[kind] ?? 1) - 2 * TEXT_PADDING;
  });
  /** Keeps text that is aligned to the top or the bottom inside the outline. */
  protected readonly textMargin = computed(() => {
    const { kind, height, font } = this.shape();
    if (kind === 'group' || (font?.verticalAlign ?? 'middle') === 'middle') return undefined;
    return TEXT_PADDING + (kind === 'ellipse' || kind === 'diamond' ? (height * (1 - (TEXT_ROOM[kind] ?? 1))) / 2 : 0);
  });
  protected readonly buttons = computed(() => {
    const { buttons = [], pinned } = this.shape();
    return [...new Set([...(pinned ? ['pin'] : []), ...buttons])].flatMap((id) => this.commands.get(id) ?? []);
  });

  protected run(commandId: string): void {
    this.editor.selection.set([this.shape().id]);
    this.commands.run(commandId);
  }
}

/** The node that stands for a line's free end shows nothing. */
@Component({ selector: 'ed-free-end', changeDetection: ChangeDetectionStrategy.OnPush, template: '' })
export class FreeEndView implements NgDiagramNodeTemplate {
  readonly node = input.required<Node>();
}
