import type { Locator, Page } from '@playwright/test';
import { chooseFile, expect } from './demo.fixture';

/** The card whose label starts with this name. */
export function card(page: Page, name: string): Locator {
  return page.locator(`[data-node-id] [role=treeitem][aria-label^="${name}"]`);
}

export function button(page: Page, name: string): Locator {
  return page.getByRole('button', { name, exact: true });
}

export async function boxOf(locator: Locator): Promise<{ x: number; y: number; width: number; height: number }> {
  return (await locator.boundingBox())!;
}

export async function openCsv(page: Page, name: string, content: string | Buffer): Promise<void> {
  await chooseFile(button(page, 'Open'), name, content);
}

export async function openSample(page: Page, name: string): Promise<void> {
  await button(page, 'Sample').click();
  await page.getByRole('menuitem', { name }).click();
  await settled(page);
}

/** The size of a name's letters on the screen, in pixels. */
export function nameSize(page: Page, name: string): Promise<number> {
  return card(page, name)
    .first()
    .evaluate((element: HTMLElement) => {
      const zoom = element.getBoundingClientRect().width / element.offsetWidth;
      return zoom * parseFloat(getComputedStyle(element.querySelector('.name')!).fontSize);
    });
}

/** Waits until the canvas has been at rest for several frames, since an edit takes a few to reach it. */
export async function settled(page: Page): Promise<void> {
  await page.locator('app-chart-canvas').evaluate(async (canvas) => {
    for (let calm = 0; calm < 4;) {
      await new Promise(requestAnimationFrame);
      calm = canvas.ariaBusy === 'false' && !canvas.getAnimations({ subtree: true }).length ? calm + 1 : 0;
    }
  });
}

/** Checks, on the screen, that no cards overlap and that each line joins two of them. */
export async function expectTidy(page: Page): Promise<void> {
  await settled(page);
  const faults = await page.evaluate(() => {
    const nodes = document.querySelectorAll<HTMLElement>('[data-node-id]');
    const boxes = new Map(Array.from(nodes, (node) => [node.dataset['nodeId']!, node.getBoundingClientRect()]));
    const found: string[] = [];
    for (const [id, a] of boxes) {
      for (const [other, b] of boxes) {
        if (id < other && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) {
          found.push(`${id} overlaps ${other}`);
        }
      }
    }
    for (const edge of document.querySelectorAll<HTMLElement>('[data-edge-id]')) {
      const path = edge.querySelector('path')!;
      edge.dataset['edgeId']!.split('.').forEach((id, end) => {
        const point = DOMPoint.fromPoint(path.getPointAtLength(end * path.getTotalLength()));
        const { x, y } = point.matrixTransform(path.getScreenCTM()!);
        const { left, right, top, bottom } = boxes.get(id)!;
        if (Math.abs(Math.max(left - x, x - right, top - y, y - bottom)) > 1.5) found.push(`a line is off ${id}`);
      });
    }
    return found;
  });
  expect(faults).toEqual([]);
}

/** The first names of a person's reports, as the lines show them, row by row and from the left. */
export async function reportsOf(page: Page, name: string): Promise<string[]> {
  await settled(page);
  return card(page, name).evaluate((manager) => {
    const id = manager.closest<HTMLElement>('[data-node-id]')!.dataset['nodeId'];
    return Array.from(document.querySelectorAll<HTMLElement>(`[data-edge-id^="${id}."]`))
      .map(({ dataset }) =>
        document.querySelector(`[data-node-id="${dataset['edgeId']!.split('.')[1]}"] [role=treeitem]`)!,
      )
      .map((report) => ({ box: report.getBoundingClientRect(), label: report.ariaLabel! }))
      .sort((a, b) => Math.round(a.box.y - b.box.y) || a.box.x - b.box.x)
      .map(({ label }) => label.split(/[ ,]/)[0]);
  });
}

/** Drags one card to a share of the way across another, and keeps the button down. */
export async function dragOver(page: Page, name: string, target: string, across: number, down = 0.5): Promise<void> {
  const [from, to] = [await boxOf(card(page, name)), await boxOf(card(page, target))];
  await page.mouse.move(from.x + 12, from.y + 12);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width * across, to.y + to.height * down, { steps: 4 });
}

/** Checks that a card is wholly on the stage, and under none of the panels. */
export async function expectInView(page: Page, name: string): Promise<void> {
  await settled(page);
  await expect(card(page, name)).toBeInViewport({ ratio: 0.999 });
  const a = await boxOf(card(page, name));
  for (const panel of await page.locator('app-zoom-controls, ng-diagram-panel:visible, aside').all()) {
    const b = await boxOf(panel);
    expect(a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height).toBe(false);
  }
}
