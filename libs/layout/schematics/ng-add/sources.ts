import type { Tree } from '@angular-devkit/schematics';

/** Where Angular's own templates, old and new, put the root providers. */
const ROOT_FILE = /\/(main|app[.-](config|module))\.ts$/;

/** For searching only. Unlike `readText`, it does not throw on a file that is not UTF-8. */
export function textOf(tree: Tree, path: string): string {
  return tree.read(path)?.toString() ?? '';
}

/** The files that call `provideLayout`, apart from tests. */
export function filesWithProvider(tree: Tree, sourceRoot: string): string[] {
  const paths: string[] = [];
  tree.getDir(sourceRoot).visit((path) => {
    if (/(?<!\.spec)\.ts$/.test(path) && /\bprovideLayout\(/.test(textOf(tree, path))) paths.push(path);
  });
  return paths;
}

/** The file with the application's own call: a usual one, or else the only one that holds no component or route. */
export function rootFileWithProvider(tree: Tree, sourceRoot: string): string | undefined {
  const paths = filesWithProvider(tree, sourceRoot);
  const others = paths.filter((path) => !/@Component\(|\bRoutes?\b/.test(textOf(tree, path)));
  return paths.find((path) => ROOT_FILE.test(path)) ?? (others.length === 1 ? others[0] : undefined);
}
