import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { it } from 'node:test';
import { demoAccount, launch, openPage, temporaryDemo, until } from '../support/browser.js';
import { pdfOf, renderPdf } from '../support/test-pdfs.js';

it("the demo's portal shows an upload, and gives it out only stamped", async (t) => {
  const [browser, demo] = await Promise.all([launch(), temporaryDemo()]);
  t.after(() => browser.close().then(demo.close));
  const page = await openPage(browser);
  await page.goto(`${demo.url}/portal`);
  await page.locator('input[type=file]').setInputFiles({
    name: 'Plan é.pdf',
    mimeType: 'application/pdf',
    buffer: await pdfOf([
      [400, 600],
      [400, 600],
    ]),
  });
  await page.getByText(/^Plan é\.pdf · \d kB · 2 pages$/).waitFor();
  const viewer = page.locator('cld-pdf-viewer');
  const become = async (who) => {
    await page.getByLabel('Who you are').selectOption(who);
    await until(() => viewer.evaluate(({ state, pageCount }) => state === 'ready' && pageCount === 2));
    await viewer.getByRole('button', { name: 'Export' }).click();
  };
  const save = async (name) =>
    (await Promise.all([page.waitForEvent('download'), viewer.getByRole('button', { name }).click()]))[0];

  await become('Иван');
  if (demoAccount === 'free') {
    const refused = page.waitForEvent('console', (message) => message.text().startsWith('<cld-pdf-viewer>'));
    await viewer.getByRole('button', { name: 'Whole PDF' }).click();
    assert.match((await refused).text(), /allow the delivery of PDF and ZIP files/);
    // Its owner then does as the message says.
    const json = { body: '{ "pdfDelivery": true }', headers: { 'content-type': 'application/json' } };
    await fetch(`${demo.cloud.apiBase}/_emulator/settings`, { method: 'POST', ...json });
  }
  const whole = await save('Whole PDF');
  const texts = (await renderPdf(await readFile(await whole.path()))).map(({ text }) => text.includes('Иван'));
  assert.deepEqual(
    [whole.suggestedFilename(), texts, (await save('This page as JPG')).suggestedFilename()],
    ['Plan é.pdf', [true, true], 'Plan é-page-1.jpg'],
  );

  await become('山田');
  const logged = page.waitForEvent('console', (message) => message.text().startsWith('<cld-pdf-viewer>'));
  await viewer.getByRole('button', { name: 'Whole PDF' }).click();
  // The reader gets a plain sentence, and the developer the cause.
  await viewer.getByText('There is a problem with this site.').waitFor();
  assert.match((await logged).text(), /no font has "山田"/);
  assert.deepEqual([page.requested.filter((url) => url.startsWith(demo.cloud.deliveryBase)), page.problems], [[], []]);
});
