import { placeAcross } from '../../graph/port-order';
import { edgeOf, isTarget } from '../../model/ends';
import { NONE, type Graph } from '../../model/graph';
import type { Settings } from '../../model/settings';
import type { LayerTask } from '../../model/tasks';
import type { Buckets } from '../../util/buckets';
import type { Clusters } from '../clusters/clusters';
import { ABOVE, faceOf, facingOf, otherHalf } from './halves';

/** The kinds of vertex. */
export const NODE = 0;
export const EXTERNAL_PORT = 1;
/** Takes an edge through a row. */
export const DUMMY = 2;
/** Here an edge doubles back before it reaches the row. */
export const U_TURN = 3;
/** The left or the right side of a cluster in one row. */
export const BORDER = 4;
/** The node of a cluster. It lies in no row: its borders stand for it. */
export const CLUSTER = 5;

/**
 * A graph cut up so that every edge is a walk of segments between neighbouring rows. The nodes are the first vertices.
 * The first and the last row hold only external ports and U-turns. `halves.ts` tells how halves and faces are numbered.
 */
export interface ProperGraph {
  readonly task: LayerTask;
  /** The task's, with members standing in for clusters, and with a port wherever ends must meet in the middle of a face. */
  readonly graph: Graph;
  readonly settings: Settings;
  readonly rowCount: number;
  readonly vertexCount: number;
  /** Of the edges. Those of the borders come after them. */
  readonly segmentCount: number;
  /** Marks the rows that are layers. The others are there for labels or external ports. */
  readonly holdsNodes: Uint8Array;
  readonly row: Int32Array;
  readonly kind: Uint8Array;
  /** Each edge's segments are numbered in a run, from its source to its target. Plain self-loops have none. */
  readonly firstSegment: Int32Array;
  /** The half by which the walk enters each segment. */
  readonly entry: Int32Array;
  readonly halfVertex: Int32Array;
  /** The end of the edge at a half, or `NONE` along the way. */
  readonly halfEnd: Int32Array;
  /** By face. */
  readonly halves: Buckets;
  readonly clusters?: Clusters;
}

export function isUTurn({ kind, halfVertex }: ProperGraph, half: number): boolean {
  return kind[halfVertex[half]] === U_TURN;
}

export function faceAt({ halfVertex }: ProperGraph, half: number): number {
  return faceOf(halfVertex[half], facingOf(half));
}

export function degreeOf({ halves: { start } }: ProperGraph, face: number): number {
  return start[face + 1] - start[face];
}

export function halfOfEnd({ firstSegment, entry }: ProperGraph, end: number): number {
  const edge = edgeOf(end);
  return isTarget(end) ? otherHalf(entry[firstSegment[edge + 1] - 1]) : entry[firstSegment[edge]];
}

/** The leftmost half on a face. A dummy has no other. */
export function firstHalf({ halves: { start, items } }: ProperGraph, vertex: number, facing: number): number {
  return items[start[faceOf(vertex, facing)]];
}

/** Whether the edge at the half of a node leaves it upward or arrives from below. */
export function isAgainstFlow({ halfEnd }: ProperGraph, half: number): boolean {
  return isTarget(halfEnd[half]) !== (facingOf(half) === ABOVE);
}

/** Orders the halves on one face from left to right. */
export function placeOfHalf({ graph, halfEnd }: ProperGraph, half: number): number {
  return halfEnd[half] === NONE ? 0.5 : placeAcross(graph, halfEnd[half], facingOf(half));
}
