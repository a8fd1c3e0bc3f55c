import type { LayoutEdge, LayoutInput, LayoutNode, Point, Size } from 'ngx-autolayout';
import type { EdgeEntry, NodeEntry, Part, VisibleGraph } from './entries';

/** From the border of a collapsed group to its title, which is all that it holds. */
export const TITLE_INSET: Point = { x: 12, y: 10 };

type SizeOf = (part: Part) => Size;

/** The layout's input, once every part has a size. */
export function sizedGraph(graph: VisibleGraph, sizeOf: SizeOf, pins: ReadonlyMap<string, Point>): LayoutInput {
  const { nodes, edges, nodeEntries, edgeEntries } = graph;
  if (!nodeEntries.size) return { nodes, edges };
  return {
    nodes: nodes.map((node) => pinned(sizedNode(node, nodeEntries.get(node.id)!, sizeOf), pins.get(node.id))),
    edges: edges.map((edge) => sizedEdge(edge, edgeEntries.get(edge.id)!, sizeOf)),
  };
}

function sizedNode(node: LayoutNode, { kind, body, caption, context }: NodeEntry, sizeOf: SizeOf): LayoutNode {
  const withLabel = (part: Part | undefined): LayoutNode['layoutOptions'] =>
    part ? { ...node.layoutOptions, label: { ...node.layoutOptions?.label, ...sizeOf(part) } } : node.layoutOptions;
  if (!body) return node;
  if (kind === 'leaf') return { ...node, ...sizeOf(body), layoutOptions: withLabel(caption) };
  if (kind === 'lane' || !context.collapsed) return { ...node, layoutOptions: withLabel(body) };

  // To the layout a collapsed group is a leaf, whose label would be put outside it.
  const { label, direction, ...layoutOptions } = node.layoutOptions ?? {};
  const title = sizeOf(body);
  const width = Math.max(node.width, title.width + 2 * TITLE_INSET.x);
  return { ...node, width, height: Math.max(node.height, title.height + 2 * TITLE_INSET.y), layoutOptions };
}

function sizedEdge(edge: LayoutEdge, { labels }: EdgeEntry, sizeOf: SizeOf): LayoutEdge {
  const [label, sourceLabel, targetLabel] = [labels.middle, labels.source, labels.target].map(
    (part) => part && sizeOf(part),
  );
  const hasOptions = edge.layoutOptions || sourceLabel || targetLabel;
  return { ...edge, label, layoutOptions: hasOptions && { ...edge.layoutOptions, sourceLabel, targetLabel } };
}

function pinned(node: LayoutNode, pin: Point | undefined): LayoutNode {
  return pin ? { ...node, fixedX: pin.x, fixedY: pin.y } : node;
}
