import { expect, expectAccessible, test } from './demo.fixture';
import { PlaygroundPage, type Places } from './playground.fixture';

test.use({ reducedMotion: 'reduce' });

function spanOf(places: Places, axis: 'x' | 'y'): number {
  const all = Object.values(places).map((place) => place[axis]);
  return Math.max(...all) - Math.min(...all);
}

test('a node gets a shape, a caption, a layer and another lane', async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  await app.choose('Sample', 'Swimlanes');
  await app.node('Proofread').click();
  await app.choose('Shape', 'ellipse');
  await page.getByRole('textbox', { name: 'Caption' }).fill('Twice over');
  await app.press('Enter');
  await expect(app.pane()).toContainText('Twice over');
  await expectAccessible(page);

  await app.choose('Inside', 'Author');
  const moved = await app.places();
  expect(moved['Proofread'].y).toBeGreaterThan(moved['Author'].y);
  expect(moved['Proofread'].y).toBeLessThan(moved['Editor'].y);

  await app.node('Revise').click();
  await page.getByRole('combobox', { name: /^Layer/ }).selectOption('last');
  await app.settled();
  const places = await app.places();
  expect(places['Revise'].x).toBeGreaterThan(places['Print'].x);
});

test('a mind map has two sides until its children are put in a row', async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  const leftOfRoot = async () => {
    const places = await app.places();
    return Object.values(places).filter(({ x }) => x < places['A garden'].x).length;
  };
  await app.choose('Sample', 'Mind map');
  expect(await leftOfRoot()).toBeGreaterThan(5);
  await app.node('A garden').click();
  await app.choose('Children', 'row');
  expect(await leftOfRoot()).toBe(0);
});

test('an edge is made longer, and gets a text at its end', async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  await app.choose('Sample', 'Constraints');
  await app.node('Audit').click();
  await app.press('e');
  const before = await app.places();
  await page.getByLabel('Least length').fill('3');
  await app.press('Enter');
  const after = await app.places();
  expect(after['Audit'].y - after['Build'].y).toBeGreaterThan(before['Audit'].y - before['Build'].y + 30);
  await page.getByLabel('Text at the target').fill('weekly');
  await app.press('Enter');
  await expect(app.pane()).toContainText('weekly');
});

test('a long flow wraps to the aspect ratio', async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  await app.choose('Sample', 'A long flow, wrapped');
  const wrapped = await app.places();
  await app.choose('Aspect ratio', 'any');
  expect(spanOf(await app.places(), 'x')).toBeGreaterThan(2 * spanOf(wrapped, 'x'));
});
