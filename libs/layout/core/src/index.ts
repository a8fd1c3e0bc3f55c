export type { EngineCapabilities, LayoutEngine } from './model/engine';
export { LayoutError, type LayoutErrorCode, type LayoutIssue } from './model/errors';
export type {
  EdgeLayoutOptions,
  EdgeRouting,
  LayoutAlgorithm,
  LayoutDirection,
  LayoutEdge,
  LayoutInput,
  LayoutNode,
  LayoutOptions,
  LayoutPort,
  NodeLayoutOptions,
  NodeShape,
  Point,
  PortSide,
  Rect,
  Size,
} from './model/input';
export type {
  GraphLayout,
  LayoutEdgeResult,
  LayoutNodeResult,
  LayoutResult,
  LayoutWarning,
  LayoutWarningCode,
  PlacedNode,
  PlacedPort,
  ResolvedLayoutOptions,
  RoutedEdge,
} from './model/output';
export { Layouter } from './pipeline/layouter';
export * from './internal';
export { edgePath, type EdgePathOptions } from './helpers/edge-path';
export { collapseGraph, type CollapsedGraph } from './helpers/collapse';
export { interpolateLayout, type LayoutFrame } from './helpers/interpolate';
export { validateGraph } from './validation/validate-graph';
