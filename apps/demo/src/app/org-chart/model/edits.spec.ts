import fc from 'fast-check';
import { move, newId, remove } from './edits';
import { Hierarchy, checkHierarchy } from './hierarchy';
import { hueOf, initialsOf } from './person';
import { SMALL_SAMPLE, largeSample, wideSample } from './samples';

const reports = (people, id) => new Hierarchy(people).reportsOf(id).map((person) => person.id);

describe('editing a chart', () => {
  it('reorders colleagues, and moves a person with their team', () => {
    expect(reports(move(SMALL_SAMPLE, '4', { relation: 'before', id: '2' }), '1')).toEqual(['4', '2', '3']);
    expect(reports(move(SMALL_SAMPLE, '2', { relation: 'after', id: '7' }), '3')).toEqual(['7', '2', '8']);
    const moved = move(SMALL_SAMPLE, '5', { relation: 'under', id: '4' });
    expect([reports(moved, '4'), reports(moved, '5')]).toEqual([
      ['9', '10', '5'],
      ['11', '12'],
    ]);
  });

  it.each([
    ['under', '2'],
    ['under', '11'],
    ['after', '5'],
    ['under', 'nobody'],
    ['before', '3'],
    ['under', '1'],
  ] as const)('leaves the chart alone when 2 is put %s %s', (relation, id) => {
    expect(move(SMALL_SAMPLE, '2', { relation, id })).toBe(SMALL_SAMPLE);
  });

  it('makes an assistant of whoever is put beside one, and the reverse', () => {
    const assistants = (people) => people.filter((person) => person.assistant).map((person) => person.id);
    expect(assistants(move(wideSample(), '3', { relation: 'after', id: '2' }))).toEqual(['2', '3']);
    expect(assistants(move(wideSample(), '2', { relation: 'before', id: '3' }))).toEqual([]);
  });

  it("puts a removed person's reports in their place", () => {
    expect(reports(remove(SMALL_SAMPLE, '3'), '1')).toEqual(['2', '7', '8', '4']);
    expect(reports(remove(SMALL_SAMPLE, '1'), null)).toEqual(['2', '3', '4']);
  });

  it('keeps trees, and loses nobody else, through any edits', () => {
    const id = fc.integer({ min: 1, max: 18 }).map(String);
    const edit = fc.tuple(fc.constantFrom('before', 'after', 'under', 'remove', 'add'), id, id);
    const property = fc.property(fc.array(edit, { maxLength: 40, size: 'max' }), (edits) => {
      let people = SMALL_SAMPLE;
      let count = people.length;
      for (const [kind, a, b] of edits) {
        if (!people.some((person) => person.id === a)) continue;
        count += kind === 'add' ? 1 : kind === 'remove' ? -1 : 0;
        if (kind === 'add') people = [...people, { id: newId(people), managerId: a, name: '', role: '' }];
        else people = kind === 'remove' ? remove(people, a) : move(people, a, { relation: kind, id: b });
        checkHierarchy(people, String);
      }
      expect(new Hierarchy(people).below(null)).toHaveLength(count);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('people', () => {
  it.each([
    ['Ada van Example', 'AE'],
    ['élan', 'É'],
    ['(Ben) 𠮷田', 'B𠮷'],
    ['—', ''],
  ])('gives %s the initials "%s"', (name, initials) => expect(initialsOf(name)).toBe(initials));

  it('colours a role by the first rule that fits, or else by its spelling', () => {
    expect(
      hueOf('Head of design', [
        [/head/i, 5],
        [/design/i, 4],
      ]),
    ).toBe(5);
    expect(hueOf('Baker', [])).toBe(hueOf('BAKER', []));
    expect(new Set([...'abcdefgh'].map((role) => hueOf(role, [])))).toEqual(new Set([1, 2, 3, 4, 5, 6]));
  });

  it('has a large sample of 500 under one chief, with no name twice', () => {
    const people = largeSample();
    expect(new Hierarchy(people).below('1')).toHaveLength(499);
    const names = people.map(({ name }) => name).filter(Boolean);
    expect(new Set(names).size).toBe(names.length);
  });
});
