import {
  ɵBuiltInEngine as BuiltInEngine,
  type EngineCapabilities,
  type ɵStrategies as Strategies,
} from 'ngx-autolayout/core';
import { judgeOption } from './options';
import { placeTree, sketchLayers } from './translate';

/** dagre recurses along paths. This leaves it room on the smallest stacks, which are those of workers. */
const DEEPEST = 300;

/** dagre, from the optional peer `@dagrejs/dagre`. `engineOptions.dagre` takes its graph options, such as `ranker`. */
export class DagreLayoutEngine extends BuiltInEngine {
  readonly name: string = 'dagre';
  readonly capabilities: EngineCapabilities = {
    algorithms: ['layered', 'tree'],
    groups: true,
    ports: true,
    labels: true,
  };
  readonly ɵstrategies: Strategies = {
    sketchLayers,
    tree: placeTree,
    judgeOption,
    deepest: DEEPEST,
    ordersBorders: true,
  };
}
