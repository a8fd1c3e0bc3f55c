import type { Diagram, Line, Lock, Shape } from './diagram';
import { groupsAround, withMembers } from './lookup';

/** A line that is `locked` as a whole has every lock but that against selecting. */
export const hasLock = (item: Shape | Line, lock: Lock): boolean =>
  !!item.locks?.includes(lock) || (lock !== 'select' && 'locked' in item && !!item.locked);

/** The ids of the items that have a lock, and of the members of the groups among them. */
export function lockedIds(diagram: Diagram, lock: Lock): Set<string> {
  const locked = [...diagram.shapes, ...diagram.lines].filter((item) => hasLock(item, lock)).map(({ id }) => id);
  return locked.length ? withMembers(diagram, locked) : new Set();
}

/** Those of the items that may be dragged, or removed. A group may not if that would take a locked member along. */
export function allowedTo(lock: 'drag' | 'remove', diagram: Diagram, ids: readonly string[]): string[] {
  const held = new Set([...lockedIds(diagram, lock)].flatMap((id) => [id, ...groupsAround(diagram, id)]));
  return ids.filter((id) => !held.has(id));
}
