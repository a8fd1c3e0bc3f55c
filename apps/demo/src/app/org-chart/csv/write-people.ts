import Papa from 'papaparse';
import { Hierarchy } from '../model/hierarchy';
import type { Staff } from '../model/person';
import { NEEDS_APOSTROPHE } from './cells';
import { OWN_HEADINGS } from './columns';
import { SETTING_COLUMNS, detailOf, exportHeading } from './details';

/** With a byte-order mark, without which Excel misreads UTF-8. */
export function writePeople({ people, details }: Staff): string {
  const hierarchy = new Hierarchy(people);
  const settings = SETTING_COLUMNS.filter(({ write }) => people.some(write));
  const own = [...OWN_HEADINGS, ...settings.map(({ heading }) => heading)];
  const fields = [...own, ...details.map((detail) => exportHeading(detail, own))];
  const data = people.map((person) => [
    person.id,
    person.managerId ?? '',
    person.name,
    person.role,
    ...settings.map(({ write }) => write(person)),
    ...details.map((detail, index) => detailOf(person, hierarchy.get(person.managerId), detail, index)),
  ]);
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: NEEDS_APOSTROPHE })}\r\n`;
}
