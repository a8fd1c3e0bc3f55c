// Bundles the benchmark with the library's sources, and runs it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '../..');
// Inside the project, where Node finds the peers; one folder a run, so that runs do not disturb each other.
const outdir = join(root, `tmp/bench-${process.pid}`);
process.on('exit', () => rmSync(outdir, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
process.env.INIT_CWD ??= process.cwd();
process.chdir(root);

/** Node loads the packages itself, but for MSAGL: its imports lack the extensions that Node needs. */
const leaveToNode = {
  name: 'leave-to-node',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^[^./]/ }, ({ path, importer }) =>
      /^(ngx-autolayout|@msagl)\//.test(path) || importer.includes('node_modules') ? null : { external: true },
    ),
};

await build({
  absWorkingDir: root,
  entryPoints: ['./apps/bench/src/main.ts', './apps/bench/src/measure.ts'],
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  splitting: true,
  plugins: [leaveToNode],
  platform: 'node',
  format: 'esm',
  outdir,
  outExtension: { '.js': '.mjs' },
});
await import(pathToFileURL(join(outdir, 'main.mjs')).href);
