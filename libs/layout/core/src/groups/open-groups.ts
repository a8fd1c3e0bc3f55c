import { sourceEnd, targetEnd } from '../model/ends';
import type { Job } from '../model/job';

/**
 * The groups that are drawn as clusters, in the layers of what is around them: lanes, and those whose border an edge or
 * a `sameLayerAs` crosses. Ports or a direction of its own keep any other group closed, and so does a custom engine.
 */
export function openGroups({ scene, settings, engine, closesGroups }: Job): Set<number> {
  const { graph, parent, depth, ports } = scene;
  const isLane = (node: number): boolean => !!graph.nodeWishes[node]?.lane;
  const open = new Set(scene.groups.filter(isLane));
  if (settings.algorithm !== 'layered' || !settings.considerEdges || closesGroups) return open;
  const openBetween = (first: number, second: number): void => {
    if (isLane(first) || isLane(second)) return;
    const crossed: number[] = [];
    const ends = [first, second];
    while (parent[first] !== parent[second]) {
      if (depth[first] >= depth[second]) crossed.push((first = parent[first]));
      else crossed.push((second = parent[second]));
    }
    for (const group of crossed) {
      const hasPorts = ports.start[group + 1] > ports.start[group];
      if (!ends.includes(group) && !hasPorts && !graph.nodeWishes[group]?.direction) open.add(group);
    }
  };
  for (let edge = 0; engine.drawsInLayers && edge < graph.edgeCount; edge++)
    openBetween(graph.endNode[sourceEnd(edge)], graph.endNode[targetEnd(edge)]);
  graph.nodeWishes.forEach(({ sameLayerAs } = {}, node) => {
    if (sameLayerAs !== undefined) openBetween(node, scene.numberOf.get(sameLayerAs) ?? node);
  });
  return open;
}
