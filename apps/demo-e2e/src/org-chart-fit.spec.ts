import type { Page } from '@playwright/test';
import { downloadedText, expect, expectAccessible, test } from './demo.fixture';
import { boxOf, button, card, dragOver, expectTidy, nameSize, openSample, settled } from './org-chart.fixture';

test.use({ reducedMotion: 'reduce', viewport: { width: 1366, height: 768 } });

test.beforeEach(async ({ page }) => {
  await page.goto('/org-chart');
  await settled(page);
});

/** The shares of the stage's width and height that the chart takes, once all of it is seen to be on the stage. */
async function filling(page: Page): Promise<number[]> {
  await settled(page);
  const stage = await boxOf(page.locator('app-chart-canvas'));
  const boxes = await page
    .locator('[data-node-id]')
    .evaluateAll((all) => all.map((node) => node.getBoundingClientRect().toJSON() as DOMRect));
  return (
    [
      ['x', 'width'],
      ['y', 'height'],
    ] as const
  ).map(([axis, extent]) => {
    const start = Math.min(...boxes.map((box) => box[axis] - stage[axis]));
    const end = Math.max(...boxes.map((box) => box[axis] + box[extent] - stage[axis]));
    expect(start).toBeGreaterThanOrEqual(0);
    expect(end).toBeLessThanOrEqual(stage[extent]);
    return (end - start) / stage[extent];
  });
}

test('40 reports are readable on a laptop, and are reordered within their stack', async ({ page }) => {
  await openSample(page, 'team of 40');
  await expect(page.getByRole('treeitem')).toHaveCount(42);
  await expectTidy(page);
  await filling(page);
  expect(await nameSize(page, 'Cleo')).toBeGreaterThanOrEqual(11);

  await dragOver(page, 'Kai Mockup', 'Elif Pretend', 0.5, 0.1);
  await expect(page.locator('.drag-label p')).toHaveText('Put before Elif Pretend');
  await expect(card(page, 'Elif Pretend')).toHaveAttribute('data-drop-axis', 'y');
  const taken = await boxOf(card(page, 'Elif Pretend'));
  await page.mouse.up();
  await expect(card(page, 'Kai Mockup')).toHaveAttribute('aria-posinset', '4');
  await expectTidy(page);
  const { x, y } = await boxOf(card(page, 'Kai Mockup'));
  expect(Math.hypot(x - taken.x, y - taken.y)).toBeLessThan(taken.height / 2);
});

test('500 people fill the view, and a search zooms to one of them', async ({ page }) => {
  test.slow();
  await openSample(page, '500');
  await button(page, 'Expand all').click();
  await expect(page.locator('[data-node-id]')).toHaveCount(500);
  const shares = await filling(page);
  expect(Math.max(...shares)).toBeGreaterThan(0.9);
  expect(Math.min(...shares)).toBeGreaterThan(0.5);

  await page.locator('aside input').fill('zoe pretend');
  await page.keyboard.press('Enter');
  await expectTidy(page);
  expect(await nameSize(page, 'Zoe Pretend')).toBeGreaterThanOrEqual(13);
  const [stage, found] = [await boxOf(page.locator('app-chart-canvas')), await boxOf(card(page, 'Zoe Pretend'))];
  expect(found.x + found.width / 2).toBeCloseTo(stage.x + stage.width / 2, -1);
  expect(found.y + found.height / 2).toBeCloseTo(stage.y + stage.height / 2, -1);
});

test('an assistant stands between their manager and the others, also after a reload', async ({ page }) => {
  await card(page, 'Femi').locator('app-avatar').click();
  await page.getByRole('combobox', { name: 'Manager' }).selectOption({ label: 'Ada Example' });
  await page.getByRole('checkbox', { name: 'Assistant' }).check();
  await page.reload();
  await expectTidy(page);
  const [ada, femi, ben] = await Promise.all(['Ada', 'Femi', 'Ben'].map((name) => boxOf(card(page, name))));
  expect(femi.y).toBeGreaterThan(ada.y + ada.height);
  expect(ben.y).toBeGreaterThan(femi.y + femi.height);
  expect(await downloadedText(button(page, 'Export'))).toContain('Femi Imaginary,Platform engineer,yes');
});

test('a team can be told to stand in a row or a stack, and the keys follow the stack', async ({ page }) => {
  const levels = async () => {
    await expectTidy(page);
    const boxes = await Promise.all(['Lena', 'Milo', 'Noor'].map((name) => boxOf(card(page, name))));
    return new Set(boxes.map(({ y }) => Math.round(y))).size;
  };
  await card(page, 'Ivo').locator('app-avatar').click();
  await page.keyboard.press('Space');
  await button(page, 'Row').click();
  expect(await levels()).toBe(1);
  await button(page, 'Stack').click();
  expect(await levels()).toBeGreaterThan(1);

  await card(page, 'Lena').focus();
  await page.keyboard.press('ArrowDown');
  await expect(page.locator('[role=treeitem]:focus')).toHaveText(/Milo|Noor/);
  await page.keyboard.press('ArrowUp');
  await expect(card(page, 'Lena')).toBeFocused();
});

test('a full card has the figures of its team, and a bar for its capacity', async ({ page }) => {
  await expect(card(page, 'Dev')).toContainText(/Reports 2\s*Span 5/);
  await card(page, 'Dev').locator('app-avatar').click();
  const field = page.getByLabel('Capacity in use');
  await field.fill('140');
  await field.press('Enter');
  await expect(card(page, 'Dev')).toContainText('100%');
  await expect(card(page, 'Dev').locator('.bar')).toHaveCSS('--used', '100%');
  await expectAccessible(page);
  await field.clear();
  await field.press('Enter');
  await expect(card(page, 'Dev')).not.toContainText('Capacity');
});
