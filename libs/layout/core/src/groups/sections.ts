import { liftEnds } from '../graph/lift-ends';
import { reversedEdges } from '../layered/cycles/break-cycles';
import { edgeOf, endsOfEdge, isTarget, otherEnd, targetEnd } from '../model/ends';
import type { Frame } from '../model/frame';
import { BOTTOM, graphWith, isLateral, isSelfLoop, NONE, TOP, type Graph } from '../model/graph';
import type { Job } from '../model/job';
import { isInside } from '../model/scene';
import { flows } from '../model/settings';
import { range } from '../util/buckets';
import { levelOf, type ExternalPort, type Levels } from './levels';

/** By node: where it was along the flow of a frame. It decides which edges of a cycle run back. */
export type HeightsIn = (frame: Frame) => Float64Array;

/**
 * Cuts every edge at the borders of the closed groups that it crosses, and adds the sections to their levels.
 * Marks the edges whose sections do not join up, and which are left to the router.
 */
export function cutIntoSections({ scene, settings, engine }: Job, levels: Levels, heightsIn?: HeightsIn): Uint8Array {
  const { graph, ports } = scene;
  const { endNode } = graph;
  const { owner, indexOf, clusters } = levels;
  const hasExternalPorts = engine.drawsInLayers && flows(settings.algorithm) && settings.considerEdges;
  const lifted = liftEnds({ ...scene, parent: owner, depth: owner.map((group) => scene.depth[group] + 1) });
  const reversed = reversedByLevel(graph, levels, lifted, heightsIn);
  const broken = new Uint8Array(graph.edgeCount);
  const externalOfPort = new Map<number, number>();

  /** Whether sections can lead from the node at `end` out to the border of `last`, all in one frame. */
  const canClimb = (end: number, last: number, frame?: Frame): boolean => {
    for (let node = endNode[end]; node !== last; node = owner[node])
      if (!hasExternalPorts || levelOf(levels, node).job.frame !== frame) return false;
    return true;
  };
  /** Adds those sections, and returns the external port at that border. */
  const climb = (end: number, last: number, side: number, port = NONE, hasLabel = false): ExternalPort | undefined => {
    let through: ExternalPort | undefined;
    for (let node = endNode[end]; node !== last; node = owner[node]) {
      const { members, externalPorts, sections } = levelOf(levels, node);
      const isLast = owner[node] === last;
      const ownPort = isLast ? port : NONE;
      const index = externalOfPort.get(ownPort) ?? externalPorts.push({ side, port: ownPort }) - 1;
      if (ownPort !== NONE) externalOfPort.set(ownPort, index);
      sections.push({
        edge: edgeOf(end),
        nodes: isTarget(end) ? [members.length + index, indexOf[node]] : [indexOf[node], members.length + index],
        through: isTarget(end) ? [undefined, through] : [through, undefined],
        reversed: Number((side === TOP) !== isTarget(end)),
        hasLabel: hasLabel && isLast,
        sequence: (isTarget(end) ? 1 : -1) * (scene.depth[node] + 1),
      });
      through = externalPorts[index];
    }
    return through;
  };
  const noteReachedAcross = (end: number, last: number, { transposed }: Frame): void => {
    for (let node = endNode[end]; node !== last; node = owner[node]) {
      const { job, reachedAcross } = levelOf(levels, node);
      if (job.frame.transposed !== transposed) reachedAcross.add(node);
    }
  };
  /** For an edge between a group, at `outerEnd`, and something inside it. Tells if its sections join up. */
  const cutInward = (outerEnd: number): boolean => {
    const group = endNode[outerEnd];
    const level = levels.byGroup.get(group);
    const port = ports.atEnd[outerEnd];
    const side = port === NONE ? (isTarget(outerEnd) ? BOTTOM : TOP) : level?.whole.endSide[outerEnd];
    if (!level || side === undefined || isLateral(side) || !canClimb(otherEnd(outerEnd), group, level.job.frame))
      return false;
    climb(otherEnd(outerEnd), group, side, port, true);
    return port === NONE || ports.movable[port];
  };
  const cut = (edge: number): boolean => {
    const [source, target] = endsOfEdge(edge);
    const isAtLane = [source, target].some((end) => graph.nodeWishes[endNode[end]]?.lane);
    if (isAtLane || (isSelfLoop(graph, edge) && clusters.has(endNode[source]))) return false;
    const outerEnd = [source, target].find((end) => isInside(scene, endNode[otherEnd(end)], endNode[end]));
    if (outerEnd !== undefined) return cutInward(outerEnd);

    const { sections, job } = levelOf(levels, lifted[source]);
    const [exit, entry] = reversed[edge] ? [TOP, BOTTOM] : [BOTTOM, TOP];
    const joinsUp = [source, target].every((end) => canClimb(end, lifted[end], job.frame));
    if (!joinsUp) for (const end of [source, target]) noteReachedAcross(end, lifted[end], job.frame);
    sections.push({
      edge,
      nodes: [indexOf[lifted[source]], indexOf[lifted[target]]],
      through: joinsUp ? [climb(source, lifted[source], exit), climb(target, lifted[target], entry)] : [],
      reversed: reversed[edge],
      hasLabel: true,
      isAimed: !joinsUp && hasExternalPorts && settings.algorithm === 'layered',
      sequence: 0,
    });
    return joinsUp;
  };
  return broken.map((_, edge) => (cut(edge) ? 0 : 1));
}

/** Breaks the cycles of all levels at once. An added source leads to each node that an edge reaches from outside its level. */
function reversedByLevel(graph: Graph, levels: Levels, lifted: Int32Array, heightsIn?: HeightsIn): Uint8Array {
  const { nodeCount, edgeCount, endNode } = graph;
  const entrances = range(edgeCount).flatMap((edge) =>
    lifted[targetEnd(edge)] === endNode[targetEnd(edge)] ? [] : [nodeCount, endNode[targetEnd(edge)]],
  );
  const height = heightsIn && graph.width.map((_, node) => heightsIn(levelOf(levels, node).job.frame)[node]);
  return reversedEdges(
    graphWith(graph, { nodeCount: nodeCount + 1, endNode: new Int32Array([...lifted, ...entrances]) }),
    height,
  );
}
