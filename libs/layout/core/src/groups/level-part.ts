import { rotateShare, rotateSize } from '../geometry/rotate';
import { endOf, SOURCE, sourceEnd, TARGET, targetEnd } from '../model/ends';
import { blankGraph, NONE, TOP, type Graph } from '../model/graph';
import { rotatedPadding } from '../model/job';
import type { Nesting, Part } from '../model/tasks';
import type { EdgeWishes } from '../model/wishes';
import { aimEnds } from './aimed-ends';
import type { Attempt, ExternalPort, Level, Levels } from './levels';
import { isTier } from './tier-order';

/** What the external ports of one side are to be ordered by. Those that it lacks are free. */
export type PortKeys = Map<ExternalPort, number>;

/** A level as a graph of its own. */
export function partOf(levels: Levels, level: Level, attempt: Attempt, keys: PortKeys): Part {
  const { group, job, whole, members, externalPorts, sections } = level;
  const { scene, settings, frame } = job;
  const graph = blankGraph(members.length + externalPorts.length, sections.length);
  const nodes = new Int32Array(graph.nodeCount).fill(NONE);
  nodes.set(members);
  members.forEach((member, node) => {
    const size = attempt.sizes.get(member);
    ({ width: graph.width[node], height: graph.height[node] } = size
      ? rotateSize(size, frame)
      : { width: whole.width[member], height: whole.height[member] });
    const wishes = whole.nodeWishes[member];
    // To its siblings a closed group is a plain box: its title is inside it.
    if (wishes) graph.nodeWishes[node] = size ? { ...wishes, label: undefined } : wishes;
  });
  sections.forEach(({ edge, nodes: ends, through, hasLabel }, local) => {
    graph.bidirectional[local] = whole.bidirectional[edge];
    if (whole.edgeWishes[edge])
      graph.edgeWishes[local] = sectionWishes(whole, edge, [nodes[ends[SOURCE]], nodes[ends[TARGET]]], hasLabel);
    if (hasLabel)
      [graph.labelWidth[local], graph.labelHeight[local]] = [whole.labelWidth[edge], whole.labelHeight[edge]];
    for (let role = SOURCE; role <= TARGET; role++) {
      const [end, wholeEnd] = [endOf(local, role), endOf(edge, role)];
      const port = scene.ports.atEnd[wholeEnd];
      const external = through[role];
      graph.endNode[end] = ends[role];
      if (external) {
        graph.endSide[end] = external.side;
        graph.endShare[end] = attempt.externalShares.get(external) ?? 0.5;
      } else if (port !== NONE && nodes[ends[role]] === whole.endNode[wholeEnd]) {
        graph.endSide[end] = whole.endSide[wholeEnd];
        graph.endShare[end] = rotateShare(frame, graph.endSide[end], attempt.portShares[port]);
      }
    }
  });
  aimEnds(levels, level, attempt, graph);
  const afterMembers = (fill: number, values: number[]): number[] => [...members.map(() => fill), ...values];
  return {
    graph,
    settings,
    group,
    nodes,
    edges: new Int32Array(sections.map(({ edge }) => edge)),
    reversed: new Uint8Array(sections.map(({ reversed }) => reversed)),
    border: externalPorts.length
      ? new Int8Array(
          afterMembers(
            NONE,
            externalPorts.map(({ side }) => side),
          ),
        )
      : undefined,
    borderOrder: externalPorts.some((external) => keys.has(external))
      ? new Float64Array(
          afterMembers(
            NaN,
            externalPorts.map((external) => keys.get(external) ?? NaN),
          ),
        )
      : undefined,
    nesting: nestingOf(levels, level, nodes),
    tierHeadings: isTier(level) ? (attempt.headings ?? new Map()) : undefined,
  };
}

function nestingOf({ clusters, indexOf }: Levels, { job, members }: Level, nodes: Int32Array): Nesting | undefined {
  if (!members.some((member) => clusters.has(member))) return undefined;
  const { parent } = job.scene;
  return {
    parent: nodes.map((node) => (clusters.has(parent[node]) ? indexOf[parent[node]] : NONE)),
    padding: members.map((member) => (clusters.has(member) ? rotatedPadding(job, member) : undefined)),
    titleSide: job.frame.sides[TOP],
  };
}

/** A section has the label of an end only where it meets that end's own node, and only the outermost has a least length. */
function sectionWishes(whole: Graph, edge: number, nodes: readonly number[], isOutermost: boolean): EdgeWishes {
  const { sourceLabel, targetLabel, ...others } = whole.edgeWishes[edge] ?? {};
  return {
    ...(isOutermost ? others : { weight: others.weight }),
    sourceLabel: nodes[SOURCE] === whole.endNode[sourceEnd(edge)] ? sourceLabel : undefined,
    targetLabel: nodes[TARGET] === whole.endNode[targetEnd(edge)] ? targetLabel : undefined,
  };
}
