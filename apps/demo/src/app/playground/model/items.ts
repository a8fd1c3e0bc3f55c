import type { EdgeLayoutOptions, NodeLayoutOptions, NodeShape } from 'ngx-autolayout';
import { EDGE_TEXT, NODE_TEXT, sizeOfShape, sizeOfText, sizeOfTitle } from './text';
import type { GraphEdge, GraphNode } from './work';

export function makeNode(id: string, label: string, hue?: number): GraphNode {
  return { id, ...sizeOfText(label, NODE_TEXT), data: hue ? { label, hue } : { label } };
}

export function withEdgeLabel({ label: _room, ...edge }: GraphEdge, label: string): GraphEdge {
  const { label: _text, ...data } = edge.data ?? {};
  return label ? { ...edge, label: sizeOfText(label, EDGE_TEXT), data: { ...data, label } } : { ...edge, data };
}

/** A node that is to hold others, with room for its title. */
export function makeGroup(id: string, title: string, hue?: number): GraphNode {
  return withTitle(makeNode(id, title, hue));
}

export function withTitle(group: GraphNode): GraphNode {
  return withWishes(group, { label: group.data?.label ? sizeOfTitle(group.data.label) : undefined });
}

/** Sets some of the `layoutOptions`. `undefined` takes one away. */
export function withWishes(item: GraphNode, wishes: NodeLayoutOptions): GraphNode;
export function withWishes(item: GraphEdge, wishes: EdgeLayoutOptions): GraphEdge;
export function withWishes({ layoutOptions, ...item }: GraphNode | GraphEdge, wishes: object): object {
  const set = Object.entries({ ...layoutOptions, ...wishes }).filter(([, value]) => value !== undefined);
  return set.length ? { ...item, layoutOptions: Object.fromEntries(set) } : item;
}

/** The node takes the size that its label needs in that shape. */
export function withShape(node: GraphNode, shape: NodeShape): GraphNode {
  const label = node.data?.label;
  const size = label && !node.ports?.length ? sizeOfShape(label, shape) : {};
  return withWishes({ ...node, ...size }, { shape: shape === 'rectangle' ? undefined : shape });
}

export function withCaption(node: GraphNode, caption: string): GraphNode {
  const { caption: old, ...data } = node.data ?? { label: '' };
  if (!caption && !old) return node;
  const label = caption ? { ...node.layoutOptions?.label, ...sizeOfText(caption, EDGE_TEXT) } : undefined;
  return withWishes({ ...node, data: caption ? { ...data, caption } : data }, { label });
}

export function withEndLabel(edge: GraphEdge, end: 'sourceLabel' | 'targetLabel', text: string): GraphEdge {
  const { [end]: old, ...data } = edge.data ?? {};
  if (!text && !old) return edge;
  return withWishes(
    { ...edge, data: text ? { ...data, [end]: text } : data },
    { [end]: text ? sizeOfText(text, EDGE_TEXT) : undefined },
  );
}

export function withoutDirection(edge: GraphEdge): GraphEdge {
  return { ...edge, type: 'bidirectional', data: { ...edge.data, undirected: true } };
}
