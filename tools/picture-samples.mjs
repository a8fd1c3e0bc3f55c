// Takes the manual's pictures of the view from its own samples, as the fixture runs them: npm run docs:screenshots
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.js';
import { ROOT } from './lib/shell.mjs';
import { serveStatic } from './static-server.js';

const PICTURES = {
  'first-diagram': { host: 'app-pipeline', width: 560, height: 240 },
  'view-pipeline': { host: 'app-pipeline-view', width: 760, height: 340 },
  'view-process': { host: 'app-process-view', width: 760, height: 400 },
};

const { server, url } = await serveStatic(join(ROOT, 'tmp/fixture/zoneless/browser'));
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  await page.goto(new URL('samples', url).href);
  await page.locator('body[data-stable]').waitFor();
  for (const [name, { host, width, height }] of Object.entries(PICTURES)) {
    const view = page.locator(`${host} ngx-layout-view`);
    await view.evaluate(({ style }, size) => Object.assign(style, size), {
      width: `${width}px`,
      height: `${height}px`,
    });
    await view.screenshot({ path: join(ROOT, `docs/images/${name}.png`) });
  }
} finally {
  await browser.close();
  server.close();
}
