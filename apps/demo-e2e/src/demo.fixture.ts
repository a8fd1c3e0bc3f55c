import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { type Locator, type Page, test as base, expect } from '@playwright/test';

export { expect };

/** Playwright's `test`, which here also fails on a console error or an uncaught exception. */
export const test = base.extend<{ consoleErrors: string[] }>({
  consoleErrors: [
    async ({ page }, use) => {
      const errors: string[] = [];
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
      await use(errors);
      expect(errors, 'console errors').toEqual([]);
    },
    { auto: true },
  ],
});

/** Fails on any serious or critical axe finding in the page as it now is. */
export async function expectAccessible(page: Page): Promise<void> {
  // A colour caught in the middle of a transition would be measured as it is.
  await page.waitForFunction(() => document.getAnimations().every((each) => !(each instanceof CSSTransition)));
  const { violations } = await new AxeBuilder({ page }).analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target.join(' ')}: ${node.failureSummary}`));
  expect(findings).toEqual([]);
}

/** Clicks what opens the file chooser, and gives it a file. */
export async function chooseFile(opener: Locator, name: string, content: string | Buffer): Promise<void> {
  const [chooser] = await Promise.all([opener.page().waitForEvent('filechooser'), opener.click()]);
  const buffer = typeof content === 'string' ? Buffer.from(content) : content;
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

/** Clicks what starts a download, and gives the text of the file. */
export async function downloadedText(starter: Locator): Promise<string> {
  const [download] = await Promise.all([starter.page().waitForEvent('download'), starter.click()]);
  return readFile(await download.path(), 'utf8');
}

/** The messages that are shown over the page. */
export function messages(page: Page): Locator {
  return page.getByRole('region', { name: 'Messages' });
}

/** Holds a file over an element, and lets go of it. */
export async function dropFile(target: Locator, name: string, content: string): Promise<void> {
  const dataTransfer = await target.page().evaluateHandle(
    ([name, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], name));
      return transfer;
    },
    [name, content],
  );
  await target.dispatchEvent('dragenter', { dataTransfer });
  await expect(target.page().getByText('Drop the file to open it')).toBeVisible();
  await target.dispatchEvent('drop', { dataTransfer });
}

/** Presses Ctrl+S, and gives the text of the file. */
export async function savedText(page: Page): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')]);
  return readFile(await download.path(), 'utf8');
}

/** Leaves the page for another, comes back and reloads, so that only storage can have kept anything. */
export async function leaveAndReturn(page: Page): Promise<void> {
  const url = page.url();
  await page.getByRole('navigation', { name: 'Pages' }).locator('a:not([aria-current])').first().click();
  await expect(page).not.toHaveURL(url);
  await page.goto(url);
}

/** Brings back the latest piece of earlier work whose line holds this text. */
export async function bringBack(page: Page, summary: string): Promise<void> {
  await page.getByRole('group', { name: 'Commands' }).getByRole('button', { name: 'Earlier work' }).click();
  const piece = page.getByRole('dialog').getByRole('listitem').filter({ hasText: summary }).first();
  await piece.getByRole('button', { name: 'Bring back' }).click();
}
