import { type Person, isAssistant } from './person';

/** Who reports to whom, for one list of people. */
export class Hierarchy {
  private readonly byId: ReadonlyMap<string, Person>;
  private readonly reports = new Map<string | null, Person[]>();

  constructor(readonly people: readonly Person[]) {
    this.byId = new Map(people.map((person) => [person.id, person]));
    for (const person of people) {
      const colleagues = this.reports.get(person.managerId);
      if (colleagues) colleagues.push(person);
      else this.reports.set(person.managerId, [person]);
    }
  }

  get(id: string | null | undefined): Person | undefined {
    return id == null ? undefined : this.byId.get(id);
  }

  /** `null` gives those at the top. */
  reportsOf(id: string | null): readonly Person[] {
    return this.reports.get(id) ?? [];
  }

  /** Those among whom a person has a place, the person included. Assistants stand apart from the other reports. */
  colleaguesOf(person: Person): Person[] {
    return this.reportsOf(person.managerId).filter((other) => isAssistant(other) === isAssistant(person));
  }

  /** From the nearest upward. */
  managersOf(id: string): Person[] {
    const managers: Person[] = [];
    for (let next = this.get(this.get(id)?.managerId); next; next = this.get(next.managerId)) managers.push(next);
    return managers;
  }

  /** Everyone under `id`, row by row, except those under the `collapsed`. */
  below(id: string | null, collapsed?: ReadonlySet<string>): Person[] {
    const found = [...this.reportsOf(id)];
    for (const person of found) if (!collapsed?.has(person.id)) found.push(...this.reportsOf(person.id));
    return found;
  }

  /** The managers to collapse for an overview, which has the first branch open all the way down. */
  overview(): string[] {
    const open = new Set<Person>();
    for (let [next] = this.reportsOf(null); next; [next] = this.reportsOf(next.id)) open.add(next);
    return this.people.filter((person) => !open.has(person) && this.reports.has(person.id)).map(({ id }) => id);
  }

  /** Whether `id` is the `leaderId` or anyone under them. */
  isInTeam(id: string, leaderId: string): boolean {
    return id === leaderId || this.managersOf(id).some((manager) => manager.id === leaderId);
  }
}

/** Throws unless the people form trees. `where` says where the one at an index came from, such as "Row 4". */
export function checkHierarchy(people: readonly Person[], where: (index: number) => string): void {
  const indexOf = new Map<string, number>();
  people.forEach(({ id }, index) => {
    const first = indexOf.get(id);
    if (first !== undefined)
      throw new Error(`${where(index)} repeats the id "${id}" of ${where(first).toLowerCase()}.`);
    indexOf.set(id, index);
  });
  people.forEach(({ managerId }, index) => {
    if (managerId === null || indexOf.has(managerId)) return;
    throw new Error(`${where(index)} names the manager "${managerId}", but nobody has that id.`);
  });

  const hierarchy = new Hierarchy(people);
  const reached = new Set(hierarchy.below(null));
  let person = people.find((each) => !reached.has(each));
  if (!person) return;
  const path: string[] = [];
  for (; !path.includes(person.id); person = hierarchy.get(person.managerId)!) path.push(person.id);
  const circle = path.slice(path.indexOf(person.id));
  const shown = [...circle.slice(0, 6), ...(circle.length > 6 ? ['…'] : []), person.id].join(' → ');
  throw new Error(`${where(indexOf.get(person.id)!)} is in a circle of managers: ${shown}.`);
}
