// Installs the package in a new Angular app outside the checkout, and uses it as a newcomer would.
//   --angular 20|21|22   the app's major version (default: 21)
//   --git                install the last commit from a git URL, not the tarball of dist/layout
//   --tests              also run the app's own tests, under Vitest and jest (Angular 21 and later)
//   --keep               leave the app on disk
import assert from 'node:assert/strict';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { assertElkIsLazy, initialBytes, scriptsWith, seeDrawings } from './lib/built-app.mjs';
import { sampleNamed } from './lib/samples.mjs';
import { seeViews } from './lib/see-views.mjs';
import { ROOT, pack, run, write } from './lib/shell.mjs';

const MAX_ADDED_BYTES = 30_000;
const MAX_PIPELINE_LINES = 25;

const flag = { type: 'boolean' };
const { values: flags } = parseArgs({
  options: { angular: { type: 'string', default: '21' }, git: flag, tests: flag, keep: flag },
});

const folder = mkdtempSync(join(tmpdir(), 'ngx-autolayout-'));
const app = join(folder, 'app');
const built = join(app, 'dist/app/browser');
const newerNode = join(folder, 'node');
const binaries = [newerNode, app, folder].map((path) => join(path, 'node_modules/.bin'));
// What `npm run` puts in the environment would tie the app to this checkout.
const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(package|config_local)/.test(name));
const env = {
  ...Object.fromEntries(inherited),
  PATH: [...binaries, ...process.env.PATH.split(delimiter).filter((path) => !path.startsWith(ROOT))].join(delimiter),
  NG_CLI_ANALYTICS: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

const inApp = (program, ...args) => run(program, args, { cwd: app, env });
const ng = (...args) => inApp('ng', ...args);
const use = (file, path) => copyFileSync(join(ROOT, 'tools/consumer', file), join(app, path));
const useSample = (page, name, path) => write(join(app, path, name), sampleNamed(join(ROOT, page), name));
const isInstalled = (name) => existsSync(join(app, 'node_modules', name));

function installInto(cwd, name) {
  write(join(cwd, 'package.json'), '{}');
  run('npm', ['install', name], { cwd, env });
}

function createApp() {
  if (Number(flags.angular) >= 22 && parseInt(process.versions.node) < 22) installInto(newerNode, 'node@22');
  installInto(folder, `@angular/cli@${flags.angular}`);
  run('ng', ['new', 'app', '--defaults', '--skip-git', '--skip-install', '--routing=false'], { cwd: folder, env });
  // The CLI asks for patch releases as new as itself, which a registry's mirror may not have yet.
  const manifest = join(app, 'package.json');
  write(manifest, readFileSync(manifest, 'utf8').replace(/("@angular\/[\w-]+": "\^\d+)\.[^"]+/g, '$1.0.0'));
  // The app needs the CLI too, so it takes over the one just installed.
  for (const name of ['node_modules', 'package-lock.json']) renameSync(join(folder, name), join(app, name));
  inApp('npm', 'install');
  rmSync(join(app, 'src/app/app.spec.ts'));
}

/** `ng add`, then a drawing of the app's own, with no optional peer installed. */
async function checkFirstLayout() {
  use('bare.ts', 'src/app/app.ts');
  ng('build');
  const bareBytes = await initialBytes(built);

  ng('add', flags.git ? `git+${pathToFileURL(ROOT)}` : pack(folder), '--skip-confirmation', '--defaults');
  assert.match(readFileSync(join(app, 'src/app/app.config.ts'), 'utf8'), /provideLayout\(\)/);
  assert.deepEqual(['@dagrejs/dagre', 'd3-hierarchy', 'ng-diagram'].filter(isInstalled), []);
  use('first-layout.ts', 'src/app/app.ts');
  ng('build');
  await assertElkIsLazy(built);
  await seeDrawings(built, 1);

  const added = (await initialBytes(built)) - bareBytes;
  console.log(`The main entry adds ${added} gzipped bytes to the initial bundle, of ${MAX_ADDED_BYTES} allowed.`);
  assert.ok(added <= MAX_ADDED_BYTES, 'The main entry is too large');
  assert.deepEqual(scriptsWith(built, 'ngx-layout-view'), [], 'The view is in an app that does not import it');
  return bareBytes;
}

/** The README's sample and the manual's pipeline, as they stand. */
async function checkViews(bareBytes) {
  const code = sampleNamed(join(ROOT, 'docs/view.md'), 'pipeline-view.ts').replace(/ {2}styles: `[^`]*`,\n/, '');
  const lines = code.split('\n').filter((line) => !/^(\/\/.*|export \{\};)?$/.test(line)).length;
  assert.ok(lines <= MAX_PIPELINE_LINES, `The pipeline view takes ${lines} lines besides its styles`);

  useSample('README.md', 'pipeline.ts', 'src/app');
  for (const name of ['pipeline-view.ts', 'stages.ts']) useSample('docs/view.md', name, 'src/app');
  use('views.ts', 'src/app/app.ts');
  ng('build');
  await seeViews(built);
  console.log(
    `The pipeline takes ${lines} lines. With the view, ${(await initialBytes(built)) - bareBytes} gzipped bytes are added.`,
  );
}

/** A second run of the schematic with other answers, then each engine on the page. */
async function checkEveryEngine() {
  ng('generate', 'ngx-autolayout:ng-add', '--engine=dagre', '--worker');
  assert.ok(isInstalled('@dagrejs/dagre'), 'The schematic did not install the peer');
  inApp('npm', 'install', 'd3-hierarchy');
  use('every-engine.ts', 'src/app/app.ts');
  ng('build');
  await assertElkIsLazy(built);
  assert.deepEqual(await seeDrawings(built, 5), { engines: ['dagre', 'elk', 'dagre', 'd3', 'native'], workers: 1 });

  use('plain-node.mjs', 'plain-node.mjs');
  inApp('node', 'plain-node.mjs');
}

/** The manual's sample test and jest set-up, as they stand. */
function checkTests() {
  for (const name of ['diagram.ts', 'diagram.spec.ts']) useSample('docs/setup.md', name, 'src/app');
  use('every-engine.test.ts', 'src/app/app.spec.ts');
  ng('test', '--watch=false');

  const jest = ['jest@30', 'jest-environment-jsdom@30', 'jest-preset-angular@17'];
  inApp('npm', 'install', '--save-dev', ...jest);
  useSample('docs/setup.md', 'jest.config.js', '.');
  useSample('docs/setup.md', 'setup-jest.ts', '.');
  inApp('npx', 'jest', '--runInBand');
}

try {
  createApp();
  await checkViews(await checkFirstLayout());
  await checkEveryEngine();
  if (flags.tests) checkTests();
  console.log(`\nAngular ${flags.angular}, from ${flags.git ? 'a git URL' : 'the tarball'}: passed.`);
} finally {
  if (flags.keep) console.log(`The app is in ${app}.`);
  else rmSync(folder, { recursive: true });
}
