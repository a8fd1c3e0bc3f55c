import type { ElkExtendedEdge, ElkNode } from 'elkjs/lib/elk-api';
import {
  type Point,
  ɵedgeOf as edgeOf,
  ɵlowerEnd as lowerEnd,
  ɵNONE as NONE,
  ɵupperEnd as upperEnd,
  ɵpointOnSide as pointOnSide,
  type ɵDrawing as Drawing,
  type ɵGraph as Graph,
  type ɵSettings as Settings,
} from 'ngx-autolayout/core';
import type { ElkOptions } from './runner';

/** By side. */
const COMPASS = ['NORTH', 'EAST', 'SOUTH', 'WEST'];
const [NORTH, SOUTH] = [0, 2];
const SMALL_JOG = 3;

export function layeredOptions(settings: Settings): ElkOptions {
  return {
    'elk.algorithm': 'layered',
    'elk.direction': 'DOWN',
    'elk.layered.spacing.nodeNodeBetweenLayers': settings.layerSpacing,
    // Nodes with an edge between them are only twice this apart.
    'elk.spacing.edgeNode': Math.max(settings.nodeSpacing / 2, 5),
    'elk.spacing.nodeSelfLoop': 20,
    // The side on which the core puts labels, so that they stay there after an edit.
    'elk.layered.edgeLabels.sideSelection': 'ALWAYS_UP',
    ...(settings.preserveOrder && { 'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES' }),
  };
}

/** Also gives `nodes` their ports, at their exact places. */
export function toElkEdges(graph: Graph, nodes: ElkNode[], reversed: Uint8Array): ElkExtendedEdge[] {
  const { endNode, endSide, endShare, width, height } = graph;
  endSide.forEach((side, end) => {
    if (side === NONE) return;
    const layoutOptions = { 'elk.portConstraints': 'FIXED_POS' };
    Object.assign(nodes[endNode[end]], { ports: [], layoutOptions });
  });
  const known = new Set<string>();
  const ends = Array.from(endNode, (node, end) => {
    const { id: nodeId, ports } = nodes[node];
    const isFree = endSide[end] === NONE;
    if (!ports) return nodeId;
    // Beside fixed ports ELK has no free ends, so a port in the middle stands in.
    const side = !isFree ? endSide[end] : end === upperEnd(reversed, edgeOf(end)) ? SOUTH : NORTH;
    const share = isFree ? 0.5 : endShare[end];
    const id = `${nodeId} ${side} ${share}`;
    if (known.size < known.add(id).size) {
      const at = pointOnSide({ x: 0, y: 0, width: width[node], height: height[node] }, side, share);
      ports.push({ id, ...at, width: 0, height: 0, layoutOptions: { 'elk.port.side': COMPASS[side] } });
    }
    return id;
  });
  return Array.from(reversed, (_, edge) => {
    const weight = graph.edgeWishes[edge]?.weight;
    // ELK skips a label that has no text.
    const labels =
      graph.labelWidth[edge] < 0
        ? undefined
        : [{ text: '.', width: graph.labelWidth[edge], height: graph.labelHeight[edge] }];
    return {
      id: `e${edge}`,
      sources: [ends[upperEnd(reversed, edge)]],
      targets: [ends[lowerEnd(reversed, edge)]],
      labels,
      layoutOptions: weight === undefined ? undefined : { 'elk.layered.priority.shortness': `${Math.round(weight)}` },
    };
  });
}

/** ELK leaves jogs of a pixel or two beside nodes. An end without a port can slide that far instead. */
function smoothEnd(route: Point[], role: number): void {
  const [end, corner, next, after] = role ? route.slice(-4).reverse() : route;
  if (!after || end.x !== corner.x || next.x !== after.x || Math.abs(next.x - end.x) > SMALL_JOG) return;
  end.x = next.x;
  route.splice(role ? -3 : 1, 2);
}

export function readRoutes(
  graph: Graph,
  edges: readonly ElkExtendedEdge[],
  reversed: Uint8Array,
  drawing: Drawing,
): void {
  edges.forEach(({ sections, labels }, edge) => {
    const points = sections
      ?.flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint])
      .map(({ x, y }) => ({ x, y }));
    drawing.routes[edge] = points?.length ? (reversed[edge] ? points.reverse() : points) : undefined;
    for (const role of [0, 1]) if (graph.endSide[2 * edge + role] === NONE) smoothEnd(drawing.routes[edge] ?? [], role);
    const [label] = labels ?? [];
    if (label && points?.length)
      drawing.labels[edge] = {
        x: label.x ?? 0,
        y: label.y ?? 0,
        width: graph.labelWidth[edge],
        height: graph.labelHeight[edge],
      };
  });
}
