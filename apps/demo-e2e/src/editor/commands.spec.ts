import { expectAccessible } from '../demo.fixture';
import { box, expect, test } from './editor.fixture';

test('runs commands from keys, tools, menus and buttons', async ({ editor, page }) => {
  await editor.open([box('a', 100, 100), box('b', 500, 100, { buttons: ['delete'] })]);
  const corners = async () => (await editor.saved()).shapes.map(({ x, y }) => `${x},${y}`);
  await editor.click([110, 110]);
  await editor.press('ArrowRight', 'Shift+ArrowDown', 'Control+c', 'Control+v', 'Control+d');
  expect(await corners()).toEqual(['101,105', '500,100', '121,125', '141,145']);
  await editor.press('Control+x');
  await editor.menu([300, 300], 'Paste');
  await page.getByRole('group', { name: 'Actions' }).getByRole('button', { name: 'Duplicate' }).click();
  expect((await corners()).slice(3)).toEqual(['300,300', '320,320']);
  const { x, y } = (await editor.course('ab'))[70];
  await editor.menu([x, y], 'Delete');
  await editor.item('b').getByRole('button', { name: 'Delete' }).click();
  expect([(await corners()).length, (await editor.saved()).lines]).toEqual([4, []]);

  await editor.press('l');
  await editor.drag([500, 200], [600, 300]);
  await editor.drag([520, 220], [540, 220]);
  expect(await editor.line()).toMatchObject({
    source: { x: 520, y: 200 },
    target: { x: 620, y: 300 },
    style: { targetCap: 'none' },
  });
  await editor.button('Text tool').click();
  await editor.click([600, 50]);
  await expect(editor.field()).toHaveValue('Text');
  await editor.press('Escape', 'Shift+F10');
  await expect(page.getByRole('menu', { name: 'Shape' })).toBeVisible();
  await expectAccessible(page);
  await editor.press('Escape');
  await expect(editor.canvas).toBeFocused();

  await editor.press('?');
  await expect(page.getByRole('dialog')).toContainText(/Duplicate\s*Ctrl\+D/);
  await expectAccessible(page);
});

test('pans, zooms, fits and follows the minimap', async ({ editor, page }) => {
  await editor.open();
  const start = await editor.view();
  await editor.click([400, 300]);
  await editor.drag([400, 300], [450, 300], { key: 'Space' });
  await page.mouse.wheel(0, 40);
  await expect.poll(() => editor.view()).toEqual({ x: start.x + 50, y: start.y - 40, scale: 1 });
  await editor.press('+');
  expect((await editor.view()).scale).toBe(1.25);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect.poll(async () => (await editor.view()).scale).toBeGreaterThan(1.3);
  await editor.press('0');
  expect(await editor.view()).toEqual(start);
  const [x, y] = await editor.at(page.locator('ng-diagram-minimap'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 20, y, { steps: 3 });
  await page.mouse.up();
  expect((await editor.view()).x).toBeLessThan(start.x - 20);
});

test('pans by Space after a click on the toolbar, and zooms by the wheel on request', async ({ editor, page }) => {
  await editor.open();
  await editor.button('Pointer tool').click();
  const start = await editor.view();
  await editor.drag([400, 300], [450, 300], { key: 'Space' });
  expect(await editor.view()).toEqual({ ...start, x: start.x + 50 });

  await page.getByLabel('The wheel zooms').check();
  const spot = await editor.at([400, 300]);
  await page.mouse.move(...spot);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await editor.view()).scale).toBeGreaterThan(1.2);
  expect(await editor.at([400, 300])).toEqual(spot.map((value) => expect.closeTo(value, 0)));
});

test('shows scrollbars for what is out of view', async ({ editor, page }) => {
  await editor.open([box('a', 0, 0), box('far', 3000, 0)], []);
  await expect(page.locator('ed-scrollbars .thumb')).toHaveCount(0);
  await editor.press('1');
  const thumb = page.locator('ed-scrollbars .x .thumb');
  await expect(page.locator('ed-scrollbars .thumb')).toHaveCount(1);
  const [x, y] = await editor.at(thumb);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 100, y, { steps: 2 });
  expect((await editor.at(thumb))[0]).toBeCloseTo(x + 100, 0);
  await page.mouse.move(x + 700, y);
  await page.mouse.up();
  await expect(editor.item('far')).toBeInViewport();
  await page.mouse.click(20, y);
  await editor.settled();
  await page.mouse.click(20, y);
  await expect(editor.item('a')).toBeInViewport();
});

test('scrolls at the border under a rubber band and a shape from the palette', async ({ editor, page }) => {
  await editor.open([box('a', 100, 100), box('b', 100, 600)], []);
  await page.mouse.move(600, 400);
  await page.mouse.wheel(0, -300);
  await expect(editor.item('b')).not.toBeInViewport();
  const held = (until: () => Promise<unknown>) => async () => {
    await page.mouse.move(700, 895);
    await until();
    await page.mouse.move(700, 800);
  };
  await editor.drag([50, 50], [150, 200], {
    held: held(() =>
      editor
        .expectSelected('a', 'b')
        .then(() => expect.poll(async () => (await editor.at([0, 600]))[1]).toBeLessThan(750)),
    ),
  });
  await editor.expectSelected('a', 'b');

  const { y } = await editor.view();
  const scrolled = () => expect.poll(async () => (await editor.view()).y).toBeLessThan(y - 100);
  await editor.drag(editor.button('Add Step'), [400, 500], { held: held(scrolled) });
  await editor.name('Far down');
  expect((await editor.saved()).shapes[2].y).toBeGreaterThan(800 - y);
});
