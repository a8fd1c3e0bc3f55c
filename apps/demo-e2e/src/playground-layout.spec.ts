import { expect, expectAccessible, test } from './demo.fixture';
import { PlaygroundPage } from './playground.fixture';

test.use({ reducedMotion: 'reduce' });

test('every engine draws every example', async ({ page }) => {
  test.slow();
  const app = await PlaygroundPage.open(page);
  const counts = { Groups: 15, Ports: 9, Labels: 7, Tree: 24, Network: 30, Flowchart: 13 };
  for (const engine of ['ELK', 'dagre', 'd3', 'Native']) {
    await app.button(engine).click();
    for (const [sample, count] of Object.entries(counts)) {
      await app.choose('Sample', sample);
      await expect(app.pane()).toHaveAttribute('data-status', 'done');
      await expect(app.pane().getByRole('heading')).toContainText(engine);
      await expect(page.locator('[data-node-id]')).toHaveCount(count);
    }
  }
});

test('options change the drawing, and bad values are refused', async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  await app.choose('Sample', 'Tree');
  await app.button('Up').click();
  await page.getByLabel('Layer spacing').fill('200');
  await app.press('Enter');
  const places = await app.places();
  expect(places['Instruments'].y - places['Wind'].y).toBeGreaterThan(200);

  await page.getByLabel('Node spacing').fill('-5');
  await app.press('Enter');
  await expect(page.getByRole('alert')).toContainText('from 0 to 1000');
  await page.getByText('More options').click();
  await page.getByLabel('Engine options').fill('{ "elk": 3 }');
  await app.press('Tab');
  await expect(page.getByRole('alert').last()).toContainText('options.engineOptions');
  expect(await app.places()).toEqual(places);
  await expectAccessible(page);

  await page.getByLabel('Padding').fill('120');
  await app.press('Enter');
  expect(Math.min(...Object.values(await app.places()).map(({ y }) => y))).toBeCloseTo(120);
  await app.choose('Algorithm', 'radial');
  await expect(app.pane().getByRole('heading')).toContainText('radial');
  await app.choose('Edge routing', 'none');
  await expect(page.locator('.ngx-layout-line:not([d=""])')).toHaveCount(0);
});

test('two engines stand side by side, with figures and warnings, and both follow an edit', async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  await app.choose('Compare with', 'd3');
  for (const index of [0, 1]) {
    await expect(app.pane(index).locator('dl')).toHaveText(
      /Time\s*[\d.]+ m?s\s*Crossings\s*\d+.*Area\s*[\d.]+[KM] px²/,
    );
  }
  expect(await app.places(1)).not.toEqual(await app.places(0));
  await app
    .pane(1)
    .getByText(/\d warning/)
    .click();
  await expect(app.pane(1).getByText('not-a-tree')).toBeVisible();
  await expectAccessible(page);
  await app.button('Add node').click();
  await expect(page.locator('[data-node-id="New 1"]')).toHaveCount(2);
});

test('a slow layout shows progress and can be cancelled or timed out, and the next one works', async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  await page.getByRole('combobox', { name: 'Sample' }).selectOption('Pipeline, 10,000 nodes');
  await app.button('ELK').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(app.pane()).toContainText('The layout was cancelled.');
  await app.button('Try again').click();
  await expect(page.getByRole('progressbar')).toBeVisible();

  await page.getByText('More options').click();
  await page.getByLabel('Time limit').fill('1');
  await app.press('Enter');
  await expect(app.pane().getByRole('alert')).toContainText('1 ms');
  await app.choose('Sample', 'Labels');
  await expect(app.node('Draft')).toBeVisible();
});

test('10,000 nodes are panned and zoomed with few elements, and can be selected up close', async ({ page }) => {
  test.slow();
  const app = await PlaygroundPage.open(page);
  await app.choose('Sample', 'Pipeline, 10,000 nodes');
  const overview = app.pane().locator('.ngx-layout-plain-leaves').first();
  await expect(overview).toBeVisible();
  expect(await app.pane().locator('ngx-layout-view *').count()).toBeLessThan(300);

  const before = (await overview.boundingBox())!;
  await page.mouse.move(560, 480);
  await page.mouse.down();
  await page.mouse.move(600, 510, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await overview.boundingBox())!.x - before.x).toBeCloseTo(40, 0);

  await page.mouse.wheel(0, -250);
  await expect.poll(async () => (await overview.boundingBox())!.width / before.width).toBeGreaterThan(1.2);
  await page.keyboard.press('Enter');
  await expect(overview).toBeHidden();
  expect(await page.locator('[data-node-id]').count()).toBeLessThan(1000);
  await page.keyboard.press('ArrowDown');
  await expect(page.locator('app-node-shape.selected')).toBeInViewport();
  await app.button('Fit to view').click();
  await expect(overview).toBeVisible();
});
