import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { after, before, describe, it } from 'node:test';
import { demoAccount, launch, openPage, temporaryDemo } from '../support/browser.js';

describe("the demo's file sharing", () => {
  let browser, demo;
  before(async () => ([browser, demo] = await Promise.all([launch(), temporaryDemo()])));
  after(() => Promise.all([browser.close(), demo.close()]));

  // A free account delivers no PDF.
  const unusual = `報告 #1, 100%.${demoAccount === 'free' ? 'txt' : 'pdf'}`;
  for (const name of ['Résumé v1.2 (final).docx', 'plain v1.2.tar.gz', unusual, 'README']) {
    it(`gives another browser the same bytes under the name "${name}"`, async () => {
      const buffer = randomBytes(5000);
      const sender = await openPage(browser, { permissions: ['clipboard-read', 'clipboard-write'] });
      await sender.goto(`${demo.url}/share`);
      await sender.locator('input[type=file]').setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });
      await sender.locator('#links').getByRole('button', { name: 'Copy link' }).click();
      await sender.getByText('Link copied').waitFor();

      const receiver = await openPage(browser);
      await receiver.goto(await sender.evaluate('navigator.clipboard.readText()'));
      const card = receiver.locator('#received');
      await card.getByText('5 kB').waitFor();
      const [download] = await Promise.all([
        receiver.waitForEvent('download'),
        card.getByRole('link', { name: 'Download' }).click(),
      ]);
      assert.equal(download.suggestedFilename(), name);
      assert.ok(buffer.equals(await readFile(await download.path())));
      assert.deepEqual([...sender.problems, ...receiver.problems], []);
    });
  }

  it('says that an unknown ID is not found', async () => {
    const page = await openPage(browser);
    await page.goto(`${demo.url}/share?id=nothing.bin`);
    await page.locator('#received').getByText('File not found').waitFor();
  });
});
