import { downloadedText, expect, expectAccessible, messages, test } from './demo.fixture';
import {
  boxOf,
  button,
  card,
  dragOver,
  expectInView,
  expectTidy,
  openCsv,
  reportsOf,
  settled,
} from './org-chart.fixture';

test.beforeEach(async ({ page }, { title }) => {
  if (!title.includes('animat')) await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/org-chart');
  await settled(page);
});

test('shows the sample in both directions and both themes', async ({ page }) => {
  await expect(page.getByText('these people are made up')).toBeVisible();
  await expect(card(page, 'Ada').locator('app-avatar')).toHaveText('AE');
  await expect(card(page, 'Vacant')).toHaveCSS('border-style', 'dashed');
  const colourOf = (name: string) =>
    card(page, name)
      .locator('app-avatar')
      .evaluate((each) => getComputedStyle(each).color);
  expect(await colourOf('Jun')).toBe(await colourOf('Kai'));
  expect(await colourOf('Jun')).not.toBe(await colourOf('Gus'));
  await expectTidy(page);
  await expectAccessible(page);

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await button(page, 'Horizontal').click();
  await card(page, 'Ben').click();
  await expectTidy(page);
  const [ada, ben] = [await boxOf(card(page, 'Ada')), await boxOf(card(page, 'Ben'))];
  expect(ben.x).toBeGreaterThan(ada.x + ada.width);
  expect(await reportsOf(page, 'Ada')).toEqual(['Ben', 'Cleo', 'Dev']);
  await expectAccessible(page);
});

test('collapses and expands with animation, around a card that stays still', async ({ page }) => {
  const ben = await boxOf(card(page, 'Ben'));
  const moves = await card(page, 'Dev').evaluateHandle((dev) => {
    const seen = new Set<string>();
    const node = dev.closest<HTMLElement>('[data-node-id]')!;
    new MutationObserver(() => seen.add(node.style.translate)).observe(node, { attributes: true });
    return seen;
  });
  await button(page, 'Collapse Ben Sample').click();
  await expect(button(page, 'Expand Ben Sample')).toHaveText('+4');
  await expectTidy(page);
  await expect(page.locator('ng-diagram-node')).toHaveCount(8);
  expect(await moves.evaluate((seen) => [...seen].filter(Boolean).length)).toBeGreaterThan(1);
  expect((await boxOf(card(page, 'Ben'))).x).toBeCloseTo(ben.x, 1);

  await button(page, 'Expand Ben Sample').click();
  expect(await reportsOf(page, 'Elif')).toEqual(['Jun', 'Kai']);
  await button(page, 'Collapse all').click();
  expect(await reportsOf(page, 'Cleo')).toEqual([]);
  await button(page, 'Expand all').click();
  expect(await reportsOf(page, 'Ivo')).toEqual(['Lena', 'Milo', 'Noor']);
  for (const name of ['Ada', 'Jun', 'Noor']) await expectInView(page, name);
});

test('adds, edits and removes people, with undo, and survives a reload', async ({ page }) => {
  const panel = page.getByRole('complementary', { name: 'Properties' });
  await card(page, 'Ivo').click();
  await button(page, 'Add a report to Ivo Placeholder').click();
  await expect(card(page, 'Vacant').getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type('<b>Pia</b> Mock\n');
  await expectInView(page, '<b>Pia');
  await expect(card(page, '<b>Pia')).toContainText('<b>Pia</b> Mock');
  await panel.getByLabel('Role').fill('Designer');
  await page.keyboard.press('Tab');
  await panel.getByLabel('Manager').selectOption({ label: 'Cleo Madeup' });
  await button(page, 'Move earlier').click();
  expect(await reportsOf(page, 'Cleo')).toEqual(['Gus', '<b>Pia</b>', 'Vacant']);

  await button(page, 'Fit to view').click();
  await settled(page);
  await card(page, 'Ben').click();
  await expect(panel.getByRole('option', { name: /Ben|Jun/ })).toHaveCount(0);
  await button(page, 'Remove').click();
  expect(await reportsOf(page, 'Ada')).toEqual(['Elif', 'Femi', 'Cleo', 'Dev']);
  await page.keyboard.press('Control+z');
  expect(await reportsOf(page, 'Ben')).toEqual(['Elif', 'Femi']);
  await button(page, 'Redo').click();
  await button(page, 'Collapse Dev Fictional').click();

  await page.reload();
  expect(await reportsOf(page, 'Ada')).toEqual(['Elif', 'Femi', 'Cleo', 'Dev']);
  await expect(card(page, '<b>Pia')).toContainText('Designer');
  await expect(button(page, 'Expand Dev Fictional')).toHaveText('+5');
  await expectTidy(page);
});

test('drags to reorder and to reparent, but never into their own team', async ({ page }) => {
  const hint = page.locator('.drag-label p');
  await dragOver(page, 'Dev', 'Ben', 0.05);
  await expect(hint).toHaveText('Put before Ben Sample');
  await expect(card(page, 'Ben')).toHaveAttribute('data-drop', 'before');
  await page.mouse.up();
  expect(await reportsOf(page, 'Ada')).toEqual(['Dev', 'Ben', 'Cleo']);

  await dragOver(page, 'Ben', 'Jun', 0.5);
  await expect(hint).toHaveText('Not into their own team');
  await page.mouse.up();
  await dragOver(page, 'Ben', 'Hana', 0.5);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await reportsOf(page, 'Ada')).toEqual(['Dev', 'Ben', 'Cleo']);

  await dragOver(page, 'Elif', 'Ivo', 0.5);
  await expect(hint).toHaveText('Report to Ivo Placeholder');
  await page.mouse.up();
  expect(await reportsOf(page, 'Ivo')).toEqual(['Lena', 'Milo', 'Noor', 'Elif']);
  expect(await reportsOf(page, 'Elif')).toEqual(['Jun', 'Kai']);
  await expectTidy(page);

  // A drag that reaches a side of the stage pans it.
  const before = await boxOf(card(page, 'Ada'));
  await dragOver(page, 'Elif', 'Noor', 0.5);
  await page.mouse.move(4, 400);
  await expect.poll(async () => (await boxOf(card(page, 'Ada'))).x).toBeGreaterThan(before.x + 30);
});

test('works by keyboard alone', async ({ page }) => {
  await button(page, 'Export').focus();
  const press = async (key: string, focused: string) => {
    await page.keyboard.press(key);
    await expect(card(page, focused)).toBeFocused();
  };
  await press('Tab', 'Ada');
  await press('ArrowDown', 'Ben');
  await press('ArrowRight', 'Cleo');
  await press('Shift+ArrowRight', 'Cleo');
  expect(await reportsOf(page, 'Ada')).toEqual(['Ben', 'Dev', 'Cleo']);
  await press('Space', 'Cleo');
  await expect(card(page, 'Cleo')).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('F2');
  await expect(card(page, 'Cleo').getByRole('textbox')).toBeFocused();
  await page.keyboard.type('Rosa Fable');
  await press('Enter', 'Rosa Fable');
  await page.keyboard.press('a');
  await expect(page.getByRole('tree').getByRole('textbox')).toBeFocused();
  await page.keyboard.type('Uma Dummy');
  await press('Enter', 'Uma');
  expect(await reportsOf(page, 'Rosa')).toEqual(['Gus', 'Vacant', 'Uma']);
  await press('Delete', 'Rosa');
  await press('ArrowUp', 'Ada');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('searchbox')).toBeVisible();
});

test('opens a CSV as Excel saves it, exports it, and refuses a bad one', async ({ page }) => {
  const csv = 'Made-up staff\r\n\r\nID;Manager;Name;Role\r\na"1;;Zoë Example;Chief\r\n2;a"1;=1+1;Clerk\r\n';
  await openCsv(page, 'staff.csv', Buffer.from(`\ufeff${csv}`, 'utf16le'));
  expect(await reportsOf(page, 'Zoë')).toEqual(['=1+1']);
  await expect(page.getByText('these people are made up')).toBeHidden();
  expect(await downloadedText(button(page, 'Export'))).toContain(`2,"a""1","'=1+1",Clerk`);

  await openCsv(page, 'bad.csv', 'id,manager,name,role\n1,,A,B\n1,,C,D');
  await expect(messages(page)).toContainText('bad.csv was not opened. Row 3 repeats the id "1"');
  await expect(page.getByRole('treeitem')).toHaveCount(2);

  await button(page, 'Undo').click();
  await expect(card(page, 'Ivo')).toHaveAttribute('aria-expanded', 'false');
  await button(page, 'Redo').click();
  await settled(page);

  for (const name of ['=1+1', 'Zoë']) {
    await card(page, name).locator('app-avatar').click();
    await page.keyboard.press('Delete');
    await expect(card(page, name)).toHaveCount(0);
  }
  await button(page, 'Add the first person').click();
  await expectInView(page, 'Vacant');
});

test('keeps 500 people tidy as all cards change size, and finds one of them', async ({ page }) => {
  test.slow();
  const rows = Array.from({ length: 500 }, (_, i) => `${i},${i ? (i - 1) >> 2 : ''},Person ${i} Example,Engineer`);
  await openCsv(page, 'many.csv', ['id,manager,name,role', ...rows].join('\n'));
  await expect(messages(page)).toContainText('500 people');
  await expectInView(page, 'Person 0 ');
  await button(page, 'Expand all').click();
  await expect(page.locator('[data-node-id]')).toHaveCount(500);
  await settled(page);
  await card(page, 'Person 0 ').focus();
  for (const key of '---') await page.keyboard.press(key);
  await expectTidy(page);
  await expect(card(page, 'Person 0 ')).toHaveClass(/compact/);

  await page.locator('aside input').fill('person 499');
  await page.keyboard.press('Enter');
  await expectInView(page, 'Person 499 ');
  await expect(card(page, 'Person 0 ')).not.toHaveClass(/compact/);
  await expectTidy(page);
});

test('zooms and pans by its controls, the wheel and the minimap', async ({ page }) => {
  const zoom = page.getByRole('group', { name: 'Zoom' });
  const fitted = await zoom.innerText();
  for (let click = 0; click < 3; click++) await button(page, 'Zoom out').click();
  await expect(card(page, 'Ada')).toHaveClass(/compact/);
  await expectTidy(page);
  await button(page, 'Fit to view').click();
  await expect(card(page, 'Ada')).not.toHaveClass(/compact/);
  await expect(zoom).toHaveText(fitted);

  await settled(page);
  const before = await boxOf(card(page, 'Ada'));
  const map = await boxOf(page.locator('.minimap-svg'));
  await page.mouse.move(map.x + map.width / 2, map.y + map.height / 2);
  await page.mouse.down();
  await page.mouse.move(map.x + map.width / 2 + 30, map.y + map.height / 2, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await boxOf(card(page, 'Ada'))).x).toBeLessThan(before.x - 50);

  await page.mouse.move(600, 200);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await expect(zoom).not.toHaveText(fitted);
});

test('fits a narrow screen', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await page.reload();
  for (const name of ['Jun', 'Ivo']) await expectInView(page, name);
  await page.getByRole('searchbox').fill('noor');
  await page.getByRole('button', { name: /Noor Figment/ }).click();
  await expectInView(page, 'Noor');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expectAccessible(page);
});
