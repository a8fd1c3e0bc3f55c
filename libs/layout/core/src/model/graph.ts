import { float64s, int32s, uint8s } from '../util/arrays';
import { sourceEnd, targetEnd } from './ends';
import type { EdgeWishes, NodeWishes, Sparse } from './wishes';

/** Sides, clockwise from the top. */
export const TOP = 0;
export const RIGHT = 1;
export const BOTTOM = 2;
export const LEFT = 3;
export const SIDES = [TOP, RIGHT, BOTTOM, LEFT];

export const opposite = (side: number): number => side ^ 2;
/** Whether a side is the left or the right one. */
export const isLateral = (side: number): boolean => (side & 1) === 1;

/** Marks an absent node, port or side. */
export const NONE = -1;

/**
 * A graph on integers. Placement gets it rotated to flow downward.
 * The ends of its edges are numbered as `ends.ts` tells.
 */
export interface Graph {
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly width: Float64Array;
  readonly height: Float64Array;
  /** The node at each end. */
  readonly endNode: Int32Array;
  /** The side on which each end must attach, or `NONE`. */
  readonly endSide: Int8Array;
  /** How far along that side, from 0 to 1. */
  readonly endShare: Float64Array;
  readonly bidirectional: Uint8Array;
  /** Negative for an edge without a label. */
  readonly labelWidth: Float64Array;
  readonly labelHeight: Float64Array;
  readonly nodeWishes: Sparse<NodeWishes>;
  readonly edgeWishes: Sparse<EdgeWishes>;
}

export function isSelfLoop({ endNode }: Graph, edge: number): boolean {
  return endNode[sourceEnd(edge)] === endNode[targetEnd(edge)];
}

export const AXES = ['x', 'y'] as const;

/** Positions of top-left corners. */
export interface Positions {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** Positions with sizes. */
export interface Boxes extends Positions {
  readonly width: Float64Array;
  readonly height: Float64Array;
}

/** A graph of the given size whose edges have no ports and no labels. */
export function blankGraph(nodeCount: number, edgeCount: number): Graph {
  return {
    nodeCount,
    edgeCount,
    width: float64s(nodeCount),
    height: float64s(nodeCount),
    endNode: int32s(2 * edgeCount),
    endSide: new Int8Array(2 * edgeCount).fill(NONE),
    endShare: float64s(2 * edgeCount),
    bidirectional: uint8s(edgeCount),
    labelWidth: float64s(edgeCount).fill(-1),
    labelHeight: float64s(edgeCount).fill(-1),
    nodeWishes: [],
    edgeWishes: [],
  };
}

/** A changed copy. Spreading would give it another hidden class, for which every phase would be compiled again. */
export function graphWith(graph: Graph, changes: Partial<Graph>): Graph {
  return Object.assign(blankGraph(0, 0), graph, changes);
}

export function blankPositions(count: number, value = 0): Positions {
  return { x: float64s(count).fill(value), y: float64s(count).fill(value) };
}
