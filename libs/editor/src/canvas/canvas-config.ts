import type { NgDiagramConfig, ShortcutDefinition } from 'ng-diagram';
import type { EditorConfig } from '../state/config';

/** Of ng-diagram's shortcuts only those that leave the model alone are kept. The rest are the editor's commands. */
const SHORTCUTS: ShortcutDefinition[] = [
  { actionName: 'zoom', bindings: [{ modifiers: { primary: true } }] },
  ...(['Up', 'Down', 'Left', 'Right'] as const).map((way) => ({
    actionName: `keyboardPan${way}` as const,
    bindings: [{ key: `Arrow${way}` }],
  })),
];

export const canvasConfig = ({ zoom, gridSize }: EditorConfig): NgDiagramConfig => ({
  shortcuts: SHORTCUTS,
  nodeDraggingEnabled: false,
  zoom: { min: zoom.min, max: zoom.max, step: 0.1 },
  background: { dotSpacing: gridSize * 2 },
  resize: { getMinNodeSize: () => ({ width: 1, height: 1 }) },
  watermarkPosition: 'top-right',
});
