import type { LayoutOptions, Point } from 'ngx-autolayout';
import type { Layouter } from 'ngx-autolayout/core';
import { splitGroups } from '../model/groups';
import { type Drawing, type Graph, type Work, isPinned } from '../model/work';

type Methods = Pick<Layouter, keyof Layouter>;

export interface Call {
  method: keyof Layouter;
  run(layouter: Methods, options: LayoutOptions): Promise<Drawing>;
}

export function layOutAnew({ nodes, edges }: Graph): Call {
  return { method: 'layout', run: (to, options) => to.layout(nodes, edges, options) };
}

export function update(previous: Drawing, { nodes, edges }: Graph, anchorId?: string): Call {
  return {
    method: 'updateLayout',
    run: (to, options) => to.updateLayout(previous, nodes, edges, { ...options, anchorId }),
  };
}

/** The library's call that takes `previous`, a drawing of the graph `before`, to the graph of `work`. */
export function callAfterEdit(previous: Drawing, before: Graph, { graph, editMode, anchorId }: Work): Call {
  if (editMode === 'anew') return layOutAnew(graph);
  if (editMode === 'keep-still') return keepStill(previous, before, graph);
  const holds = ({ nodes }: Graph): boolean => nodes.some((node) => node.id === anchorId && !isPinned(node));
  return update(previous, graph, anchorId !== null && holds(before) && holds(graph) ? anchorId : undefined);
}

function keepStill(previous: Drawing, before: Graph, { nodes, edges }: Graph): Call {
  // An edit replaces the nodes that it changes, so a changed one counts as both removed and added.
  const [had, has] = [new Set(before.nodes), new Set(nodes)];
  const added = nodes.filter((node) => !had.has(node));
  const removed = before.nodes.filter((node) => !has.has(node)).map(({ id }) => id);
  if (!removed.length) {
    return { method: 'addNodesToLayout', run: (to, options) => to.addNodesToLayout(previous, added, edges, options) };
  }
  if (!added.length) {
    return {
      method: 'removeNodesFromLayout',
      run: (to, options) => to.removeNodesFromLayout(previous, removed, edges, options),
    };
  }

  const placed = new Map(previous.nodes.map((node) => [node.id, node]));
  const positions = new Map<string, Point>();
  for (const { id, fixedX, fixedY } of splitGroups(nodes).leaves) {
    const was = placed.get(id);
    if (was) positions.set(id, { x: fixedX ?? was.x, y: fixedY ?? was.y });
  }
  return { method: 'recalculateLayout', run: (to, options) => to.recalculateLayout(nodes, edges, positions, options) };
}
