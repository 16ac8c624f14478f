import fs from 'node:fs';
import { expect } from 'vitest';
import { test } from '../support/fixtures';

test('the table view shows exact values, statistics, and text as text', async ({
  editor,
  screenshot,
}) => {
  const rows = Array.from({ length: 500 }, (_, row) => {
    const fields = [
      2n ** 62n + BigInt(row),
      `<b>NGC ${row}</b>`,
      row % 7 === 3 ? '' : row,
      row / 8,
    ];
    return `${fields.join()}\n`;
  });
  editor.workspace.write('sources.csv', `source_id,name,visits,flux [mJy]\n${rows.join('')}`);
  await editor.chooseInFileMenu('sources.csv', 'Open in Tartan');
  await (await editor.webview('section')).getByRole('link', { name: 'Show table' }).click();
  const view = await editor.webview('#active-cell');
  const active = () => view.locator('#active-cell').innerText();
  await expect.poll(active).toBe('4611686018427387904');
  await view.locator('#active-cell').click();
  for (const key of ['ArrowDown', 'ArrowRight']) await editor.page.keyboard.press(key);
  await expect.poll(active).toBe('<b>NGC 1</b>');
  await view.getByRole('columnheader', { name: 'source_id' }).click();
  await expect.poll(() => view.locator('dl').innerText()).toMatch(/Maximum\s+4611686018427388403/);
  await screenshot('table-dark');
  await editor.chooseTheme('Light Modern');
  await view.locator('body.vscode-light').waitFor();
  await screenshot('table-light');
  await editor.chooseTheme('Dark Modern');
});

test('the table view reaches any of a billion rows', async ({ editor }) => {
  const { page, workspace } = editor;
  // A sparse file: its rows take no room on the disk.
  const cards = (entries: string) =>
    [
      ...entries
        .split(' ')
        .map((entry) =>
          entry.replace(/(.*)=(.*)/, (_, key, value) => `${key.padEnd(8)}= ${value}`),
        ),
      'END',
    ]
      .map((card) => card.padEnd(80))
      .join('')
      .padEnd(2880);
  workspace.write(
    'billion.fits',
    cards('SIMPLE=T BITPIX=8 NAXIS=0') +
      cards(
        "XTENSION='BINTABLE' BITPIX=8 NAXIS=2 NAXIS1=1 NAXIS2=1000000000 PCOUNT=0 GCOUNT=1 TFIELDS=1 TTYPE1='FLAG' TFORM1='B'",
      ),
  );
  fs.truncateSync(workspace.file('billion.fits'), 2 * 2880 + 1e9 - 1);
  fs.appendFileSync(workspace.file('billion.fits'), Buffer.alloc(2241).fill(77, 0, 1));
  await editor.clickFile('billion.fits');
  await editor.row('billion').hover();
  await editor.row('billion').getByRole('button', { name: 'Show Table' }).click();
  const view = await editor.webview('#active-cell');
  const readOut = () => view.locator('#read-out').innerText();
  const topRow = async () => Number(await view.getByRole('rowheader').first().textContent());
  await view.locator('#go-to-row input').fill('123,456,789');
  await page.keyboard.press('Enter');
  await expect.poll(readOut).toBe('FLAG, row 123456789: 0');
  const before = await topRow();
  await view.locator('#grid').hover();
  await page.mouse.wheel(0, 220);
  await expect.poll(topRow).toBe(before + 10);
  await view.locator('#grid').evaluate((grid) => (grid.scrollTop = grid.scrollHeight));
  await view.getByRole('gridcell', { name: '77' }).click();
  await expect.poll(readOut).toBe('FLAG, row 999999999: 77');
  await page.keyboard.press('Control+Home');
  await expect.poll(topRow).toBe(0);
});

test('the header view finds a keyword', async ({ editor, screenshot }) => {
  await editor.clickFile('catalogue.fits');
  await editor.webview('section');
  await screenshot('overview');
  await editor.titleButton('Show Header').click();
  const view = await editor.webview('#header td');
  await screenshot('header-dark');
  await editor.chooseTheme('Light Modern');
  await view.locator('body.vscode-light').waitFor();
  await view.locator('#search input').fill('tunit KM');
  await expect
    .poll(() => view.locator('tbody tr').allInnerTexts())
    .toEqual([expect.stringMatching(/TUNIT2\s+km\/s/)]);
  await screenshot('header-light');
  await editor.chooseTheme('Dark Modern');
});
