import type { Provider } from '@angular/core';
import { provideNgDiagram } from 'ng-diagram';
import { Camera } from './canvas/camera';
import { DiagramModel } from './canvas/diagram-model';
import { Scene } from './canvas/scene';
import { Commands } from './commands/commands';
import { Documents } from './files/documents';
import { Banding } from './gestures/banding';
import { Creating } from './gestures/creating';
import { Drag } from './gestures/drag';
import { Dropping } from './gestures/dropping';
import { Linking } from './gestures/linking';
import { Moving } from './gestures/moving';
import { Pointer } from './gestures/pointer';
import { Shaping } from './gestures/shaping';
import { Sketching } from './gestures/sketching';
import { Touch } from './gestures/touch';
import { Arranger } from './layout/arranger';
import { Routes } from './layout/routes';
import { TextPlaces } from './layout/text-places';
import { Clipboard } from './state/clipboard';
import { type EditorConfig, provideEditorConfig } from './state/config';
import { Editor } from './state/editor';
import { TextEditing } from './state/text-editing';
import { TypeAhead } from './state/type-ahead';

/** One editor, for the `providers` of the component that holds its canvas. */
export const provideEditor = (config: Partial<EditorConfig> = {}): Provider[] => [
  provideEditorConfig(config),
  provideNgDiagram(),
  [Editor, Clipboard, TextEditing, TypeAhead, Arranger, Routes, TextPlaces, Documents, Commands],
  [Scene, DiagramModel, Camera],
  [Pointer, Touch, Drag, Banding, Sketching, Moving, Shaping, Linking, Dropping, Creating],
];
