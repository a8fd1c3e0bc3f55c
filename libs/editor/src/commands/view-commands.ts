import { inject } from '@angular/core';
import { Hand, type IconNode, Maximize, MousePointer2, PenLine, Slash, Spline, Type, Waypoints } from 'lucide';
import { Camera } from '../canvas/camera';
import { Editor, type Tool } from '../state/editor';
import type { Command } from './command';

export function toolCommands(): Command[] {
  const { tool } = inject(Editor);
  const command = (name: Tool, label: string, icon: IconNode, key: string): Command => ({
    id: `tool-${name}`,
    label,
    icon,
    keys: [key],
    active: () => tool() === name,
    run: () => tool.set(name),
  });
  return [
    command('pointer', 'Pointer tool', MousePointer2, 'V'),
    command('hand', 'Hand tool', Hand, 'H'),
    command('text', 'Text tool', Type, 'T'),
    command('connector', 'Connector tool', Spline, 'C'),
    command('line', 'Line tool', Slash, 'L'),
    command('polyline', 'Multi-point line tool', Waypoints, 'M'),
    command('freehand', 'Freeform line tool', PenLine, 'D'),
  ];
}

export function viewCommands(): Command[] {
  const camera = inject(Camera);
  return [
    { id: 'zoom-in', label: 'Zoom in', keys: ['+', '=', 'Ctrl++', 'Ctrl+='], run: () => camera.zoomBy(1) },
    { id: 'zoom-out', label: 'Zoom out', keys: ['-', 'Ctrl+-'], run: () => camera.zoomBy(-1) },
    { id: 'zoom-reset', label: 'Actual size', keys: ['1', 'Ctrl+0'], run: () => camera.zoomTo(1) },
    { id: 'fit', label: 'Fit to view', icon: Maximize, keys: ['0', 'F'], run: () => camera.fit() },
  ];
}
