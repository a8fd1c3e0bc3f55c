import type { Page } from '@playwright/test';
import { expect, test } from './demo.fixture';
import { boxOf, button, card, reportsOf, settled } from './org-chart.fixture';

test.use({ reducedMotion: 'reduce', viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

test.beforeEach(async ({ page }) => {
  await page.goto('/org-chart');
  await settled(page);
});

async function middleOf(page: Page, name: string) {
  await settled(page);
  const { x, y, width, height } = await boxOf(card(page, name));
  return { x: x + width / 2, y: y + height / 2 };
}

/** Playwright's own touch screen can only tap. */
async function fingersOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  return (type: 'touchStart' | 'touchMove' | 'touchEnd', ...points: { x: number; y: number }[]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
}

test('one finger pans and two zoom, also from a card', async ({ page }) => {
  const touch = await fingersOn(page);
  const start = await middleOf(page, 'Ada');
  const end = { x: start.x + 30, y: start.y + 60 };
  // Sent together, so that a slow machine cannot make a long press of it.
  await Promise.all([touch('touchStart', start), touch('touchMove', end), touch('touchEnd')]);
  expect(await middleOf(page, 'Ada')).toEqual({ x: expect.closeTo(end.x, 0), y: expect.closeTo(end.y, 0) });
  await expect(card(page, 'Ada')).toHaveAttribute('aria-selected', 'false');

  const { width } = await boxOf(card(page, 'Ada'));
  await touch('touchStart', end, { ...end, y: end.y + 100 });
  await touch('touchMove', end, { ...end, y: end.y + 70 });
  await touch('touchEnd');
  await settled(page);
  expect((await boxOf(card(page, 'Ada'))).width / width).toBeCloseTo(0.7, 1);
});

test('a finger that rests on a card picks it up', async ({ page }) => {
  const touch = await fingersOn(page);
  await touch('touchStart', await middleOf(page, 'Gus'));
  await expect(page.locator('.drag-label')).toBeVisible();
  await touch('touchMove', await middleOf(page, 'Ben'));
  await expect(page.locator('.drag-label p')).toHaveText('Report to Ben Sample');
  await touch('touchEnd');
  expect(await reportsOf(page, 'Ben')).toEqual(['Elif', 'Femi', 'Gus']);
});

test('the buttons are large enough for a finger', async ({ page }) => {
  await card(page, 'Ben').tap({ position: { x: 10, y: 10 } });
  await settled(page);
  const buttons = page.locator('app-toolbar, app-zoom-controls, [aria-selected=true]').getByRole('button');
  for (const each of await buttons.all()) {
    const { width, height } = await boxOf(each);
    expect(Math.min(width, height), await each.ariaSnapshot()).toBeGreaterThanOrEqual(38);
  }
  await button(page, 'Collapse Ben Sample').tap();
  await expect(card(page, 'Ben')).toHaveAttribute('aria-expanded', 'false');
});
