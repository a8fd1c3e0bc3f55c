import { CdkMenu, CdkMenuItem } from '@angular/cdk/menu';
import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import type { Command } from '../commands/command';
import { Commands } from '../commands/commands';
import { Editor } from '../state/editor';
import { Glyph } from './glyph';

const CLIPBOARD = ['cut', 'copy', 'duplicate', 'delete'];
const MENUS = {
  Shape: [
    ['edit-text', 'add-next', 'connect', 'pin', 'arrange-selection'],
    CLIPBOARD,
    ['group', 'ungroup', 'leave-group', 'front', 'forward', 'backward', 'back'],
    ['flip-x', 'flip-y', 'set-pivot', 'add-port', 'reset-ports'],
  ],
  Line: [['edit-text', 'reroute', 'reset-style', 'lock'], CLIPBOARD],
  Canvas: [
    ['add', 'paste', 'select-all'],
    ['undo', 'redo'],
    ['arrange', 'fit', 'allow-selecting'],
  ],
};
const WHEN_ACTIVE: Record<string, string> = { pin: 'Unpin', lock: 'Unlock line' };

/** The commands that apply to the selection, or to the background when there is none. */
@Component({
  selector: 'ed-context-menu',
  imports: [CdkMenu, CdkMenuItem, Glyph],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div cdkMenu class="menu" [attr.aria-label]="name">
      @for (section of sections; track $index) {
        @if (!$first) {
          <hr />
        }
        @for (command of section; track command.id) {
          <button cdkMenuItem class="menu-item" (cdkMenuItemTriggered)="run(command)">
            <span [edGlyph]="command.icon"></span>{{ label(command) }}
            @if (command.keys; as keys) {
              <kbd aria-hidden="true">{{ keys[0] }}</kbd>
            }
          </button>
        }
      }
    </div>
  `,
  styles: `
    .menu {
      --control-height: 28px;
      min-width: 250px;
      margin: 4px;
      max-height: calc(100dvh - 16px);
      overflow-y: auto;
    }
    @media (pointer: coarse) {
      .menu {
        --control-height: 40px;
      }
      kbd {
        display: none;
      }
    }
  `,
})
export class ContextMenu {
  /** Where the menu was opened, in the diagram. */
  readonly at = input<Point>();
  /** Emits just before a command runs. */
  readonly chosen = output();
  private readonly commands = inject(Commands);
  private readonly selection = inject(Editor).selection;

  protected readonly name = this.selection.shapes().length ? 'Shape' : this.selection.ids().length ? 'Line' : 'Canvas';
  protected readonly sections = MENUS[this.name]
    .map((ids) => ids.filter((id) => this.commands.enabled(id)).flatMap((id) => this.commands.get(id) ?? []))
    .filter((section) => section.length);

  protected label(command: Command): string {
    return (command.active?.() && WHEN_ACTIVE[command.id]) || command.label;
  }

  protected run({ id }: Command): void {
    this.chosen.emit();
    this.commands.run(id, this.at());
  }
}
