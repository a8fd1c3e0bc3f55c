import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { validateGraph } from 'ngx-autolayout/core';
import { generatedCases } from './cases/cases';
import { folderCases, readGraphs } from './cases/folder';
import { dense, dice, flow, placed, ported, tree } from './cases/generate';
import { contendersFor } from './contenders';
import { readOptions } from './options';
import { timeChart } from './report/chart';
import { headlines } from './report/headlines';
import { fillSections } from './report/page';
import { editsTable, figuresTable, lossesTable } from './report/tables';
import { measureEdits } from './run/edits';
import type { Figures, Outcome } from './run/figures';
import { isolate } from './run/isolate';
import { race } from './run/race';

const FIGURES: Figures = { ms: 10, megabytes: 50, crossings: 100, area: 2 };
const GRAPH = { nodes: [{ id: 'é', width: 10, height: 10 }], edges: [] };
const folder = mkdtempSync(join(tmpdir(), 'bench-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('cases', () => {
  it('are valid and follow the seed', () => {
    const small = (seed: number) =>
      generatedCases(seed)
        .filter(({ name }) => !name.includes(',000'))
        .flatMap((each) => each.graphs());
    expect(small(1).flatMap(validateGraph)).toEqual([]);
    expect(small(1)).toEqual(small(1));
    expect(small(1)).not.toEqual(small(2));
  });

  it('have as many edges as asked, if dense', () => expect(dense(400, 2300, dice(1)).edges).toHaveLength(2300));

  it('go only to contenders that can draw them', () => {
    expect(contendersFor(flow(5, 2, dice(1)))).toContain('dot');
    expect(contendersFor(ported(5, dice(1)))).toEqual(['/native', 'ELK', '/elk']);
    expect(contendersFor(tree(5, dice(1)))).toContain('d3-hierarchy');
    expect(contendersFor(placed(2, 2, dice(1)))).toEqual(['routeEdges', 'libavoid']);
  });
});

describe("a user's files", () => {
  const json = JSON.stringify(GRAPH);

  it.each([
    ['a.json', Buffer.from(`\ufeff${json}`)],
    ['a.json', Buffer.from(`\ufeff[${json}]`, 'utf16le')],
    ['a.json', Buffer.from(json, 'utf16le').swap16()],
    ['a.JSONL', Buffer.from(`\r\n${json}\r\n\r\n`)],
  ])('are read however they were saved (%#)', (name, bytes) => expect(readGraphs(bytes, name)).toEqual([GRAPH]));

  it.each([
    ['a.jsonl', Buffer.from(`${json}\n{`), /^a.jsonl, line 2: /],
    ['a.json', Buffer.from(`[${json}, {"nodes": []}]`), /^a.json: graph 2: edges/],
    ['a.json', Buffer.from(json, 'latin1'), /Save it as UTF-8/],
    ['a.json', Buffer.from('[]'), /no graph/],
  ])('are refused by name (%#)', (name, bytes, message) => expect(() => readGraphs(bytes, name)).toThrow(message));

  it('are found in a folder', () => {
    expect(() => folderCases(join(folder, 'missing'))).toThrow('is not a folder');
    expect(() => folderCases(folder)).toThrow('has no .json');
    writeFileSync(join(folder, 'one.json'), json);
    expect(folderCases(folder).map((each) => [each.name, each.graphs()])).toEqual([['one.json', [GRAPH]]]);
  });
});

describe('measuring', () => {
  it.each<[string, Outcome]>([
    [`process.send(${JSON.stringify(FIGURES)})`, FIGURES],
    [`process.send('start', () => { for (;;); })`, { failure: 'over 0.1 s', timedOut: true }],
    ['process.exit(3)', { failure: 'crashed (exit code 3)' }],
  ])('reports a process that does %s', async (code, outcome) => {
    const script = join(folder, 'child.cjs');
    writeFileSync(script, `process.on('message', () => ${code});`);
    expect(await isolate(script, { contender: 'ELK', graphs: [] }, 0.1)).toEqual(outcome);
  });

  it('skips an adapter only if its peer ran out of time', async () => {
    const failures: Record<string, Outcome> = { ELK: { failure: 'slow', timedOut: true }, dagre: { failure: 'threw' } };
    const { outcomes } = await race(
      { name: 'a', graphs: () => [GRAPH] },
      async (job) => failures[job.contender] ?? FIGURES,
    );
    expect(outcomes).toMatchObject({ '/elk': { failure: 'not tried, as ELK ran out of time' }, '/dagre': FIGURES });
  });

  it('counts the nodes that edits move', async () => {
    const { moved } = await measureEdits(tree(20, dice(1)));
    expect(moved).toBeGreaterThan(0);
    expect(moved).toBeLessThanOrEqual(1);
  });

  it.each(['--seed x', '--limit 0', 'a b', '--docs folder', '--fast'])('refuses %s', (line) => {
    expect(() => readOptions(line.split(' '))).toThrow(/--\w+|one folder/);
  });
});

describe('reports', () => {
  const outcomes = {
    '/native': { ...FIGURES, ms: 10.5, crossings: 150, area: 1 },
    ELK: FIGURES,
    '/elk': { failure: 'failed: a|b' },
    '/native, polylines': FIGURES,
    dot: { failure: 'over 15 s', timedOut: true },
    dagre: { ...FIGURES, ms: 1234.5, crossings: 0 },
  };
  const results = [{ name: '<a>', outcomes }];
  const rowsOf = (table: string): string[] => table.replace(/ +/g, ' ').split('\n').slice(2);

  it('list every figure', () => {
    expect(rowsOf(figuresTable(results)).at(-1)).toBe('| | dagre | 1,235 | 50 | 0 | 2 | |');
  });

  it('list each loss beyond the noise, and nothing else', () => {
    expect(rowsOf(lossesTable(results))).toEqual([
      '| \\<a> | /native | ELK | crossings 1.5× |',
      '| \\<a> | /elk | ELK | failed: a\\|b |',
      '| \\<a> | /native, polylines | dagre | crossings 100 against 0 |',
    ]);
  });

  const outcome = { anew: 400, first: 90, update: 12.34, add: 10, remove: 9, drag: 11, moved: 0.005 };
  const edits = [{ name: 'Edits, pipeline of 10,000 nodes', outcome }];

  it('list the edits', () => {
    expect(rowsOf(editsTable(edits))).toEqual([
      '| Edits, pipeline of 10,000 nodes | 400 | 90 | 12.3 | 10 | 9 | 11 | 0.5 |',
    ]);
  });

  it('give headlines only for contenders that finished', () => {
    const named = ['Pipeline, 1,000 nodes', 'Pipeline, 10,000 nodes'].map((name) => ({ name, outcomes }));
    expect(headlines(named, edits).split('\n')).toEqual([
      '- On a pipeline of 1,000 nodes, the native engine is 0.95 times as fast as ELK, with 1.5 times its crossings.',
      '- It lays out 10,000 nodes in 11 ms. One more node then takes 12 ms, and a drag 11 ms.',
    ]);
  });

  it('chart times by their logarithm', () => {
    const chart = timeChart(results);
    expect([...chart.matchAll(/width="(\d+)" height="12"/g)].map(([, width]) => +width)).toEqual([
      112, 110, 110, 440, 340,
    ]);
    expect(chart).toContain('&lt;a>');
  });

  it('replace only the marked part of a page', () => {
    const page = (content: string): string => `a\n<!-- bench:x -->\n\n${content}\n\n<!-- /bench:x -->\nb`;
    expect(fillSections(page('old'), { x: '$& new' })).toBe(page('$& new'));
    expect(() => fillSections('a', { x: '' })).toThrow('bench:x');
  });
});
