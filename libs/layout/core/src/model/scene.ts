import type { Buckets } from '../util/buckets';
import type { Graph, Positions } from './graph';
import type { LayoutEdge, LayoutNode, PortSide } from './input';

export const SIDE_NAMES: readonly PortSide[] = ['top', 'right', 'bottom', 'left'];

/** All ports, node by node in listed order. */
export interface Ports {
  /** The first port of each node. */
  readonly start: Int32Array;
  readonly side: number[];
  /** How far along its side. That of a `movable` port is rewritten once its group is laid out. */
  readonly share: number[];
  readonly movable: boolean[];
  /** The port at each end of an edge, or `NONE`. */
  readonly atEnd: Int32Array;
}

/** A call's checked input, indexed once. Unlike the graphs that engines get, it is not rotated. */
export interface Scene {
  readonly nodes: readonly LayoutNode[];
  readonly edges: readonly LayoutEdge[];
  readonly numberOf: ReadonlyMap<string, number>;
  readonly graph: Graph;
  readonly ports: Ports;
  /** The group around each node. The whole drawing counts as a group, numbered `nodeCount`. */
  readonly parent: Int32Array;
  readonly members: Buckets;
  /** The number of real groups around each node. */
  readonly depth: Int32Array;
  /** The real groups, inner ones first. */
  groups: readonly number[];
  /** `NaN` where free; absent if nothing is pinned. */
  readonly pins?: Positions;
}

/** A lane is a group even without members. */
export function isGroup({ members, graph }: Pick<Scene, 'members' | 'graph'>, node: number): boolean {
  return (
    members.start[node + 1] > members.start[node] || (node < graph.nodeWishes.length && !!graph.nodeWishes[node]?.lane)
  );
}

export function isLane({ graph }: Pick<Scene, 'graph'>, node: number): boolean {
  return !!graph.nodeWishes[node]?.lane;
}

/** Whether `node` lies in `group`, at any depth. */
export function isInside({ parent, depth }: Scene, node: number, group: number): boolean {
  if (depth[node] <= depth[group]) return false;
  while (depth[node] > depth[group]) node = parent[node];
  return node === group;
}

/** `node` and everything inside it, outer ones first. */
export function withMembers({ members }: Scene, node: number): number[] {
  const all = [node];
  for (const group of all) {
    for (let slot = members.start[group]; slot < members.start[group + 1]; slot++) all.push(members.items[slot]);
  }
  return all;
}

/** Copies the shares of the ports to the ends that attach to them. */
export function syncPortShares({ graph, ports }: Scene): void {
  ports.atEnd.forEach((port, end) => port >= 0 && (graph.endShare[end] = ports.share[port]));
}
