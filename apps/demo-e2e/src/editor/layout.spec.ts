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

for (const direction of ['Down', 'Right']) {
  test(`keeps opposite labels and a title readable, arranged ${direction}`, async ({ editor, page }) => {
    const title = 'A title that is wider than its one member';
    await editor.open(
      [
        box('a', 100, 100, { kind: 'ellipse' }),
        box('b', 500, 100, { kind: 'diamond' }),
        box('g', 0, 0, { kind: 'group', text: 'Store' }),
        box('c', 100, 300, { parentId: 'g' }),
        box('h', 0, 0, { kind: 'group', text: title }),
        box('d', 500, 300, { parentId: 'h' }),
      ],
      [link('a', 'b', { text: 'Request' }), link('b', 'a', { text: 'Response' }), link('b', 'c'), link('b', 'd')],
    );
    await editor.choose('Direction', direction);
    await editor.button('Arrange all').click();
    const courses = [];
    for (const id of ['ab', 'ba', 'bc', 'bd']) courses.push({ id, points: await editor.course(id) });
    const view = await editor.view();
    const boxes = [];
    for (const [id, text] of Object.entries({ ab: 'Request', ba: 'Response', g: 'Store', h: title, d: 'D' })) {
      const { x, y, width, height } = (await page.getByText(text, { exact: true }).boundingBox())!;
      const holds = (point: { x: number; y: number }) => {
        const [across, down] = [view.x + point.x * view.scale - x, view.y + point.y * view.scale - y];
        return across > 0 && across < width && down > 0 && down < height;
      };
      expect(
        courses.filter((line) => line.id !== id && line.points.some(holds)).map((line) => [text, line.id]),
      ).toEqual([]);
      const covered = boxes.filter(
        (b) => b.x < x + width && x < b.x + b.width && b.y < y + height && y < b.y + b.height,
      );
      expect(covered).toEqual([]);
      boxes.push({ x, y, width, height });
    }
    const [group, member] = [await editor.shape('h'), await editor.shape('d')];
    expect(member.y - group.y).toBeGreaterThan(boxes[3].height / view.scale + 8);
  });
}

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
