// Shared with the package's other entry points. Not for users: any of it may change.
// Each file that a value comes from is in every app's initial bundle, so those should hold little else.
export {
  centreOf as ɵcentreOf,
  cuts as ɵcuts,
  overlaps as ɵoverlaps,
  pointOnSide as ɵpointOnSide,
  simplified as ɵsimplified,
  spanning as ɵspanning,
  union as ɵunion,
} from './geometry/rect';
export { bucketsOf as ɵbucketsOf, median as ɵmedian } from './util/buckets';
export { seededRandom as ɵseededRandom } from './util/random';
export { closest as ɵclosest } from './util/spelling';
export type { Phase as ɵPhase, Verdict as ɵVerdict } from './model/engine-options';
export { blankDrawing as ɵblankDrawing } from './model/blank-drawing';
export type { Drawing as ɵDrawing } from './model/drawing';
export {
  blankGraph as ɵblankGraph,
  blankPositions as ɵblankPositions,
  NONE as ɵNONE,
  type Graph as ɵGraph,
  type Positions as ɵPositions,
} from './model/graph';
export type { Settings as ɵSettings } from './model/settings';
export type { Sketch as ɵSketch, Strategies as ɵStrategies } from './model/strategies';
export type { GraphTask as ɵGraphTask, LayerTask as ɵLayerTask, TreeTask as ɵTreeTask } from './model/tasks';
export { BuiltInEngine as ɵBuiltInEngine } from './pipeline/built-in-engine';
export { cancellable as ɵcancellable } from './pipeline/cancellation';
export { optionsOf as ɵoptionsOf } from './validation/read-options';
export { edgeOf as ɵedgeOf, lowerEnd as ɵlowerEnd, otherEnd as ɵotherEnd, upperEnd as ɵupperEnd } from './model/ends';
