// Apart from index.ts, so that pages which need only the history and text editing do not load ng-diagram.
export { Camera } from './canvas/camera';
export { EditorCanvas } from './canvas/canvas';
export type { Command } from './commands/command';
export { Commands } from './commands/commands';
export { patchShapes } from './edits/basic';
export { styleAllLines, styleLines } from './edits/connections';
export { checkFile, readFile, toFile } from './files/diagram-file';
export { Documents } from './files/documents';
export type { DiagramFile } from './files/schema';
export { Creating, type Stencil } from './gestures/creating';
export { Arranger } from './layout/arranger';
export {
  CAPS,
  DASHES,
  defaultStyleOf,
  type Diagram,
  EMPTY_DIAGRAM,
  type Font,
  FONT_FAMILIES,
  LABEL_SIDES,
  type LineStyle,
  LOCKS,
  ROUTINGS,
  type Shape,
  styleOf,
} from './model/diagram';
export { shapeAtEnd } from './model/lookup';
export { provideEditor } from './provide-editor';
export type { EditorConfig, EditorOptions } from './state/config';
export { Editor } from './state/editor';
export { TextEditing } from './state/text-editing';
export { FONT_SIZE } from './text/measure-text';
export { CommandButton } from './views/command-button';
export { ShapeOutline } from './views/shape-outline';
