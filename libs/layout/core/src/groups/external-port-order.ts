import type { Drawing } from '../model/drawing';
import { edgeOf, endOf, otherEnd, roleOf } from '../model/ends';
import { NONE, TOP } from '../model/graph';
import type { Scene } from '../model/scene';
import { bucket, bucketsOf, range } from '../util/buckets';
import { lowerBound } from '../util/sort';
import type { ExternalPort, Level, Levels, Section } from './levels';

/** Tells the external ports of a level's groups in which order the edges outside, as drawn, would like to meet them. */
export function orderFromOutside(scene: Scene, levels: Levels, level: Level, drawing: Drawing): void {
  const headings = new Map<ExternalPort, number[]>();
  const tops = drawing.y.slice().sort();
  const bottoms = drawing.y.map((y, node) => y + drawing.height[node]).sort();
  level.sections.forEach((section, local) => {
    for (let role = 0; role < 2; role++) {
      const external = externalPortAt(scene, levels, level, section, role);
      const route = drawing.routes[local];
      if (!external || !route) continue;
      // Only a turn before the next row of nodes tells where the edge is heading.
      const [end, corner, next = corner] = role ? route.slice(-3).reverse() : route;
      const limit = corner.y > end.y ? tops.find((top) => top > end.y) : bottoms.findLast((bottom) => bottom < end.y);
      const turnsAtOnce = limit === undefined || Math.abs(corner.y - end.y) < Math.abs(limit - end.y);
      headings.set(external, [
        ...(headings.get(external) ?? []),
        corner.x !== end.x ? corner.x : turnsAtOnce ? next.x : end.x,
      ]);
    }
  });
  for (const [external, all] of headings) external.turn = all.reduce((sum, x) => sum + x, 0) / all.length;
}

/**
 * Lists the levels depth first and along the flow of an earlier attempt. The caller lays out each before it asks for
 * the next, whose external ports are then ordered as the edges come from the groups that are finished.
 */
export function* alongTheFlow(
  scene: Scene,
  levels: Levels,
  drawings: ReadonlyMap<number, Drawing>,
  group = scene.graph.nodeCount,
): Generator<[number, Level]> {
  const level = levels.byGroup.get(group) as Level;
  const { members, externalPorts, sections } = level;
  const { x, y, width } = drawings.get(group) as Drawing;
  const ends = bucketsOf(
    sections.flatMap(({ nodes }) => nodes),
    x.length,
  );
  const turns = externalPorts.flatMap(({ turn }) => turn ?? []).sort((a, b) => a - b);
  const breadth = x.reduce((most, left, node) => Math.max(most, left + width[node]), 0);
  const isFinished = new Uint8Array(x.length);
  for (const node of range(members.length).sort((a, b) => y[a] - y[b])) {
    for (const end of bucket(ends, node)) {
      const section = sections[edgeOf(end)];
      const far = section.nodes[roleOf(otherEnd(end))];
      const own = externalPortAt(scene, levels, level, section, roleOf(end));
      if (!own || own.side !== TOP) continue;
      const outer = externalPorts[far - members.length]?.turn;
      const share = externalPortAt(scene, levels, level, section, roleOf(otherEnd(end)))?.share ?? 0.5;
      if (outer !== undefined) own.turn = (breadth * (lowerBound(turns, outer) + 0.5)) / turns.length;
      else if (isFinished[far]) own.turn = x[far] + share * width[far];
    }
    if (levels.byGroup.has(members[node])) yield* alongTheFlow(scene, levels, drawings, members[node]);
    isFinished[node] = 1;
  }
  yield [group, level];
}

/** The external port, inside the member at one end of a section, that the edge meets there. */
function externalPortAt(
  { ports, graph }: Scene,
  { byGroup }: Levels,
  level: Level,
  { edge, nodes, through }: Section,
  role: number,
): ExternalPort | undefined {
  const [member, port] = [level.members[nodes[role]], ports.atEnd[endOf(edge, role)]];
  const isOwnPort = port !== NONE && member === graph.endNode[endOf(edge, role)];
  return (
    through[role] ?? (isOwnPort ? byGroup.get(member)?.externalPorts.find((inner) => inner.port === port) : undefined)
  );
}
