import assert from 'node:assert/strict';
import { expect as strictExpect } from '@playwright/test';
import { inBrowser } from './built-app.mjs';

const expect = strictExpect.configure({ timeout: 60_000 });

/** Opens a build of consumer/views.ts, and uses the pipeline view as its user would. */
export function seeViews(folder) {
  return inBrowser(folder, async (page) => {
    await expect(page.locator('app-pipeline [data-node-id]:visible')).toHaveText([
      'Build',
      'Unit tests',
      'Lint',
      'Ship',
    ]);

    const view = page.locator('app-pipeline-view');
    await expect(view.locator('.ngx-layout-arrowhead')).toHaveCount(4);
    await expect(view.getByText('if green')).toBeVisible();
    const [build, group, unit, browser] = await Promise.all(
      ['build', 'checks', 'unit', 'browser'].map((id) => view.locator(`[data-node-id=${id}]`).boundingBox()),
    );
    assert.ok(build.x + build.width < group.x, 'The flow does not run to the right');
    assert.ok(unit.width < browser.width && browser.width < group.width, 'The cards are not measured');

    await view.getByText('Ship').click();
    await expect(page.locator('output')).toHaveText('ship');

    const fading = page.waitForFunction("document.querySelector('[data-node-id=unit]')?.style.opacity");
    await view.getByRole('button', { name: 'Collapse Checks' }).click();
    await fading;
    await expect(view.locator('.card')).toHaveText([/Build/, /Ship/]);
    await expect(view.locator('.ngx-layout-arrowhead')).toHaveCount(2);

    await view.getByText('Ship').hover();
    await page.mouse.wheel(0, 200);
    await expect(view.getByRole('group', { name: 'Zoom' })).toHaveText('76%');
  });
}
