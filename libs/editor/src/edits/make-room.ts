import type { Point, Rect } from 'ngx-autolayout';
import { boundsOf } from '../geometry/outline';
import { ORIGIN, overlaps } from '../geometry/plane';
import { type Diagram, type Line, type Shape, shapeIdOf } from '../model/diagram';
import { lockedIds } from '../model/locks';
import { groupsAround, shapeById, withMembers } from '../model/lookup';
import { tidy } from './tidy';
import { moveItems } from './transform';

/** What an inserted shape gets on either side: enough for a line with its cap and a short label. */
const GAP = 50;
/** A shape nearer than this to another needs room made. */
const CROWDED = 30;

type Axis = 'x' | 'y';

/** Measures boxes along the way from one to another. */
class Flow {
  constructor(
    private readonly axis: Axis,
    private readonly sign: 1 | -1,
  ) {}

  /** The way in which two boxes lie furthest apart. */
  static between(from: Rect, to: Rect): Flow {
    const ways = (['y', 'x'] as const).flatMap((axis) => [new Flow(axis, 1), new Flow(axis, -1)]);
    const gap = (way: Flow): number => way.start(to) - way.end(from);
    return ways.reduce((best, way) => (gap(way) > gap(best) ? way : best));
  }

  start(box: Rect): number {
    return this.sign > 0 ? box[this.axis] : -box[this.axis] - this.length(box);
  }

  end(box: Rect): number {
    return this.start(box) + this.length(box);
  }

  by(distance: number): Point {
    return { ...ORIGIN, [this.axis]: this.sign * Math.max(0, distance) };
  }

  private length({ width, height }: Rect): number {
    return this.axis === 'x' ? width : height;
  }
}

/**
 * Makes room for a shape that was put into a line. It moves clear of the line's source, and all that lies beyond the
 * source moves on together, so that the drawing keeps its form. Pinned and locked shapes stay.
 */
export function makeRoom(diagram: Diagram, shapeId: string, line: Line): Diagram {
  const around = groupsAround(diagram, shapeId);
  const shape = shapeById(diagram, shapeId);
  // A group that the shape is not in counts as one box.
  const others = diagram.shapes.filter(
    ({ id, parentId }) => id !== shapeId && !around.includes(id) && (!parentId || around.includes(parentId)),
  );
  const [source, target] = [line.source, line.target].map((end): Shape | undefined => {
    const id = shapeIdOf(end) ?? '';
    return others.find((other) => other.id === id || groupsAround(diagram, id).includes(other.id));
  });
  if (!shape || !source || !target || source === target) return diagram;
  if (!others.some((other) => overlaps(boundsOf(shape), boundsOf(other), CROWDED))) return diagram;

  const flow = Flow.between(boundsOf(source), boundsOf(target));
  const border = flow.end(boundsOf(source));
  const cleared = moveItems(diagram, [shapeId], flow.by(border + GAP - flow.start(boundsOf(shape))));
  const box = boundsOf(shapeById(cleared, shapeId) ?? shape);

  const held = heldIds(diagram);
  const beyond = others.filter((other) => flow.start(boundsOf(other)) >= border && !held.has(other.id));
  const inTheWay = beyond.filter((other) => other === target || overlaps(box, boundsOf(other), CROWDED));
  const push = Math.max(0, ...inTheWay.map((other) => flow.end(box) + GAP - flow.start(boundsOf(other))));
  return tidy(
    moveItems(
      cleared,
      beyond.map(({ id }) => id),
      flow.by(push),
    ),
  );
}

/** The shapes that stay where they are, and the groups around them. */
function heldIds(diagram: Diagram): Set<string> {
  const pinned = withMembers(
    diagram,
    diagram.shapes.filter((shape) => shape.pinned).map(({ id }) => id),
  );
  return new Set([...pinned, ...lockedIds(diagram, 'drag')].flatMap((id) => [id, ...groupsAround(diagram, id)]));
}
