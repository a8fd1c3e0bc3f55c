import { Injectable } from '@angular/core';
import type { Point } from 'ngx-autolayout';
import { isTyping } from '../text/is-typing';
import type { Command, CommandSection } from './command';
import { editCommands, nudgeCommands } from './edit-commands';
import { keyName } from './keys';
import { layoutCommands } from './layout-commands';
import { lineCommands } from './line-commands';
import { lockCommands } from './lock-commands';
import { shapeCommands } from './shape-commands';
import { textCommands } from './text-commands';
import { toolCommands, viewCommands } from './view-commands';

/** Every command, by id and by shortcut. */
@Injectable()
export class Commands {
  /** A page may add its own. */
  readonly sections: CommandSection[] = [
    { title: 'Edit', commands: editCommands() },
    { title: 'Tools', commands: toolCommands() },
    { title: 'Layout', commands: layoutCommands() },
    { title: 'Shapes', commands: shapeCommands() },
    { title: 'Lines', commands: lineCommands() },
    { title: 'Text', commands: textCommands() },
    { title: 'Locks', commands: lockCommands() },
    { title: 'View', commands: viewCommands() },
    { title: 'Nudge', commands: nudgeCommands() },
  ];

  get(id: string): Command | undefined {
    return this.find((command) => command.id === id);
  }

  enabled(id: string): boolean {
    const command = this.get(id);
    return !!command && (command.enabled?.() ?? true);
  }

  run(id: string, at?: Point): void {
    if (this.enabled(id)) this.get(id)?.run(at);
  }

  /** Runs the command for a key, if there is one that applies. */
  press(event: KeyboardEvent): void {
    const name = keyName(event);
    const command = this.find(({ keys }) => !!keys?.includes(name));
    const inList = event.target instanceof HTMLSelectElement && !name.startsWith('Ctrl+');
    if (!command || event.defaultPrevented || isTyping(event) || inList) return;
    // Even when it does not apply, Ctrl+D must not set a bookmark. Copying text and scrolling are left to the browser.
    if (this.enabled(command.id) || (name.startsWith('Ctrl+') && name !== 'Ctrl+C')) event.preventDefault();
    this.run(command.id);
  }

  private find(test: (command: Command) => boolean): Command | undefined {
    return this.sections.flatMap(({ commands }) => commands).find(test);
  }
}
