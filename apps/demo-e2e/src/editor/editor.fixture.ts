import type { Locator, Page } from '@playwright/test';
import { test as base, expect } from '../demo.fixture';

export { expect };
export type Spot = [x: number, y: number];
type Item = { id: string } & Record<string, unknown>;
export interface Saved {
  shapes: (Item & { x: number; y: number; width: number; height: number })[];
  lines: (Item & { bends?: { x: number; y: number }[] })[];
}

const KEY = 'ngx-autolayout.editor';

export const box = (id: string, x: number, y: number, more = {}) => ({
  ...{ id, kind: 'box', text: id.toUpperCase(), x, y, width: 120, height: 60 },
  ...more,
});
export const link = (from: string, to: string, more = {}) => ({
  ...{ id: from + to, source: { shapeId: from }, target: { shapeId: to } },
  ...more,
});
export const fileOf = (shapes: object[], lines: object[] = []) => ({
  format: 'ngx-autolayout-diagram',
  version: 1,
  shapes,
  lines,
});

/** Drives the editor page in the diagram's own coordinates. */
export class EditorPage {
  readonly canvas: Locator;

  constructor(readonly page: Page) {
    this.canvas = page.locator('ng-diagram');
  }

  /** By default `a` (100, 100) leads to `b` (500, 100), and `c` (100, 300) stands alone. All are 120 by 60. */
  async open(
    shapes: object[] = [box('a', 100, 100), box('b', 500, 100), box('c', 100, 300)],
    lines: object[] = [link('a', 'b')],
  ) {
    const stored = JSON.stringify({ version: 1, data: { diagram: fileOf(shapes, lines), options: {} } });
    await this.page.addInitScript(
      ([key, value]) => localStorage.getItem(key) ?? localStorage.setItem(key, value),
      [KEY, stored],
    );
    await this.page.goto('/editor');
    await this.settled();
  }

  /** Waits until what has been done so far is laid out, routed and drawn. */
  async settled() {
    const frames = () =>
      this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await frames();
    await expect(this.page.locator('ed-canvas')).toHaveAttribute('aria-busy', 'false');
  }

  /** The diagram as the page stores it. */
  async saved(): Promise<Saved> {
    await this.settled();
    return this.page.evaluate((key) => {
      document.dispatchEvent(new Event('visibilitychange'));
      const { shapes, lines } = JSON.parse(localStorage.getItem(key) ?? '').data.diagram;
      return { shapes, lines };
    }, KEY);
  }

  async shape(id: string) {
    return (await this.saved()).shapes.filter((shape) => shape.id === id)[0];
  }

  async line(index = -1) {
    return (await this.saved()).lines.slice(index)[0];
  }

  item = (id: string) => this.page.locator(`[data-item="${id}"]`);
  button = (name: string) => this.page.getByRole('button', { name, exact: true }).first();
  field = () => this.canvas.getByRole('textbox');
  choose = (name: string, label: string) => this.page.getByRole('combobox', { name }).selectOption({ label });

  async view() {
    await this.settled();
    return this.page.locator('ng-diagram-canvas').evaluate((element) => {
      const { x, y } = element.getBoundingClientRect();
      return { x, y, scale: new DOMMatrix(getComputedStyle(element).transform).a };
    });
  }

  /** A place on the screen: that of a point in the diagram, or the middle of an element. */
  async at(place: Spot | Locator): Promise<Spot> {
    const { x, y, scale } = await this.view();
    if (Array.isArray(place)) return [x + place[0] * scale, y + place[1] * scale];
    const found = await place.boundingBox();
    if (!found) throw new Error(`${place} is not shown.`);
    return [found.x + found.width / 2, found.y + found.height / 2];
  }

  handle = (name: string) => this.page.locator(`[data-handle^="${name}"] .mark`);

  async click(place: Spot | Locator, { key = '', clickCount = 1 } = {}) {
    const at = await this.at(place);
    if (key) await this.page.keyboard.down(key);
    await this.page.mouse.click(...at, { clickCount });
    if (key) await this.page.keyboard.up(key);
  }

  /** `held` runs while the button is still down. */
  async drag(from: Spot | Locator, to: Spot, { key = '', held = async (): Promise<unknown> => undefined } = {}) {
    const [start, end] = [await this.at(from), await this.at(to)];
    await this.page.mouse.move(...start);
    await this.settled();
    if (key) await this.page.keyboard.down(key);
    await this.page.mouse.down();
    await this.page.mouse.move(...end, { steps: 3 });
    await held();
    await this.page.mouse.up();
    if (key) await this.page.keyboard.up(key);
  }

  /** Types into the text that is open, and accepts it. */
  async name(text: string) {
    await expect(this.field()).toBeFocused();
    await this.page.keyboard.type(`${text}\n`);
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async menu(place: Spot, name: string) {
    await this.page.mouse.click(...(await this.at(place)), { button: 'right' });
    await this.page.getByRole('menuitem', { name, exact: true }).click();
  }

  async expectSelected(...ids: string[]) {
    const selected = () =>
      this.page.locator('[data-item].selected').evaluateAll((all) => all.map((each) => each.getAttribute('data-item')));
    await expect.poll(async () => (await selected()).sort()).toEqual(ids);
  }

  /** Points along a line as it is drawn. */
  async course(id: string): Promise<{ x: number; y: number }[]> {
    await this.settled();
    return this.item(id)
      .locator('.line')
      .evaluate((path: SVGPathElement) =>
        Array.from({ length: 101 }, (_, at) => {
          const { x, y } = path.getPointAtLength((path.getTotalLength() * at) / 100);
          return { x, y };
        }),
      );
  }
}

export const test = base.extend<{ editor: EditorPage }>({ editor: ({ page }, use) => use(new EditorPage(page)) });
