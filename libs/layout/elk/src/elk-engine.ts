import {
  ɵBuiltInEngine as BuiltInEngine,
  type EngineCapabilities,
  type ɵStrategies as Strategies,
} from 'ngx-autolayout/core';
import { sketchLayers } from './sketch-layers';
import { judgeOption } from './options';
import { placeOrganically } from './organic';
import { ElkRunner } from './runner';
import { placeTree } from './trees';

/** ELK recurses along paths. This leaves it room on the smallest stacks, which are those of workers. */
const DEEPEST = 500;

/** The Eclipse Layout Kernel, loaded on first use. `engineOptions.elk` takes its layout options, by their ids. */
export class ElkLayoutEngine extends BuiltInEngine {
  readonly name: string = 'elk';
  readonly capabilities: EngineCapabilities = {
    algorithms: ['layered', 'force', 'stress', 'radial', 'tree'],
    groups: true,
    ports: true,
    labels: true,
  };
  private readonly runner = new ElkRunner();
  readonly ɵstrategies: Strategies = {
    sketchLayers: (task) => sketchLayers(this.runner, task),
    force: (task) => placeOrganically(this.runner, task),
    stress: (task) => placeOrganically(this.runner, task),
    radial: (task) => placeTree(this.runner, task),
    tree: (task) => placeTree(this.runner, task),
    judgeOption,
    deepest: DEEPEST,
    drawsRoutes: true,
    ordersBorders: true,
  };

  /** Lets go of ELK. A later layout starts it again. */
  dispose(): void {
    this.runner.release();
  }
}
