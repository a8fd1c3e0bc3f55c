import { inject } from '@angular/core';
import { LockOpen } from 'lucide';
import { setLock } from '../edits/basic';
import { type Lock, LOCKS } from '../model/diagram';
import { lockedIds } from '../model/locks';
import { Editor } from '../state/editor';
import type { Command } from './command';

const LABELS: Record<Lock, string> = {
  drag: 'No dragging',
  remove: 'No removing',
  select: 'No selecting',
  text: 'Read-only text',
};

export function lockCommands(): Command[] {
  const editor = inject(Editor);
  const { ids, shapes, lines } = editor.selection;
  const toggle = (lock: Lock): Command => {
    const enabled = (): boolean => ids().length > 0;
    const active = (): boolean => enabled() && [...shapes(), ...lines()].every(({ locks }) => locks?.includes(lock));
    const run = (): void =>
      editor.edit(active() ? 'Unlock' : 'Lock', (diagram) => setLock(diagram, ids(), lock, !active()));
    return { id: `lock-${lock}`, label: LABELS[lock], enabled, active, run };
  };
  const barred = (): Set<string> => lockedIds(editor.diagram(), 'select');
  const allowSelecting = (): void => {
    const freed = barred();
    editor.edit('Unlock', (diagram) => setLock(diagram, freed, 'select', false));
    editor.selection.set(freed);
  };
  return [
    ...LOCKS.map(toggle),
    {
      id: 'allow-selecting',
      label: 'Make everything selectable',
      icon: LockOpen,
      enabled: () => barred().size > 0,
      run: allowSelecting,
    },
  ];
}
