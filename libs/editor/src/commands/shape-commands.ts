import { inject } from '@angular/core';
import * as icons from 'lucide';
import type { Point } from 'ngx-autolayout';
import { patchShapes } from '../edits/basic';
import { addPort } from '../edits/connections';
import { groupShapes, leaveGroup, ungroupShapes } from '../edits/groups';
import { type Restack, restack } from '../edits/order';
import { frameOf, pivotOf } from '../edits/resize';
import { flipItems, rotateItems } from '../edits/transform';
import { toUnit } from '../geometry/outline';
import { type Diagram, isGroup } from '../model/diagram';
import { hasLock } from '../model/locks';
import { idMaker } from '../model/lookup';
import { Editor } from '../state/editor';
import type { Command } from './command';

type Change = (diagram: Diagram, ids: readonly string[], at?: Point) => Diagram;

/** Makes commands that change the selection, and that the history lists under their label. */
export function selectionCommand(editor: Editor, command: Omit<Command, 'run'>, change: Change): Command {
  return {
    enabled: () => editor.selection.shapes().length > 0,
    ...command,
    run: (at) => editor.edit(command.label, (diagram) => change(diagram, editor.selection.ids(), at)),
  };
}

const quarterTurn =
  (degrees: number): Change =>
  (diagram, ids) => {
    const frame = frameOf(diagram, ids);
    return frame ? rotateItems(diagram, ids, degrees, pivotOf(frame)) : diagram;
  };

export function shapeCommands(): Command[] {
  const editor = inject(Editor);
  const { shapes, ids, only } = editor.selection;
  const command = selectionCommand.bind(null, editor);
  const one = (): boolean => only() !== undefined && shapes().length === 1;
  const movable = (): boolean => shapes().length > 0 && editor.selectedTo('drag').length === ids().length;
  const stack = (id: Restack, label: string, icon: icons.IconNode, key: string): Command =>
    command({ id, label, icon, keys: [key], enabled: () => ids().length > 0 }, (d, chosen) => restack(d, chosen, id));
  const group = (): void => {
    const id = idMaker(editor.diagram())();
    editor.edit('Group', (diagram) => groupShapes(diagram, ids(), id));
    editor.selection.set([id]);
  };
  const ungroup = (): void => {
    const members = editor.diagram().shapes.filter(({ parentId }) => parentId && editor.selection.has(parentId));
    editor.edit('Ungroup', (diagram) => ungroupShapes(diagram, ids()));
    editor.selection.set([...ids(), ...members.map(({ id }) => id)]);
  };
  return [
    {
      id: 'group',
      label: 'Group',
      icon: icons.Group,
      keys: ['Ctrl+G'],
      enabled: () => shapes().length > 1,
      run: group,
    },
    {
      id: 'ungroup',
      label: 'Ungroup',
      icon: icons.Ungroup,
      keys: ['Ctrl+Shift+G'],
      enabled: () => shapes().some(isGroup) && !shapes().some((shape) => isGroup(shape) && hasLock(shape, 'remove')),
      run: ungroup,
    },
    command(
      { id: 'leave-group', label: 'Take out of group', enabled: () => shapes().some(({ parentId }) => parentId) },
      leaveGroup,
    ),
    stack('front', 'Bring to front', icons.ArrowUpToLine, 'Ctrl+Shift+]'),
    stack('forward', 'Bring forward', icons.ArrowUp, 'Ctrl+]'),
    stack('backward', 'Send backward', icons.ArrowDown, 'Ctrl+['),
    stack('back', 'Send to back', icons.ArrowDownToLine, 'Ctrl+Shift+['),
    command(
      { id: 'flip-x', label: 'Flip horizontally', icon: icons.FlipVertical2, keys: ['Shift+H'], enabled: movable },
      (d, chosen) => flipItems(d, chosen, 'x'),
    ),
    command(
      { id: 'flip-y', label: 'Flip vertically', icon: icons.FlipHorizontal2, keys: ['Shift+V'], enabled: movable },
      (d, chosen) => flipItems(d, chosen, 'y'),
    ),
    command(
      { id: 'turn-right', label: 'Rotate right', icon: icons.RotateCw, keys: ['R'], enabled: movable },
      quarterTurn(90),
    ),
    command(
      { id: 'turn-left', label: 'Rotate left', icon: icons.RotateCcw, keys: ['Shift+R'], enabled: movable },
      quarterTurn(-90),
    ),
    command({ id: 'set-pivot', label: 'Put the pivot here', icon: icons.Crosshair, enabled: one }, (d, chosen, at) =>
      patchShapes(d, chosen, (shape) => ({ pivot: at && toUnit(shape, at) })),
    ),
    command({ id: 'add-port', label: 'Add a port here', icon: icons.CircleDot, enabled: one }, (d, [id], at) =>
      at ? addPort(d, id, at) : d,
    ),
    command(
      { id: 'reset-ports', label: 'Reset ports', enabled: () => shapes().some(({ ports }) => ports) },
      (d, chosen) => patchShapes(d, chosen, { ports: undefined }),
    ),
  ];
}
