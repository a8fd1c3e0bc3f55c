import { expectAccessible, messages } from '../demo.fixture';
import { box, expect, link, test } from './editor.fixture';

test('draws from ports, with validation, loops, parallels and free ends, and reconnects', async ({ editor, page }) => {
  const ports = [{ id: 'out', x: 0.25, y: 0, only: 'out' }];
  await editor.open([
    box('a', 100, 100),
    box('b', 500, 100),
    box('c', 100, 300, { ports }),
    box('t', 500, 300, { kind: 'text' }),
  ]);
  await editor.drag([130, 300], [160, 160]);
  expect(await editor.line()).toMatchObject({
    source: { shapeId: 'c', port: 'out' },
    target: { shapeId: 'a', port: 'bottom' },
  });
  await editor.press('Delete');
  await editor.drag([160, 160], [130, 300]);
  await expect(messages(page)).toContainText('Lines can only start at that port.');
  await editor.drag([160, 160], [530, 320]);
  await expect(messages(page)).toContainText('Plain text cannot be connected.');
  expect((await editor.saved()).lines).toHaveLength(1);

  await editor.drag([620, 130], [560, 100]);
  const loop = await editor.line();
  expect(loop).toMatchObject({ source: { shapeId: 'b' }, target: { shapeId: 'b' } });
  expect((await editor.course(loop.id))[50].y).toBeLessThan(100);
  await editor.press('c');
  await editor.drag([130, 115], [530, 115]);
  const [one, other] = [await editor.course('ab'), await editor.course((await editor.line()).id)];
  expect(Math.abs(one[50].y - other[50].y)).toBeGreaterThan(4);

  await editor.drag(editor.handle('target'), [400, 250]);
  expect((await editor.line())['target']).toEqual({ x: 400, y: 250 });
  await editor.drag(editor.handle('source'), [190, 340]);
  expect((await editor.line())['source']).toEqual({ shapeId: 'c' });
  await editor.menu([190, 355], 'Add a port here');
  expect((await editor.shape('c'))['ports']).toMatchObject([{ id: 'out' }, { x: expect.closeTo(0.75, 1), y: 1 }]);
});

test('adds, moves and removes segments, bends and control points', async ({ editor }) => {
  await editor.open();
  const bends = async () => (await editor.line()).bends?.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`);
  await editor.click([300, 130]);
  await editor.drag(editor.handle('segment'), [360, 220]);
  expect(await bends()).toEqual(['240,130', '240,220', '480,220', '480,130']);
  await editor.drag([420, 220], [420, 260]);
  expect(await bends()).toEqual(['240,130', '240,220', '360,220', '360,260', '480,260', '480,130']);
  await editor.click([420, 260], { clickCount: 2 });
  expect(Math.max(...(await editor.course('ab')).map(({ y }) => y))).toBeCloseTo(220);

  await editor.choose('Routing', 'Polyline');
  await editor.drag(editor.handle('add'), [360, 30]);
  await editor.drag(editor.handle('bend'), [400, 250]);
  expect(await bends()).toEqual(['400,250']);
  await editor.click(editor.handle('bend'), { clickCount: 2 });
  expect(await bends()).toBeUndefined();

  await editor.choose('Routing', 'Bezier');
  await editor.drag(editor.handle('control').first(), [300, 30]);
  expect((await bends())?.[0]).toBe('300,30');
  await editor.drag(editor.handle('add'), [360, 250]);
  expect([(await bends())?.length, (await bends())?.[2]]).toEqual([5, '360,250']);
  await editor.click(editor.handle('bend'), { clickCount: 2 });
  expect(await bends()).toHaveLength(2);
});

test('styles lines by default and one by one, places labels, and locks', async ({ editor, page }) => {
  await editor.open(undefined, [link('a', 'b', { text: 'Yes' }), link('a', 'c')]);
  const [path, label] = [editor.item('ab').locator('.line'), editor.item('ab').getByText('Yes')];
  await editor.choose('Width', '4');
  await editor.click([260, 130]);
  await editor.choose('Dash', 'Dashed');
  await editor.button('Red').click();
  await expect(path).toHaveCSS('stroke', 'rgb(220, 79, 87)');
  await expect(path).toHaveAttribute('stroke-dasharray', '16 12');
  await expect(editor.item('ac').locator('.line')).toHaveCSS('stroke-width', '4px');
  await expect(editor.item('ac').locator('.line')).toHaveCSS('stroke-dasharray', 'none');
  for (const [start, end] of [
    ['Circle', 'Square'],
    ['Open arrow', 'None'],
  ]) {
    await editor.choose('Start cap', start);
    await editor.choose('End cap', end);
    await expect(editor.item('ab').locator('.cap')).toContainClass(
      [start, end].map((cap) => cap.toLowerCase().replace(' ', '-')),
    );
  }

  const [, level] = await editor.at([0, 130]);
  expect((await editor.at(label))[1]).toBeCloseTo(level, -0.5);
  await editor.choose('Label side', 'Left');
  expect((await editor.at(label))[1]).toBeLessThan(level - 10);
  await editor.drag(label, [290, 110]);
  expect((await editor.line(0))['labelAt']).toBe(0.25);
  await expectAccessible(page);

  await editor.press('k');
  const locked = await editor.line(0);
  await editor.press('Delete', 'Control+b', 'F2');
  await editor.click(label, { clickCount: 2 });
  await expect(page.locator('[data-handle=target], textarea')).toHaveCount(0);
  expect(await editor.line(0)).toEqual({ ...locked, locked: true });
});

test('adds and removes a bend by Ctrl+Shift+click, whatever the routing', async ({ editor, page }) => {
  await editor.open();
  const toggle = async () => {
    await page.keyboard.down('Control');
    await editor.click([300, 130], { key: 'Shift' });
    await page.keyboard.up('Control');
    return (await editor.line()).bends ?? [];
  };
  for (const routing of ['Orthogonal', 'Polyline', 'Bezier']) {
    await editor.choose('Routing', routing);
    const added = await toggle();
    expect(added).toContainEqual({ x: expect.closeTo(300, -1.2), y: expect.closeTo(130, 0) });
    expect((await toggle()).length).toBeLessThan(added.length);
    expect(Math.max(...(await editor.course('ab')).map(({ y }) => Math.abs(y - 130)))).toBeLessThan(1);
  }
});

test('draws lines point by point and freeform', async ({ editor, page }) => {
  await editor.open();
  await editor.button('Multi-point line tool').click();
  await editor.click([300, 250]);
  await editor.click([400, 350]);
  await editor.click([420, 420]);
  await editor.press('Backspace');
  await editor.click([500, 250]);
  await editor.click([600, 350], { clickCount: 2 });
  const bends = [
    { x: 400, y: 350 },
    { x: 500, y: 250 },
  ];
  expect(await editor.line()).toMatchObject({ source: { x: 300, y: 250 }, bends, target: { x: 600, y: 350 } });
  await editor.press('m');
  await editor.click([300, 400]);
  await editor.click([400, 400]);
  await editor.press('Escape', 'd');
  await expect(page.locator('[data-item], textarea')).toHaveCount(5);

  const wave = (x: number) => 480 + 40 * Math.sin((x - 100) / 40);
  const { x: left, y: top } = await editor.view();
  await page.mouse.move(left + 100, top + wave(100));
  await page.mouse.down();
  for (let x = 110; x <= 400; x += 10) await page.mouse.move(left + x, top + wave(x));
  await page.mouse.up();
  const { id, style } = await editor.line();
  const course = await editor.course(id);
  expect([style, course[100].x]).toMatchObject([{ routing: 'bezier' }, expect.closeTo(400, -0.5)]);
  expect(Math.max(...course.map(({ x, y }) => Math.abs(y - wave(x))))).toBeLessThan(6);
});

test("sets a line's opacity and cap colour, and its label's colour and font", async ({ editor, page }) => {
  await editor.open(undefined, [link('a', 'b', { text: 'Yes' })]);
  await editor.click([260, 130]);
  await editor.choose('Opacity', '50%');
  await editor.choose('Cap colour', 'Red');
  await editor.choose('Font', 'Serif');
  await editor.choose('Size', '20');
  await page.getByRole('group', { name: 'Text colour' }).getByRole('button', { name: 'Blue' }).click();
  await page.reload();
  const [line, label] = [editor.item('ab'), editor.item('ab').getByText('Yes')];
  await expect(line.locator('g')).toHaveCSS('opacity', '0.5');
  await expect(line.locator('.cap.arrow')).toHaveCSS('fill', 'rgb(220, 79, 87)');
  await expect(line.locator('.line')).not.toHaveCSS('stroke', 'rgb(220, 79, 87)');
  await expect(label).toHaveCSS('color', 'rgb(84, 112, 230)');
  await expect(label).toHaveCSS('font', /20px.*Georgia/);
});
