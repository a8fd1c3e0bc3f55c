import type { PlacedNode, Point, Rect } from 'ngx-autolayout';
import { around, centreOf, holds, midpointOf } from '../../model/boxes';
import type { Drawing } from '../../model/work';
import { soundRect } from './authors-drawing';
import { EVENT_SIZE } from './bpmn-nodes';
import { is } from './elements';
import type { BpmnDiagram } from './parse-bpmn';
import type { Parts } from './parts';

/** Where an element goes: a shape has `bounds`, and an edge `waypoints`. */
export interface Placement {
  bounds?: Rect;
  waypoints?: readonly Point[];
  label?: Rect;
  attributes?: Record<string, boolean>;
}

/** BPMN tools write the name of a pool or a lane in a band at its start. */
const NAME_BAND = 30;
const GROUP_MARGIN = 12;

/** A drawing in BPMN's terms, by the ids of the file's elements. */
export function placementsOf(drawing: Drawing, found: Parts, diagram: BpmnDiagram): Map<string, Placement> {
  const placements = new Map<string, Placement>();
  const horizontal = drawing.options.direction === 'RIGHT' || drawing.options.direction === 'LEFT';
  const nodes = drawing.nodes.filter(({ id }) => found.parts.has(id));
  for (const node of nodes) {
    const { kind } = found.parts.get(node.id)!;
    const label = node.data?.caption ? node.labelBox : undefined;
    placements.set(node.id, {
      bounds: node,
      label,
      attributes: kind === 'subprocess' ? { isExpanded: true } : undefined,
    });
    for (const port of node.ports ?? []) {
      const { width = EVENT_SIZE, height = EVENT_SIZE } = soundRect(diagram.drawn.get(port.id)?.bounds) ?? {};
      placements.set(port.id, { bounds: { x: port.x - width / 2, y: port.y - height / 2, width, height } });
    }
  }
  const lanes = nodes.filter(({ id }) => found.parts.get(id)!.kind === 'lane');
  for (const [id, bounds] of tiled(lanes, horizontal))
    placements.set(id, { bounds, attributes: { isHorizontal: horizontal } });
  placeEdges(drawing, found, placements);
  placeGroups(diagram, placements);
  return placements;
}

/** Gives each lane its name band, and has the lanes of a pool fill it. */
function tiled(lanes: readonly PlacedNode[], horizontal: boolean): Map<string, Rect> {
  const [along, length, across, breadth] = horizontal
    ? (['x', 'width', 'y', 'height'] as const)
    : (['y', 'height', 'x', 'width'] as const);
  const within = (id: string): PlacedNode[] =>
    lanes.filter(({ parentId }) => parentId === id).sort((a, b) => a[across] - b[across]);
  const levels = ({ id }: PlacedNode): number => 1 + Math.max(0, ...within(id).map(levels));
  const outermost = lanes.filter(({ parentId }) => !lanes.some(({ id }) => id === parentId));
  const bands = NAME_BAND * Math.max(0, ...outermost.map(levels));

  const boxes = new Map(
    outermost.map((lane): [string, Rect] => [
      lane.id,
      { ...lane, [along]: lane[along] - bands, [length]: lane[length] + bands },
    ]),
  );
  for (const [id, box] of boxes) {
    const inner = within(id);
    const borders = [box[across], ...inner.slice(1).map((lane) => lane[across]), box[across] + box[breadth]];
    inner.forEach((lane, index) =>
      boxes.set(lane.id, {
        ...box,
        [along]: box[along] + NAME_BAND,
        [length]: box[length] - NAME_BAND,
        [across]: borders[index],
        [breadth]: borders[index + 1] - borders[index],
      }),
    );
  }
  return boxes;
}

function placeEdges({ edges }: Drawing, { connections }: Parts, placements: Map<string, Placement>): void {
  const routed = new Map(edges.filter(({ points }) => points.length > 1).map((edge) => [edge.id, edge]));
  for (const { element, source, target } of connections) {
    const edge = routed.get(element.id);
    if (!edge) continue;
    let { points } = edge;
    const [fromFlow, toFlow] = [routed.get(source.id), routed.get(target.id)];
    if (fromFlow || toFlow)
      points = [
        fromFlow ? midpointOf(fromFlow.points) : points[0],
        toFlow ? midpointOf(toFlow.points) : points[points.length - 1],
      ];
    const [from, to] = [edge.sourcePort, edge.targetPort].map((port) => placements.get(port ?? ''));
    if (from) from.label ??= edge.sourceLabelBox;
    if (from?.bounds && !fromFlow) points = fromOutline(points, from.bounds);
    if (to?.bounds && !toFlow) points = fromOutline(points.toReversed(), to.bounds).reverse();
    placements.set(element.id, { waypoints: points, label: edge.label });
  }
}

/** A route from a port starts at the centre of its boundary event, and must start on its outline. */
function fromOutline(points: readonly Point[], event: Rect): Point[] {
  const [centre, radius] = [centreOf(event), event.width / 2];
  const outside = points.findIndex(({ x, y }) => Math.hypot(x - centre.x, y - centre.y) > radius);
  if (outside < 1) return [...points];
  const [from, to] = [points[outside - 1], points[outside]];
  const [dx, dy, ox, oy] = [to.x - from.x, to.y - from.y, from.x - centre.x, from.y - centre.y];
  const [squared, projected] = [dx * dx + dy * dy, ox * dx + oy * dy];
  const share = (Math.sqrt(projected ** 2 - squared * (ox * ox + oy * oy - radius ** 2)) - projected) / squared;
  return [{ x: from.x + share * dx, y: from.y + share * dy }, ...points.slice(outside)];
}

/** A group has no members, only a place. It goes around the shapes that it was drawn around. */
function placeGroups({ drawn }: BpmnDiagram, placements: Map<string, Placement>): void {
  for (const [id, { bpmnElement, bounds: frame }] of drawn) {
    if (!frame || !is(bpmnElement!, 'Group')) continue;
    const members = [...drawn].flatMap(([member, { bpmnElement: element, bounds }]) =>
      bounds && is(element!, 'FlowElement') && holds(frame, centreOf(bounds))
        ? (placements.get(member)?.bounds ?? [])
        : [],
    );
    if (members.length) placements.set(id, { bounds: around(members, GROUP_MARGIN) });
  }
}
