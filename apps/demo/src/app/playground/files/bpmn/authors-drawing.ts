import type { Point, Rect, Size } from 'ngx-autolayout';
import { around, centreOf, midpointOf } from '../../model/boxes';
import { TITLE_INSET } from '../../model/text';
import type { Graph, GraphEdge, GraphNode, Picture } from '../../model/work';
import { present } from '../json/json-fields';
import type { BpmnDiagram } from './parse-bpmn';

const PADDING = 20;
const CAPTION_GAP = 4;

/** The graph where its author has put it. What they have not drawn is missing. */
export function authorsDrawing({ nodes, edges }: Graph, { drawn }: BpmnDiagram): Picture | undefined {
  const boundsOf = (id: string | null | undefined): Rect | undefined => soundRect(drawn.get(id ?? '')?.bounds);
  /** The author's text had another font, so ours shares its centre and the top. */
  const labelOf = (id: string | null | undefined, size: Size, fallback: Point): Rect => {
    const given = soundRect(drawn.get(id ?? '')?.label?.bounds);
    const { x, y } = given ? { x: centreOf(given).x, y: given.y } : fallback;
    return { x: x - size.width / 2, y, width: size.width, height: size.height };
  };
  const below = (box: Rect): Point => ({ x: centreOf(box).x, y: box.y + box.height + CAPTION_GAP });

  const place = (node: GraphNode): Picture['nodes'][number] | [] => {
    const box = boundsOf(node.id);
    if (!box) return [];
    const size = node.layoutOptions?.label ?? undefined;
    const title = size && {
      ...size,
      x: box.x + TITLE_INSET / 2,
      y: box.y + CAPTION_GAP + (holdsLanes(node) ? -size.height - 2 * CAPTION_GAP : 0),
    };
    const labelBox = size && (node.data?.caption ? labelOf(node.id, size, below(box)) : title);
    const ports = node.ports?.map((port) => ({ ...port, ...centreOf(boundsOf(port.id) ?? box) }));
    return present({ ...node, ...box, labelBox, ports });
  };
  /** A pool's lanes reach up to its top, so its title goes above it. */
  const holdsLanes = ({ id }: GraphNode): boolean =>
    nodes.some((node) => node.parentId === id && node.layoutOptions?.lane);

  const route = (edge: GraphEdge): Picture['edges'][number] | [] => {
    const points = drawn.get(edge.id)?.waypoint?.map(({ x, y }) => ({ x, y })) ?? [];
    if (
      points.length < 2 ||
      !points.every(({ x, y }) => Number.isFinite(x + y)) ||
      !boundsOf(edge.sourceId) ||
      !boundsOf(edge.targetId)
    )
      return [];
    const [atSource, event] = [edge.layoutOptions?.sourceLabel, boundsOf(edge.sourcePort)];
    return present({
      ...edge,
      points,
      label: edge.label ? labelOf(edge.id, edge.label, midpointOf(points)) : undefined,
      sourceLabelBox: atSource && event ? labelOf(edge.sourcePort, atSource, below(event)) : undefined,
      data: edge.data && { ...edge.data, invisible: false },
    });
  };

  const [placed, routed] = [nodes.flatMap(place), edges.flatMap(route)];
  if (!placed.length) return undefined;
  const ids = new Set(placed.map(({ id }) => id));
  const boxes = [
    ...placed.flatMap((node) => [node, node.labelBox ?? node]),
    ...routed.flatMap(({ points, label }) => [
      ...points.map((point) => ({ ...point, width: 0, height: 0 })),
      ...(label ? [label] : []),
    ]),
  ];
  return {
    nodes: placed.map(({ parentId, ...node }) => (ids.has(parentId ?? '') ? { ...node, parentId } : node)),
    edges: routed,
    bounds: around(boxes, PADDING),
  };
}

/** As plain data. */
export function soundRect(bounds: Rect | undefined): Rect | undefined {
  const { x = 0, y = 0, width = 0, height = 0 } = bounds ?? {};
  return Number.isFinite(x + y) && width > 0 && height > 0 ? { x, y, width, height } : undefined;
}
