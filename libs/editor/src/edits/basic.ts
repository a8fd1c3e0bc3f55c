import type { Point } from 'ngx-autolayout';
import {
  type Diagram,
  type End,
  type Font,
  isAttached,
  type Line,
  type Lock,
  type Shape,
  type ShapeKind,
} from '../model/diagram';
import { shapeIdOf } from '../model/diagram';
import { withMembers } from '../model/lookup';
import { courseOf } from '../geometry/course';
import { hasLock } from '../model/locks';

/** A change to a diagram. It never alters its argument. */
export type Edit = (diagram: Diagram) => Diagram;
type Patch<Item> = Partial<Item> | ((item: Item) => Partial<Item>);

const SIZES: Partial<Record<ShapeKind, [number, number]>> = {
  diamond: [140, 80],
  triangle: [120, 100],
  text: [100, 40],
};

export function newShape(id: string, kind: ShapeKind, text: string, centre: Point): Shape {
  const [width, height] = SIZES[kind] ?? [140, 60];
  return { id, kind, text, x: centre.x - width / 2, y: centre.y - height / 2, width, height };
}

export const addItems = (diagram: Diagram, shapes: readonly Shape[], lines: readonly Line[] = []): Diagram => ({
  ...diagram,
  shapes: [...diagram.shapes, ...shapes],
  lines: [...diagram.lines, ...lines],
});

function patched<Item extends { id: string }>(items: readonly Item[], ids: Set<string>, patch: Patch<Item>): Item[] {
  return items.map((item) =>
    ids.has(item.id) ? { ...item, ...(typeof patch === 'function' ? patch(item) : patch) } : item,
  );
}

export const patchShapes = (diagram: Diagram, ids: Iterable<string>, patch: Patch<Shape>): Diagram => ({
  ...diagram,
  shapes: patched(diagram.shapes, new Set(ids), patch),
});

/** Leaves locked lines as they are. */
export function patchLines(diagram: Diagram, ids: Iterable<string>, patch: Patch<Line>): Diagram {
  const open = new Set(ids);
  for (const { id, locked } of diagram.lines) if (locked) open.delete(id);
  return { ...diagram, lines: patched(diagram.lines, open, patch) };
}

export const lockLines = (diagram: Diagram, ids: Iterable<string>, locked: boolean): Diagram => ({
  ...diagram,
  lines: patched(diagram.lines, new Set(ids), { locked: locked || undefined }),
});

export function setLock(diagram: Diagram, ids: Iterable<string>, lock: Lock, on: boolean): Diagram {
  const patch = (item: Shape | Line): Pick<Shape, 'locks'> => {
    const locks = [...(item.locks ?? []).filter((each) => each !== lock), ...(on ? [lock] : [])];
    return { locks: locks.length ? locks : undefined };
  };
  const chosen = new Set(ids);
  return {
    ...diagram,
    shapes: patched<Shape>(diagram.shapes, chosen, patch),
    lines: patched<Line>(diagram.lines, chosen, patch),
  };
}

export const setText = (diagram: Diagram, id: string, text: string): Diagram =>
  patchLines(patchShapes(diagram, [id], { text }), [id], { text });

export function setFont(diagram: Diagram, ids: readonly string[], font: Font): Diagram {
  const patch = (item: Shape | Line): { font: Font } => ({ font: { ...item.font, ...font } });
  return patchLines(patchShapes(diagram, ids, patch), ids, patch);
}

/** Removes items, with the members of groups and the lines of shapes. A locked line stays, with a free end. */
export function removeItems(diagram: Diagram, ids: Iterable<string>): Diagram {
  const gone: Set<string | undefined> = withMembers(diagram, ids);
  const lost = (end: End): boolean => isAttached(end) && gone.has(shapeIdOf(end));
  const lines = diagram.lines.flatMap((line) => {
    if (!lost(line.source) && !lost(line.target)) return gone.has(line.id) && !hasLock(line, 'remove') ? [] : [line];
    if (!hasLock(line, 'remove')) return [];
    const points = courseOf(diagram, line);
    const [source, target] = [points[0], points[points.length - 1]];
    return [{ ...line, ...(lost(line.source) && { source }), ...(lost(line.target) && { target }) }];
  });
  return { ...diagram, lines, shapes: diagram.shapes.filter(({ id }) => !gone.has(id)) };
}
