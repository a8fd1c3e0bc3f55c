import { chooseFile, downloadedText, expectAccessible, messages } from '../demo.fixture';
import { box, expect, fileOf, link, test } from './editor.fixture';

test('arranges all or the selection, keeps pins, places new shapes and routes around others', async ({ editor }) => {
  await editor.open(
    [box('a', 100, 100), box('b', 500, 100), box('c', 100, 300), box('d', 500, 400)],
    [link('a', 'b'), link('c', 'd')],
  );
  const first = await editor.saved();
  await editor.drag([130, 315], [330, 115], { key: 'Alt' });
  const inside = (await editor.course('ab')).filter(({ x, y }) => x > 300 && x < 420 && y > 100 && y < 160);
  expect([(await editor.shape('c')).x, inside]).toEqual([300, []]);
  await editor.press('Control+z', 'Escape');

  await editor.drag([50, 50], [650, 200]);
  await editor.button('Arrange selection').click();
  let [a, b, ...others] = (await editor.saved()).shapes;
  expect([b.x, b.y > a.y + 60, others]).toEqual([expect.closeTo(a.x, 0), true, first.shapes.slice(2)]);
  await editor.press('Control+z');

  await editor.menu([530, 415], 'Pin');
  await editor.press('a');
  [a, b, ...others] = (await editor.saved()).shapes;
  expect([b.x, others[0].x]).toEqual([expect.closeTo(a.x, 0), expect.closeTo(500, 0)]);
  expect(others[1]).toMatchObject({ x: 500, y: 400, pinned: true });
  await editor.press('Control+z');
  await editor.item('d').getByRole('button', { name: 'Unpin' }).click();
  expect(await editor.saved()).toEqual(first);

  await editor.button('Add a connected shape').click();
  await expect(editor.field()).toBeFocused();
  const { shapes, lines } = await editor.saved();
  expect(shapes.slice(0, 4)).toEqual(first.shapes);
  expect(shapes[4].y).toBeGreaterThan(460);
  expect(lines[2]).toMatchObject({ source: { shapeId: 'd' }, target: { shapeId: shapes[4].id } });
});

test('starts with a sample, saves, opens, restores, and refuses a bad file', async ({ editor, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/editor');
  await expect(editor.item('order')).toBeVisible();
  await expectAccessible(page);
  const sample = await editor.saved();
  const text = await downloadedText(editor.button('Save'));
  expect(JSON.parse(text)).toMatchObject({ ...sample, version: 1 });

  const unmeasured = fileOf([{ id: 'long', text: 'Many words '.repeat(20) }, { id: 'next' }], [link('long', 'next')]);
  await chooseFile(editor.button('Open'), 'plain.json', Buffer.from(`\ufeff${JSON.stringify(unmeasured)}`, 'utf16le'));
  await expect(editor.item('long')).toBeVisible();
  const opened = await editor.saved();
  const [long, next] = opened.shapes;
  const words = await editor.item('long').locator('ed-inline-text').boundingBox();
  expect(words?.height).toBeGreaterThan(100);
  expect(long.height).toBeGreaterThan(words?.height ?? NaN);
  expect(next.y).toBeGreaterThan(long.y + long.height);

  await chooseFile(editor.button('Open'), 'bad.json', JSON.stringify(fileOf([box('a', 0, 0)], [link('a', 'z')])));
  await expect(messages(page)).toContainText('bad.json was not opened. Line "az": There is no shape "z".');
  await page.reload();
  expect(await editor.saved()).toEqual(opened);
  await chooseFile(editor.button('Open'), 'diagram.json', text);
  await expect.poll(() => editor.saved()).toEqual(sample);
});
