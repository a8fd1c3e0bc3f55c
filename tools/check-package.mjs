// Checks the built package as npm would ship it: manifest, contents, types, size, and use from plain Node.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { DIST, ROOT, pack, run } from './lib/shell.mjs';

// /core and /native miss the aim for their size. The ceiling stops them from growing further.
const AIM_BYTES = 70_000;
const CEILING_BYTES = 100_000;

/** An install from a git URL reads the root manifest, so it must say what the package's own says. */
function checkManifests() {
  const [root, built] = [ROOT, DIST].map((folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')));
  for (const field of [
    'name',
    'version',
    'license',
    'sideEffects',
    'ng-add',
    'dependencies',
    'peerDependencies',
    'peerDependenciesMeta',
  ]) {
    assert.deepEqual(root[field], built[field], `"${field}" differs between package.json and libs/layout/package.json`);
  }
  assert.equal(join(ROOT, root.schematics), join(DIST, built.schematics));
}

function checkTarball(tarball) {
  const files = execFileSync('tar', ['-tzf', tarball], { encoding: 'utf8' }).split('\n');
  for (const file of ['README.md', 'LICENSE', 'schematics/collection.json', 'schematics/ng-add/index.cjs']) {
    assert.ok(files.includes(`package/${file}`), `The package lacks ${file}`);
  }
  run('npx', ['publint', 'run', tarball, '--strict']);
  // Like Angular's own packages, this one holds ES modules alone.
  run('npx', ['attw', tarball, '--ignore-rules', 'cjs-resolves-to-esm', '--format', 'table-flipped']);
}

async function checkSize() {
  const { outputFiles } = await build({
    stdin: {
      contents: `export * from 'ngx-autolayout/core'; export * from 'ngx-autolayout/native';`,
      resolveDir: ROOT,
    },
    // Without this, the workspace's paths would lead to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  const verdict = bytes > AIM_BYTES ? `${bytes - AIM_BYTES} over` : 'within';
  console.log(`/core and /native: ${bytes} bytes minified and gzipped, ${verdict} the aim of ${AIM_BYTES}.`);
  assert.ok(bytes <= CEILING_BYTES, `/core and /native have grown past ${CEILING_BYTES} bytes`);
}

const folder = mkdtempSync(join(tmpdir(), 'ngx-autolayout-'));
try {
  checkTarball(pack(folder));
  checkManifests();
  // The package's own name resolves here as it does after an install from a git URL.
  run('node', ['tools/consumer/plain-node.mjs']);
  await checkSize();
} finally {
  rmSync(folder, { recursive: true });
}
