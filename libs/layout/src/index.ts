export {
  type CollapsedGraph,
  type EdgePathOptions,
  type EdgeLayoutOptions,
  type EdgeRouting,
  type EngineCapabilities,
  type GraphLayout,
  type LayoutAlgorithm,
  type LayoutDirection,
  type LayoutEdge,
  type LayoutEdgeResult,
  type LayoutEngine,
  LayoutError,
  type LayoutErrorCode,
  type LayoutFrame,
  type LayoutInput,
  type LayoutIssue,
  type LayoutNode,
  type LayoutNodeResult,
  type LayoutOptions,
  type LayoutPort,
  type NodeLayoutOptions,
  type NodeShape,
  type LayoutResult,
  type LayoutWarning,
  type LayoutWarningCode,
  type PlacedNode,
  type PlacedPort,
  type Point,
  type PortSide,
  type Rect,
  type ResolvedLayoutOptions,
  type RoutedEdge,
  type Size,
  collapseGraph,
  edgePath,
  interpolateLayout,
  validateGraph,
} from 'ngx-autolayout/core';
export { MeasureNode } from './measure/measure-node';
export { NodeSizes } from './measure/node-sizes';
export {
  type LayoutResource,
  type LayoutResourceOptions,
  type LayoutStatus,
  layoutResource,
} from './resource/layout-resource';
export { logWarnings as ɵlogWarnings } from './resource/log';
export { LayoutService } from './service/layout-service';
export { type LayoutConfig, provideLayout } from './service/provide-layout';
export { LAYOUT_ENGINE } from './service/setup';
