import { type Diagram, type End, isAttached, type Line, type Shape } from './diagram';

const indexes = new WeakMap<readonly Shape[], Map<string, Shape>>();

export function shapeById({ shapes }: Diagram, id: string | undefined): Shape | undefined {
  let index = indexes.get(shapes);
  if (!index) indexes.set(shapes, (index = new Map(shapes.map((shape) => [shape.id, shape]))));
  return id === undefined ? undefined : index.get(id);
}

export const lineById = ({ lines }: Diagram, id: string | undefined): Line | undefined =>
  lines.find((line) => line.id === id);

export const itemById = (diagram: Diagram, id: string | undefined): Shape | Line | undefined =>
  shapeById(diagram, id) ?? lineById(diagram, id);

export const shapeAtEnd = (diagram: Diagram, end: End): Shape | undefined =>
  isAttached(end) ? shapeById(diagram, end.shapeId) : undefined;

/** The groups around an item, outermost first. */
export function groupsAround(diagram: Diagram, id: string): string[] {
  const groups: string[] = [];
  for (let at = shapeById(diagram, id)?.parentId; at !== undefined; at = shapeById(diagram, at)?.parentId) {
    groups.unshift(at);
  }
  return groups;
}

/** The ids, and those of everything inside the groups among them. */
export function withMembers(diagram: Diagram, ids: Iterable<string>): Set<string> {
  const all = new Set(ids);
  for (const { id } of diagram.shapes) if (groupsAround(diagram, id).some((group) => all.has(group))) all.add(id);
  return all;
}

/** Leaves out whatever lies inside another of the ids. */
export function outermost(diagram: Diagram, ids: Iterable<string>): string[] {
  const all = new Set(ids);
  return [...all].filter((id) => !groupsAround(diagram, id).some((group) => all.has(group)));
}

/** Back to front: each group is followed by its members. */
export function paintOrder({ shapes }: Diagram): Shape[] {
  const members = new Map<string | undefined, Shape[]>();
  for (const shape of shapes) {
    if (!members.has(shape.parentId)) members.set(shape.parentId, []);
    members.get(shape.parentId)?.push(shape);
  }
  const inside = (id?: string): Shape[] => (members.get(id) ?? []).flatMap((shape) => [shape, ...inside(shape.id)]);
  return inside();
}

// Never counts back, so that an edit which waits for a layout cannot share an id with one made meanwhile.
let lastId = 0;

/** Returns a function that gives ids which the diagram does not use. */
export function idMaker({ shapes, lines }: Diagram): () => string {
  const taken = new Set([...shapes, ...lines].map(({ id }) => id));
  return () => {
    while (taken.has(`i${++lastId}`));
    return `i${lastId}`;
  };
}

/** What a screen reader says for an item. */
export function describe(diagram: Diagram, id: string): string {
  const name = (shape?: Shape): string => (shape ? shape.text || `unnamed ${shape.kind}` : 'a free end');
  const line = lineById(diagram, id);
  if (!line) return name(shapeById(diagram, id));
  const [from, to] = [line.source, line.target].map((end) => name(shapeAtEnd(diagram, end)));
  return `line ${line.text ? `“${line.text}” ` : ''}from ${from} to ${to}`;
}
