import { courseOf } from '../geometry/course';
import { type Diagram, type End, isAttached, type Line } from '../model/diagram';
import { idMaker, withMembers } from '../model/lookup';

/** Items as a diagram of their own: with members, and the lines between them. Ends that lead out become free. */
export function extract(diagram: Diagram, ids: readonly string[]): Diagram {
  const taken = withMembers(diagram, ids);
  const inside = (end: End): boolean => isAttached(end) && taken.has(end.shapeId);
  const cutLoose = (line: Line): Line => {
    const points = courseOf(diagram, line);
    const source = inside(line.source) ? line.source : points[0];
    return { ...line, source, target: inside(line.target) ? line.target : points[points.length - 1] };
  };
  return {
    ...diagram,
    shapes: diagram.shapes
      .filter(({ id }) => taken.has(id))
      .map((shape) => (shape.parentId && taken.has(shape.parentId) ? shape : { ...shape, parentId: undefined })),
    lines: diagram.lines
      .filter((line) => taken.has(line.id) || (inside(line.source) && inside(line.target)))
      .map(cutLoose),
  };
}

/** Copies of a part's items, under ids that `diagram` does not use. They are neither pinned nor locked. */
export function copyFor(diagram: Diagram, part: Diagram): Diagram {
  const makeId = idMaker(diagram);
  const ids = new Map([...part.shapes, ...part.lines].map(({ id }) => [id, makeId()]));
  const renamed = (id: string): string => ids.get(id) ?? id;
  const end = (old: End): End => (isAttached(old) ? { ...old, shapeId: renamed(old.shapeId) } : old);
  return {
    ...part,
    shapes: part.shapes.map(({ pinned, locks, ...shape }) => ({
      ...shape,
      id: renamed(shape.id),
      parentId: shape.parentId && renamed(shape.parentId),
    })),
    lines: part.lines.map(({ locked, locks, ...line }) => ({
      ...line,
      id: renamed(line.id),
      source: end(line.source),
      target: end(line.target),
    })),
  };
}
