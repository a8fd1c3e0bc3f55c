// Draws the manual's small pictures into docs/figures, from the library's own output:
// node tools/draw-figures.mjs [NAME…]
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { OPTION_FIGURES } from './figures/options.mjs';
import { PAGE_FIGURES } from './figures/pages.mjs';
import { svgOf } from './figures/svg.mjs';
import { TREE_FIGURES } from './figures/trees.mjs';
import { ROOT, write } from './lib/shell.mjs';

/** By file name, each figure's panels: a title, and the input to lay out or a function of a `Layouter`. */
const FIGURES = { ...OPTION_FIGURES, ...TREE_FIGURES, ...PAGE_FIGURES };
/** Tighter than the usual, to keep the pictures small. */
const DEFAULTS = { nodeSpacing: 24, layerSpacing: 32, padding: 12, groupPadding: 14 };

/** From the sources, which needs no build of the package. */
async function loadLibrary() {
  // Inside the project, in a folder that git ignores.
  const outfile = join(ROOT, `tmp/figures-${process.pid}.mjs`);
  const entries = ['core', 'native', 'testing'];
  const contents = entries.map((entry) => `export * from 'ngx-autolayout/${entry}';`).join('\n');
  const options = { bundle: true, format: 'esm', tsconfig: join(ROOT, 'tsconfig.base.json') };
  await build({ ...options, stdin: { contents, resolveDir: ROOT }, outfile });
  return import(pathToFileURL(outfile)).finally(() => rmSync(outfile));
}

const library = await loadLibrary();
const layouter = new library.Layouter(new library.NativeLayoutEngine(), DEFAULTS);

const named = process.argv.slice(2);
for (const name of named.length ? named : Object.keys(FIGURES)) {
  assert.ok(Object.hasOwn(FIGURES, name), `There is no figure "${name}".`);
  const panels = [];
  for (const [title, source] of Object.entries(FIGURES[name])) {
    const layout = await (typeof source === 'function' ? source(layouter) : layouter.calculateLayout(source));
    const faults = [...layout.warnings, ...library.checkLayout(layout, layout)].map(({ message }) => message);
    if (faults.length) {
      console.error(`${name}, "${title}": ${faults.join(' ')}`);
      process.exitCode = 1;
    }
    panels.push({ title, layout });
  }
  write(join(ROOT, `docs/figures/${name}.svg`), svgOf(panels, library.edgePath));
}
