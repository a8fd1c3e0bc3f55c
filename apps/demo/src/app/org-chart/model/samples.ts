import type { Person } from './person';

const FIRST_NAMES = `Ada Ben Cleo Dev Elif Femi Gus Hana Ivo Jun Kai Lena Milo Noor Omar Pia Quinn Rosa Sami Tess Uma
  Vik Wen Yara Zoe`.split(/\s+/);
const LAST_NAMES =
  `Example Sample Madeup Fictional Pretend Imaginary Invented Notreal Placeholder Specimen Mockup Standin
  Demo Dummy Unreal Makebelieve Fable Figment Nonesuch Anyone`.split(/\s+/);

/** A capacity between 35% and 100% that looks arbitrary. A vacant position has none. */
function made(index: number, managerId: string | null, name: string, role: string): Person {
  const person = { id: String(index + 1), managerId, name, role };
  return name ? { ...person, capacity: 35 + 5 * ((9 + index * 5) % 14) } : person;
}

/** No two of the first 500 are the same. */
function nameAt(index: number): string {
  const last = LAST_NAMES[(index + Math.floor(index / 100)) % LAST_NAMES.length];
  return `${FIRST_NAMES[index % FIRST_NAMES.length]} ${last}`;
}

/** A small company of made-up people. */
export const SMALL_SAMPLE: readonly Person[] = (
  [
    [null, 'Ada Example', 'Chief executive'],
    ['1', 'Ben Sample', 'Head of engineering'],
    ['1', 'Cleo Madeup', 'Head of design'],
    ['1', 'Dev Fictional', 'Head of sales'],
    ['2', 'Elif Pretend', 'Lead engineer'],
    ['2', 'Femi Imaginary', 'Platform engineer'],
    ['3', 'Gus Invented', 'Product designer'],
    ['3', '', 'User researcher'],
    ['4', 'Hana Notreal', 'Account manager'],
    ['4', 'Ivo Placeholder', 'Support lead'],
    ['5', 'Jun Specimen', 'Web engineer'],
    ['5', 'Kai Mockup', 'Mobile engineer'],
    ['10', 'Lena Standin', 'Support agent'],
    ['10', 'Milo Demo', 'Support agent'],
    ['10', 'Noor Figment', 'Support agent'],
  ] as const
).map(([managerId, name, role], index) => made(index, managerId, name, role));

export const SMALL_SAMPLE_COLLAPSED = ['10'];

/** A made-up manager with an assistant and 40 other reports. */
export function wideSample(): Person[] {
  const roles = ['Support agent', 'Engineer', 'Account manager', 'Designer'];
  return [
    { id: '1', managerId: null, name: nameAt(0), role: 'Head of service' },
    { id: '2', managerId: '1', name: nameAt(1), role: 'Assistant', assistant: true },
    ...Array.from({ length: 40 }, (_, place) => made(place + 2, '1', nameAt(place + 2), roles[Math.floor(place / 10)])),
  ];
}

const DEPARTMENTS = [
  ['engineering', 'Engineering manager', 'Lead engineer', 'Engineer'],
  ['design', 'Design manager', 'Lead designer', 'Designer'],
  ['sales', 'Sales manager', 'Account lead', 'Account executive'],
  ['support', 'Support manager', 'Support lead', 'Support agent'],
  ['marketing', 'Marketing manager', 'Marketing lead', 'Marketer'],
];

/** 500 made-up people, in five levels. */
export function largeSample(): Person[] {
  const people: Person[] = [];
  const hire = (manager: Person | undefined, role: string): Person => {
    const index = people.length;
    people.push(made(index, manager?.id ?? null, index % 41 === 40 ? '' : nameAt(index), role));
    return people[index];
  };
  const chief = hire(undefined, 'Chief executive');
  const teams = DEPARTMENTS.flatMap(([department, managing, leading, role]) => {
    const head = hire(chief, `Head of ${department}`);
    const managers = Array.from({ length: 4 }, () => hire(head, managing));
    return managers.flatMap((manager) => Array.from({ length: 4 }, () => ({ lead: hire(manager, leading), role })));
  });
  for (let turn = 0; people.length < 500; turn++)
    hire(teams[turn % teams.length].lead, teams[turn % teams.length].role);
  return people;
}
