import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { describe, it } from 'node:test';
import { startEmulator } from '@cld-elements/emulator';
import { quadrants } from '../support/test-cloud.js';
import { pdfOf } from '../support/test-pdfs.js';

const secret = 'n0t-for-print';

const run = (CLOUDINARY_URL, ...args) =>
  new Promise((resolve) => {
    const command = ['--import', 'tsx', 'packages/server/src/cli.ts', ...args];
    execFile(
      process.execPath,
      command,
      { env: { PATH: process.env.PATH, CLOUDINARY_URL } },
      (error, stdout, stderr) => {
        resolve({ code: error?.code ?? 0, stdout, all: stdout + stderr });
      },
    );
  });

async function accountWith(t, options, { isEmpty = false } = {}) {
  const emulator = await startEmulator({ secret, presets: { locked: {} }, ...options });
  t.after(() => emulator.close());
  // The emulator reaches no host that is not on its list. This is how an account that may do so finds none.
  if (!options.freeAccount) emulator.addFault({ match: '/image/fetch/', status: 404, error: 'Resource not found' });
  if (isEmpty) return emulator;
  await emulator.addAsset({ publicId: 'my_dir/hat', bytes: await quadrants(8, 8).png().toBuffer() });
  await emulator.addAsset({ publicId: 'paper', bytes: await pdfOf([[90, 90]]) });
  return emulator;
}

async function statusesOf({ cloudinaryUrl }, ...args) {
  const { code, stdout } = await run(cloudinaryUrl, 'check', '--json', ...args);
  const { findings } = JSON.parse(stdout);
  const named = (status) => findings.filter((finding) => finding.status === status).map(({ name }) => name);
  return { code, stops: named('stops'), unknown: named('unknown') };
}

describe('cld-account check', () => {
  it('finds nothing on an open account, in a few calls that change nothing', async (t) => {
    const emulator = await accountWith(t, { resourceList: true });
    const before = emulator.listAssets();
    assert.deepEqual(await statusesOf(emulator, '--preset', 'demo'), { code: 0, stops: [], unknown: [] });
    assert.deepEqual(
      emulator
        .requests()
        .map(({ method }) => method)
        .sort(),
      [...Array(4).fill('GET'), ...Array(4).fill('HEAD')],
    );
    const authorization = `Basic ${btoa(`${emulator.apiKey}:${secret}`)}`;
    const details = await fetch(`${emulator.apiBase}/v1_1/demo/resources/image/upload/my_dir/hat`, {
      headers: { authorization },
    });
    assert.deepEqual([emulator.listAssets(), (await details.json()).derived], [before, []]);
  });

  it('names each setting of a new free account, with what it stops and the remedy', async (t) => {
    const emulator = await accountWith(t, { freeAccount: true, folderMode: 'fixed' });
    const { code, all } = await run(emulator.cloudinaryUrl, 'check', '--preset', 'locked');
    const text = all.replace(/\s+/g, ' ');
    assert.equal(code, 1);
    for (const words of [
      'The mode is fixed',
      '25 megapixels',
      '"Resource list"',
      '"Fetched URL"',
      '"Allow delivery of PDF',
      '"Unsigned"',
    ]) {
      assert.ok(text.includes(words), words);
    }
    assert.match(text, /Will stop an element: Lists, Fetch, PDF delivery, Upload preset\. $/);
  });

  it('finds strict transformations, and a preset that does not exist', async (t) => {
    const emulator = await accountWith(t, { strictTransformations: true, resourceList: true });
    assert.deepEqual(await statusesOf(emulator, '--preset', 'a/b'), {
      code: 1,
      stops: ['strict', 'preset'],
      unknown: [],
    });
  });

  it('says what it cannot learn', async (t) => {
    const empty = await accountWith(t, { resourceList: true }, { isEmpty: true });
    assert.deepEqual(await statusesOf(empty), { code: 0, stops: [], unknown: ['pdf', 'strict', 'preset'] });
    const emulator = await accountWith(t, {});
    emulator.clearFaults();
    emulator.addFault({ match: '/usage', status: 403, error: `No access for ${secret}` });
    const elsewhere = ['--delivery-base', `${emulator.url}/other-cloud`];
    const { stdout } = await run(emulator.cloudinaryUrl, 'check', '--json', ...elsewhere);
    const unknown = JSON.parse(stdout).findings.filter(({ status }) => status === 'unknown');
    assert.deepEqual(
      [unknown.map(({ name }) => name), stdout.includes(secret)],
      [['caps', 'lists', 'fetch', 'pdf', 'strict', 'preset'], false],
    );
  });

  it('exits with 2 and the cause when it cannot check, and never prints the secret', async (t) => {
    const { cloudinaryUrl } = await accountWith(t, {});
    for (const [url, args, cause] of [
      ['', ['check'], /Set CLOUDINARY_URL/],
      [`cloudinary://${secret}`, ['check'], /does not have the form/],
      [cloudinaryUrl.replace(secret, `${secret}2`), ['check', '--json'], /"error":.*Admin API/],
      [cloudinaryUrl, [cloudinaryUrl], /only command/],
      [cloudinaryUrl, ['check', `--${secret}`], /Unknown option/],
    ]) {
      const { code, all } = await run(url, ...args);
      assert.deepEqual([code, all.includes(secret)], [2, false], all);
      assert.match(all, cause);
    }
  });
});
