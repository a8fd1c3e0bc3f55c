import { expect, expectAccessible, test } from './demo.fixture';
import { PlaygroundPage } from './playground.fixture';

test('a node is added with an animation, renamed, connected and removed, and undo brings back the picture', async ({
  page,
}) => {
  const app = await PlaygroundPage.open(page);
  const before = await app.places();
  const edges = page.locator('[data-edge-id]');
  await app.node('Pack').click();
  const fadedIn = page.waitForFunction(() => document.querySelector('[data-node-id="New 1"][style*=opacity]'));
  await app.button('Add node').click();
  await fadedIn;
  await app.expectMethod('updateLayout');
  const added = await app.places();
  expect(added['New 1'].y).toBeGreaterThan(added['Pack'].y);

  await page.getByRole('textbox', { name: 'Label' }).fill('<b>Wrap</b>');
  await app.press('Enter');
  await expect(app.node('New 1')).toHaveText('<b>Wrap</b>');
  await app.button('Connect').click();
  await app.node('Delivered').click();
  await expect(edges).toHaveCount(17);
  await expectAccessible(page);
  await app.button('Remove').click();
  await expect(edges).toHaveCount(15);

  for (let step = 0; step < 4; step++) await app.button('Undo').click();
  await app.settled();
  expect(await app.places()).toEqual(before);
  await app.button('Redo').click();
  await app.settled();
  expect(await app.places()).toEqual(added);
});

test.describe('without animation', () => {
  test.use({ reducedMotion: 'reduce' });

  test('a dragged node is pinned where it is dropped, on every engine, until it is freed', async ({ page }) => {
    const app = await PlaygroundPage.open(page);
    const before = await app.places();
    await app.pull('Ship', 100, 0);
    await app.press('Escape');
    await page.mouse.up();
    expect(await app.places()).toEqual(before);

    const from = (await app.node('Ship').locator('.box').boundingBox())!;
    await app.pull('Ship', 260, -30);
    await page.mouse.up();
    await app.expectMethod('updateLayout');
    const to = (await app.node('Ship').locator('.box').boundingBox())!;
    expect(Math.hypot(to.x - from.x - 260, to.y - from.y + 30)).toBeLessThan(2);

    const { Ship: pin } = await app.places();
    for (const engine of ['dagre', 'd3', 'Native']) {
      await app.button(engine).click();
      await app.expectMethod('layout');
      expect((await app.places())['Ship']).toEqual(pin);
    }
    await app.button('Pin y').click();
    await app.button('Right').click();
    await app.settled();
    expect((await app.places())['Ship'].x).toBe(pin.x);
    await app.button('Unpin all').click();
    await app.button('Lay out anew').click();
    await app.expectMethod('layout');
    await expect(page.locator('.pinned')).toHaveCount(0);
    expect((await app.places())['Ship']).not.toEqual(pin);
  });

  test('a group is dragged by its title and removed with its members', async ({ page }) => {
    const app = await PlaygroundPage.open(page);
    await app.choose('Sample', 'Groups');
    await expect(app.pane().getByText('Clients')).toBeVisible();
    const before = await app.places();
    await app.pull('Clients', 250, 0);
    await page.mouse.up();
    await app.settled();
    const after = await app.places();
    expect(after['Web app'].x - before['Web app'].x).toBeGreaterThan(150);
    await app.press('Escape');
    await app
      .node('Clients')
      .locator('.box')
      .click({ position: { x: 5, y: 38 } });
    await app.press('Delete');
    await expect(app.node('Web app')).toHaveCount(0);
    await app.button('Reset the sample').click();
    await app.settled();
    expect(await app.places()).toEqual(before);
  });

  test('the other nodes can be told to stay, or one can be anchored', async ({ page }) => {
    const app = await PlaygroundPage.open(page);
    await app.choose('Sample', 'Tree');
    await app.node('Organ').click();
    await app.button('Anchor').click();
    const { Organ } = await app.places();
    await app.node('Brass').click();
    await app.press('a');
    const { Cello, ...others } = await app.places();
    expect(others['Organ']).toEqual(Organ);

    await app.choose('After an edit', 'keep-still');
    await app.node('Wind').click();
    await app.press('a');
    await app.expectMethod('addNodesToLayout');
    expect(await app.places()).toMatchObject({ Cello, ...others });
    await app.node('Cello').click();
    await app.press('Delete');
    await app.expectMethod('removeNodesFromLayout');
    await app.node('Harp').click();
    await app.press('p');
    await app.expectMethod('recalculateLayout');
    expect(await app.places()).toMatchObject(others);
  });

  test('the keyboard alone selects, moves, connects, renames and removes', async ({ page }) => {
    const app = await PlaygroundPage.open(page);
    const selected = page.locator('app-node-shape.selected');
    const edges = page.locator('[data-edge-id]');
    await page.getByRole('application').focus();
    await app.press('Enter', ...Array<string>(8).fill('ArrowUp'));
    await expect(selected).toHaveText('Order placed');
    const { x, y } = (await app.places())['Order placed'];
    await app.press('Shift+ArrowUp', 'Shift+ArrowUp');
    expect((await app.places())['Order placed']).toEqual({ x, y: y - 40 });

    await app.press('c', 'ArrowDown', 'Enter');
    await expect(edges).toHaveCount(16);
    await app.press('e', 'F2');
    await page.keyboard.type('a cap');
    await app.press('Enter');
    await expect(app.pane().getByText('a cap')).toBeVisible();
    await app.press('Delete');
    await expect(edges).toHaveCount(15);
    await app.press('Control+z');
    await expect(edges).toHaveCount(16);

    const zoom = page.getByRole('group', { name: 'Zoom' });
    await app.press('0');
    const fitted = await zoom.innerText();
    await app.press('+');
    expect(parseInt(await zoom.innerText())).toBeGreaterThan(parseInt(fitted));
    await app.button('Keys').press('Enter');
    await expect(page.getByRole('dialog')).toContainText('Pin or unpin');
  });
});

test.describe('on a phone', () => {
  test.use({ reducedMotion: 'reduce', viewport: { width: 390, height: 780 }, hasTouch: true });

  test('a finger drags a node', async ({ page, context }) => {
    const app = await PlaygroundPage.open(page);
    const from = (await app.node('Ship').boundingBox())!;
    const touch = await context.newCDPSession(page);
    const at = (dx: number) => [{ x: from.x + from.width / 2 + dx, y: from.y + from.height / 2 }];
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    for (const dx of [30, 60]) await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(dx) });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(app.node('Ship')).toHaveClass(/pinned/);
    await expectAccessible(page);
  });
});
