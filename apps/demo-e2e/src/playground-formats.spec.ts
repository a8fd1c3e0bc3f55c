import { chooseFile, downloadedText, dropFile, expect, expectAccessible, messages, test } from './demo.fixture';
import { PlaygroundPage } from './playground.fixture';

test.use({ reducedMotion: 'reduce' });

test("BPMN is laid out, compared with its author's drawing, and exported with new coordinates", async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  await app.choose('Sample', 'BPMN process');
  await expect(app.node('inspect')).toContainText('Inspect');
  await app.settled();
  const laidOut = await app.places();

  await app.button('As drawn').click();
  await page.reload();
  await expect(app.pane()).toContainText('As its author drew it');
  await app.settled();
  expect((await app.places())['inspect']).toEqual({ x: 170, y: 270 });
  await expectAccessible(page);

  const xml = await downloadedText(await app.menuItem('Export', 'BPMN'));
  expect(xml).toContain('<!-- A made-up process. -->');
  await chooseFile(await app.menuItem('Open', 'Open a file'), 'again.bpmn', xml);
  await expect(app.button('Laid out')).toHaveAttribute('aria-pressed', 'true');
  await app.button('As drawn').click();
  await app.settled();
  const { x, y } = (await app.places())['inspect'];
  expect(Math.hypot(x - laidOut['inspect'].x, y - laidOut['inspect'].y)).toBeLessThan(0.1);
});

test('DOT says what is left out, and one that is too large is refused', async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  const dot = 'digraph { a [label=<<b>Caf&eacute;</b> bar> color=red]; b [shape=polygon sides=4 skew=.4]; a -> b }';
  await dropFile(app.pane(), 'small.dot', dot);
  await expect(app.node('a')).toHaveText('Café bar');
  await expect(messages(page)).toContainText('Attributes left out: color, sides, skew.');

  const side = (prefix: string) => `{${Array.from({ length: 1000 }, (_, index) => prefix + index).join(' ')}}`;
  await dropFile(app.pane(), 'large.dot', `digraph { ${side('a')} -> ${side('b')} }`);
  await expect(messages(page)).toContainText('at least 1,000,000 edges');
  await expect(app.node('a')).toBeVisible();
});

test('the JSON of ELK, graphlib and ngx-graph opens with its groups', async ({ page }) => {
  const app = await PlaygroundPage.open(page);
  const files = {
    elk: {
      id: 'root',
      children: [{ id: 'g', children: [{ id: 'elk' }] }, { id: 'b' }],
      edges: [{ id: 'e', sources: ['elk'], targets: ['b'] }],
    },
    graphlib: { nodes: [{ v: 'g' }, { v: 'graphlib', parent: 'g' }, { v: 'b' }], edges: [{ v: 'graphlib', w: 'b' }] },
    ngx: {
      nodes: [{ id: 'ngx' }, { id: 'b' }],
      links: [{ source: 'ngx', target: 'b' }],
      clusters: [{ id: 'g', childNodeIds: ['ngx'] }],
    },
  };
  for (const [id, json] of Object.entries(files)) {
    await dropFile(app.pane(), `${id}.json`, JSON.stringify(json));
    await expect(app.node(id)).toBeVisible();
    await expect(app.node('g')).toHaveClass(/group/);
    await expect(page.getByText('3 nodes, 1 edge')).toBeVisible();
  }
});
