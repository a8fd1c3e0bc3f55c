import fc from 'fast-check';
import { decodeText } from '../../shared/files/decode-text';
import { describeColumns } from './columns';
import { openStaffList, readPeople } from './read-people';
import { writePeople } from './write-people';

const LIMITS = { people: 5, textLength: 30 };
const HEADER = 'id,manager,name,role\n';
const PEOPLE = [
  { id: '1', managerId: null, name: 'Zoë Example', role: 'Chief, acting' },
  { id: '2', managerId: '1', name: '', role: 'Designer' },
];
const CLEAN = `${HEADER}1,,Zoë Example,"Chief, acting"\n2,1,,Designer\n`;

const read = (text: string, limits = LIMITS) => readPeople(openStaffList(text, limits), limits);
const peopleIn = (text: string) => read(text).people.map(({ details: _details, ...person }) => person);
/** Each person as "name/role/manager's name". */
function chartOf(text: string) {
  const { people } = read(text, { people: 50, textLength: 99 });
  return people.map(({ name, role, managerId }) =>
    [name, role, people.find(({ id }) => id === managerId)?.name].join('/'),
  );
}

describe('reading a CSV of people', () => {
  it.each([
    ['a clean file', CLEAN],
    ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
    [
      'semicolons under a title',
      'Staff, all, of, us\n\nID;Manager;NAME;Role\n1;;Zoë Example;Chief, acting\n2;1;;Designer',
    ],
    ['a separator line', 'sep=;\nid;manager;name;role\n1;;Zoë Example;Chief, acting\n2;1;;Designer'],
    ['tabs', 'id\tmanager\tname\trole\n1\t\tZoë Example\tChief, acting\n2\t1\t\tDesigner'],
    ['blank rows and a repeated header', CLEAN.replace('\n2', `\n\n,,,\n${HEADER}2`)],
    ['spaces', 'id, manager, name, role\n1, , Zoë  Example , "Chief, acting"\n2, 1, , Designer'],
    [
      'other headings and columns',
      'Job Title,Manager,Manager ID,Full name,Employee_ID\n"Chief, acting",,,Zoë Example,1\nDesigner,Zoë,1,,2',
    ],
    ['NULL for no manager', CLEAN.replace('1,,', '1,NULL,')],
    ['a chief who manages herself', CLEAN.replace('1,,', '1,1,')],
    ['managers as decimals', CLEAN.replace('2,1,', '2,1.0,')],
    ['managers with an exponent', CLEAN.replace('2,1,', '2,1E+00,')],
    ['full-width digits', CLEAN.replace('2,1,', '2,１,')],
    ['a line of units', CLEAN.replace('\n', '\n,-,,(in full)\n')],
    ['decomposed accents', CLEAN.normalize('NFD')],
  ])('reads %s', (_, text) => expect(peopleIn(text)).toEqual(PEOPLE));

  it.each([
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['a Windows code page', Buffer.from(CLEAN, 'latin1')],
  ])('reads %s', (_, bytes) => expect(peopleIn(decodeText(new Uint8Array(bytes)).text)).toEqual(PEOPLE));

  it('takes 0 for an id when somebody has it', () => {
    expect(peopleIn(`${HEADER}0,,A,\n1,0,B,`)[1].managerId).toBe('0');
  });

  it.each([
    ['Dear all\nHello', 'It holds no table'],
    [HEADER, 'no people'],
    [`${HEADER}1,,A,B\n1,,C,D`, 'Row 3 repeats the id "1" of row 2.'],
    [`${HEADER}x,a,,\na,b,,\nb,a,,`, 'Row 3 is in a circle of managers: a → b → a.'],
    [`${HEADER}1,,Example, Ada,Chief`, 'Row 2 has more cells than the header.'],
    [`${HEADER}1,,A,B\n2,1,"C,D\n3,1,E,F`, 'Row 3 has a quotation mark'],
    [`${HEADER}1,,${'x'.repeat(31)},B`, 'Row 2 has more than 30 characters under "name".'],
    [HEADER + [1, 2, 3, 4, 5, 6].map((id) => `${id},,A,B`).join('\n'), 'the limit is 5: row 7'],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));
});

describe('choosing the columns', () => {
  const CHART = ['Ada Fable/Director/', 'Ben Mock/Engineer/Ada Fable', 'Cleo Demo/Analyst/Ben Mock'];
  /** A list of those three, from a header and the cells of a row. `$` marks what differs; `^` takes it from the manager. */
  function listOf(header: string, row: string, nobody = '') {
    const all = [
      { n: '1', id: '3', first: 'Ada', last: 'Fable', job: 'Director', mail: 'ada@example.com' },
      { n: '2', id: '1', first: 'Ben', last: 'Mock', job: 'Engineer', mail: 'ben@example.com' },
      { n: '3', id: '2', first: 'Cleo', last: 'Demo', job: 'Analyst', mail: 'cleo@example.com' },
    ];
    const cell = (pattern: string, index: number) =>
      pattern.includes('^') && !index
        ? nobody
        : pattern.replace(/([$^])([a-z]+)/g, (_, mark, key) => all[mark === '$' ? index : index - 1][key]);
    return [
      header,
      ...all.map((_, index) =>
        row
          .split(';')
          .map((each) => cell(each, index))
          .join(';'),
      ),
    ].join('\n');
  }

  it.each([
    ['No;Staff number;Name;Position;Line manager', '$n;$id;$first $last;$job;^id'],
    ['Id;Employee ID;Name;Position;Line manager', '$n;$id;$first $last;$job;^id'],
    ['Id;Employee ID;Name;Position;Line manager', '$n;90$id;$first $last;$job;^n'],
    ['EmployeeID;LastName;FirstName;TitleOfCourtesy;Title;ReportsTo', '$id;$last;$first;Dr.;$job;^id'],
    ['Title;Given name;Family name;Occupation;Boss', 'Mx;$first;$last;$job;^last, ^first'],
    ['Name;Role;Title;Manager', '$first $last;$job;Dr;^first ^last'],
    ['Name;Role;Post;Supervisor', '$first $last;Viewer;$job;^first ^last'],
    ['Personalnummer;Name;Vorname;Funktion;Vorgesetzter', '$id;$last;$first;$job;^id'],
    ['Nombre;Apellidos;Puesto;Correo;Jefe', '$first;$last;$job;$mail;^mail'],
    ['Name;Last name;Job;Manager', '$first $last;$last;$job;^first ^last'],
    ['Employee;Display name;Job;Manager', 'X$id;$first $last;$job;x^id'],
    ['Worker;Worker ID;Job profile;Manager', '$first $last;00$id;$job;^first ^last (^id)'],
    ['Name;Mail;Title;Manager', '$first $last;$mail;$job;Someone <^mail>'],
    ['Name;Title;Manager', '$first $last;$job;CN=^first ^last,OU=Staff'],
    ['Name;Title;Manager first name;Manager last name', '$first $last;$job;^first;^last'],
    ['Name;Title;Dotted-line manager;Manager', '$first $last;$job;Ada Fable;^first ^last'],
    ['Id;Name;Title;Is manager;Reports to', '$id;$first $last;$job;1;^id'],
    ['Name;Position;Reports to', '$first $last;$job;^job'],
    ['Position ID;Employee ID;Name;Title;Parent position', 'P$n;$id;$first $last;$job;P^n'],
    ['Id;Name;Department name;Level;Title;Upline', '$n;$first $last;Sales;1;$job;^n'],
    ['Tunnus;Nimi;Tehtävä;Esihenkilö', '$id;$first $last;$job;^id'],
    ['', '$id;^id;$first $last;$job'],
    ['Id;Name;Title;Manager', '="0$id";$first $last;$job;^id.0'],
  ])('reads %s', (header, row) => {
    expect(chartOf(listOf(header, row))).toEqual(CHART);
    expect(chartOf(writePeople(read(listOf(header, row))))).toEqual(CHART);
  });

  it.each(['Total;3;;', ';Headcount: 3;;', 'Printed on 3 May', 'Sales;;;', 'Exported by:;Ada;;'])(
    'leaves out %j',
    (remark) => {
      const text = `${listOf('Id;Name;Title;Manager', '$id;$first $last;$job;^id')}\n${remark}`;
      expect(chartOf(text)).toEqual(CHART);
      expect(read(text).notes).toEqual(['Left out as no person: row 5.']);
    },
  );

  it('puts those whose manager is not in the list at the top, says so, and keeps the reference', () => {
    const text = listOf('Id;Name;Title;Manager', '$id;$first $last;$job;^id', '77');
    expect(chartOf(text)).toEqual(CHART);
    expect(read(text).notes).toEqual([expect.stringMatching(/“77”: row 2/)]);
    expect(writePeople(read(text))).toContain('3,,Ada Fable,Director,77');
  });

  it('says which columns it used', () => {
    const { table, columns } = openStaffList(
      listOf('First;Last;Mail;Job;Boss', '$first;$last;$mail;$job;^mail'),
      LIMITS,
    );
    expect(describeColumns(table, columns)).toBe(
      'names from “First” + “Last”, roles from “Job”, managers from “Boss”, by “Mail”',
    );
  });

  it('asks about namesakes only where either could be meant', () => {
    const list = openStaffList('Name,Job,Manager\nAda,Chief,\nBen,Head,Ada\nAda,Lead,Ben\nCleo,Clerk,Ada', LIMITS);
    expect(readPeople(list, LIMITS).questions).toEqual([
      {
        row: 5,
        text: 'Cleo, Clerk (row 5)',
        options: [
          { row: 2, text: 'Ada, Chief (row 2)' },
          { row: 4, text: 'Ada, Lead (row 4)' },
        ],
      },
    ]);
    const { people } = readPeople({ ...list, answers: new Map([[5, 4]]) }, LIMITS);
    expect(people.map(({ managerId }) => managerId)).toEqual([null, '1', '2', '3']);
  });
});

describe('writing a CSV of people', () => {
  it('keeps the columns that the chart does not show, and those about the manager up to date', () => {
    const staff = read(
      'Id,Name,Job title,Role,Phone,Address,Manager ID,Manager name\n1,Ada,Chief,Admin,+1 555,"A  B\nC",,\n2,Ben,Head,User,,,1,Ada\n3,Cleo,Clerk,User,,,2,Ben',
    );
    const people = staff.people.map((person) => (person.id === '3' ? { ...person, managerId: '1' } : person));
    expect(
      writePeople({ ...staff, people })
        .trim()
        .split('\r\n'),
    ).toEqual([
      'id,manager,name,role,Role (original),Phone,Address,Manager name',
      '1,,Ada,Chief,Admin,+1 555,"A  B\nC",',
      '2,1,Ben,Head,User,,,Ada',
      '3,1,Cleo,Clerk,User,,,Ada',
    ]);
  });

  it('keeps assistants, stacks and capacities', () => {
    const people = [
      { ...PEOPLE[0], team: 'stack' as const, capacity: 1 },
      { ...PEOPLE[1], assistant: true },
    ];
    expect(read(writePeople({ people, details: [] })).people).toEqual(people);
  });

  it('keeps a spreadsheet from running text', () => {
    expect(writePeople({ people: [{ id: '1', managerId: null, name: '=1+1', role: '@x' }], details: [] })).toContain(
      `1,,"'=1+1","'@x"`,
    );
  });

  it('gives a file that reads back the same', () => {
    const unit = fc.constantFrom(...`a0é"',;=+-@<|`, 'b c');
    const text = fc.string({ unit, maxLength: 6 });
    const rows = fc.uniqueArray(fc.tuple(text.filter(Boolean), text, text), {
      minLength: 1,
      maxLength: 5,
      selector: ([id]) => id,
    });
    const property = fc.property(rows, (all) => {
      const people = all.map(([id, name, role], i) => ({ id, managerId: i ? all[i - 1][0] : null, name, role }));
      expect(read(writePeople({ people, details: [] })).people).toEqual(people);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
