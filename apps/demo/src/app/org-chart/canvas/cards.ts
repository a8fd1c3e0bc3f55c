import type { Edge, Node } from 'ng-diagram';
import type { NodeLayoutOptions, Rect } from 'ngx-autolayout';
import type { Hierarchy } from '../model/hierarchy';
import { type Person, isAssistant } from '../model/person';

/** All that a card shows. */
export interface Card extends Person {
  /** The row, from 1. */
  readonly level: number;
  /** The place among the colleagues, from 1. */
  readonly place: number;
  readonly colleagues: number;
  readonly reports: number;
  /** Everyone under it, at any depth. */
  readonly span: number;
  readonly folded: boolean;
}

export type CardNode = Node<Card>;

/** ng-diagram puts ids into CSS selectors as they are, so a file's ids must be made harmless. */
export function nodeIdOf(personId: string): string {
  return `p${personId.replace(/\W/g, (char) => `-${char.charCodeAt(0)}-`)}`;
}

export function boxOf({ position, size }: Node): Rect {
  return { ...position, width: size?.width ?? 0, height: size?.height ?? 0 };
}

export function wishesOf(card: Card): NodeLayoutOptions {
  return { children: card.folded || !card.reports ? undefined : card.team, assistant: isAssistant(card) || undefined };
}

/** The visible people as ng-diagram's nodes and edges, not yet placed. */
export function diagramOf(hierarchy: Hierarchy, collapsed: ReadonlySet<string>): { nodes: CardNode[]; edges: Edge[] } {
  const levels = new Map<string | null, number>();
  const nodes = hierarchy.below(null, collapsed).map((person): CardNode => {
    const level = (levels.get(person.managerId) ?? 0) + 1;
    levels.set(person.id, level);
    const colleagues = hierarchy.reportsOf(person.managerId);
    const span = hierarchy.below(person.id).length;
    const data = {
      ...person,
      level,
      place: colleagues.indexOf(person) + 1,
      colleagues: colleagues.length,
      reports: hierarchy.reportsOf(person.id).length,
      span,
      folded: span > 0 && collapsed.has(person.id),
    };
    return { id: nodeIdOf(person.id), type: 'card', position: { x: 0, y: 0 }, data };
  });
  const edges = nodes.flatMap(({ id: target, data: { managerId } }) => {
    if (managerId === null) return [];
    const source = nodeIdOf(managerId);
    return { id: `${source}.${target}`, type: 'line', source, target, data: {} };
  });
  return { nodes, edges };
}
