import type { EdgePathOptions, GraphLayout, LayoutEdge, LayoutNode, LayoutOptions } from 'ngx-autolayout';
import { type EngineName, algorithmOn } from './engines';

export interface NodeData {
  label: string;
  /** One of the theme's hues, 1 to 6. */
  hue?: number;
  /** The text of a leaf's `labelBox`. A group's holds its `label`. */
  caption?: string;
  /** One sign in the middle, such as the cross of an exclusive gateway. */
  mark?: string;
  outline?: 'thick' | 'double';
  /** For ports that stand for something, such as BPMN's boundary events. */
  portRadius?: number;
  /** Takes its room, but is not drawn. */
  invisible?: boolean;
}

export interface EdgeData {
  label?: string;
  /** Drawn without arrowheads. */
  undirected?: boolean;
  /** The texts of `sourceLabelBox` and `targetLabelBox`. */
  sourceLabel?: string;
  targetLabel?: string;
  dashed?: boolean;
  /** Has its say in the layout, but is not drawn. */
  invisible?: boolean;
}

export type GraphNode = LayoutNode<NodeData>;
export type GraphEdge = LayoutEdge<EdgeData>;
export type Drawing = GraphLayout<NodeData, EdgeData>;
/** Places and routes that no engine has made. */
export type Picture = Pick<Drawing, 'nodes' | 'edges' | 'bounds'>;
export type EdgeShape = NonNullable<EdgePathOptions['shape']>;
export type Options = Omit<LayoutOptions, 'signal' | 'anchorId'>;

export interface Graph {
  nodes: readonly GraphNode[];
  edges: readonly GraphEdge[];
}

/** What happens to the rest of the drawing after an edit. */
export const EDIT_MODES = ['make-room', 'keep-still', 'anew'] as const;
export type EditMode = (typeof EDIT_MODES)[number];

/** The BPMN file that a graph came from. */
export interface BpmnSource {
  xml: string;
  /** The drawing in the file, if it has one. */
  authors: Picture | null;
  showsAuthors: boolean;
}

/** All that the user has set up. It is never changed in place, so undo can keep earlier ones. */
export interface Work {
  /** Of the sample or the file. */
  name: string;
  graph: Graph;
  options: Options;
  engine: EngineName;
  /** The engine drawn beside the first. */
  rival: EngineName | null;
  editMode: EditMode;
  edgeShape: EdgeShape;
  anchorId: string | null;
  /** Counts up to ask for a layout from nothing. */
  round: number;
  /** The graph is a sample's, with no edit. */
  pristine?: boolean;
  bpmn?: BpmnSource;
}

export interface Selection {
  kind: 'node' | 'edge';
  id: string;
}

/** Leaves room for a group's title. */
export const GROUP_PADDING = { top: 44, right: 20, bottom: 20, left: 20 };

/** The options as an engine is called with them. */
export function optionsFor(engine: EngineName, options: Options): Options {
  return { ...options, algorithm: algorithmOn(engine, options.algorithm) };
}

export function isPinned({ fixedX, fixedY }: LayoutNode): boolean {
  return fixedX != null || fixedY != null;
}

export function arrowheadsOf({ type, data }: GraphEdge): number {
  if (data?.undirected) return 0;
  return type === 'bidirectional' ? 2 : 1;
}
