import { box, expect, link, test } from './editor.fixture';

test('creates shapes, and connects or inserts those dropped on a shape or a line', async ({ editor, page }) => {
  await editor.open();
  await editor.drag(editor.button('Add Decision'), [470, 340]);
  await editor.press('Escape');
  expect((await editor.saved()).shapes[3]).toMatchObject({ kind: 'diamond', x: 400, y: 300 });
  await editor.click([700, 450], { clickCount: 2 });
  await expect(editor.field()).toBeFocused();
  await editor.press('Q', 'Enter');
  expect((await editor.saved()).shapes[4]).toMatchObject({ text: 'Q', x: 630, y: 420 });

  await editor.drag([130, 315], [540, 120]);
  expect(await editor.line()).toMatchObject({ source: { shapeId: 'b' }, target: { shapeId: 'c' } });
  expect(await editor.shape('c')).toMatchObject({ x: 100, y: 300 });
  await editor.press('Control+z');
  await editor.drag([140, 330], [340, 130]);
  expect((await editor.saved()).lines).toMatchObject([
    { source: { shapeId: 'a' }, target: { shapeId: 'c' } },
    { source: { shapeId: 'c' }, target: { shapeId: 'b' } },
  ]);
  const held = async () => {
    await page.mouse.move(...(await editor.at([541, 120])));
    await expect(page.locator('.drag-hint')).toHaveText('Connect');
  };
  await editor.drag(editor.button('Add Data'), [540, 120], { held });
  await expect.poll(() => editor.line()).toMatchObject({ source: { shapeId: 'b' } });
});

test('names a shape from the palette by typing at once', async ({ editor, page }) => {
  await editor.open();
  await editor.drag(editor.button('Add Process'), [470, 340]);
  await page.keyboard.type('Approve\n');
  await editor.button('Add Step').click();
  await page.keyboard.type('Archive\n');
  await expect(page.locator('ed-shape')).toHaveText(['A', 'B', 'C', 'Approve', 'Archive']);
  await expect(editor.canvas).toBeFocused();
  expect(await editor.shape('a')).toMatchObject({ x: 100, y: 100 });
});

test('splits a line only for an unconnected shape, and makes room for that', async ({ editor }) => {
  await editor.open(
    [box('a', 100, 100), box('b', 100, 220), box('c', 100, 340), box('d', 500, 100), box('e', 500, 300)],
    [link('a', 'b'), link('b', 'c'), link('c', 'd')],
  );
  const first = await editor.saved();
  await editor.drag([540, 115], [160, 190]);
  expect((await editor.saved()).lines).toEqual(first.lines);
  await editor.press('Control+z');
  await editor.drag([560, 315], [160, 190]);
  const { shapes, lines } = await editor.saved();
  expect([lines.length, shapes.map(({ y }) => y)]).toEqual([4, [100, 320, 440, 100, 210]]);
  await editor.press('Control+z');
  expect(await editor.saved()).toEqual(first);
});

test('shows the pivot while rotating, and on request to be moved', async ({ editor }) => {
  await editor.open();
  await editor.click([130, 315]);
  await expect(editor.handle('pivot')).toHaveCount(0);
  const held = async () =>
    expect(await editor.at(editor.handle('pivot'))).toEqual(
      (await editor.at([160, 330])).map((value) => expect.closeTo(value, 0)),
    );
  await editor.drag(editor.handle('rotate'), [160, 200], { held });
  await editor.press('Control+z');
  await editor.click(editor.handle('rotate'));
  await editor.drag(editor.handle('pivot'), [190, 345]);
  expect((await editor.shape('c'))['pivot']).toEqual({ x: expect.closeTo(0.75, 1), y: expect.closeTo(0.75, 1) });
});

test('locks against dragging, removing and selecting, each apart from the others', async ({ editor, page }) => {
  await editor.open();
  await editor.click([130, 115]);
  await page.getByLabel('No dragging').check();
  await editor.drag([130, 115], [130, 215]);
  await editor.press('ArrowDown', 'r');
  await editor.click([530, 115]);
  await page.getByLabel('No removing').check();
  await editor.drag([530, 115], [530, 215]);
  await editor.click([130, 315]);
  await page.getByLabel('No selecting').click();
  await editor.click([130, 315]);
  await editor.drag([50, 50], [700, 400]);
  await editor.expectSelected('a', 'ab', 'b');
  expect((await editor.saved()).shapes).toEqual([
    box('a', 100, 100, { locks: ['drag'] }),
    box('b', 500, 200, { locks: ['remove'] }),
    box('c', 100, 300, { locks: ['select'] }),
  ]);
  await editor.press('Control+a', 'Delete');
  await page.reload();
  await expect(page.locator('ed-shape')).toHaveText(['B', 'C']);
  await editor.button('Make everything selectable').click();
  await editor.expectSelected('c');
});

test('snaps to the grid and to neighbours, and can ban negative coordinates', async ({ editor, page }) => {
  await editor.open([box('a', 100, 100), box('b', 503, 207)], []);
  await editor.drag([130, 115], [163, 348]);
  expect(await editor.shape('a')).toMatchObject({ x: 130, y: 330 });
  await editor.drag([160, 345], [160, 225], { held: () => expect(page.locator('.guide')).toHaveCount(3) });
  expect(await editor.shape('a')).toMatchObject({ x: 130, y: 207 });
  await editor.drag([160, 222], [163, 225 + 20], { key: 'Alt' });
  expect(await editor.shape('a')).toMatchObject({ x: 133, y: 230 });
  await editor.press('Escape');
  await page.getByLabel('No negative coordinates').check();
  await editor.drag([163, 245], [-50, -50]);
  await editor.press('Shift+ArrowLeft');
  expect(await editor.shape('a')).toMatchObject({ x: 0, y: 0 });
});

test('resizes, rotates about a pivot, flips and restacks', async ({ editor, page }) => {
  await editor.open([box('a', 100, 100, { kind: 'slanted' }), box('b', 500, 100), box('c', 540, 120)], []);
  await editor.click([140, 115]);
  await editor.drag(editor.handle('se'), [300, 200]);
  expect(await editor.shape('a')).toMatchObject({ x: 100, y: 100, width: 200, height: 100 });
  await page.getByLabel('Keep the aspect ratio').check();
  await editor.drag([300, 150], [200, 150]);
  expect(await editor.shape('a')).toMatchObject({ x: 100, y: 125, width: 100, height: 50 });

  await editor.choose('Rotate about', 'Top right');
  await editor.drag(editor.handle('rotate'), [215, 0]);
  expect(await editor.shape('a')).toMatchObject({ angle: 90, x: 125, y: 50 });
  await editor.press('Control+z');
  await editor.menu([125, 160], 'Put the pivot here');
  await editor.drag(editor.handle('pivot'), [150, 150]);
  expect(await editor.shape('a')).not.toHaveProperty('pivot');
  const outline = editor.item('a').locator('polygon');
  await editor.press('Shift+H');
  await expect(outline).toHaveAttribute('points', '85,0 0,0 15,50 100,50');
  await editor.button('Flip vertically').click();
  await expect(outline).toHaveAttribute('points', '85,50 0,50 15,0 100,0');

  const order = async () => (await editor.saved()).shapes.map(({ id }) => id).join('');
  for (const [key, expected] of [
    ['Shift+]', 'bca'],
    ['[', 'bac'],
    ['Shift+[', 'abc'],
    [']', 'bac'],
  ]) {
    await editor.press(`Control+${key}`);
    expect(await order()).toBe(expected);
  }
  await editor.menu([520, 110], 'Bring to front');
  await editor.press('Escape');
  await editor.click([590, 145]);
  await editor.expectSelected('b');
});
