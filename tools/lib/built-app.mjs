import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { launchOptions } from '../chromium.js';
import { serveStatic } from '../static-server.js';

/** The scripts that a built app loads before it starts: those of index.html, and what they import statically. */
async function initialScripts(folder) {
  const html = readFileSync(join(folder, 'index.html'), 'utf8');
  const entryPoints = Array.from(html.matchAll(/<script src="([^"]+)"/g), ([, name]) => name);
  assert.ok(entryPoints.length > 0, 'index.html loads no script');
  const options = { bundle: true, format: 'esm', metafile: true, write: false, outdir: 'unused', logLevel: 'error' };
  const { metafile } = await build({ ...options, absWorkingDir: folder, entryPoints });
  const scripts = new Set(entryPoints);
  for (const script of scripts) {
    for (const { path, kind, external } of metafile.inputs[script].imports) {
      if (kind === 'import-statement' && !external) scripts.add(path);
    }
  }
  return [...scripts];
}

/** The gzipped size of a built app's initial scripts. */
export async function initialBytes(folder) {
  const sizes = (await initialScripts(folder)).map((name) => gzipSync(readFileSync(join(folder, name))).length);
  return sizes.reduce((sum, size) => sum + size);
}

/** The scripts of a built app that hold a text. */
export function scriptsWith(folder, text) {
  return readdirSync(folder).filter(
    (name) => name.endsWith('.js') && readFileSync(join(folder, name), 'utf8').includes(text),
  );
}

export async function assertElkIsLazy(folder) {
  const elk = scriptsWith(folder, 'org.eclipse.elk.alg');
  assert.ok(elk.length > 0, 'ELK is nowhere in the build, or cannot be recognised');
  assert.deepEqual(
    (await initialScripts(folder)).filter((name) => elk.includes(name)),
    [],
    'ELK is in the initial bundle',
  );
}

/** Opens a built app in Chromium, and fails if it logs an error while `use` has the page. */
export async function inBrowser(folder, use) {
  const { server, url } = await serveStatic(folder);
  const browser = await chromium.launch(launchOptions);
  const errors = [];
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(url);
    const result = await use(page);
    assert.equal(errors.length, 0, 'The page logged errors');
    return result;
  } finally {
    for (const error of errors) console.error(error);
    await browser.close();
    server.close();
  }
}

/** Checks that a built app shows `count` drawings of one box above two others. */
export function seeDrawings(folder, count) {
  return inBrowser(folder, async (page) => {
    await page
      .locator('svg')
      .nth(count - 1)
      .waitFor({ timeout: 60_000 })
      .catch(async () => assert.fail(`Drawings are missing. ${await page.innerText('body')}`));

    const engines = [];
    for (const svg of await page.locator('svg').all()) {
      const [root, ...leaves] = await Promise.all((await svg.locator('rect').all()).map((rect) => rect.boundingBox()));
      assert.equal(leaves.filter(({ y }) => y > root.y + root.height).length, 2, 'The leaves are not below the root');
      assert.ok(Math.abs(leaves[0].x - leaves[1].x) > leaves[0].width, 'The leaves overlap');
      engines.push(await svg.getAttribute('aria-label'));
    }
    return { engines, workers: page.workers().length };
  });
}
