import type { ElkExtendedEdge } from 'elkjs/lib/elk-api';
import {
  LayoutError,
  ɵmedian as median,
  type LayoutAlgorithm,
  type ɵGraph as Graph,
  type ɵGraphTask as GraphTask,
  type ɵPositions as Positions,
} from 'ngx-autolayout/core';
import { positionsOf, toElkNodes, type ElkRunner } from './runner';

/** Each of ELK's iterations compares all pairs of nodes. So larger graphs get fewer, and past this size even few take minutes. */
const MOST_NODES = 1000;
const PAIRS_IN_ALL = 4e6;
const [FEWEST_ITERATIONS, USUAL_ITERATIONS] = [30, 300];

/** That of an edge of natural length. Priorities are whole numbers, and lighter edges need some below it. */
const USUAL_PRIORITY = 8;

/** ELK's force or stress. It gets each pair of neighbours once, since loops and repeats only distort the forces. */
export async function placeOrganically(runner: ElkRunner, task: GraphTask): Promise<Positions> {
  const { graph, settings, lengthFactors } = task;
  const { nodeCount, endNode, width, height } = graph;
  if (nodeCount > MOST_NODES) {
    const problem = `The graph has ${nodeCount} connected nodes, past the limit of ${MOST_NODES} for '${settings.algorithm}'`;
    throw new LayoutError('too-large', `${problem} with the engine "elk". NativeLayoutEngine takes larger graphs.`);
  }
  const iterations = Math.round(
    Math.min(USUAL_ITERATIONS, Math.max(FEWEST_ITERATIONS, (2 * PAIRS_IN_ALL) / nodeCount ** 2)),
  );
  const meanDiagonal = width.reduce((sum, size, node) => sum + Math.hypot(size, height[node]), 0) / nodeCount;
  const naturalLength = Math.max(meanDiagonal + settings.nodeSpacing, 1);
  const stressLength = Number(settings.engineOptions['elk.stress.desiredEdgeLength'] ?? naturalLength);
  const edges = new Map<number, ElkExtendedEdge>();
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const [first, second] = endNode.slice(2 * edge, 2 * edge + 2).sort();
    if (first === second) continue;
    const layoutOptions = lengthFactors && pullOf(lengthFactors[edge], stressLength, settings.algorithm);
    edges.set(first * nodeCount + second, {
      id: `e${edge}`,
      sources: [`n${first}`],
      targets: [`n${second}`],
      layoutOptions,
    });
  }
  const children = toElkNodes(graph);
  const options = {
    'elk.algorithm': settings.algorithm,
    'elk.force.iterations': iterations,
    'elk.stress.iterationLimit': 2 * iterations,
    // Without any spacing, ELK divides by zero.
    'elk.spacing.nodeNode': Math.max(settings.nodeSpacing, 1),
    'elk.stress.desiredEdgeLength': naturalLength,
  };
  await runner.run(children, [...edges.values()], options, settings);
  const positions = positionsOf(children);
  if (lengthFactors && settings.algorithm === 'force')
    rescale(
      graph,
      positions,
      lengthFactors.map((factor) => factor * naturalLength),
    );
  return positions;
}

/** Priorities shrink the whole drawing. This scales it so that the median edge has its ideal length. */
function rescale({ endNode, width, height }: Graph, { x, y }: Positions, idealLengths: Float64Array): void {
  const [centreX, centreY] = [
    x.map((left, node) => left + width[node] / 2),
    y.map((top, node) => top + height[node] / 2),
  ];
  const ratios = idealLengths.map((ideal, edge) => {
    const [source, target] = endNode.subarray(2 * edge);
    return Math.hypot(centreX[source] - centreX[target], centreY[source] - centreY[target]) / ideal;
  });
  const scale = median(ratios.filter((ratio) => ratio > 0)) || 1;
  x.set(centreX.map((centre, node) => centre / scale - width[node] / 2));
  y.set(centreY.map((centre, node) => centre / scale - height[node] / 2));
}

/** ELK's force multiplies an edge's pull by its priority, and its stress takes a length for each edge. */
function pullOf(lengthFactor: number, stressLength: number, algorithm: LayoutAlgorithm): Record<string, string> {
  return algorithm === 'force'
    ? { 'elk.priority': `${Math.max(Math.round(USUAL_PRIORITY / lengthFactor ** 3), 1)}` }
    : { 'elk.stress.desiredEdgeLength': `${stressLength * lengthFactor}` };
}
