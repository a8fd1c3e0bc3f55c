import { padded } from '../geometry/rect';
import { rotateSize } from '../geometry/rotate';
import { boundsOf, shiftDrawing, type Drawing } from '../model/drawing';
import { BOTTOM, TOP } from '../model/graph';
import { rotatedPadding } from '../model/job';
import { range } from '../util/buckets';
import type { Attempt, Level } from './levels';

/** Sizes a group around its drawing, moves that to the group's corner, and takes the routes out to the border. */
export function enclose(level: Level, drawing: Drawing, attempt: Attempt): void {
  const { group, job, whole, members, externalPorts, sections } = level;
  const box = padded(boundsOf(drawing), rotatedPadding(job, group));
  const width = Math.max(whole.width[group], box.width);
  const height = Math.max(whole.height[group], box.height);
  attempt.sizes.set(group, rotateSize({ width, height }, job.frame));
  shiftDrawing(drawing, (width - box.width) / 2 - box.x, (height - box.height) / 2 - box.y);
  const shares = externalPorts.map((_, index) => (width ? drawing.x[members.length + index] / width : 0.5));
  externalPorts.forEach((external, index) => attempt.externalShares.set(external, shares[index]));
  sections.forEach(({ nodes }, local) => {
    const route = drawing.routes[local];
    nodes.forEach((node, role) => {
      const external = externalPorts[node - members.length];
      if (external)
        route?.splice(role * route.length, 0, { x: drawing.x[node], y: external.side === TOP ? 0 : height });
    });
  });
  movePorts(level, shares, attempt.portShares);
}

/** Puts a group's ports without a position where their edges arrive, and the others of that side into the widest gaps. */
function movePorts({ group, job, externalPorts }: Level, shares: readonly number[], portShares: number[]): void {
  const { ports } = job.scene;
  const shareOfPort = new Map(externalPorts.map(({ port }, index) => [port, shares[index]]));
  for (const side of [TOP, BOTTOM]) {
    const own = range(ports.start[group + 1] - ports.start[group])
      .map((index) => ports.start[group] + index)
      .filter((port) => job.frame.sides[ports.side[port]] === side);
    const taken = shares.filter((_, index) => externalPorts[index].side === side);
    if (!taken.length) continue;
    taken.push(0, 1, ...own.filter((port) => !ports.movable[port]).map((port) => portShares[port]));
    for (const port of own.filter((candidate) => ports.movable[candidate])) {
      let share = shareOfPort.get(port);
      if (share === undefined) {
        taken.sort((a, b) => a - b);
        const widest = range(taken.length - 1).reduce((a, b) =>
          taken[b + 1] - taken[b] > taken[a + 1] - taken[a] ? b : a,
        );
        taken.push((share = (taken[widest] + taken[widest + 1]) / 2));
      }
      portShares[port] = share;
    }
  }
}
