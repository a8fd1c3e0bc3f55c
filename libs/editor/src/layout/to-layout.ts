import type { LayoutEdge, LayoutNode, LayoutPort, NodeLayoutOptions, Point, PortSide, Size } from 'ngx-autolayout';
import { boundsOf, portAnchor, portsOf } from '../geometry/outline';
import { clamp } from '../geometry/plane';
import { type AttachedEnd, type Diagram, isAttached, isGroup, type Line, type Shape } from '../model/diagram';

/** The sizes of texts. An item without a text has none. */
export interface Measures {
  label(line: Line): Size | undefined;
  title(group: Shape): Size | undefined;
}

const sideOf = ({ x, y }: Point): PortSide => (x ? (x > 0 ? 'right' : 'left') : y > 0 ? 'bottom' : 'top');

/** Each shape as its bounding box, with the ports in use moved out onto that. */
export function layoutNodes({ shapes, lines }: Diagram, measures: Measures): (LayoutNode & Point)[] {
  const ends = lines.flatMap(({ source, target }) => [source, target]).filter(isAttached);
  const used = new Set(ends.map(({ shapeId, port }) => JSON.stringify([shapeId, port])));
  return shapes.map((shape) => ({
    ...boundsOf(shape),
    id: shape.id,
    parentId: shape.parentId,
    ports: layoutPorts(shape).filter(({ id }) => used.has(JSON.stringify([shape.id, id]))),
    layoutOptions: isGroup(shape) ? { label: measures.title(shape) } : outlineWish(shape),
  }));
}

/** The library knows upright ellipses and diamonds. On other outlines `courseOf` takes the ends in from the box. */
function outlineWish({ kind, angle = 0 }: Shape): NodeLayoutOptions | undefined {
  return (kind === 'ellipse' || kind === 'diamond') && angle % 90 === 0 ? { shape: kind } : undefined;
}

function layoutPorts(shape: Shape): LayoutPort[] {
  const { x, y, width, height } = boundsOf(shape);
  return portsOf(shape).map((port) => {
    const { point, direction } = portAnchor(shape, port);
    const position = direction.x ? (point.y - y) / height : (point.x - x) / width;
    return { id: port.id, side: sideOf(direction), position: clamp(position, 0, 1) };
  });
}

export const layoutEdge = (line: Line, source: AttachedEnd, target: AttachedEnd, measures: Measures): LayoutEdge => ({
  id: line.id,
  sourceId: source.shapeId,
  targetId: target.shapeId,
  sourcePort: source.port,
  targetPort: target.port,
  label: measures.label(line),
});
