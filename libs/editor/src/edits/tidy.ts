import type { Point, Rect } from 'ngx-autolayout';
import { hasBends } from '../geometry/course';
import { boundsOf, portsOf } from '../geometry/outline';
import { unionOf } from '../geometry/plane';
import { sameData } from '../history/carry-change';
import {
  type Diagram,
  type End,
  GROUP_PADDING,
  isAttached,
  isGroup,
  type Shape,
  styleOf,
  TITLE_MARGIN,
} from '../model/diagram';
import { groupsAround, paintOrder, shapeAtEnd, shapeById } from '../model/lookup';
import { removeItems } from './basic';
import { boundsOfItems, moveItems, ownPoints } from './transform';

const rounded = (value: number): number => Math.round(value * 100) / 100 + 0;

/** Restores what every diagram keeps to: groups fit their members, and nothing refers to what is gone. */
export function tidy(diagram: Diagram): Diagram {
  const fitted = new Map<string, Shape>();
  const members = new Map<string | undefined, Shape[]>();
  const adopted = diagram.shapes.map((shape) =>
    shape.parentId === undefined || shapeById(diagram, shape.parentId) ? shape : { ...shape, parentId: undefined },
  );
  for (const shape of paintOrder({ ...diagram, shapes: adopted }).reverse()) {
    const inside = members.get(shape.id);
    if (isGroup(shape) && !inside) continue;
    const box = inside ? around(inside, shape) : shape;
    const [x, y, width, height] = [box.x, box.y, box.width, box.height].map(rounded);
    const same = x === shape.x && y === shape.y && width === shape.width && height === shape.height;
    const next = same ? shape : { ...shape, x, y, width, height };
    fitted.set(shape.id, next);
    if (!members.has(shape.parentId)) members.set(shape.parentId, []);
    members.get(shape.parentId)?.push(next);
  }
  const shapes = adopted.map((shape) => fitted.get(shape.id) ?? shape);
  const empty = shapes.filter(({ id }) => !fitted.has(id)).map(({ id }) => id);
  return mendLines(empty.length ? removeItems({ ...diagram, shapes }, empty) : { ...diagram, shapes });
}

function around(members: readonly Shape[], { titleSize = { width: 0, height: 0 } }: Shape): Rect {
  const { x, y, width, height } = unionOf(members.map(boundsOf));
  const { right, bottom, left } = GROUP_PADDING;
  const top = Math.max(GROUP_PADDING.top, titleSize.height + 2 * TITLE_MARGIN);
  const wider = Math.max(0, titleSize.width - width);
  return { x: x - left - wider / 2, y: y - top, width: width + wider + left + right, height: height + top + bottom };
}

function mendLines(diagram: Diagram): Diagram {
  const mend = (end: End): End | undefined => {
    if (!isAttached(end)) return end;
    const shape = shapeAtEnd(diagram, end);
    const intact = shape && (end.port === undefined || portsOf(shape).some(({ id }) => id === end.port));
    return intact ? end : shape && { shapeId: shape.id };
  };
  const lines = diagram.lines.flatMap((line) => {
    const [source, target] = [mend(line.source), mend(line.target)];
    if (!source || !target) return [];
    const bends = hasBends(line, styleOf(diagram, line).routing) ? line.bends : undefined;
    const intact = source === line.source && target === line.target && bends === line.bends;
    return [intact ? line : { ...line, source, target, bends }];
  });
  return { ...diagram, lines };
}

/** Shifts whatever an edit moved or added just far enough that none of it has a negative coordinate. */
export function keepPositive(before: Diagram, after: Diagram): Diagram {
  const oldPoints = new Map(before.lines.map((line): [string, Point[]] => [line.id, ownPoints(line)]));
  // A shape that joins a group counts too, since the group's border lies outside it.
  const place = (diagram: Diagram, shape?: Shape): unknown =>
    shape && [boundsOf(shape), groupsAround(diagram, shape.id)];
  const moved = (shape: Shape): boolean => !sameData(place(after, shape), place(before, shapeById(before, shape.id)));
  const ids = [
    ...after.shapes.filter((shape) => !isGroup(shape) && moved(shape)),
    ...after.lines.filter((line) => !sameData(ownPoints(line), oldPoints.get(line.id))),
  ].map(({ id }) => id);
  const bounds = boundsOfItems(after, [...ids, ...ids.flatMap((id) => groupsAround(after, id))]);
  if (!bounds || (bounds.x >= 0 && bounds.y >= 0)) return after;
  return tidy(moveItems(after, ids, { x: Math.max(0, -bounds.x), y: Math.max(0, -bounds.y) }));
}
