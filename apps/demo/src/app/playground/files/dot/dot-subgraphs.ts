import { idMaker } from '../../model/edits';
import { makeGroup } from '../../model/items';
import type { GraphNode } from '../../model/work';
import type { LeftOut } from '../left-out';
import { type Subgraph, isTrue, stylesOf } from './dot-graph';
import { plainLabel } from './dot-label';

const LAYERS = new Map<string, 'first' | 'last'>([
  ['min', 'first'],
  ['source', 'first'],
  ['max', 'last'],
  ['sink', 'last'],
]);

export interface Cluster {
  group: GraphNode;
  subgraph: Subgraph;
}

/** Makes a group of each cluster that holds anything, and sets the `parentId` of its nodes. `nodes` is by index. */
export function readClusters(root: Subgraph, nodes: readonly GraphNode[]): Cluster[] {
  const taken = new Set(nodes.map(({ id }) => id));
  const waiting = root.subgraphs.map((subgraph) => ({ subgraph, parentId: undefined as string | undefined }));
  const clusters: Cluster[] = [];
  for (const { subgraph, parentId } of waiting) {
    const { name = '', attributes } = subgraph;
    // A node that two clusters name stays in the first.
    const own = [...subgraph.nodes].map(({ index }) => nodes[index]).filter((node) => node.parentId === parentId);
    let id = parentId;
    if (own.length && (/^cluster/i.test(name) || isTrue(attributes.cluster))) {
      id = taken.has(name) || !name ? idMaker(`${name || 'cluster'} `, taken)() : name;
      taken.add(id);
      const group = makeGroup(id, plainLabel(attributes.label, { G: name }), (clusters.length % 6) + 1);
      if (parentId !== undefined) group.parentId = parentId;
      if (stylesOf(attributes).some((style) => style.startsWith('invis'))) group.data!.invisible = true;
      clusters.push({ group, subgraph });
      for (const node of own) node.parentId = id;
    }
    for (const inner of subgraph.subgraphs) waiting.push({ subgraph: inner, parentId: id });
  }
  return clusters;
}

/** Sets `layer` and `sameLayerAs` from each `rank`. Sets that have a node in common share one layer. */
export function readRanks(root: Subgraph, nodes: readonly GraphNode[], leftOut: LeftOut): void {
  const leaders = nodes.map((_, index) => index);
  const leaderOf = (index: number): number => {
    while (leaders[index] !== index) index = leaders[index] = leaders[leaders[index]];
    return index;
  };
  for (const { attributes, nodes: members } of allSubgraphs(root)) {
    const rank = attributes.rank?.text ?? '';
    const layer = LAYERS.get(rank);
    const indices = Array.from(members, ({ index }) => index);
    if (layer) for (const index of indices) nodes[index].layoutOptions = { ...nodes[index].layoutOptions, layer };
    else if (rank === 'same') for (const index of indices) leaders[leaderOf(index)] = leaderOf(indices[0]);
    else if (rank) leftOut.add('Values that mean nothing here', `rank=${rank}`);
  }
  nodes.forEach((node, index) => {
    if (leaderOf(index) !== index)
      node.layoutOptions = { ...node.layoutOptions, sameLayerAs: nodes[leaderOf(index)].id };
  });
}

export function allSubgraphs(root: Subgraph): Subgraph[] {
  const all = [root];
  for (const { subgraphs } of all) for (const inner of subgraphs) all.push(inner);
  return all;
}
