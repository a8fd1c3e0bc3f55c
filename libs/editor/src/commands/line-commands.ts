import { inject } from '@angular/core';
import { Eraser, Link, Lock, Route } from 'lucide';
import { lockLines, patchLines } from '../edits/basic';
import { connect, styleLines } from '../edits/connections';
import type { Line } from '../model/diagram';
import { Editor } from '../state/editor';
import type { Command } from './command';
import { selectionCommand } from './shape-commands';

export function lineCommands(): Command[] {
  const editor = inject(Editor);
  const { shapes, lines } = editor.selection;
  const command = selectionCommand.bind(null, editor);
  const locked = (): boolean => lines().length > 0 && lines().every((line) => line.locked);
  const has =
    (...fields: (keyof Line)[]) =>
    (): boolean =>
      lines().some((line) => !line.locked && fields.some((field) => line[field] !== undefined));
  const join = (): void => {
    const [source, target] = shapes().map(({ id }) => ({ shapeId: id }));
    const objection = editor.objection(source, target);
    if (objection) editor.refusals.next(objection);
    else editor.edit('Connect', (diagram) => connect(diagram, source, target));
  };
  const lock = (): void =>
    editor.edit(locked() ? 'Unlock' : 'Lock', (diagram) => lockLines(diagram, editor.selection.ids(), !locked()));
  return [
    {
      id: 'connect',
      label: 'Connect the two shapes',
      icon: Link,
      keys: ['J'],
      enabled: () => shapes().length === 2,
      run: join,
    },
    {
      id: 'lock',
      label: 'Lock line',
      icon: Lock,
      keys: ['K'],
      enabled: () => lines().length > 0,
      active: locked,
      run: lock,
    },
    command(
      { id: 'reroute', label: 'Route automatically', icon: Route, enabled: has('bends', 'labelAt') },
      (diagram, ids) => patchLines(diagram, ids, { bends: undefined, labelAt: undefined }),
    ),
    command(
      { id: 'reset-style', label: 'Use the default style', icon: Eraser, enabled: has('style') },
      (diagram, ids) => styleLines(diagram, ids),
    ),
  ];
}
