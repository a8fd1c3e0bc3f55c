import type { Buckets } from '../util/buckets';
import type { Graph, Positions } from './graph';
import type { Settings } from './settings';
import type { Sparse } from './wishes';

/** One rooted tree, for `tree` and `radial`. A forest hangs from an added root without size. */
export interface TreeTask {
  readonly nodeCount: number;
  readonly root: number;
  /** `NONE` for the root. */
  readonly parent: Int32Array;
  /** Each node's children, in the order in which they must be drawn. */
  readonly children: Buckets;
  /** Every node, breadth first from the root. */
  readonly order: Int32Array;
  readonly depth: Int32Array;
  readonly width: Float64Array;
  readonly height: Float64Array;
  readonly settings: Settings;
}

/** A graph without groups, for `force` and `stress`. It may have loops and parallel edges. */
export interface GraphTask {
  /** Connected, unless `start` or `pins` tie its parts to places. */
  readonly graph: Graph;
  readonly settings: Settings;
  /** By edge: how long its weight wants it, over its natural length. Absent without weights. */
  readonly lengthFactors?: Float64Array;
  /** Where nodes were before an edit; `NaN` for new ones. The result is then in the same coordinates. */
  readonly start?: Positions;
  /** Coordinates that must hold; `NaN` where free. The result is then in the same coordinates. */
  readonly pins?: Positions;
}

/** A graph to draw in rows. */
export interface LayerTask {
  readonly graph: Graph;
  readonly settings: Settings;
  /** The edges that run against the flow. With those rotated around, there is no cycle. */
  readonly reversed: Uint8Array;
  /**
   * Inside a group: `TOP` or `BOTTOM` for each external port, a node without size that stands for a place where edges
   * cross the group's border, and `NONE` for the other nodes. Absent if there are no external ports.
   */
  readonly border?: Int8Array;
  /** By node: an order that the external ports of each side should keep; `NaN` for those that are free. */
  readonly borderOrder?: Float64Array;
  /** Present if some of the nodes are clusters. */
  readonly nesting?: Nesting;
}

/** Clusters are the groups that share the layers of what is around them. Each is numbered before its members. */
export interface Nesting {
  /** By node: the cluster around it, or `NONE`. */
  readonly parent: Int32Array;
  /** By cluster, then by side. The other nodes have none. */
  readonly padding: Sparse<readonly number[]>;
  /** The side that is shown at the top, where titles lie. */
  readonly titleSide: number;
}

export function isCluster(nesting: Nesting | undefined, node: number): boolean {
  return !!nesting?.padding[node];
}

/** The members of one group, or some of them, with the sections of edges that run between them. */
export interface Part extends LayerTask {
  /** The group that holds them. */
  readonly group: number;
  /** The scene's number for each node; `NONE` for an external port. */
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
  /**
   * Present if edges come to several members from the left or the right, so that no component may lie beside another.
   * By the scene's node: where along the flow those edges lead, if that is known.
   */
  readonly tierHeadings?: ReadonlyMap<number, readonly number[]>;
}
