import { componentsOf } from '../graph/components';
import { BOTTOM, LEFT, RIGHT, TOP } from '../model/graph';
import type { EdgeLayoutOptions, LayoutAlgorithm, LayoutEdge, LayoutNode, NodeLayoutOptions } from '../model/input';
import { realPadding, warn, type Job } from '../model/job';
import { isGroup, type Scene } from '../model/scene';
import type { Settings } from '../model/settings';
import { append, bucket } from '../util/buckets';
import { didYouMean } from '../validation/hints';
import { EDGE_RULES, NODE_RULES } from '../validation/wish-rules';

type WishName = keyof NodeLayoutOptions | keyof EdgeLayoutOptions;

/** The algorithms to which a wish means something, where that is not all of them. */
const ALGORITHMS_OF: Partial<Record<WishName, readonly LayoutAlgorithm[]>> = {
  layer: ['layered'],
  sameLayerAs: ['layered'],
  lane: ['layered'],
  direction: ['layered', 'tree'],
  children: ['tree'],
  assistant: ['tree'],
  weight: ['layered', 'force', 'stress'],
  minLength: ['layered'],
  constraint: ['layered', 'tree', 'radial'],
};
/** These are about single nodes, and need no edge to mean something. */
const WITHOUT_EDGES: readonly string[] = ['shape', 'label', 'sourceLabel', 'targetLabel'];
/** Spelling out a default asks for nothing. */
const DEFAULTS: Partial<Record<WishName, unknown>> = {
  shape: 'rectangle',
  lane: false,
  children: 'row',
  assistant: false,
  weight: 1,
  minLength: 1,
  constraint: true,
};

/** Drops the wishes that mean nothing here, each with a warning, and works out what follows from the others. */
export function screenWishes(job: Job): void {
  const { scene, settings } = job;
  const { graph } = scene;
  const ignored = new Map<string, string[]>();
  const screen = (
    { id, layoutOptions }: LayoutNode | LayoutEdge,
    wishes: Partial<Record<WishName, unknown>>,
    rules: object,
    misfit?: WishName,
  ): void => {
    for (const [key, value] of Object.entries(layoutOptions ?? {})) {
      const name = key as WishName;
      const reason = !Object.hasOwn(rules, name)
        ? `does not exist${didYouMean(name, Object.keys(rules))}`
        : name === misfit
          ? `is only for ${name === 'shape' ? 'leaves' : 'groups'}`
          : whyMeaningless(name, settings);
      if (value == null || !reason) continue;
      if (value !== DEFAULTS[name]) append(ignored, `The layout option ${JSON.stringify(name)} ${reason}: {ids}.`, id);
      delete wishes[name];
    }
  };
  graph.nodeWishes.forEach((wishes = {}, node) => {
    // An empty lane that is no lane here is a leaf.
    const staysGroup = whyMeaningless('lane', settings) ? bucket(scene.members, node).length : isGroup(scene, node);
    screen(scene.nodes[node], wishes, NODE_RULES, staysGroup ? 'shape' : 'direction');
  });
  graph.edgeWishes.forEach((wishes = {}, edge) => screen(scene.edges[edge], wishes, EDGE_RULES));
  ignored.forEach((ids, message) => warn(job, 'option-ignored', message, ids));

  scene.groups = scene.groups.filter((group) => isGroup(scene, group));
  numberLayerClasses(scene);
  makeRoomForTitles(job);
}

function whyMeaningless(name: WishName, { algorithm, considerEdges }: Settings): string | undefined {
  if (ALGORITHMS_OF[name]?.includes(algorithm) === false) return `has no effect on '${algorithm}'`;
  return considerEdges || WITHOUT_EDGES.includes(name) ? undefined : 'has no effect without "considerEdges"';
}

function numberLayerClasses({ graph, numberOf }: Scene): void {
  const { nodeWishes } = graph;
  const pairs = nodeWishes.flatMap((wishes, node) =>
    wishes?.sameLayerAs === undefined ? [] : [node, numberOf.get(wishes.sameLayerAs) ?? node],
  );
  if (!pairs.length) return;
  const { partOf } = componentsOf(graph.nodeCount, pairs);
  for (const node of pairs) (nodeWishes[node] ??= {}).layerClass = partOf[node];
}

function makeRoomForTitles(job: Job): void {
  const { graph, groups } = job.scene;
  for (const group of groups) {
    const title = graph.nodeWishes[group]?.label;
    if (!title) continue;
    const padding = realPadding(job, group);
    graph.width[group] = Math.max(graph.width[group], title.width + padding[LEFT] + padding[RIGHT]);
    graph.height[group] = Math.max(graph.height[group], padding[TOP] + padding[BOTTOM]);
  }
}
