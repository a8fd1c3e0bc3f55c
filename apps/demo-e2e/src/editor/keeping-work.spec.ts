import { bringBack, dropFile, leaveAndReturn, savedText } from '../demo.fixture';
import { box, expect, fileOf, test } from './editor.fixture';

test('keeps text that is being typed, and work that a dropped file, the sample or New replaced', async ({
  editor,
  page,
}) => {
  await editor.open();
  const typeOver = async (text: string) => {
    await editor.click([110, 110], { clickCount: 2 });
    await expect(editor.field()).toBeFocused();
    await page.keyboard.type(text);
  };
  await typeOver('Half typed');
  expect(await savedText(page)).toContain('Half typed');
  await typeOver('Own work');
  await page.reload();
  const own = await editor.saved();
  expect(own.shapes[0]['text']).toBe('Own work');

  await dropFile(editor.canvas, 'one.json', JSON.stringify(fileOf([box('dropped', 0, 0)])));
  await expect(editor.item('dropped')).toBeVisible();
  await editor.button('Sample').click();
  await expect(editor.item('order')).toBeVisible();
  await editor.button('New').click();
  await leaveAndReturn(page);
  await bringBack(page, 'Own work');
  await expect.poll(() => editor.saved()).toEqual(own);
});

test('tells of a change in another tab', async ({ editor, page, context }) => {
  await editor.open();
  const other = await context.newPage();
  await other.goto('/editor');
  await other.locator('[data-item=c]').getByText('C').click();
  await other.keyboard.press('Delete');
  await editor.button('Show that version').click();
  await expect(page.locator('ed-shape')).toHaveText(['A', 'B']);
});
