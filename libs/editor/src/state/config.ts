import { InjectionToken, type Provider } from '@angular/core';
import type { LayoutAlgorithm, LayoutDirection } from 'ngx-autolayout';
import type { ConnectionRule } from '../edits/connections';
import type { HistoryOptions } from '../history/history';
import type { Diagram, Line, Shape } from '../model/diagram';

/** What a user may switch while working. */
export interface EditorOptions {
  readonly snapToGrid: boolean;
  readonly snapToShapes: boolean;
  readonly forbidNegative: boolean;
  /** Whether a plain click adds to the selection and takes from it, as Ctrl-click does. */
  readonly toggleSelection: boolean;
  /** Whether the rubber band takes only what it encloses, or also what it touches. */
  readonly bandEncloses: boolean;
  /** Whether the wheel zooms without Ctrl. Otherwise it scrolls. */
  readonly wheelZooms: boolean;
  /** Whether the first click on a text opens it. Otherwise its item must be selected already. */
  readonly clickEditsText: boolean;
  readonly algorithm: LayoutAlgorithm;
  readonly direction: LayoutDirection;
}

export interface EditorConfig {
  readonly options: EditorOptions;
  readonly gridSize: number;
  /** How near, in screen pixels, something must come to snap or to be hit. */
  readonly reach: number;
  /** Degrees; rotating with Alt is free. */
  readonly angleStep: number;
  readonly zoom: { readonly min: number; readonly max: number; readonly factor: number };
  readonly history: HistoryOptions<Diagram>;
  readonly connectionRule?: ConnectionRule;
  /** Returns a message for text that is not acceptable. */
  readonly textRule?: (text: string, item: Shape | Line) => string | undefined;
}

const DEFAULTS: EditorConfig = {
  options: {
    snapToGrid: true,
    snapToShapes: true,
    forbidNegative: false,
    toggleSelection: false,
    bandEncloses: false,
    wheelZooms: false,
    clickEditsText: false,
    algorithm: 'layered',
    direction: 'DOWN',
  },
  gridSize: 10,
  reach: 8,
  angleStep: 15,
  zoom: { min: 0.05, max: 4, factor: 1.25 },
  history: {},
};

export const EDITOR_CONFIG = new InjectionToken<EditorConfig>('EDITOR_CONFIG', { factory: () => DEFAULTS });

export const provideEditorConfig = (config: Partial<EditorConfig>): Provider => ({
  provide: EDITOR_CONFIG,
  useValue: { ...DEFAULTS, ...config },
});
