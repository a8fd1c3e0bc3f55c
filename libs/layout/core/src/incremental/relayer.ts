import { rankNodes } from '../layered/ranking/rank-nodes';
import { layersOf } from '../layered/ranking/read-ranks';
import { crossingOf } from '../layered/read-places';
import { redraw } from '../layered/redraw';
import { blankDrawing, type Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import { blankPositions, NONE, TOP } from '../model/graph';
import type { Part } from '../model/tasks';
import type { Changes } from './changes';

/** How hard a node near an edit holds on to its layer and its place, where an edge pulls with 1. */
const LOOSE_LAYER_ANCHOR_WEIGHT = 0.3;
const LOOSE_ANCHOR_WEIGHT = 0.15;
const FIRM_LAYER_ANCHOR_WEIGHT = 1.1;
const FIRM_ANCHOR_WEIGHT = 0.2;

/** An edge that runs backward pulls no node out of its layer. */
const LOOP_WEIGHT = 0.01;
const PINNED_ANCHOR_WEIGHT = 1000;
/** The crossings that it takes to make two nodes change sides, near an edit and away from it. */
const LOOSE_STIFFNESS = 1.5;
const FIRM_STIFFNESS = 5;

/** The earlier drawing of the whole scene, rotated to flow downward. */
export interface Earlier {
  readonly drawing: Drawing;
  readonly changes: Changes;
  readonly isPinned: (node: number) => boolean;
  readonly keepsGaps: boolean;
}

/** The earlier drawing of a part. An external port was where its route crossed the group's border. */
export function earlierOf({ graph, nodes, edges, border, group }: Part, { drawing: whole }: Earlier): Drawing {
  const drawing = blankDrawing(graph, blankPositions(graph.nodeCount, NaN));
  nodes.forEach((number, node) => {
    if (number !== NONE)
      for (const field of ['x', 'y', 'width', 'height'] as const) drawing[field][node] = whole[field][number];
  });
  edges.forEach((number, edge) => {
    const route = (drawing.routes[edge] = whole.routes[number]);
    for (const node of [graph.endNode[sourceEnd(edge)], graph.endNode[targetEnd(edge)]]) {
      if (!route || !border || border[node] === NONE) continue;
      drawing.x[node] = crossingOf(route, whole.y[group] + (border[node] === TOP ? 0.01 : whole.height[group] - 0.01));
    }
  });
  return drawing;
}

/** Draws a part in layers again, with the least change to its layers, order and coordinates that keeps it sound. */
export function relayer(part: Part, earlier: Earlier): Drawing {
  const { graph, nodes } = part;
  const { changes } = earlier;
  const drawing = earlierOf(part, earlier);
  const isLoose = (node: number): boolean => nodes[node] === NONE || changes.isLoose[nodes[node]] === 1;
  const isPinned = (node: number): boolean => nodes[node] >= 0 && earlier.isPinned(nodes[node]);
  const byNode = (value: (node: number) => number): Float64Array => graph.width.map((_, node) => value(node));
  const isMobile = (node: number): boolean => changes.isMobile[nodes[node]] !== 0;

  const weight = byNode((node) =>
    isLoose(node) && !isPinned(node) ? LOOSE_LAYER_ANCHOR_WEIGHT : FIRM_LAYER_ANCHOR_WEIGHT,
  );
  const rank = rankNodes(part, { value: layersOf(part, drawing), weight }, LOOP_WEIGHT);
  const anchorWeight = byNode((node) =>
    isPinned(node) ? PINNED_ANCHOR_WEIGHT : isMobile(node) ? LOOSE_ANCHOR_WEIGHT : FIRM_ANCHOR_WEIGHT,
  );
  const stiffness = byNode((node) => (isLoose(node) && !isPinned(node) ? LOOSE_STIFFNESS : FIRM_STIFFNESS));
  return redraw(part, {
    drawing,
    rank,
    anchorWeight,
    stiffness,
    edit: {
      isFree: isLoose,
      maxShiftOf: (node: number) => (isMobile(node) ? changes.maxShift : 0),
      tangles: changes.tangles,
      eases: changes.eases,
    },
    keepsGaps: earlier.keepsGaps,
  });
}
