import { inject } from '@angular/core';
import { LayoutGrid, Network, Pin, Plus, SquarePlus } from 'lucide';
import { Camera } from '../canvas/camera';
import { patchShapes } from '../edits/basic';
import { Creating } from '../gestures/creating';
import { Arranger } from '../layout/arranger';
import { isGroup } from '../model/diagram';
import { Editor } from '../state/editor';
import type { Command } from './command';

export function layoutCommands(): Command[] {
  const [editor, arranger, camera] = [inject(Editor), inject(Arranger), inject(Camera)];
  const creating = inject(Creating);
  const { shapes, ids, only } = editor.selection;
  const pinned = (): boolean => shapes().length > 0 && shapes().every((shape) => shape.pinned);
  const pin = (): void =>
    editor.edit(pinned() ? 'Unpin' : 'Pin', (diagram) =>
      patchShapes(diagram, ids(), { pinned: !pinned() || undefined }),
    );
  return [
    {
      id: 'arrange',
      label: 'Arrange all',
      icon: Network,
      keys: ['A'],
      enabled: () => editor.diagram().shapes.length > 0,
      run: async () => (await arranger.arrangeAll()) && camera.fit(),
    },
    {
      id: 'arrange-selection',
      label: 'Arrange selection',
      icon: LayoutGrid,
      keys: ['Shift+A'],
      enabled: () => shapes().length > 1 || shapes().some(isGroup),
      run: () => arranger.arrange(ids()),
    },
    { id: 'pin', label: 'Pin', icon: Pin, keys: ['P'], enabled: () => shapes().length > 0, active: pinned, run: pin },
    {
      id: 'add',
      label: 'Add a shape',
      icon: SquarePlus,
      keys: ['Shift+N'],
      run: (at) => (at ? creating.write('rounded', at) : creating.place()),
    },
    {
      id: 'add-next',
      label: 'Add a connected shape',
      icon: Plus,
      keys: ['N'],
      enabled: () => only() !== undefined && shapes().some(({ kind }) => kind !== 'text'),
      run: () => creating.place(undefined, only()),
    },
  ];
}
