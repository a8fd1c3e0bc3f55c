import type {
  EdgeRouting,
  LayoutAlgorithm,
  LayoutDirection,
  LayoutEdge,
  LayoutNode,
  LayoutOptions,
  LayoutPort,
  Point,
  PortSide,
  Rect,
  Size,
} from './input';

/** Where an engine put a node: its top-left corner, in absolute coordinates, and its size. */
export interface LayoutNodeResult extends Rect {
  id: string;
}

/** A route that an engine drew itself. It is kept if it meets the guarantees. */
export interface LayoutEdgeResult {
  id: string;
  /** From source to target, both ends included. */
  points: Point[];
  label?: Rect;
}

/** The least that an engine returns. */
export interface LayoutResult {
  nodes: LayoutNodeResult[];
  width: number;
  height: number;
  edges?: LayoutEdgeResult[];
}

/** A port with its absolute position. */
export interface PlacedPort extends LayoutPort, Point {}

/** An input node with its position and final size. */
export interface PlacedNode<Data = unknown> extends LayoutNode<Data>, LayoutNodeResult {
  ports?: PlacedPort[];
  /** On a group: the size given as input, to which later edits may shrink it. */
  leastSize?: Size;
  /** Where its caption or title goes, if `layoutOptions.label` asked for one. */
  labelBox?: Rect;
}

/** An input edge with its route. */
export interface RoutedEdge<Data = unknown> extends LayoutEdge<Data>, LayoutEdgeResult {
  label?: Rect;
  /** Where the labels at its ends go, if `layoutOptions` asked for them. */
  sourceLabelBox?: Rect;
  targetLabelBox?: Rect;
}

/** What a warning is about. Later releases may add codes. */
export type LayoutWarningCode =
  | 'pins-overlap'
  | 'outside-group'
  | 'route-blocked'
  | 'label-overlap'
  | 'not-a-tree'
  | 'option-ignored'
  | 'option-conflict'
  | 'unknown-id'
  | 'engine-fallback';

/** Something that could not be honoured. */
export interface LayoutWarning {
  code: LayoutWarningCode;
  message: string;
  /** The nodes or edges concerned. */
  ids: string[];
}

/** The options that a layout was made with, defaults filled in. */
export interface ResolvedLayoutOptions {
  algorithm: LayoutAlgorithm;
  direction: LayoutDirection;
  nodeSpacing: number;
  layerSpacing: number;
  padding: number;
  groupPadding: number | Record<PortSide, number>;
  considerEdges: boolean;
  edgeRouting: EdgeRouting;
  preserveOrder: boolean;
  seed: number;
  aspectRatio?: number;
  mergeEdges?: boolean;
  engineOptions?: NonNullable<LayoutOptions['engineOptions']>;
}

/** A finished drawing. It is plain JSON: stored and read back, it works as `previous`. */
export interface GraphLayout<NodeData = unknown, EdgeData = unknown> extends LayoutResult {
  /** The version of this format. */
  version: 1;
  nodes: PlacedNode<NodeData>[];
  edges: RoutedEdge<EdgeData>[];
  /** Holds everything, padding included. It starts at 0, 0 unless pins or an earlier layout put it elsewhere. */
  bounds: Rect;
  warnings: LayoutWarning[];
  /** The name of the engine. */
  engine: string;
  /** Later calls that take this layout inherit these, unless given others. */
  options: ResolvedLayoutOptions;
  /** Where it was stacked and wrapped, so that an edit keeps to that. Store it with the rest, but do not read it. */
  folds?: { id: string }[];
}
