import type { PlacedNode, Point, Rect } from 'ngx-autolayout';
import type { ViewEdge, ViewNode } from 'ngx-autolayout/view';
import { withMembers } from '../model/edits';
import { EDGE_TEXT, linesIn, onOneLine } from '../model/text';
import { type Drawing, arrowheadsOf } from '../model/work';

/** The drawing with its texts and classes in the fields that the view reads. */
export function forView(drawing: Drawing): Drawing {
  return { ...drawing, nodes: drawing.nodes.map(viewNode), edges: drawing.edges.map(viewEdge) };
}

/** The drawing with a node and its members moved. Edges stay as they were, for the library to route again. */
export function withNodeMoved(drawing: Drawing, id: string, by: Point): Drawing {
  const moved = withMembers(drawing.nodes, id);
  const shifted = <Shape extends Point>(shape: Shape): Shape => ({ ...shape, x: shape.x + by.x, y: shape.y + by.y });
  const move = <Node extends PlacedNode>(node: Node): Node => ({
    ...shifted(node),
    ...(node.ports && { ports: node.ports.map(shifted) }),
    ...(node.labelBox && { labelBox: shifted(node.labelBox) }),
  });
  return { ...drawing, nodes: drawing.nodes.map((node) => (moved.has(node.id) ? move(node) : node)) };
}

// A drawing from a file has boxes of other sizes than the graph asks for, so the boxes give the room.
// Angular's build turns a spread into a slow helper, which shows with 10,000 nodes. Hence `Object.assign`.

function viewNode(node: Drawing['nodes'][number]): typeof node & ViewNode {
  const { data, labelBox, layoutOptions } = node;
  return Object.assign({}, node, {
    label: data && onOneLine(data.label),
    caption: fitted(data?.caption, labelBox),
    className: `${data?.hue ? `hue-${data.hue}` : ''} ${data?.invisible ? 'invisible' : ''}`,
    layoutOptions: labelBox ? { ...layoutOptions, label: labelBox } : layoutOptions,
  });
}

function viewEdge(edge: Drawing['edges'][number]): typeof edge & ViewEdge {
  const { data, label, sourceLabelBox, targetLabelBox } = edge;
  return Object.assign({}, edge, {
    label: label && Object.assign({ text: fitted(data?.label, label) }, label),
    sourceLabel: fitted(data?.sourceLabel, sourceLabelBox),
    targetLabel: fitted(data?.targetLabel, targetLabelBox),
    arrowheads: arrowheadsOf(edge) > 0,
    className: `${data?.dashed ? 'dashed' : ''} ${data?.invisible ? 'invisible' : ''}`,
    layoutOptions: { sourceLabel: sourceLabelBox, targetLabel: targetLabelBox },
  });
}

function fitted(text: string | undefined, box: Rect | undefined): string | undefined {
  if (!text || !box) return undefined;
  return linesIn(text, box, EDGE_TEXT)
    .map((line) => line.text)
    .join('\n');
}
