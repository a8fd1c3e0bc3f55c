import type { LayoutEdge, LayoutNode, NodeShape, Size } from 'ngx-autolayout';
import type { ViewEdge, ViewNode } from '../model';
import type { LabelContext, NodeContext, Templates } from '../templates';

/** A piece of HTML that the layout makes room for. */
export interface Part {
  /** Unique in the view. */
  readonly key: string;
  readonly kind: 'card' | 'title' | 'caption' | 'label';
  /** Of its node or edge. */
  readonly id: string;
  readonly context: NodeContext<ViewNode> | LabelContext<ViewEdge>;
  readonly shape?: NodeShape;
  /** As the app gave them. What is missing is measured. */
  readonly width?: number;
  readonly height?: number;
  /** A size that was measured holds while these are the same. */
  readonly inputs: readonly unknown[];
}

/** All that the view knows of a visible node, but for its place. */
export interface NodeEntry {
  readonly node: ViewNode;
  readonly kind: 'leaf' | 'group' | 'lane' | 'pool';
  readonly name: string;
  readonly collapsible: boolean;
  readonly context: NodeContext<ViewNode>;
  /** A leaf's card, or a group's title. */
  readonly body?: Part;
  readonly caption?: Part;
}

/** All that the view knows of a visible edge, but for its route. */
export interface EdgeEntry {
  readonly edge: ViewEdge;
  readonly labels: Partial<Record<LabelPlace, Part>>;
}

export type LabelPlace = LabelContext<ViewEdge>['place'];

/** What is to be drawn. */
export interface VisibleGraph {
  /** Copies for the layout, whose sizes are yet to be filled in. */
  readonly nodes: readonly LayoutNode[];
  readonly edges: readonly LayoutEdge[];
  readonly nodeEntries: ReadonlyMap<string, NodeEntry>;
  readonly edgeEntries: ReadonlyMap<string, EdgeEntry>;
}

/** What a node is in its graph. `hiddenCount` is absent unless it is collapsed. */
export type Role = Pick<NodeEntry, 'kind' | 'collapsible'> & { hiddenCount?: number };

type GivenSize = { [Axis in keyof Size]?: number | null } | null | undefined;

export function nodeEntry(node: ViewNode, { kind, collapsible, hiddenCount }: Role, templates: Templates): NodeEntry {
  const [label, caption] = [textOf(node.label), textOf(node.caption)];
  const labelRoom = node.layoutOptions?.label;
  const captioned = kind === 'leaf' && Boolean(caption || labelRoom);
  const contextWith = (text: string): NodeContext<ViewNode> => ({
    $implicit: node,
    text,
    collapsed: hiddenCount !== undefined,
    hiddenCount: hiddenCount ?? 0,
  });
  // Room for a caption, but no text for it: the label goes there.
  const context = contextWith(captioned ? (caption && label) || '' : (label ?? node.id));

  const part = (partKind: Part['kind'], own: NodeContext<ViewNode>, size: GivenSize, shape?: NodeShape): Part => {
    const [width, height] = [size?.width ?? undefined, size?.height ?? undefined];
    const content = templates[partKind] ? node : own.text;
    const inputs = [content, node.className, shape, width, height, collapsible, hiddenCount];
    return { key: `${partKind} ${node.id}`, kind: partKind, id: node.id, context: own, shape, width, height, inputs };
  };
  let body: Part | undefined;
  if (kind === 'leaf') body = part('card', context, node, node.layoutOptions?.shape ?? 'rectangle');
  else if (context.text || labelRoom || collapsible || context.collapsed) body = part('title', context, labelRoom);

  return {
    node,
    kind,
    name: caption || label || node.id,
    collapsible,
    context,
    body,
    caption: captioned ? part('caption', contextWith(caption ?? label ?? node.id), labelRoom) : undefined,
  };
}

export function edgeEntry(id: string, edge: ViewEdge, templates: Templates): EdgeEntry {
  const part = (place: LabelPlace, given: unknown, size: GivenSize): Part | undefined => {
    const text = textOf(given) ?? '';
    if (!text && !size) return undefined;
    const [width, height] = [size?.width ?? undefined, size?.height ?? undefined];
    const inputs = [templates.label ? edge : text, edge.className, width, height];
    const context = { $implicit: edge, text, place };
    return { key: `${place} ${id}`, kind: 'label', id, context, width, height, inputs };
  };
  const { label, layoutOptions } = edge;
  return {
    edge,
    labels: {
      middle: typeof label === 'object' ? part('middle', label?.text, label) : part('middle', label, undefined),
      source: part('source', edge.sourceLabel, layoutOptions?.sourceLabel),
      target: part('target', edge.targetLabel, layoutOptions?.targetLabel),
    },
  };
}

export function partsOf({ nodeEntries, edgeEntries }: VisibleGraph): Part[] {
  const parts: (Part | undefined)[] = [];
  for (const { body, caption } of nodeEntries.values()) parts.push(body, caption);
  for (const { labels } of edgeEntries.values()) parts.push(labels.middle, labels.source, labels.target);
  return parts.filter((part) => part !== undefined);
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
