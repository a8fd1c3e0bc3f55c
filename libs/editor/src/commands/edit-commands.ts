import { inject } from '@angular/core';
import { ClipboardPaste, Copy, CopyPlus, Redo2, Scissors, Trash2, Undo2 } from 'lucide';
import { moveItems } from '../edits/transform';
import { Clipboard } from '../state/clipboard';
import { Editor } from '../state/editor';
import type { Command } from './command';

const ARROWS = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };

export function editCommands(): Command[] {
  const [editor, clipboard] = [inject(Editor), inject(Clipboard)];
  const { history, selection } = editor;
  const any = (): boolean => selection.ids().length > 0;
  const unlocked = (): boolean => editor.selectedTo('remove').length > 0;
  const remove = (): void => editor.removeSelection('Delete');
  const deselect = (): void => (editor.tool() === 'pointer' ? selection.clear() : editor.tool.set('pointer'));
  return [
    { id: 'undo', label: 'Undo', icon: Undo2, keys: ['Ctrl+Z'], enabled: history.canUndo, run: () => history.undo() },
    {
      id: 'redo',
      label: 'Redo',
      icon: Redo2,
      keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
      enabled: history.canRedo,
      run: () => history.redo(),
    },
    { id: 'cut', label: 'Cut', icon: Scissors, keys: ['Ctrl+X'], enabled: unlocked, run: () => clipboard.cut() },
    { id: 'copy', label: 'Copy', icon: Copy, keys: ['Ctrl+C'], enabled: any, run: () => clipboard.copy() },
    {
      id: 'paste',
      label: 'Paste',
      icon: ClipboardPaste,
      keys: ['Ctrl+V'],
      enabled: clipboard.filled,
      run: (at) => clipboard.paste(at),
    },
    {
      id: 'duplicate',
      label: 'Duplicate',
      icon: CopyPlus,
      keys: ['Ctrl+D'],
      enabled: any,
      run: () => clipboard.duplicate(),
    },
    { id: 'delete', label: 'Delete', icon: Trash2, keys: ['Delete', 'Backspace'], enabled: unlocked, run: remove },
    { id: 'select-all', label: 'Select all', keys: ['Ctrl+A'], run: () => selection.all() },
    { id: 'deselect', label: 'Deselect, or cancel', keys: ['Escape'], run: deselect },
  ];
}

export function nudgeCommands(): Command[] {
  const editor = inject(Editor);
  return Object.entries(ARROWS).flatMap(([name, [x, y]]) =>
    [1, 5].map((step) => ({
      id: `nudge-${name.toLowerCase()}-${step}`,
      label: `Nudge ${name.toLowerCase()} by ${step}`,
      keys: [`${step > 1 ? 'Shift+' : ''}Arrow${name}`],
      enabled: () => editor.selection.ids().length > 0,
      run: () =>
        editor.edit('Nudge', (diagram) => moveItems(diagram, editor.selectedTo('drag'), { x: x * step, y: y * step })),
    })),
  );
}
