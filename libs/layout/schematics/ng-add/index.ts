import { posix } from 'node:path';
import { type Rule, SchematicsException, chain, noop } from '@angular-devkit/schematics';
import { ExistingBehavior, addDependency, readWorkspace, updateWorkspace } from '@schematics/angular/utility';
import { ENGINES } from './engines';
import { setUpProvider } from './provider';

interface Options {
  project?: string;
  /** `'current'` keeps the one that is set up. At first that is ELK. */
  engine: keyof typeof ENGINES | 'current';
  worker: boolean;
}

/** Installs the engine's peer, provides the engine, and allows ELK's CommonJS. */
export function ngAdd(options: Options): Rule {
  return async (tree) => {
    const applications = [...(await readWorkspace(tree)).projects].filter(
      ([, { extensions }]) => extensions['projectType'] === 'application',
    );
    const matches = applications.filter(([name]) => !options.project || name === options.project);
    if (matches.length !== 1) {
      const names = applications.map(([name]) => name).join(', ') || 'none';
      throw new SchematicsException(`Name an application with --project. This workspace has: ${names}.`);
    }

    const [project, { root, sourceRoot = posix.join(root, 'src') }] = matches[0];
    const engine = options.engine === 'current' ? undefined : ENGINES[options.engine];
    return chain([
      engine?.peer ? addDependency(engine.peer.name, engine.peer.range, { existing: ExistingBehavior.Skip }) : noop(),
      setUpProvider({ project, sourceRoot, engine, worker: options.worker }),
      allowElk(project),
    ]);
  };
}

// Needed with every engine: the build always emits the lazy chunk of the default one.
function allowElk(project: string): Rule {
  return updateWorkspace((workspace) => {
    const build = workspace.projects.get(project)?.targets.get('build');
    if (!build) return;
    const allowed = (build.options?.['allowedCommonJsDependencies'] ?? []) as string[];
    if (allowed.includes('elkjs')) return;
    build.options ??= {};
    build.options['allowedCommonJsDependencies'] = [...allowed, 'elkjs'];
  });
}
