import { liftEnds } from '../graph/lift-ends';
import { reversedEdges } from '../layered/cycles/break-cycles';
import { edgeOf, isTarget, otherEnd, roleOf, sourceEnd, targetEnd } from '../model/ends';
import { BOTTOM, isLateral, NONE, TOP, type Graph } from '../model/graph';
import { isInside, type Scene } from '../model/scene';
import { bucket, range } from '../util/buckets';

/** A place where edges cross the top or the bottom of a group. */
export interface ExternalPort {
  readonly side: number;
  /** The group's port that it stands for, or `NONE`. */
  readonly port: number;
  /** How far along that side, once the group is laid out. */
  share: number;
  /** If given, the external ports of one side are ordered by it. */
  turn?: number;
}

/** The part of an edge that lies directly inside one group. */
export interface Section {
  readonly edge: number;
  /** At each end, a node of the level: a member by its turn among the members, or after those an external port. */
  readonly nodes: readonly [number, number];
  /** At each end, the external port inside that member through which the edge goes on, if it does. */
  readonly through: readonly [ExternalPort?, ExternalPort?];
  readonly reversed: number;
  readonly hasLabel: boolean;
  /** Its turn along the edge, from the source. */
  readonly turn: number;
}

/** What lies directly inside one group. */
export interface Level {
  readonly members: Int32Array;
  readonly externalPorts: ExternalPort[];
  readonly sections: Section[];
}

export interface Levels {
  readonly byGroup: Map<number, Level>;
  /** Marks the edges whose sections do not join up, and which are left to the router. */
  readonly broken: Uint8Array;
}

/**
 * Cuts every edge at the borders of the groups that it crosses. Without `withExternalPorts` only the outermost section
 * is kept. `graph` is the scene's, rotated to flow downward; `height` is as for `reversedEdges`.
 */
export function cutIntoLevels(scene: Scene, graph: Graph, withExternalPorts: boolean, height?: Float64Array): Levels {
  const { parent, ports } = scene;
  const { endNode, endSide } = graph;
  const byGroup = new Map<number, Level>();
  const turnOf = new Int32Array(graph.nodeCount);
  for (const group of [...scene.groups, graph.nodeCount]) {
    const members = bucket(scene.members, group);
    members.forEach((member, turn) => (turnOf[member] = turn));
    byGroup.set(group, { members, externalPorts: [], sections: [] });
  }
  const levelOf = (node: number): Level => byGroup.get(parent[node]) as Level;
  const lifted = liftEnds(scene);
  const reversed = reversedEdges({ ...graph, endNode: lifted }, height);
  const broken = new Uint8Array(graph.edgeCount);
  const externalOfPort = new Map<number, number>();

  /** Adds the sections from the node at `end` out to the border of `last`, and returns the external port there. */
  const climb = (end: number, last: number, side: number, port = NONE, hasLabel = false): ExternalPort | undefined => {
    let through: ExternalPort | undefined;
    for (let node = endNode[end]; node !== last; node = parent[node]) {
      const { members, externalPorts, sections } = levelOf(node);
      const isLast = parent[node] === last;
      const ownPort = isLast ? port : NONE;
      const index = externalOfPort.get(ownPort) ?? externalPorts.push({ side, port: ownPort, share: 0 }) - 1;
      if (ownPort !== NONE) externalOfPort.set(ownPort, index);
      sections.push({
        edge: edgeOf(end),
        nodes: isTarget(end) ? [members.length + index, turnOf[node]] : [turnOf[node], members.length + index],
        through: isTarget(end) ? [undefined, through] : [through, undefined],
        reversed: (side === TOP ? 1 : 0) ^ roleOf(end),
        hasLabel: hasLabel && isLast,
        turn: (isTarget(end) ? 1 : -1) * (scene.depth[node] + 1),
      });
      through = externalPorts[index];
    }
    return through;
  };

  for (const edge of range(graph.edgeCount)) {
    const [source, target] = [sourceEnd(edge), targetEnd(edge)];
    const outerEnd = [source, target].find((end) => isInside(scene, endNode[otherEnd(end)], endNode[end]));
    if (outerEnd !== undefined) {
      // An edge between a group and something inside it.
      const port = ports.atEnd[outerEnd];
      const side = port === NONE ? (outerEnd === source ? TOP : BOTTOM) : endSide[outerEnd];
      const canReach = withExternalPorts && !isLateral(side);
      if (canReach) climb(otherEnd(outerEnd), endNode[outerEnd], side, port, true);
      if (!canReach || (port !== NONE && !ports.movable[port])) broken[edge] = 1;
      continue;
    }
    const [exit, entry] = reversed[edge] ? [TOP, BOTTOM] : [BOTTOM, TOP];
    if (!withExternalPorts && (lifted[source] !== endNode[source] || lifted[target] !== endNode[target]))
      broken[edge] = 1;
    levelOf(lifted[source]).sections.push({
      edge,
      nodes: [turnOf[lifted[source]], turnOf[lifted[target]]],
      through: withExternalPorts ? [climb(source, lifted[source], exit), climb(target, lifted[target], entry)] : [],
      reversed: reversed[edge],
      hasLabel: true,
      turn: 0,
    });
  }
  return { byGroup, broken };
}
