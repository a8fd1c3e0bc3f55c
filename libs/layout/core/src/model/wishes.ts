import { edgeOf, isTarget } from './ends';
import type { Graph } from './graph';
import type { EdgeLayoutOptions, NodeLayoutOptions, Size } from './input';

/** An object's fields without `null`. */
export type Given<Fields> = { -readonly [Name in keyof Fields]?: NonNullable<Fields[Name]> };

/** The `layoutOptions` of a node that are valid and mean something here. */
export interface NodeWishes extends Omit<Given<NodeLayoutOptions>, 'label'> {
  /** `side` is one of `TOP` to `LEFT`, or `NONE`. */
  label?: Size & { side: number };
  /** The same number for all nodes that `sameLayerAs` ties together. */
  layerClass?: number;
}

export type EdgeWishes = Given<EdgeLayoutOptions>;

/** By number, with holes. Most graphs have none, and then the list is empty. */
export type Sparse<Item> = (Item | undefined)[];

/** The size of the label at an end of an edge, if it has one. */
export function endLabelOf({ edgeWishes }: Graph, end: number): Size | undefined {
  return edgeWishes[edgeOf(end)]?.[isTarget(end) ? 'targetLabel' : 'sourceLabel'];
}

export function weightOf({ edgeWishes }: Graph, edge: number): number {
  return edgeWishes[edge]?.weight ?? 1;
}

/** Whether an edge has a say in layers, and in the shape of a tree. */
export function constrains({ edgeWishes }: Graph, edge: number): boolean {
  return edgeWishes[edge]?.constraint !== false;
}

/** Whether a node is an ellipse or a diamond. */
export function isShaped({ nodeWishes }: Graph, node: number): boolean {
  return (nodeWishes[node]?.shape ?? 'rectangle') !== 'rectangle';
}

/** Whether a graph has shapes or lanes. It is then drawn as people draw processes. */
export function isProcess(graph: Graph): boolean {
  return graph.nodeWishes.some((wishes, node) => wishes?.lane || isShaped(graph, node));
}

/** Whether a node asks for its children to be anything but a row. */
export function arrangesChildren(wishes?: NodeWishes): boolean {
  return (wishes?.children ?? 'row') !== 'row';
}
