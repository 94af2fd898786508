import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { startEmulator } from '@cld-elements/emulator';
import { scratch, until } from '../support/browser.js';
import { quadrants } from '../support/test-cloud.js';

/** Runs what `npm start` runs, until it prints its address or ends. */
async function start(t, flags, CLOUDINARY_URL = '') {
  const data = await scratch();
  const child = spawn(
    process.execPath,
    ['--import', 'tsx', 'demo/server/main.ts', '--port', '0', '--data', data, ...flags],
    {
      env: { ...process.env, CLOUDINARY_URL },
    },
  );
  const ended = once(child, 'close');
  t.after(() => (child.kill(), ended.then(() => rm(data, { recursive: true }))));
  let [output, closed] = ['', false];
  ended.then(() => (closed = true));
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await until(() => closed || output.includes('demo: http'), 120);
  const url = /demo: (\S+)/.exec(output)?.[1];
  return { output, status: child.exitCode, page: url && (await (await fetch(url)).text()) };
}

describe('npm start', () => {
  it("shows the user's photos whatever their names, and says which it cannot read", async (t) => {
    const media = await scratch();
    t.after(() => rm(media, { recursive: true }));
    await writeFile(join(media, 'Été "2026".JPG'), await quadrants(40, 20).jpeg().toBuffer());
    await writeFile(join(media, 'broken.jpg'), Buffer.from([0xff, 0xd8, 0xff, 0]));
    const { output, page } = await start(t, ['--media', media]);
    assert.match(page, /<cld-image public-id="Été &#34;2026&#34;" aspect-ratio="40\/20"/);
    assert.match(output, /Skipped .*broken\.jpg/);
  });

  it('uses the account in CLOUDINARY_URL, and uploads there only when asked', async (t) => {
    const account = await startEmulator({ cloud: 'mine', secret: 'very-secret' });
    t.after(() => account.close());
    const url = `${account.cloudinaryUrl}&secure=false&cname=${new URL(account.url).host}`;

    const { output, page } = await start(t, [], url);
    assert.ok(page.includes(`data-delivery-base="${account.deliveryBase}"`));
    assert.match(output, /--upload-samples/);
    assert.doesNotMatch(output + page, /very-secret/);
    assert.deepEqual(account.listAssets(), []);

    assert.doesNotMatch((await start(t, ['--upload-samples'], url)).page, /--upload-samples/);
    assert.ok(account.listAssets().some(({ public_id }) => public_id === 'cld-elements/lake'));
  });

  for (const [flags, words, account] of [
    [['--media', 'no-such-folder'], /no-such-folder/],
    [['--upload-samples'], /needs CLOUDINARY_URL/],
    [[], /must look like/, 'https://hunter2@example.com'],
  ]) {
    it(`explains ${flags.join(' ') || 'a malformed CLOUDINARY_URL'}`, async (t) => {
      const { output, status } = await start(t, flags, account);
      assert.equal(status, 1);
      assert.match(output, words);
      assert.doesNotMatch(output, /hunter2|\n +at /);
    });
  }
});
