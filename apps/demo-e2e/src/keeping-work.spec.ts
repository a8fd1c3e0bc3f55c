import type { Page } from '@playwright/test';
import {
  bringBack,
  dropFile,
  expect,
  expectAccessible,
  leaveAndReturn,
  messages,
  savedText,
  test,
} from './demo.fixture';
import { button, card, settled } from './org-chart.fixture';
import { PlaygroundPage } from './playground.fixture';

test.use({ reducedMotion: 'reduce' });

async function openChart(page: Page) {
  await page.goto('/org-chart');
  await settled(page);
}

/** Leaves the field open. */
async function typeOver(page: Page, name: string, text: string) {
  await card(page, name).locator('app-avatar').click();
  await expect(card(page, name)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('F2');
  await expect(page.getByRole('tree').getByRole('textbox')).toBeFocused();
  await page.keyboard.type(text);
}

test('a chart that a sample, New or a dropped file replaced comes back after leaving', async ({ page }) => {
  await openChart(page);
  await typeOver(page, 'Ada', 'Own Work\n');
  await dropFile(page.locator('ng-diagram'), 'staff.csv', 'id,manager,name,role\n1,,Dropped Example,Chief');
  await expect(card(page, 'Dropped')).toBeVisible();
  await button(page, 'Sample').click();
  await page.getByRole('menuitem', { name: '15 made-up' }).click();
  await button(page, 'New').click();
  await leaveAndReturn(page);
  await expect(button(page, 'Add the first person')).toBeVisible();

  await button(page, 'Earlier work').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/1 person, from Dropped/, /15 people/]);
  await expectAccessible(page);
  await button(page, 'Delete').first().click();
  await button(page, 'Delete for good').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  await button(page, 'Bring back').click();
  await expect(card(page, 'Own Work')).toBeVisible();
});

test('a graph that a sample replaced comes back as it was drawn', async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  await app.node('Pack').click();
  await app.press('a');
  const places = await app.places();
  for (const sample of ['Groups', 'Ports']) await app.choose('Sample', sample);
  await leaveAndReturn(page);
  await bringBack(page, 'Flowchart');
  await expect(app.node('New 1')).toBeVisible();
  await app.settled();
  expect(await app.places()).toEqual(places);
});

test('two tabs tell of each other, and neither loses its work', async ({ page, context }) => {
  const other = await context.newPage();
  await openChart(other);
  await openChart(page);
  await typeOver(page, 'Ben', 'First Tab\n');
  await expect(messages(other)).toContainText('changed in another tab');
  await typeOver(other, 'Cleo', 'Second Tab\n');
  await expect(messages(other)).toContainText('the other is under Earlier work');

  await button(page, 'Show that version').click();
  await expect(card(page, 'Second Tab')).toBeVisible();
  await bringBack(other, '15 people');
  await expect(card(other, 'First Tab')).toBeVisible();
});

test('text still being typed is saved by Ctrl+S and kept on reload', async ({ page }) => {
  await openChart(page);
  await typeOver(page, 'Ben', 'Half Typed');
  expect(await savedText(page)).toContain('Half Typed');
  await typeOver(page, 'Cleo', 'On A Card');
  await page.reload();
  await card(page, 'On A Card').click();
  await page.getByLabel('Role', { exact: true }).fill('In the panel');
  await page.reload();
  await expect(card(page, 'On A Card')).toContainText('In the panel');

  const app = await PlaygroundPage.open(page);
  await app.node('Pack').click();
  await page.getByRole('textbox', { name: 'Label' }).fill('Wrap');
  expect(await savedText(page)).toContain('"Wrap"');
  await page.getByRole('textbox', { name: 'Label' }).fill('Wrap up');
  await page.reload();
  await expect(app.node('Pack')).toHaveText('Wrap up');
});
