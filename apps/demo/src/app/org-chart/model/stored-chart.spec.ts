import { readStored } from '../../shared/storage/stored-work';
import { Hierarchy } from './hierarchy';
import { CHART_FORMAT } from './stored-chart';
import sample from './stored-chart-v1.fixture.json';

const withPeople = (people) => JSON.stringify({ ...sample, data: { ...sample.data, people } });

describe('the stored chart', () => {
  it('reads version 1', () => {
    const chart = readStored(JSON.stringify(sample), CHART_FORMAT);
    const shown = new Hierarchy(chart.people).below(null, new Set(chart.collapsed));
    expect(shown.map(({ name, role }) => name || role)).toEqual(['Ada Example', 'Head of design', 'Zoë Sample']);
    expect(chart).toEqual({ ...sample.data, details: [] });
  });

  it('names what is damaged', () => {
    const [ada, vacant] = sample.data.people;
    expect(() => readStored(withPeople([{ ...ada, name: 7 }]), CHART_FORMAT)).toThrow('people.0.name');
    expect(() => readStored(withPeople([vacant]), CHART_FORMAT)).toThrow('Person 1 names the manager "1"');
    expect(() => readStored(withPeople([{ ...ada, managerId: '1' }]), CHART_FORMAT)).toThrow('circle');
  });
});
