import { join } from 'node:path';
import { SchematicTestRunner, UnitTestTree } from '@angular-devkit/schematics/testing';
import { lastValueFrom } from 'rxjs';
import { ngAdd } from '.';

// Only the installer's spinner needs it, and jest cannot load it.
jest.mock('ora', () => ({}));

const runner = new SchematicTestRunner(
  'angular',
  join(require.resolve('@schematics/angular/package.json'), '../collection.json'),
);
const CONFIG = '/projects/shop/src/app/app.config.ts';
const WORKER = '/projects/shop/src/app/layout.worker.ts';
const ENGINE = '/projects/shop/src/app/layout.engine.ts';

async function workspace(...applications: object[]): Promise<UnitTestTree> {
  let tree = await runner.runSchematic('workspace', { name: 'site', version: '21.0.0', newProjectRoot: 'projects' });
  for (const options of applications) tree = await runner.runSchematic('application', options, tree);
  return tree;
}

async function add(tree: UnitTestTree, options: Partial<Parameters<typeof ngAdd>[0]> = {}): Promise<UnitTestTree> {
  const rule = ngAdd({ engine: 'current', worker: false, ...options });
  return new UnitTestTree(await lastValueFrom(runner.callRule(rule, tree)));
}

const json = (tree: UnitTestTree, path: string) => JSON.parse(tree.readText(path));
const allowed = (tree: UnitTestTree, project = 'shop') =>
  json(tree, 'angular.json').projects[project].architect.build.options.allowedCommonJsDependencies;

jest.setTimeout(60_000);

it('provides ELK lazily, and allows its CommonJS', async () => {
  const tree = await add(await workspace({ name: 'shop' }));
  expect(tree.readText(CONFIG)).toContain('provideLayout()');
  expect(tree.readText(CONFIG)).not.toContain('ngx-autolayout/elk');
  expect(allowed(tree)).toEqual(['elkjs']);
  expect(tree.exists(WORKER)).toBe(false);
});

it.each([
  ['dagre', 'DagreLayoutEngine', ['@dagrejs/dagre']],
  ['d3', 'D3HierarchyLayoutEngine', ['d3-hierarchy']],
  ['native', 'NativeLayoutEngine', []],
] as const)('provides %s and adds only its peer', async (engine, className, peers) => {
  const before = await workspace({ name: 'shop' });
  const had = json(before, 'package.json').dependencies;
  const tree = await add(before, { engine });
  expect(tree.readText(CONFIG)).toContain(`import { ${className} } from 'ngx-autolayout/${engine}';`);
  expect(tree.readText(CONFIG)).toContain(`engine: ${className}`);
  expect(Object.keys(json(tree, 'package.json').dependencies).filter((name) => !had[name])).toEqual(peers);
});

it('writes the worker file beside the provider, and keeps the engine out of the page', async () => {
  const tree = await add(await workspace({ name: 'shop' }), { engine: 'dagre', worker: true });
  expect(tree.readText(WORKER)).toContain(`import { Engine } from './layout.engine';`);
  expect(tree.readText(ENGINE)).toContain(`export { DagreLayoutEngine as Engine } from 'ngx-autolayout/dagre';`);
  expect(tree.readText(CONFIG)).toContain(
    `new Worker(new URL('./layout.worker', import.meta.url), { type: 'module' })`,
  );
  expect(tree.readText(CONFIG)).toContain(`loadEngine: () => import('./layout.engine')`);
  expect(tree.readText(CONFIG)).not.toContain('dagre');
  expect(tree.exists('/projects/shop/tsconfig.worker.json')).toBe(false);
});

it('sets up an application built on NgModules', async () => {
  const tree = await add(await workspace({ name: 'shop', standalone: false }), { worker: true });
  expect(tree.readText('/projects/shop/src/app/app-module.ts')).toContain('provideLayout({');
  expect(tree.exists(WORKER)).toBe(true);
});

it('changes nothing when run again', async () => {
  const once = await add(await workspace({ name: 'shop' }), { worker: true });
  const config = once.readText(CONFIG);
  const twice = await add(once, { worker: true });
  expect([twice.readText(CONFIG), allowed(twice)]).toEqual([config, ['elkjs']]);
});

describe('a second run', () => {
  const edit = (tree: UnitTestTree, from: string | RegExp, to: string) =>
    tree.overwrite(CONFIG, tree.readText(CONFIG).replace(from, to));

  it('changes the engine and its import, and keeps other fields', async () => {
    const first = await add(await workspace({ name: 'shop' }), { engine: 'dagre' });
    edit(first, 'engine:', `defaults: { direction: 'UP' }, engine:`);
    const config = (await add(first, { engine: 'native' })).readText(CONFIG);
    expect(config).toMatch(/provideLayout\(\{\s+engine: NativeLayoutEngine,\s+defaults: \{ direction: 'UP' \},\s+\}\)/);
    expect(config).toContain(`import { NativeLayoutEngine } from 'ngx-autolayout/native';`);
    expect(config).not.toMatch(/dagre/i);
  });

  it('moves the present engine into a worker, and then changes it there', async () => {
    const second = await add(await add(await workspace({ name: 'shop' }), { engine: 'dagre' }), { worker: true });
    expect(second.readText(ENGINE)).toContain('DagreLayoutEngine');
    const config = second.readText(CONFIG);
    expect([config.includes('new Worker'), /dagre/i.test(config)]).toEqual([true, false]);
    const third = await add(second, { engine: 'elk' });
    expect([third.readText(ENGINE), third.readText(CONFIG)]).toEqual([
      expect.stringContaining('ElkLayoutEngine'),
      config,
    ]);
  });

  it('takes over the worker file of the first release', async () => {
    const tree = await add(await workspace({ name: 'shop' }), { worker: true });
    edit(tree, /loadEngine.*/, '');
    tree.delete(ENGINE);
    const imports = `import { ElkLayoutEngine } from 'ngx-autolayout/elk';\nimport { serveLayouts } from 'ngx-autolayout/worker';`;
    tree.overwrite(WORKER, `${imports}\n\nserveLayouts(new ElkLayoutEngine());\n`);
    const changed = await add(tree, { engine: 'native' });
    expect(changed.readText(WORKER)).toContain('./layout.engine');
    expect(changed.readText(ENGINE)).toContain('NativeLayoutEngine');
  });

  it('says what to write where it cannot', async () => {
    const tree = await add(await workspace({ name: 'shop' }));
    edit(tree, 'provideLayout()', 'provideLayout(shared)');
    await expect(add(tree, { engine: 'native' })).rejects.toThrow(/Write there:[^]*engine: NativeLayoutEngine/);
  });
});

it('gives the webpack builder a tsconfig for the worker', async () => {
  const before = await workspace({ name: 'shop' });
  const settings = json(before, 'angular.json');
  const { build } = settings.projects.shop.architect;
  Object.assign(build, { builder: '@angular-devkit/build-angular:browser', options: { main: build.options.browser } });
  before.overwrite('angular.json', JSON.stringify(settings));
  const tree = await add(before, { worker: true });
  const path = json(tree, 'angular.json').projects.shop.architect.build.options.webWorkerTsConfig;
  expect(json(tree, path)).toMatchObject({ extends: '../../tsconfig.json', include: ['src/**/*.worker.ts'] });
});

it("is not put off by a file that is not UTF-8, or by a component's own provider", async () => {
  const tree = await workspace({ name: 'shop' });
  tree.create('/projects/shop/src/app/old.ts', Buffer.from('// café', 'latin1'));
  tree.create('/projects/shop/src/app/chart/chart.ts', '@Component({ providers: [provideLayout()] }) class Chart {}');
  const changed = await add(tree, { worker: true });
  expect([changed.readText(CONFIG).includes('provideLayout({'), changed.exists(WORKER)]).toEqual([true, true]);
});

it('does not overwrite a file of the same name', async () => {
  const tree = await workspace({ name: 'shop' });
  tree.create(WORKER, '// mine');
  await expect(add(tree, { worker: true })).rejects.toThrow('layout.worker.ts already exists');
});

it('asks which application is meant, and changes only that one', async () => {
  const tree = await workspace({ name: 'shop' }, { name: 'admin' });
  await expect(add(tree)).rejects.toThrow('--project. This workspace has: shop, admin.');
  const changed = await add(tree, { project: 'admin' });
  expect([allowed(changed, 'shop'), allowed(changed, 'admin')]).toEqual([undefined, ['elkjs']]);
});
