/** A position. `x` grows to the right and `y` downward. */
export interface Point {
  x: number;
  y: number;
}

/** A width and a height. */
export interface Size {
  width: number;
  height: number;
}

/** A box, given by its top-left corner and its size. */
export interface Rect extends Point, Size {}

/** The kind of drawing. */
export type LayoutAlgorithm = 'layered' | 'force' | 'stress' | 'radial' | 'tree';

/** The way edges flow in a layered drawing or a tree. */
export type LayoutDirection = 'DOWN' | 'UP' | 'RIGHT' | 'LEFT';

/** The shape of routes. `'none'` skips routing and leaves `points` empty. */
export type EdgeRouting = 'orthogonal' | 'polyline' | 'straight' | 'none';

/** A side of a node. */
export type PortSide = 'top' | 'right' | 'bottom' | 'left';

/** A place on a node's border where edges attach. */
export interface LayoutPort {
  /** Unique within its node. */
  id: string;
  side: PortSide;
  /** 0 to 1, from the left or the top. Default: evenly spread on a leaf, wherever suits the edges on a group. */
  position?: number | null;
}

/** The outline of a leaf, inside its box. */
export type NodeShape = 'rectangle' | 'ellipse' | 'diamond';

/** How a node is to be drawn. These sit apart, so that an app's own `label` or `shape` on a node stays its own. */
export interface NodeLayoutOptions {
  /** Edges end on this outline. Default: `'rectangle'`. */
  shape?: NodeShape | null;
  /** The room for a leaf's caption, outside it, or for a group's title. It comes back as `labelBox`. */
  label?: (Size & { side?: PortSide | null }) | null;
  /** No sibling lies before this node, or after it. */
  layer?: 'first' | 'last' | null;
  /** The id of a node whose layer this one shares. */
  sameLayerAs?: string | null;
  /** Makes it a swimlane, even without members. */
  lane?: boolean | null;
  /** On a group: the way its members flow. The group then takes one place in the layers around it. */
  direction?: LayoutDirection | null;
  /** In a tree: how its children are arranged. Default: `'row'`. */
  children?: 'row' | 'stack' | 'both-sides' | null;
  /** In a tree: puts it beside the trunk, between its parent and its siblings. */
  assistant?: boolean | null;
}

/** How an edge is to be drawn. */
export interface EdgeLayoutOptions {
  /** 0 or more. A heavier edge is kept shorter and straighter. Default: 1. */
  weight?: number | null;
  /** The least number of layers that it spans. Default: 1. */
  minLength?: number | null;
  /** With `false` it has no say in layers, or in the shape of a tree. Default: `true`. */
  constraint?: boolean | null;
  /** The room for a label beside its source. It comes back as `sourceLabelBox`. */
  sourceLabel?: Size | null;
  /** The room for a label beside its target. It comes back as `targetLabelBox`. */
  targetLabel?: Size | null;
}

/** A node to place. */
export interface LayoutNode<Data = unknown> {
  id: string;
  /** For a group, its least width. */
  width: number;
  /** For a group, its least height. */
  height: number;
  /** Pins the left side. */
  fixedX?: number | null;
  /** Pins the top side. */
  fixedY?: number | null;
  /** The group that holds this node. A node that others name as parent is a group. */
  parentId?: string | null;
  ports?: readonly LayoutPort[] | null;
  layoutOptions?: NodeLayoutOptions | null;
  /** Never read and never cloned: it comes back by reference. */
  data?: Data;
}

/** An edge to route. */
export interface LayoutEdge<Data = unknown> {
  id: string;
  sourceId: string;
  targetId: string;
  /** A bidirectional edge may point either way. Default: `'directed'`. */
  type?: 'directed' | 'bidirectional' | null;
  sourcePort?: string | null;
  targetPort?: string | null;
  /** The room that the edge's label needs. */
  label?: Size | null;
  layoutOptions?: EdgeLayoutOptions | null;
  /** Never read and never cloned: it comes back by reference. */
  data?: Data;
}

/** How to lay out. `null` and `undefined` both mean that an option is absent. */
export interface LayoutOptions {
  /** Default: the engine's first. */
  algorithm?: LayoutAlgorithm | null;
  /** Default: `'DOWN'`. */
  direction?: LayoutDirection | null;
  /** Between neighbours in a layer. Default: 50. */
  nodeSpacing?: number | null;
  /** Between layers. Default: 50. */
  layerSpacing?: number | null;
  /** Around the drawing. Default: 20. */
  padding?: number | null;
  /** Inside groups: one number, or one per side to leave room for a title. Default: 20 on each side. */
  groupPadding?: number | Partial<Record<PortSide, number | null>> | null;
  /** `false` packs nodes without regard to edges, which are still routed. Default: `true`. */
  considerEdges?: boolean | null;
  /** Default: `'orthogonal'` for layered and tree, else `'straight'`. */
  edgeRouting?: EdgeRouting | null;
  /** Siblings in a layer, and disconnected parts, keep the order of `nodes`. Default: `false`. */
  preserveOrder?: boolean | null;
  /** The width over the height of the room there is. Parts are packed, leaves stacked and flows wrapped to fill it. */
  aspectRatio?: number | null;
  /** Edges that leave one node share a trunk, and so do those that arrive at one. Default: `false`. */
  mergeEdges?: boolean | null;
  /** In `updateLayout`, this node stays exactly where it was. Later calls do not inherit it. */
  anchorId?: string | null;
  /** For algorithms that draw random numbers. Default: 1. */
  seed?: number | null;
  /** Passed through by engine name, such as `{ elk: { … } }`. Other engines' entries are left alone. */
  engineOptions?: Readonly<Record<string, Readonly<Record<string, unknown>> | null | undefined>> | null;
  /** Aborting rejects the call with the signal's reason. */
  signal?: AbortSignal | null;
  /** Rejects the call with the code `timeout` once this many milliseconds have passed. Default: no limit. */
  timeoutMs?: number | null;
}

/** A graph with its options. */
export interface LayoutInput<NodeData = unknown, EdgeData = unknown> {
  nodes: readonly LayoutNode<NodeData>[];
  edges: readonly LayoutEdge<EdgeData>[];
  options?: LayoutOptions | null;
}
