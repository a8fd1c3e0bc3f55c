import {
  ɵBuiltInEngine as BuiltInEngine,
  type EngineCapabilities,
  type ɵStrategies as Strategies,
} from 'ngx-autolayout/core';
import { placeByForce } from './organic/force';
import { placeByStress } from './organic/stress';
import { placeRadial } from './tree/radial-tree';
import { placeTree } from './tree/tidy-tree';

/** The package's own engine: small, fast, and with no limit on depth. It takes no `engineOptions`. */
export class NativeLayoutEngine extends BuiltInEngine {
  readonly name: string = 'native';
  readonly capabilities: EngineCapabilities = {
    algorithms: ['layered', 'force', 'stress', 'radial', 'tree'],
    groups: true,
    ports: true,
    labels: true,
  };
  // With no sketch to follow, the core's phases draw the layers by themselves.
  readonly ɵstrategies: Strategies = {
    force: placeByForce,
    stress: placeByStress,
    radial: placeRadial,
    tree: placeTree,
    resumes: true,
    ordersBorders: true,
  };
}
