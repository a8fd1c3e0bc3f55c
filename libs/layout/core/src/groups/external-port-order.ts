import type { Drawing } from '../model/drawing';
import { edgeOf, endOf, otherEnd, roleOf, SOURCE, TARGET } from '../model/ends';
import { NONE, TOP } from '../model/graph';
import { append, bucket, bucketsOf, mean, range } from '../util/buckets';
import { lowerBound } from '../util/sort';
import type { PortKeys } from './level-part';
import type { Attempt, ExternalPort, Level, Levels, Section } from './levels';

/** Keys the external ports of a level's groups in the order in which the edges outside, as drawn, would like to meet them. */
export function orderFromOutside(levels: Levels, level: Level, drawing: Drawing, keys: PortKeys): void {
  const headings = new Map<ExternalPort, number[]>();
  const tops = drawing.y.slice().sort();
  const bottoms = drawing.y.map((y, node) => y + drawing.height[node]).sort();
  level.sections.forEach((section, local) => {
    for (let role = SOURCE; role <= TARGET; role++) {
      const external = externalPortAt(levels, level, section, role);
      const route = drawing.routes[local];
      if (!external || !route) continue;
      // Only a bend before the next row of nodes tells where the edge is heading.
      const [end, corner, next = corner] = role ? route.slice(-3).reverse() : route;
      const limit = corner.y > end.y ? tops.find((top) => top > end.y) : bottoms.findLast((bottom) => bottom < end.y);
      const bendsAtOnce = limit === undefined || Math.abs(corner.y - end.y) < Math.abs(limit - end.y);
      append(headings, external, corner.x !== end.x ? corner.x : bendsAtOnce ? next.x : end.x);
    }
  });
  for (const [external, all] of headings) keys.set(external, mean(all));
}

/**
 * Lists the levels depth first and along the flow of an `earlier` attempt. The caller adds each to `attempt` before it
 * asks for the next, whose external ports are then keyed as the edges come from the groups that are finished.
 */
export function* alongTheFlow(
  levels: Levels,
  earlier: Attempt,
  attempt: Attempt,
  keys: PortKeys,
  group = levels.owner.length,
): Generator<Level> {
  const level = levels.byGroup.get(group) as Level;
  const { members, externalPorts, sections } = level;
  const { x, y, width } = earlier.drawings.get(group) as Drawing;
  const ends = bucketsOf(
    sections.flatMap(({ nodes }) => nodes),
    x.length,
  );
  const outerKeys = externalPorts.flatMap((external) => keys.get(external) ?? []).sort((a, b) => a - b);
  const breadth = x.reduce((most, left, node) => Math.max(most, left + width[node]), 0);
  const isFinished = new Uint8Array(x.length);
  for (const node of range(members.length).sort((a, b) => y[a] - y[b])) {
    for (const end of bucket(ends, node)) {
      const section = sections[edgeOf(end)];
      const far = section.nodes[roleOf(otherEnd(end))];
      const own = externalPortAt(levels, level, section, roleOf(end));
      if (!own || own.side !== TOP) continue;
      const outer = keys.get(externalPorts[far - members.length]);
      const exit = externalPortAt(levels, level, section, roleOf(otherEnd(end)));
      const share = (exit && attempt.externalShares.get(exit)) ?? 0.5;
      if (outer !== undefined) keys.set(own, (breadth * (lowerBound(outerKeys, outer) + 0.5)) / outerKeys.length);
      else if (isFinished[far]) keys.set(own, x[far] + share * width[far]);
    }
    if (levels.byGroup.has(members[node])) yield* alongTheFlow(levels, earlier, attempt, keys, members[node]);
    isFinished[node] = 1;
  }
  yield level;
}

/** The external port, inside the member at one end of a section, that the edge meets there. */
function externalPortAt(
  { byGroup }: Levels,
  level: Level,
  { edge, nodes, through }: Section,
  role: number,
): ExternalPort | undefined {
  const { ports, graph } = level.job.scene;
  const [member, port] = [level.members[nodes[role]], ports.atEnd[endOf(edge, role)]];
  const isOwnPort = port !== NONE && member === graph.endNode[endOf(edge, role)];
  return (
    through[role] ?? (isOwnPort ? byGroup.get(member)?.externalPorts.find((inner) => inner.port === port) : undefined)
  );
}
