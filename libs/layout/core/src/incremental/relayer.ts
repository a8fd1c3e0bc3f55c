import { RIGID } from '../layered/ordering/improve-order';
import { rankNodes } from '../layered/ranking/rank-nodes';
import { layersOf } from '../layered/ranking/read-ranks';
import { crossingOf } from '../layered/read-places';
import { redraw } from '../layered/redraw';
import { blankDrawing } from '../model/blank-drawing';
import type { Drawing } from '../model/drawing';
import { sourceEnd, targetEnd } from '../model/ends';
import { blankPositions, isSelfLoop, NONE, TOP } from '../model/graph';
import type { Part } from '../model/tasks';
import type { Changes } from './changes';

/** How hard a node holds on to what it had. */
interface Hold {
  /** To its layer and to its place across the flow, where an edge pulls with 1. */
  readonly layer: number;
  readonly place: number;
  /** The crossings that it takes to make it change sides with a neighbour. */
  readonly stiffness: number;
}

const NEAR_EDIT: Hold = { layer: 0.03, place: 0.05, stiffness: 0.9 };
const AWAY_FROM_EDIT: Hold = { layer: 0.1, place: 0.1, stiffness: 3 };
const PINNED: Hold = { layer: 1.1, place: 1000, stiffness: 5 };
/** Only enough to choose among equally tight drawings. */
const CLOSING_GAPS: Hold = { layer: 1 / 4096, place: 1 / 1024, stiffness: 1.5 };
/** It gives way only for want of room. */
const UNMOVED: Hold = { layer: 1000, place: 1000, stiffness: RIGID };
/** An edge that runs backward pulls no node out of its layer. */
const LOOP_WEIGHT = 0.01;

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
  const { graph, nodes, edges, reversed } = part;
  const { changes, keepsGaps } = earlier;
  const { soleNewEdges, tangles, eases } = changes;
  const drawing = earlierOf(part, earlier);
  const isLoose = (node: number): boolean => changes.isLoose[nodes[node]] !== 0;
  const isMobile = (node: number): boolean => changes.isMobile[nodes[node]] !== 0;
  // An edge that closes a loop runs backward and rearranges nothing.
  const onlyClosesLoops =
    !!soleNewEdges &&
    edges.every((edge, local) => !soleNewEdges.has(edge) || reversed[local] || isSelfLoop(graph, local));
  const holds = (isNear: (node: number) => boolean, what: keyof Hold): Float64Array =>
    graph.width.map((_, node) => {
      if (nodes[node] === NONE) return NEAR_EDIT[what];
      if (onlyClosesLoops) return UNMOVED[what];
      if (earlier.isPinned(nodes[node])) return PINNED[what];
      return (changes.closesGaps ? CLOSING_GAPS : isNear(node) ? NEAR_EDIT : AWAY_FROM_EDIT)[what];
    });
  const maxShiftOf = (node: number): number => (isMobile(node) ? changes.maxShift : 0);
  return redraw(part, {
    drawing,
    rank: rankNodes(part, { value: layersOf(part, drawing), weight: holds(isLoose, 'layer') }, LOOP_WEIGHT),
    anchorWeight: holds(isMobile, 'place'),
    stiffness: holds(isLoose, 'stiffness'),
    edit: onlyClosesLoops ? undefined : { isFree: isLoose, maxShiftOf, tangles, eases },
    keepsGaps,
  });
}
