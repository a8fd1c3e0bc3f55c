import { downloadedText, expect, expectAccessible, messages, test } from './demo.fixture';
import { button, card, dragOver, openCsv, reportsOf, settled } from './org-chart.fixture';

test.use({ reducedMotion: 'reduce' });

test.beforeEach(async ({ page }) => {
  await page.goto('/org-chart');
  await settled(page);
});

test('says which columns it used, takes others, and exports them all after a reload', async ({ page }) => {
  const csv = [
    'Given name,Family name,Mail,Job title,Desk,Line manager',
    'Ada,Fable,ada@example.com,Director,North 1,',
    'Ben,Mock,ben@example.com,Engineer,North 2,ada@example.com',
    'Cleo,Demo,cleo@example.com,Analyst,South 1,ADA@example.com',
    'Total,3,,,,',
  ];
  await openCsv(page, 'staff.csv', csv.join('\n'));
  await expect(messages(page)).toContainText('roles from “Job title”, managers from “Line manager”, by “Mail”');
  await expect(messages(page)).toContainText('Left out as no person: row 5');
  expect(await reportsOf(page, 'Ada Fable')).toEqual(['Ben', 'Cleo']);

  await button(page, 'Change columns').click();
  await page.getByRole('combobox', { name: 'Role' }).selectOption('Desk');
  await expect(page.getByRole('row', { name: 'Ben Mock North 2 Ada Fable' })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Show the chart').click();
  await expect(card(page, 'Ben')).toContainText('North 2');
  await settled(page);
  await dragOver(page, 'Cleo', 'Ben', 0.5);
  await page.mouse.up();

  await page.reload();
  expect((await downloadedText(button(page, 'Export'))).trim().split('\r\n')).toEqual([
    'id,manager,name,role,Mail,Job title',
    '1,,Ada Fable,North 1,ada@example.com,Director',
    '2,1,Ben Mock,North 2,ben@example.com,Engineer',
    '3,2,Cleo Demo,South 1,cleo@example.com,Analyst',
  ]);
});

test('asks which of two namesakes is the manager, and offers the columns when it finds none', async ({ page }) => {
  await openCsv(page, 'staff.csv', 'Name,Job,Boss\nZoe,Chief,\nSam,Buyer,Zoe\nSam,Seller,Zoe\nUma,Clerk,Sam');
  await expect(button(page, 'Show the chart')).toBeDisabled();
  await page.getByRole('combobox', { name: 'Manager of Uma' }).selectOption({ label: 'Sam, Seller (row 4)' });
  await button(page, 'Show the chart').click();
  await expect(card(page, 'Uma')).toBeVisible();
  expect(await reportsOf(page, 'Sam, Seller')).toEqual(['Uma']);

  await openCsv(page, 'flat.csv', 'Name,Job,Team\nWen,Chief,\nVik,Clerk,Wen');
  await expect(messages(page)).toContainText('No column says who reports to whom');
  await button(page, 'Choose columns').click();
  await page.getByRole('combobox', { name: /^Manager\b/ }).selectOption('Team');
  await button(page, 'Show the chart').click();
  await expect(card(page, 'Vik')).toBeVisible();
  expect(await reportsOf(page, 'Wen')).toEqual(['Vik']);
});
