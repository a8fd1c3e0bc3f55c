import { posix } from 'node:path';
import { type Rule, SchematicsException, chain } from '@angular-devkit/schematics';
import { addRootProvider } from '@schematics/angular/utility';
import { ENGINES, type Engine, engineIn } from './engines';
import { type Fields, ProviderCall, argumentOf } from './provider-call';
import { filesWithProvider, rootFileWithProvider } from './sources';
import { WORKER_FIELDS, addWorkerTsConfig, workerEngine, writeWorkerFiles } from './worker';

interface Setup {
  project: string;
  sourceRoot: string;
  /** Absent to keep the one that is set up. */
  engine?: Engine;
  worker: boolean;
}

/** Adds `provideLayout` to the application's root providers, or changes the call that is there. */
export function setUpProvider(setup: Setup): Rule {
  return (tree) => {
    const path = rootFileWithProvider(tree, setup.sourceRoot);
    return path ? changeCall(setup, path) : addCall(setup, filesWithProvider(tree, setup.sourceRoot));
  };
}

function addCall({ project, sourceRoot, engine = ENGINES.elk, worker }: Setup, earlierFiles: string[]): Rule {
  const call = addRootProvider(project, ({ code, external }) => {
    const fields = worker ? WORKER_FIELDS : onPage(engine, () => external(engine.className, engine.entryPoint));
    return code`${external('provideLayout', 'ngx-autolayout')}(${argumentOf(fields)})`;
  });
  const files: Rule = (tree) => {
    const path = filesWithProvider(tree, sourceRoot).find((each) => !earlierFiles.includes(each))!;
    writeWorkerFiles(tree, posix.dirname(path), engine);
  };
  return worker ? chain([call, files, addWorkerTsConfig(project)]) : call;
}

function changeCall({ project, engine: wanted, worker }: Setup, path: string): Rule {
  return (tree, { logger }) => {
    const call = new ProviderCall(tree, path);
    const { worker: starter, ...choice } = call.fields;
    const named = Object.values(choice).join();
    const current = starter ? workerEngine(tree, posix.dirname(path)) : named ? engineIn(named) : ENGINES.elk;
    const engine = wanted ?? current;

    // An unanswered question also means `false`, which must not undo an earlier run.
    if (starter && !worker) logger.warn(`The worker stays. To do without it, delete the field "worker" in ${path}.`);
    if (engine === current && (starter || !worker)) {
      logger.info(`${path} is already set up so.`);
    } else if (!engine || (starter && !starter.includes('./layout.worker'))) {
      throw new SchematicsException(`${path} sets up an engine or a worker of your own, so change it by hand.`);
    } else if (starter || worker) {
      writeWorkerFiles(tree, posix.dirname(path), engine);
      call.rewrite({ ...WORKER_FIELDS, worker: starter ?? WORKER_FIELDS.worker });
    } else {
      const fields = onPage(engine, () => engine.className);
      call.rewrite(fields, fields.engine ? engine : undefined);
    }
    return starter || worker ? addWorkerTsConfig(project) : undefined;
  };
}

/** ELK is the default, which loads on first use. */
function onPage(engine: Engine, className: () => string): Fields {
  return engine === ENGINES.elk ? {} : { engine: className() };
}
