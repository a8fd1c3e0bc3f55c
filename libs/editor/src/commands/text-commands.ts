import { inject } from '@angular/core';
import * as icons from 'lucide';
import { setFont } from '../edits/basic';
import { type Font, isGroup } from '../model/diagram';
import { hasLock } from '../model/locks';
import { Editor } from '../state/editor';
import { TextEditing } from '../state/text-editing';
import type { Command } from './command';
import { selectionCommand } from './shape-commands';

export function textCommands(): Command[] {
  const [editor, text] = [inject(Editor), inject(TextEditing)];
  const { shapes, lines, only } = editor.selection;
  const items = () => [...shapes(), ...lines().filter(({ locked }) => !locked)];
  const enabled = (): boolean => items().length > 0;
  const all = (test: (font: Font) => unknown) => (): boolean =>
    enabled() && items().every(({ font }) => test(font ?? {}));
  const emphasis = (id: 'bold' | 'italic' | 'underline', label: string, icon: icons.IconNode): Command => {
    const active = all((font) => font[id]);
    return selectionCommand(editor, { id, label, icon, keys: [`Ctrl+${label[0]}`], enabled, active }, (diagram, ids) =>
      setFont(diagram, ids, { [id]: !active() || undefined }),
    );
  };
  const alignment = (align: Font['align'], label: string, icon: icons.IconNode, key: string): Command => {
    const active = all((font) => (font.align ?? 'center') === align);
    const command = { id: `align-${align}`, label, icon, keys: [`Ctrl+Shift+${key}`], enabled, active };
    return selectionCommand(editor, command, (diagram, ids) => setFont(diagram, ids, { align }));
  };
  // A label is as high as its text, and so is the room for a group's title.
  const roomy = () => shapes().filter((shape) => !isGroup(shape));
  const level = (verticalAlign: Font['verticalAlign'], icon: icons.IconNode, key: string): Command => {
    const enabled = (): boolean => roomy().length > 0;
    const active = (): boolean =>
      enabled() && roomy().every(({ font }) => (font?.verticalAlign ?? 'middle') === verticalAlign);
    const command = {
      id: `align-${verticalAlign}`,
      label: `Align ${verticalAlign}`,
      icon,
      keys: [`Ctrl+Shift+${key}`],
      enabled,
      active,
    };
    return selectionCommand(editor, command, (diagram) =>
      setFont(
        diagram,
        roomy().map(({ id }) => id),
        { verticalAlign },
      ),
    );
  };
  return [
    {
      id: 'edit-text',
      label: 'Edit text',
      icon: icons.Pencil,
      keys: ['F2'],
      enabled: () => enabled() && only() !== undefined && !hasLock(items()[0], 'text'),
      run: () => text.start(items()[0].id),
    },
    emphasis('bold', 'Bold', icons.Bold),
    emphasis('italic', 'Italic', icons.Italic),
    emphasis('underline', 'Underline', icons.Underline),
    alignment('left', 'Align left', icons.AlignLeft, 'L'),
    alignment('center', 'Centre', icons.AlignCenter, 'E'),
    alignment('right', 'Align right', icons.AlignRight, 'R'),
    alignment('justify', 'Justify', icons.AlignJustify, 'J'),
    level('top', icons.AlignVerticalJustifyStart, 'ArrowUp'),
    level('middle', icons.AlignVerticalJustifyCenter, 'M'),
    level('bottom', icons.AlignVerticalJustifyEnd, 'ArrowDown'),
  ];
}
