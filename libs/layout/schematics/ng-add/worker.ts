import { posix } from 'node:path';
import { type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { updateWorkspace } from '@schematics/angular/utility';
import { ENGINES, type Engine, engineIn } from './engines';
import { textOf } from './sources';

const WORKER = 'layout.worker';
const ENGINE = 'layout.engine';

/** Beside a worker the page's engine serves only servers and tests, so it stays out of the initial bundle. */
export const WORKER_FIELDS = {
  worker: `() => new Worker(new URL('./${WORKER}', import.meta.url), { type: 'module' })`,
  loadEngine: `() => import('./${ENGINE}').then((m) => new m.Engine())`,
};

const workerCode = `import { serveLayouts } from 'ngx-autolayout/worker';
import { Engine } from './${ENGINE}';

serveLayouts(new Engine());
`;

const engineCode = ({ className, entryPoint }: Engine): string =>
  `// The one place that chooses the engine: for the worker, and for servers and tests, which have none.
export { ${className} as Engine } from '${entryPoint}';
`;

/** What version 0.1.0 wrote. */
const firstWorkerCode = ({ className, entryPoint }: Engine): string =>
  `import { ${className} } from '${entryPoint}'; import { serveLayouts } from 'ngx-autolayout/worker';
serveLayouts(new ${className}());`;

/** The engine that the worker files in a folder run. */
export function workerEngine(tree: Tree, folder: string): Engine | undefined {
  return engineIn([WORKER, ENGINE].map((name) => textOf(tree, posix.join(folder, `${name}.ts`))).join());
}

/** Replaces only files that are still as the schematic wrote them. */
export function writeWorkerFiles(tree: Tree, folder: string, engine: Engine): void {
  const bare = (code: string): string => code.replace(/[\s'";]/g, '');
  const ours = [workerCode, ...Object.values(ENGINES).flatMap((each) => [engineCode(each), firstWorkerCode(each)])];
  for (const [name, code] of Object.entries({ [WORKER]: workerCode, [ENGINE]: engineCode(engine) })) {
    const path = posix.join(folder, `${name}.ts`);
    if (!tree.exists(path)) tree.create(path, code);
    else if (ours.map(bare).includes(bare(textOf(tree, path)))) tree.overwrite(path, code);
    else
      throw new SchematicsException(`${path} already exists, with code of your own. Rename it, then run this again.`);
  }
}

/** A webpack builder compiles a worker only with a tsconfig of its own. Without one it builds, and the worker fails. */
export function addWorkerTsConfig(project: string): Rule {
  return (tree) =>
    updateWorkspace((workspace) => {
      const { root, sourceRoot = posix.join(root, 'src'), targets } = workspace.projects.get(project)!;
      const path = posix.join(root, 'tsconfig.worker.json');
      const lacking = [...targets.values()].filter(
        ({ builder, options }) => usesWebpack(builder) && !options?.['webWorkerTsConfig'],
      );
      for (const target of lacking) (target.options ??= {})['webWorkerTsConfig'] = path;
      if (!lacking.length || tree.exists(path)) return;
      const fromRoot = (to: string): string => posix.relative(`/${root}`, `/${to}`);
      const config = {
        extends: `./${fromRoot('tsconfig.json')}`.replace('./../', '../'),
        compilerOptions: { lib: ['es2022', 'webworker'], types: [] },
        include: [`${fromRoot(sourceRoot)}/**/*.worker.ts`],
      };
      tree.create(path, `${JSON.stringify(config, null, 2)}\n`);
    });
}

function usesWebpack(builder: string): boolean {
  return /[:-]browser$/.test(builder) || (builder.endsWith(':karma') && !builder.startsWith('@angular/build:'));
}
