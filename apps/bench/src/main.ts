import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, totalmem } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { editCases, generatedCases, type Case } from './cases/cases';
import { folderCases } from './cases/folder';
import { USAGE, readOptions, type Options } from './options';
import { timeChart } from './report/chart';
import { headlines } from './report/headlines';
import { fillSections } from './report/page';
import { editsTable, figure, figuresTable, lossesTable } from './report/tables';
import { succeeded, type CaseResult, type EditFigures, type EditResult } from './run/figures';
import { isolate } from './run/isolate';
import { race } from './run/race';

const PAGE = 'docs/performance.md';
const README = 'README.md';
const CHART = 'docs/performance.svg';
const PEERS = ['elkjs', '@dagrejs/dagre', '@hpcc-js/wasm-graphviz', '@msagl/core', 'd3-hierarchy', 'libavoid-js'];
const MEASURE = fileURLToPath(new URL('measure.mjs', import.meta.url));

function chooseCases({ folder, only, seed }: Options): { drawn: Case[]; edited: Case[] } {
  // npm runs scripts in the project's root, and keeps the caller's folder in INIT_CWD.
  const all = folder
    ? [folderCases(resolve(process.env['INIT_CWD'] ?? '.', folder)), []]
    : [generatedCases(seed), editCases(seed)];
  const [drawn, edited] = all.map((cases) =>
    cases.filter(({ name }) => name.toLowerCase().includes(only.toLowerCase())),
  );
  const names = all.flat().map(({ name }) => `  ${name}`);
  if (!drawn.length && !edited.length)
    throw new Error(`No case is named like "${only}". There are:\n${names.join('\n')}`);
  return { drawn, edited };
}

async function measureEdits(cases: readonly Case[], limit: number): Promise<EditResult[]> {
  const results: EditResult[] = [];
  for (const { name, graphs } of cases) {
    console.error(name);
    results.push({ name, outcome: await isolate<EditFigures>(MEASURE, { graphs: graphs() }, limit) });
  }
  return results;
}

async function measureAll(cases: readonly Case[], limit: number): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  for (const subject of cases) {
    console.error(`[${results.length + 1}/${cases.length}] ${subject.name}`);
    const result = await race(subject, async (job) => {
      process.stderr.write(`  ${job.contender.padEnd(20)}`);
      const outcome = await isolate(MEASURE, job, limit);
      console.error(succeeded(outcome) ? `${figure(outcome.ms)} ms` : outcome.failure);
      return outcome;
    });
    results.push(result);
  }
  return results;
}

function setting({ folder, seed, limit }: Options): string {
  const version = (name: string): string =>
    JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;
  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  return [
    `Measured on ${machine}, Node ${process.versions.node}, with ${folder ? '' : `seed ${seed} and `}a limit of ${limit} s.`,
    `Peers: ${PEERS.map((name) => `${name} ${version(name)}`).join(', ')}.`,
    ...(loadavg()[1] > cpus().length ? ['**The machine was busy with other work, so the times are unreliable.**'] : []),
  ].join('\n');
}

async function main(options: Options): Promise<void> {
  if (options.help) return console.log(USAGE);
  const { drawn, edited } = chooseCases(options);
  const results = await measureAll(drawn, options.limit);
  const edits = await measureEdits(edited, options.limit);
  const sections = {
    setting: setting(options),
    ...(results.length && { figures: figuresTable(results), losses: lossesTable(results) }),
    ...(edits.length && { edits: editsTable(edits) }),
  };
  console.log(
    options.json ? JSON.stringify([...results, ...edits], null, 2) : `\n${Object.values(sections).join('\n\n')}`,
  );
  if (!options.docs) return;
  writeFileSync(PAGE, fillSections(readFileSync(PAGE, 'utf8'), sections));
  writeFileSync(CHART, timeChart(results));
  writeFileSync(README, fillSections(readFileSync(README, 'utf8'), { headlines: headlines(results, edits) }));
  console.error(`Wrote ${PAGE}, ${CHART} and ${README}.`);
}

try {
  await main(readOptions(process.argv.slice(2)));
} catch (error) {
  console.error(`${(error as Error).message}\nSee npm run bench -- --help`);
  process.exitCode = 1;
}
