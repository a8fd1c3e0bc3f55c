import { Hierarchy } from './hierarchy';
import type { Person, Settings } from './person';

/** A place in the chart: beside a colleague, or under a manager. Under `null` is at the top. */
export type Place = { relation: 'before' | 'after'; id: string } | { relation: 'under'; id: string | null };

/** The next free number. */
export function newId(people: readonly Person[]): string {
  const taken = new Set(people.map(({ id }) => id));
  let number = people.length + 1;
  while (taken.has(String(number))) number++;
  return String(number);
}

/** Their reports go to their manager, and take their place among the colleagues. */
export function remove(people: readonly Person[], id: string): readonly Person[] {
  const reports = people.filter(({ managerId }) => managerId === id);
  return people.flatMap((person) => {
    if (person.id === id) return reports.map((report) => ({ ...report, managerId: person.managerId }));
    return person.managerId === id ? [] : person;
  });
}

/** Nobody can be put under or beside themselves, or anyone in their own team. */
export function canMove(hierarchy: Hierarchy, id: string, place: Place): boolean {
  if (!hierarchy.get(id)) return false;
  return place.id === null || (hierarchy.get(place.id) !== undefined && !hierarchy.isInTeam(place.id, id));
}

/**
 * Moves a person with their team. Beside an assistant they become one, and beside anyone else they cease to be.
 * Gives `people` itself if the move is not allowed or changes nothing.
 */
export function move(people: readonly Person[], id: string, place: Place): readonly Person[] {
  const hierarchy = new Hierarchy(people);
  if (!canMove(hierarchy, id, place)) return people;
  const person = hierarchy.get(id)!;
  const others = people.filter((each) => each !== person);
  if (place.relation === 'under') {
    return place.id === person.managerId ? people : [...others, { ...person, managerId: place.id }];
  }
  const colleague = hierarchy.get(place.id)!;
  const colleagues = hierarchy.colleaguesOf(colleague);
  const after = place.relation === 'after';
  if (colleagues[colleagues.indexOf(colleague) + (after ? 1 : -1)] === person) return people;
  const moved = withSettings({ ...person, managerId: colleague.managerId }, { assistant: colleague.assistant });
  return others.toSpliced(others.indexOf(colleague) + Number(after), 0, moved);
}

/** `undefined` takes a setting away. */
export function withSettings(person: Person, settings: Settings): Person {
  const changed = { ...person, ...settings };
  for (const name of Object.keys(settings) as (keyof Settings)[]) if (changed[name] === undefined) delete changed[name];
  return changed;
}
