import type { Locator, Page } from '@playwright/test';
import { expect } from './demo.fixture';

export type Places = Record<string, { x: number; y: number }>;

/** The playground as a user sees it. */
export class PlaygroundPage {
  constructor(readonly page: Page) {}

  static async open(page: Page): Promise<PlaygroundPage> {
    await page.goto('/playground');
    const playground = new PlaygroundPage(page);
    await playground.settled();
    return playground;
  }

  pane(index = 0): Locator {
    return this.page.locator('app-pane').nth(index);
  }

  node(id: string): Locator {
    return this.pane().locator(`[data-node-id="${id}"] > app-node-shape`);
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Opens a menu of the toolbar, and gives one of its items. */
  async menuItem(menu: string, name: string): Promise<Locator> {
    await this.button(menu).click();
    return this.page.getByRole('menuitem', { name });
  }

  async choose(label: string, option: string): Promise<void> {
    await this.page.getByRole('combobox', { name: label }).selectOption(option);
    await this.settled();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settled();
    }
  }

  /** Waits until nothing has been laid out or animated for a few frames. */
  async settled(): Promise<void> {
    await this.page.evaluate(async () => {
      for (let calm = 0; calm < 4;) {
        await new Promise(requestAnimationFrame);
        const busy = document.querySelector('[data-status=running], [data-moving=true]');
        calm = busy || !document.querySelector('app-pane') ? 0 : calm + 1;
      }
    });
  }

  /** Each node's top left corner, in the layout's coordinates. */
  async places(index = 0): Promise<Places> {
    const entries = await this.pane(index)
      .locator('[data-node-id]')
      .evaluateAll((nodes) =>
        nodes.map((node) => {
          const [x, y] = (node as HTMLElement).style.transform.slice('translate('.length).split(',').map(parseFloat);
          return [node.getAttribute('data-node-id'), { x, y }];
        }),
      );
    return Object.fromEntries(entries);
  }

  /** Presses near the top left of a leaf, or of a group's title, and moves. The button stays down. */
  async pull(id: string, dx: number, dy: number): Promise<void> {
    const { x, y } = (await this.pane().locator(`[data-body-of="${id}"]`).boundingBox())!;
    await this.page.mouse.move(x + 8, y + 8);
    await this.page.mouse.down();
    await this.page.mouse.move(x + 8 + dx, y + 8 + dy, { steps: 4 });
  }

  async expectMethod(method: string): Promise<void> {
    await this.settled();
    await expect(this.pane().locator('app-pane-header code')).toHaveText(`${method}()`);
  }
}
