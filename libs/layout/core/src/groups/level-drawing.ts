import { padded, simplified } from '../geometry/rect';
import { rotateShare } from '../geometry/rotate';
import { boundsOf, copyLabels, shiftDrawing, type Drawing } from '../model/drawing';
import { endOf, SOURCE, sourceEnd, TARGET, targetEnd } from '../model/ends';
import { blankGraph, BOTTOM, NONE, TOP, type Graph } from '../model/graph';
import type { Point } from '../model/input';
import { rotatedPadding, type Job } from '../model/job';
import { isGroup, type Scene } from '../model/scene';
import type { Part } from '../model/tasks';
import type { EdgeWishes, NodeWishes } from '../model/wishes';
import { range } from '../util/buckets';
import type { Level, Levels } from './levels';

/** A level as a graph of its own. With `isFree`, the places where edges enter groups are left open. */
export function partOf(
  { scene, settings, frame }: Job,
  whole: Graph,
  sizes: Drawing,
  group: number,
  level: Level,
  isFree = false,
): Part {
  const { members, externalPorts, sections } = level;
  const graph = blankGraph(members.length + externalPorts.length, sections.length);
  const nodes = new Int32Array(graph.nodeCount).fill(NONE);
  nodes.set(members);
  members.forEach((member, node) => {
    graph.width[node] = sizes.width[member];
    graph.height[node] = sizes.height[member];
    if (whole.nodeWishes.length) graph.nodeWishes[node] = nodeWishesAt(scene, whole, member);
  });
  sections.forEach(({ edge, nodes: ends, through, hasLabel }, local) => {
    graph.bidirectional[local] = whole.bidirectional[edge];
    if (whole.edgeWishes[edge])
      graph.edgeWishes[local] = sectionWishes(whole, edge, [nodes[ends[0]], nodes[ends[1]]], hasLabel);
    if (hasLabel)
      [graph.labelWidth[local], graph.labelHeight[local]] = [whole.labelWidth[edge], whole.labelHeight[edge]];
    for (let role = 0; role < 2; role++) {
      const [end, wholeEnd] = [2 * local + role, endOf(edge, role)];
      const port = scene.ports.atEnd[wholeEnd];
      const external = through[role];
      graph.endNode[end] = ends[role];
      if (external) [graph.endSide[end], graph.endShare[end]] = [external.side, isFree ? 0.5 : external.share];
      else if (port !== NONE && nodes[ends[role]] === whole.endNode[wholeEnd]) {
        graph.endSide[end] = whole.endSide[wholeEnd];
        graph.endShare[end] = rotateShare(
          frame,
          graph.endSide[end],
          isFree && scene.ports.movable[port] ? 0.5 : scene.ports.share[port],
        );
      }
    }
  });
  const border = externalPorts.length
    ? new Int8Array([...members.map(() => NONE), ...externalPorts.map(({ side }) => side)])
    : undefined;
  const borderOrder = externalPorts.some(({ turn }) => turn !== undefined)
    ? new Float64Array([...Array.from(members, () => NaN), ...externalPorts.map(({ turn }) => turn ?? NaN)])
    : undefined;
  const reversed = new Uint8Array(sections.map((section) => section.reversed));
  return {
    graph,
    settings,
    group,
    nodes,
    border,
    borderOrder,
    reversed,
    edges: new Int32Array(sections.map(({ edge }) => edge)),
  };
}

/** To its siblings a group is a plain box: its title is inside it. */
function nodeWishesAt(scene: Scene, whole: Graph, node: number): NodeWishes | undefined {
  const wishes = whole.nodeWishes[node];
  return wishes && isGroup(scene, node) ? { ...wishes, label: undefined } : wishes;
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

/** Sizes a group around its drawing, moves that to the group's corner, and takes the routes out to the border. */
export function enclose(
  job: Job,
  sizes: Drawing,
  group: number,
  { members, externalPorts, sections }: Level,
  drawing: Drawing,
): void {
  const box = padded(boundsOf(drawing), rotatedPadding(job, group));
  const width = (sizes.width[group] = Math.max(sizes.width[group], box.width));
  const height = (sizes.height[group] = Math.max(sizes.height[group], box.height));
  shiftDrawing(drawing, (width - box.width) / 2 - box.x, (height - box.height) / 2 - box.y);
  externalPorts.forEach(
    (external, index) => (external.share = width ? drawing.x[members.length + index] / width : 0.5),
  );
  sections.forEach(({ nodes }, local) => {
    const route = drawing.routes[local];
    nodes.forEach((node, role) => {
      const external = externalPorts[node - members.length];
      if (external)
        route?.splice(role * route.length, 0, { x: drawing.x[node], y: external.side === TOP ? 0 : height });
    });
  });
  movePorts(job, group, externalPorts);
}

/** Puts a group's ports without a position where their edges arrive, and the others of that side into the widest gaps. */
function movePorts({ scene: { ports }, frame }: Job, group: number, externalPorts: Level['externalPorts']): void {
  const shareOfPort = new Map(externalPorts.map(({ port, share }) => [port, share]));
  for (const side of [TOP, BOTTOM]) {
    const own = range(ports.start[group + 1] - ports.start[group])
      .map((index) => ports.start[group] + index)
      .filter((port) => frame.sides[ports.side[port]] === side);
    const taken = externalPorts.filter((external) => external.side === side).map(({ share }) => share);
    if (!taken.length) continue;
    taken.push(0, 1, ...own.filter((port) => !ports.movable[port]).map((port) => ports.share[port]));
    for (const port of own.filter((candidate) => ports.movable[candidate])) {
      let share = shareOfPort.get(port);
      if (share === undefined) {
        taken.sort((a, b) => a - b);
        const widest = range(taken.length - 1).reduce((a, b) =>
          taken[b + 1] - taken[b] > taken[a + 1] - taken[a] ? b : a,
        );
        taken.push((share = (taken[widest] + taken[widest + 1]) / 2));
      }
      ports.share[port] = share;
    }
  }
}

/** Makes all coordinates absolute, from the outside inward, and joins each edge's sections. */
export function assemble(whole: Drawing, { byGroup, broken }: Levels, drawings: ReadonlyMap<number, Drawing>): void {
  const pieces = whole.routes.map((): { turn: number; points: Point[] }[] => []);
  for (const [group, { members, sections }] of [...byGroup].reverse()) {
    const drawing = drawings.get(group) as Drawing;
    if (group < whole.x.length) shiftDrawing(drawing, whole.x[group], whole.y[group]);
    members.forEach((member, node) => {
      whole.x[member] = drawing.x[node];
      whole.y[member] = drawing.y[node];
      if (drawing.nodeLabels[node]) whole.nodeLabels[member] = drawing.nodeLabels[node];
    });
    sections.forEach(({ edge, turn }, local) => {
      const points = drawing.routes[local];
      if (points) pieces[edge].push({ turn, points });
      else broken[edge] = 1;
      copyLabels(drawing, local, whole, edge);
    });
  }
  pieces.forEach((sections, edge) => {
    if (broken[edge]) whole.labels[edge] = undefined;
    else whole.routes[edge] = simplified(sections.sort((a, b) => a.turn - b.turn).flatMap(({ points }) => points));
  });
}
