import type { Locator, Page } from '@playwright/test';
import {
  bringBack,
  chooseFile,
  downloadedText,
  dropFile,
  expect,
  expectAccessible,
  leaveAndReturn,
  messages,
  savedText,
  test,
} from './demo.fixture';

const card = (page: Page, name: string): Locator => page.getByRole('group', { name, exact: true });
const button = (scope: Page | Locator, name: string): Locator => scope.getByRole('button', { name, exact: true });
const pick = (page: Page, name: string): Promise<void> => page.getByRole('menuitem', { name, exact: true }).click();
const plus = (page: Page, from: string, to: string): Locator => button(page, `Insert a step between ${from} and ${to}`);
const labels = (page: Page): Locator => page.locator('app-branch-label');

async function settled(page: Page, steps: number): Promise<void> {
  await expect(page.locator('app-step-card')).toHaveCount(steps);
  await expect(page.locator('ngx-layout-view[aria-busy=false][data-moving=false]')).toBeAttached();
}

async function tool(page: Page, step: string, name: string): Promise<void> {
  await card(page, step).hover();
  await button(card(page, step), name).click();
}

async function box(page: Page, name: string): Promise<{ x: number; y: number; width: number; height: number }> {
  return (await card(page, name).boundingBox())!;
}

test.beforeEach(async ({ page }) => {
  await page.goto('/workflow');
  await settled(page, 8);
});

test('builds a branching and merging workflow from nothing', async ({ page }) => {
  await button(page, 'New').click();
  await button(page, 'Add a trigger').click();
  await button(page, 'Add a step after New trigger').click();
  await pick(page, 'Decision');
  await settled(page, 4);
  await expect(labels(page)).toHaveText(['Yes', 'No']);

  await button(page, 'Add a step after New action').first().click();
  await pick(page, 'Wait');
  await settled(page, 5);
  const no = card(page, 'New action').last();
  await no.hover();
  await button(no, 'Link to another step').click();
  await button(page, 'Link to New wait').click();
  await expect(plus(page, 'New action', 'New wait')).toHaveCount(2);

  const steps: { parentIds: number[] }[] = JSON.parse(await downloadedText(button(page, 'Export')));
  expect(steps.map((step) => step.parentIds.length)).toEqual([1, 1, 1, 1, 2]);
});

test('inserts on a link in an animation, while the step above stays still', async ({ page }) => {
  const before = await box(page, 'Order placed');
  await plus(page, 'Order placed', 'Everything in stock?').click();
  const sawGrowth = page.waitForFunction(() => document.querySelector('[style*=opacity] > app-step-card'));
  await pick(page, 'Wait');
  await sawGrowth;
  await settled(page, 9);
  await expect(card(page, 'New wait')).toBeFocused();
  const after = await box(page, 'Order placed');
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1);
  expect((await box(page, 'New wait')).y).toBeGreaterThan(before.y + before.height);
  expect((await box(page, 'Everything in stock?')).y).toBeGreaterThan((await box(page, 'New wait')).y);
  expect((await box(page, 'Reserve the items')).x).toBeLessThan((await box(page, 'Order from supplier')).x);
});

test('adds a branch last, and inserts, adds and replaces from the menu', async ({ page }) => {
  await tool(page, 'Everything in stock?', 'Add a branch');
  await pick(page, 'Message');
  await settled(page, 9);
  expect((await box(page, 'New message')).x).toBeGreaterThan((await box(page, 'Order from supplier')).x);

  for (const [item, kind, steps] of [
    ['Insert before', 'Wait', 10],
    ['Add after', 'Action', 11],
    ['Replace with', 'Trigger', 11],
  ] as const) {
    await tool(page, 'New message', 'More');
    await page.getByRole('menuitem', { name: item }).click();
    await pick(page, kind);
    await expect(card(page, `New ${kind.toLowerCase()}`)).toBeFocused();
    await settled(page, steps);
  }
  await expect(plus(page, 'New wait', 'New trigger')).toBeAttached();
  await expect(plus(page, 'New trigger', 'New action')).toBeAttached();
});

test('removes a fork with its other branches, and undoes and redoes that', async ({ page }) => {
  await tool(page, 'Everything in stock?', 'More');
  await pick(page, 'Remove');
  await settled(page, 4);
  await expect(messages(page)).toContainText('and 3 steps on its other branches');
  await expect(plus(page, 'Order placed', 'Reserve the items')).toBeVisible();
  await page.keyboard.press('Control+z');
  await settled(page, 8);
  await button(page, 'Redo').click();
  await settled(page, 4);
});

test("keeps a decision's branches when their steps are removed, or steps are added after it", async ({ page }) => {
  await card(page, 'Reserve the items').press('Delete');
  await expect(plus(page, 'Everything in stock?', 'Pack and ship')).toBeAttached();
  await settled(page, 7);
  await tool(page, 'Everything in stock?', 'More');
  await pick(page, 'Add after, on “No”');
  await pick(page, 'Wait');
  await settled(page, 8);
  await expect(plus(page, 'Everything in stock?', 'Pack and ship')).toBeAttached();
  await expect(plus(page, 'New wait', 'Order from supplier')).toBeAttached();
  await expect(labels(page)).toHaveText(['Yes', 'No']);

  await button(page, 'Fit to view').click();
  await button(page, 'Add a step after Send tracking link').click();
  await pick(page, 'Decision');
  await settled(page, 11);
  await card(page, 'New action').first().press('Delete');
  await expect(card(page, 'Do nothing')).toBeFocused();
  await expect(labels(page)).toHaveCount(4);
  await button(messages(page), 'Dismiss').last().click();
  await button(page, 'Fit to view').click();
  await card(page, 'Do nothing').hover();
  await button(page, 'Add a step after Do nothing').click();
  await pick(page, 'Message');
  await expect(plus(page, 'New decision', 'New message')).toBeAttached();
});

test("edits a branch's label, which stays with the branch and gets room", async ({ page }) => {
  const text = 'Sold out, or not made any longer';
  await button(page, 'Rename the branch No').click();
  await expect(page.getByRole('textbox')).toBeFocused();
  await page.keyboard.type(`${text}\n`);
  await expect(button(page, `Rename the branch ${text}`)).toBeFocused();
  await plus(page, 'Everything in stock?', 'Order from supplier').click();
  await pick(page, 'Wait');
  await button(page, 'Horizontal').click();
  await page.reload();
  await settled(page, 9);
  await expect(labels(page)).toHaveText(['Yes', text]);
  const label = (await labels(page).last().boundingBox())!;
  const decision = await box(page, 'Everything in stock?');
  expect(label.x).toBeGreaterThan(decision.x + decision.width - 1);
  expect(label.x + label.width).toBeLessThan((await box(page, 'New wait')).x + 1);
});

test('keeps the name of a step that is replaced', async ({ page }) => {
  await tool(page, 'Pack and ship', 'More');
  await pick(page, 'Replace with');
  await pick(page, 'Wait');
  await expect(card(page, 'Pack and ship')).toContainText('Wait');
});

test('adds several steps at once, and one step after several', async ({ page }) => {
  const dialog = page.getByRole('dialog');
  await tool(page, 'Send tracking link', 'More');
  await pick(page, 'Add several…');
  await dialog.getByLabel('Name of step 1').fill('Bill');
  await button(dialog, 'Another step').click();
  await dialog.getByLabel('Kind of step 2').selectOption('Message');
  await expectAccessible(page);
  await button(dialog, 'Add').click();
  await expect(card(page, 'Bill')).toBeFocused();
  await expect(plus(page, 'Send tracking link', 'New message')).toBeAttached();

  await button(page, 'Add steps').click();
  for (const name of ['New message', 'Announce the delay']) await dialog.getByRole('checkbox', { name }).check();
  await dialog.getByLabel('Name of step 1').fill('Close');
  await page.keyboard.press('Enter');
  for (const name of ['Bill', 'New message', 'Announce the delay'])
    await expect(plus(page, name, 'Close')).toBeAttached();
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await settled(page, 8);
});

test('keeps text that is being typed, and work that a dropped file or the sample replaced', async ({ page }) => {
  const typeOver = async (name: string, text: string) => {
    await card(page, name).press('Enter');
    await expect(page.getByRole('textbox')).toBeFocused();
    await page.keyboard.type(text);
  };
  await typeOver('Order placed', 'Half typed');
  expect(await savedText(page)).toContain('Half typed');
  await typeOver('Half typed', 'Own work');
  await page.reload();
  await expect(card(page, 'Own work')).toBeVisible();
  await dropFile(page.locator('.stage'), 'one.json', '[{"stepId":1,"parentIds":[0],"branchPath":1}]');
  await settled(page, 1);
  await button(page, 'Sample').click();
  await leaveAndReturn(page);
  await bringBack(page, 'Own work');
  await expect(card(page, 'Own work')).toBeVisible();
});

test('tells of a change in another tab', async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto('/workflow');
  await card(other, 'Send tracking link').press('Delete');
  await button(page, 'Show that version').click();
  await settled(page, 7);
});

test('says why a link is refused, and removes a link', async ({ page }) => {
  await tool(page, 'Wait for delivery', 'Link to another step');
  for (const [target, reason] of [
    ['Order placed', 'a loop'],
    ['Pack and ship', 'linked already'],
    ['Announce the delay', 'the same step'],
  ]) {
    await button(page, `Link to ${target}`).click();
    await expect(messages(page)).toContainText(reason);
  }
  await page.keyboard.press('Escape');
  await expect(button(page, 'Undo')).toBeDisabled();
  await plus(page, 'Wait for delivery', 'Pack and ship').click();
  await pick(page, 'Remove this link');
  await expect(button(page, 'Add a step after Wait for delivery')).toBeVisible();
});

test('renames in place, keeps markup as text, and survives a reload', async ({ page }) => {
  const name = '<b>Pack</b> & go';
  await card(page, 'Pack and ship').getByText('Pack and ship').dblclick();
  await expect(page.getByRole('textbox')).toBeFocused();
  await page.keyboard.press('Delete');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Enter a name.')).toBeVisible();
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
  await button(page, 'Horizontal').click();
  await expect(button(page, 'Horizontal')).toHaveAttribute('aria-pressed', 'true');
  await page.reload();
  await settled(page, 8);
  await expect(card(page, name)).toContainText(name);
  expect((await box(page, name)).x).toBeGreaterThan((await box(page, 'Wait for delivery')).x);

  await tool(page, name, 'More');
  await pick(page, 'Rename');
  await expect(page.getByRole('textbox')).toBeFocused();
});

test('works by keyboard alone', async ({ page }) => {
  const press = async (key: string, focused: Locator): Promise<void> => {
    await page.keyboard.press(key);
    await expect(focused).toBeFocused();
  };
  await button(page.getByRole('complementary'), 'Wait for delivery').press('Enter');
  await expect(card(page, 'Wait for delivery')).toBeFocused();
  await press('ArrowRight', card(page, 'Announce the delay'));
  await page.keyboard.press('l');
  await press('ArrowLeft', card(page, 'Wait for delivery'));
  await press('ArrowDown', card(page, 'Pack and ship'));
  await page.keyboard.press('Enter');
  await expect(plus(page, 'Announce the delay', 'Pack and ship')).toBeAttached();
  await settled(page, 8);

  await press('Tab', button(card(page, 'Pack and ship'), 'Add a branch'));
  await press('Enter', page.getByRole('menuitem', { name: 'Action' }));
  await press('Enter', card(page, 'New action'));
  await press('Enter', page.getByRole('textbox'));
  await page.keyboard.type('Bill');
  await press('Enter', card(page, 'Bill'));
  await press('Delete', card(page, 'Pack and ship'));
  await settled(page, 8);
});

test("opens another app's list, and keeps the work when a file is bad", async ({ page }) => {
  const steps = [
    { id: 'a', name: 'Größe prüfen', stepId: 1, parentIds: [0], branchPath: 1 },
    { id: 'b', stepId: 2, parentIds: [1], branchPath: 1 },
  ];
  await chooseFile(button(page, 'Open'), 'bad.json', JSON.stringify(steps.slice(1)));
  await expect(messages(page)).toContainText('Step 2 follows step 1, which does not exist');
  await settled(page, 8);
  await chooseFile(button(page, 'Open'), 'good.json', Buffer.from(`\ufeff${JSON.stringify(steps)}`, 'utf16le'));
  await expect(plus(page, 'Größe prüfen', 'Step 2')).toBeInViewport();
  expect(JSON.parse(await downloadedText(button(page, 'Export')))).toEqual(steps);
  await button(page, 'Undo').click();
  await settled(page, 8);
  await expect(card(page, 'Send tracking link')).toBeInViewport();
});

test('brings a far step of a long workflow into view', async ({ page }) => {
  const steps = Array.from({ length: 300 }, (_, i) => ({ stepId: i + 1, parentIds: [i], branchPath: 1 }));
  await chooseFile(button(page, 'Open'), 'long.json', JSON.stringify(steps));
  await button(page.getByRole('complementary'), 'Step 290').click();
  await expect(card(page, 'Step 290')).toBeFocused();
  await expect(card(page, 'Step 290')).toBeInViewport();
});

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 390],
] as const) {
  test(`is accessible in the ${colorScheme} theme at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.reload();
    await settled(page, 8);
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await tool(page, 'Pack and ship', 'More');
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await tool(page, 'Announce the delay', 'Link to another step');
    await expectAccessible(page);
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('pans from a card, and has tools and submenus for fingers', async ({ page }) => {
    const start = await box(page, 'Pack and ship');
    const session = await page.context().newCDPSession(page);
    for (const [step, type] of (['touchStart', 'touchMove', 'touchMove', 'touchEnd'] as const).entries()) {
      const touchPoints = type === 'touchEnd' ? [] : [{ x: start.x + 10, y: start.y + 10 - 20 * step }];
      await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await expect.poll(async () => (await box(page, 'Pack and ship')).y).toBeCloseTo(start.y - 40, 0);

    const more = button(card(page, 'Pack and ship'), 'More');
    expect((await more.boundingBox())?.height).toBeGreaterThan(36);
    await more.tap();
    await page.getByRole('menuitem', { name: 'Replace with' }).tap();
    await page.getByRole('menuitem', { name: 'Wait' }).tap();
    await expect(card(page, 'Pack and ship')).toContainText('Wait');
  });
});
