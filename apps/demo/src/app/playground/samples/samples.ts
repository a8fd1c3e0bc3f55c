import type { EngineName } from '../model/engines';
import type { Graph, Options } from '../model/work';
import { flowchart, groups, labels, network, ports, tree } from './drawn';
import { mesh, pipeline, randomTree } from './generated';
import { constraints, endLabels, fans, lanes, longFlow, mindMap, shapes, stacks } from './wishes';

export interface Sample {
  name: string;
  make(): Graph;
  options: Options;
  /** Given where other engines would take very long. Default: the engine in use. */
  engine?: EngineName;
}

/** A file that is served with the demo. */
export interface FileSample {
  name: string;
  url: string;
}

const TIGHT = { nodeSpacing: 24, layerSpacing: 50 };

export const DRAWN_SAMPLES: readonly Sample[] = [
  { name: 'Flowchart', make: flowchart, options: { algorithm: 'layered', layerSpacing: 40 } },
  {
    name: 'Groups',
    make: groups,
    options: { algorithm: 'layered', nodeSpacing: 30, layerSpacing: 40 },
  },
  { name: 'Ports', make: ports, options: { algorithm: 'layered', direction: 'RIGHT', nodeSpacing: 30 } },
  { name: 'Labels', make: labels, options: { algorithm: 'layered' } },
  { name: 'Tree', make: tree, options: { algorithm: 'tree', direction: 'RIGHT', nodeSpacing: 14, layerSpacing: 60 } },
  { name: 'Network', make: network, options: { algorithm: 'stress', nodeSpacing: 40 } },
];

/** Each shows some of `layoutOptions`, or one option. */
export const WISH_SAMPLES: readonly (Sample | FileSample)[] = [
  { name: 'Shapes and captions', make: shapes, options: { algorithm: 'layered', layerSpacing: 40 } },
  { name: 'Swimlanes', make: lanes, options: { algorithm: 'layered', direction: 'RIGHT', nodeSpacing: 30 } },
  { name: 'Constraints', make: constraints, options: { algorithm: 'layered', nodeSpacing: 40, layerSpacing: 40 } },
  { name: 'End labels', make: endLabels, options: { algorithm: 'layered', nodeSpacing: 70, layerSpacing: 70 } },
  { name: 'Mind map', make: mindMap, options: { algorithm: 'tree', direction: 'RIGHT', nodeSpacing: 14 } },
  { name: 'Stacks and assistants', make: stacks, options: { algorithm: 'tree', nodeSpacing: 20, layerSpacing: 36 } },
  {
    name: 'A long flow, wrapped',
    make: longFlow,
    options: { algorithm: 'layered', direction: 'RIGHT', aspectRatio: 1.6 },
  },
  { name: 'Merged edges', make: fans, options: { algorithm: 'layered', nodeSpacing: 24, mergeEdges: true } },
  { name: 'BPMN process', url: 'samples/bicycle-repair.bpmn' },
];

export const GENERATED_SAMPLES: readonly Sample[] = [
  { name: 'Pipeline, 100 nodes', make: () => pipeline(100), options: { algorithm: 'layered', ...TIGHT } },
  { name: 'Pipeline, 1,000 nodes', make: () => pipeline(1000), options: { algorithm: 'layered', ...TIGHT } },
  { name: 'Radial tree, 500 nodes', make: () => randomTree(500), options: { algorithm: 'radial', ...TIGHT } },
  { name: 'Mesh, 2,500 nodes', make: () => mesh(50), options: { algorithm: 'stress' }, engine: 'native' },
  {
    name: 'Pipeline, 10,000 nodes',
    make: () => pipeline(10_000),
    options: { algorithm: 'layered', ...TIGHT },
    engine: 'native',
  },
];

export const SAMPLES = [...DRAWN_SAMPLES, ...WISH_SAMPLES, ...GENERATED_SAMPLES];
