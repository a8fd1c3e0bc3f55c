import { box, type EditorPage, expect, link, type Spot, test } from './editor.fixture';

test.use({ hasTouch: true });

async function touchScreen(editor: EditorPage) {
  const session = await editor.page.context().newCDPSession(editor.page);
  const send = (type: 'touchStart' | 'touchMove' | 'touchEnd', spots: Spot[], timestamp?: number) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      timestamp,
      touchPoints: spots.map(([x, y], id) => ({ x, y, id })),
    });
  return {
    send,
    /** Stated times keep a slow machine from turning a swipe into a long press. */
    async swipe(...frames: Spot[][]) {
      const start = Date.now() / 1000;
      for (const [at, spots] of [...frames, []].entries()) {
        const more = spots.length > (frames[at - 1]?.length ?? 0);
        await send(more ? 'touchStart' : spots.length ? 'touchMove' : 'touchEnd', spots, start + at / 50);
      }
    },
  };
}

test('drags, pans, pinches from anywhere, and adds from the palette', async ({ editor, page }) => {
  await editor.open();
  const { swipe } = await touchScreen(editor);
  const [x, y] = await editor.at([130, 315]);
  await swipe([[x, y]], [[x + 50, y]], [[x + 100, y]]);
  expect((await editor.shape('c')).x).toBe(200);
  const start = await editor.view();
  await swipe([[700, 750]], [[730, 750]], [[760, 750]]);
  expect((await editor.view()).x).toBe(start.x + 60);

  const onShape = await editor.at([530, 115]);
  const apart = (gap: number): Spot[] => [onShape, [onShape[0], onShape[1] + gap]];
  await swipe([onShape], apart(100), apart(125), apart(150));
  expect((await editor.view()).scale).toBeCloseTo(1.5);
  expect(await editor.at([530, 115])).toEqual(onShape.map((value) => expect.closeTo(value, 0)));
  expect(await editor.shape('b')).toMatchObject({ x: 500, y: 100 });

  await editor.button('Add Process').tap();
  await editor.name('Tapped');
  await swipe([await editor.at(editor.button('Add Data'))], [[200, 700]], [[300, 800]]);
  await editor.name('Dragged');
  await expect(page.locator('ed-shape')).toHaveText(['A', 'B', 'C', 'Tapped', 'Dragged']);
});

test('opens the menu on a long press, and selects by dragging on from one', async ({ editor, page }) => {
  await editor.open([box('a', 100, 100), box('b', 500, 100), box('c', 100, 300)], [link('a', 'b')]);
  const { send } = await touchScreen(editor);
  await send('touchStart', [await editor.at([130, 315])]);
  await expect(page.getByRole('menu', { name: 'Shape' })).toBeVisible();
  await send('touchEnd', []);
  await page.getByRole('menuitem', { name: 'Delete' }).tap();
  await expect(editor.item('c')).toHaveCount(0);

  await send('touchStart', [await editor.at([50, 50])]);
  await expect(page.getByRole('menu', { name: 'Canvas' })).toBeVisible();
  await send('touchMove', [await editor.at([550, 150])]);
  await send('touchEnd', []);
  await editor.expectSelected('a', 'ab', 'b');
  await expect(page.getByRole('menu')).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, isMobile: true });

  test('leaves half the screen to the canvas, and keeps a new shape and the menu in view', async ({ editor, page }) => {
    await editor.open();
    expect((await editor.canvas.boundingBox())?.height).toBeGreaterThan(390);
    await editor.button('Add Decision').tap();
    await editor.name('Paid?');
    const { send } = await touchScreen(editor);
    await send('touchStart', [await editor.at(editor.canvas.getByText('Paid?'))]);
    await expect(page.getByRole('menu', { name: 'Shape' })).toBeInViewport({ ratio: 1 });
    await send('touchEnd', []);
    await page.getByRole('menuitem', { name: 'Pin' }).tap();
    expect((await editor.saved()).shapes[3]).toMatchObject({ text: 'Paid?', pinned: true });
  });
});
