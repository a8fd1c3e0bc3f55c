import type { EdgeRouting, LayoutAlgorithm } from './input';

/** The least distance between routes that run side by side, where there is room. */
export const EDGE_SPACING = 10;

/** Between a label and its edge. */
export const LABEL_GAP = 4;

/** Above and below the title of a group. */
export const TITLE_MARGIN = 8;

/** The options as the algorithms see them, rotated so that the drawing flows downward. */
export interface Settings {
  readonly algorithm: LayoutAlgorithm;
  readonly routing: EdgeRouting;
  readonly nodeSpacing: number;
  readonly layerSpacing: number;
  readonly considerEdges: boolean;
  readonly preserveOrder: boolean;
  readonly mergeEdges: boolean;
  readonly seed: number;
  /** The user's options that the engine in use heeds, as its `judgeOption` passed them. */
  readonly engineOptions: Readonly<Record<string, unknown>>;
  /** Throws once the call is aborted or out of time. Long loops call it now and then. */
  readonly checkpoint: () => void;
}

/** Whether the algorithm draws in rows, along a direction. */
export function flows(algorithm: LayoutAlgorithm): boolean {
  return algorithm === 'layered' || algorithm === 'tree';
}

/** The distance that siblings are guaranteed to keep. */
export function leastGap({ nodeSpacing, layerSpacing }: Settings): number {
  return Math.min(nodeSpacing, layerSpacing) / 2;
}

/** Whether routes keep clear of nodes. */
export function avoidsNodes({ routing }: Settings): boolean {
  return routing === 'orthogonal' || routing === 'polyline';
}

/** Whether the algorithm lets edges pull and nodes repel, with no direction. */
export function isOrganic(algorithm: LayoutAlgorithm): boolean {
  return algorithm === 'force' || algorithm === 'stress';
}

/** Whether the algorithm draws a spanning forest. */
export function drawsTrees(algorithm: LayoutAlgorithm): boolean {
  return algorithm === 'tree' || algorithm === 'radial';
}
