import type { GraphLayout, LayoutInput, LayoutWarningCode } from 'ngx-autolayout/core';
import { indexBoxes, type BoxSearch } from '../geometry/box-tree';
import type { Outline } from '../geometry/outline';
import type { Report } from './violation';

/** A complete layout beside its input, with the look-ups that the checks share. Nodes go by their index. */
export interface Scene {
  readonly input: LayoutInput;
  readonly layout: GraphLayout;
  readonly indexOf: ReadonlyMap<string, number>;
  /** The groups around a node, innermost first. */
  readonly groupsAround: (node: number) => number[];
  readonly isGroup: (node: number) => boolean;
  readonly isLane: (node: number) => boolean;
  /** Whether lanes and wishes for layers mean something. */
  readonly hasLayers: boolean;
  readonly outlines: readonly Outline[];
  readonly leaves: readonly (Outline & { id: string })[];
  readonly searchLeaves: BoxSearch;
  readonly warned: (code: LayoutWarningCode, id: string) => boolean;
  readonly report: Report;
}

export function sceneOf(input: LayoutInput, layout: GraphLayout, report: Report): Scene {
  const indexOf = new Map(input.nodes.map(({ id }, i) => [id, i]));
  const parents = input.nodes.map(({ parentId }) => (parentId == null ? undefined : indexOf.get(parentId)));
  const groups = new Set(parents);
  const named = new Set(layout.warnings.flatMap(({ code, ids }) => ids.map((id) => `${code} ${id}`)));
  const hasLayers = layout.options.algorithm === 'layered' && layout.options.considerEdges;
  const isLane = (node: number): boolean => hasLayers && !!input.nodes[node].layoutOptions?.lane;
  const isGroup = (node: number): boolean => groups.has(node) || isLane(node);
  const outlines = layout.nodes.map(({ id, x, y, width, height }, node) => {
    const shape = isGroup(node) ? undefined : input.nodes[node].layoutOptions?.shape;
    return { id, x, y, width, height, shape: shape ?? 'rectangle' };
  });
  const leaves = outlines.filter((_, node) => !isGroup(node));
  return {
    input,
    layout,
    indexOf,
    groupsAround(node) {
      const around: number[] = [];
      for (let group = parents[node]; group !== undefined; group = parents[group]) around.push(group);
      return around;
    },
    isGroup,
    isLane,
    hasLayers,
    outlines,
    leaves,
    searchLeaves: indexBoxes(leaves),
    warned: (code, id) => named.has(`${code} ${id}`),
    report,
  };
}
