import { box, expect, link, test } from './editor.fixture';

test('edits the text of shapes and labels in place', async ({ editor, page }) => {
  await editor.open(
    [box('a', 100, 100), box('b', 500, 100, { text: 'Two words' }), box('t', 100, 300, { kind: 'text' })],
    [link('a', 'b')],
  );
  const type = async (text: string, ...keys: string[]) => {
    await expect(editor.field()).toBeFocused();
    await page.keyboard.type(text);
    await editor.press(...keys);
  };
  await editor.click([110, 110]);
  await editor.press('F2');
  await type('One', 'Enter');
  await expect(editor.item('a')).toHaveText('One');
  await editor.click(editor.item('a').getByText('One'));
  await type('Dropped', 'Escape');
  await expect(editor.item('a')).toHaveText('One');
  await editor.expectSelected('a');

  await editor.click([510, 110]);
  await editor.click([545, 130], { clickCount: 2 });
  await type('x');
  const small = await editor.field().boundingBox();
  await type(' grows', 'Shift+Enter', '2', 'Shift+Enter', '3', 'Shift+Enter', '4');
  await expect
    .poll(async () => (await editor.field().boundingBox())?.height)
    .toBeGreaterThan(3 * (small?.height ?? NaN));
  await editor.press('Tab');
  expect(await editor.shape('b')).toMatchObject({ text: 'x grows\n2\n3\n4', height: 90 });

  await editor.click([300, 130], { clickCount: 2 });
  await type('<i>Yes</i>');
  await editor.click([400, 400]);
  await expect(editor.item('ab')).toHaveText('<i>Yes</i>');

  await editor.click([160, 330], { clickCount: 2 });
  await type('', 'Delete', 'Enter');
  await expect(editor.canvas.getByRole('alert')).toHaveText('Enter some text, or press Esc.');
  await editor.click([400, 400]);
  await expect(editor.field()).toBeFocused();
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await input.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await input.send('Input.insertText', { text: '日本' });
  await type('', 'Enter', 'Tab', 'Tab', 'Tab', 'Control+b', 'Control+i', 'Control+u');
  await editor.button('Align right').click();
  await expect(editor.item('t')).toHaveText('日本');
  const style = {
    'font-weight': '700',
    'font-style': 'italic',
    'text-decoration-line': 'underline',
    'text-align': 'right',
  };
  for (const [name, value] of Object.entries(style))
    await expect(editor.item('t').locator('ed-inline-text')).toHaveCSS(name, value);
});

test('justifies text and aligns it vertically, by keys', async ({ editor }) => {
  await editor.open([box('a', 100, 100, { height: 200, text: 'Some words that take up several lines' })], []);
  const text = editor.item('a').locator('ed-inline-text');
  await editor.click([110, 110]);
  await editor.press('Control+Shift+j');
  await expect(text).toHaveCSS('text-align', 'justify');
  const offset = async (key: string) => {
    await editor.press(`Control+Shift+${key}`);
    return (await editor.at(text))[1] - (await editor.at([0, 200]))[1];
  };
  expect(await offset('ArrowUp')).toBeLessThan(-50);
  expect(await offset('ArrowDown')).toBeGreaterThan(50);
  expect(await offset('m')).toBeCloseTo(0, 0);
});

test('opens text on the first click on request, but never read-only text', async ({ editor, page }) => {
  await editor.open();
  await page.getByLabel('One click edits text').check();
  await editor.click(editor.item('a').getByText('A'));
  await editor.name('First');
  await page.getByLabel('Read-only text').check();
  await editor.click(editor.item('a').getByText('First'), { clickCount: 2 });
  await editor.press('F2');
  await editor.drag([130, 115], [130, 215]);
  await expect(editor.field()).toHaveCount(0);
  expect(await editor.shape('a')).toMatchObject({ text: 'First', y: 200 });
});
