import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import sharp from 'sharp';
import { becomes } from '../support/becomes.js';
import { until } from '../support/browser.js';
import { quadrantColors, shownColors } from '../support/shown-colors.js';
import { quadrants } from '../support/test-cloud.js';
import { touchDrag } from '../support/touch.js';
import { chunk, ended, pick, sha1, stored, uploaderBench } from '../support/uploader-page.js';

const { cloud, folder, visit, write, close } = await uploaderBench();

describe('<cld-uploader> with real files', () => {
  after(close);

  const chunksSince = (count) =>
    cloud
      .requests('/upload')
      .slice(count)
      .filter(({ method }) => method === 'POST')
      .map(({ headers, status }) => `${parseInt(headers['content-range'].slice(6)) / chunk}:${status}`);
  it('scales a WebP and a PNG upright, whatever their orientation', async () => {
    const kinds = ['webp', 'png'].flatMap((format) =>
      [2, 3, 4, 5, 6, 7, 8].map((orientation) => ({ format, orientation })),
    );
    const files = await Promise.all(
      kinds.map(async ({ format, orientation }) => ({
        name: `${orientation}.${format}`,
        mimeType: `image/${format}`,
        buffer: await quadrants(200, 100).withMetadata({ orientation }).toFormat(format).toBuffer(),
      })),
    );
    const page = await visit('multiple scale-to="100"');
    await pick(page, files);
    const { results } = await ended(page);
    const quarters = async (bytes) => {
      const levels = await sharp(bytes).autoOrient().resize(2, 2, { fit: 'fill' }).removeAlpha().raw().toBuffer();
      return levels.map((level) => level > 127).join('');
    };
    for (const [at, { name, buffer }] of files.entries()) {
      const { secure_url, width, height } = results[at];
      const uploaded = await (await fetch(secure_url)).arrayBuffer();
      const size = kinds[at].orientation > 4 ? [50, 100] : [100, 50];
      assert.deepEqual([width, height, await quarters(uploaded)], [...size, await quarters(buffer)], name);
    }
  });

  it('shows the speed and the time left on a slow line, and asks before the page is left', async () => {
    const page = await visit('');
    const session = await page.context().newCDPSession(page);
    await page.locator('[part~=choose]').waitFor();
    await page.mouse.click(600, 700);
    const line = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 100_000 };
    await session.send('Network.emulateNetworkConditions', line);
    await pick(page, await write('slow.bin', randomBytes(5e6)));
    const pace = /^[\d.]+ [kM]B of 5 MB · [\d.]+ kB\/s · \d+ (sec|min) left$/;
    await until(async () => pace.test((await page.locator('[part=status]').textContent()).trim()));

    const asked = page.waitForEvent('dialog');
    await page.evaluate("void setTimeout(() => location.assign('/elsewhere'))");
    const dialog = await asked;
    assert.equal(dialog.type(), 'beforeunload');
    await dialog.dismiss();
    assert.equal(await page.evaluate('up.state'), 'loading');
    await page.close();
  });

  it('crops a turned photo upright, by two fingers, under the strict policy', async () => {
    const page = await visit('layout="button" crop="2:1"');
    await page.evaluate(`document.head.append(Object.assign(document.createElement('meta'), {
      httpEquiv: 'Content-Security-Policy',
      content: "default-src 'self' ${cloud.url}; require-trusted-types-for 'script'",
    }))`);
    // Stored on its side, and upright with red and green above.
    const buffer = await sharp(await quadrants(1600, 800).png().toBuffer())
      .rotate(270)
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer();
    await pick(page, { name: 'side.jpg', mimeType: 'image/jpeg', buffer });
    const { x, y, width, height } = await page.locator('cropper-selection').boundingBox();
    await becomes(() => shownColors(page.locator('cropper-selection')), quadrantColors);
    const middle = [x + width / 2, y + height / 2];
    await touchDrag(page, [
      [middle[0] - 40, middle[1], -40, 0],
      [middle[0] + 40, middle[1], 40, 0],
    ]);
    await becomes(async () => Math.round(await page.getByRole('slider').inputValue()), 2);
    await page.getByRole('button', { name: 'Crop', exact: true }).click();
    const [result] = (await ended(page)).results;
    assert.ok(
      result.width > 700 && result.width < 900 && Math.abs(result.width - 2 * result.height) <= 1,
      `${result.width}`,
    );
    await becomes(() => shownColors(page.locator('[part~=choose]')), quadrantColors);
    assert.deepEqual(page.problems, []);
    await page.close();
  });

  it('previews a turned photo upright', async () => {
    const page = await visit('layout="button"');
    const buffer = await sharp(await quadrants(800, 800).png().toBuffer())
      .rotate(270)
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer();
    await pick(page, { name: 'side.jpg', mimeType: 'image/jpeg', buffer });
    await becomes(() => shownColors(page.locator('[part~=choose]')), quadrantColors);
    await page.close();
  });

  it('lets a finger drag a row by its handle', async () => {
    const page = await visit(`multiple value='["a", "b", "c"]'`);
    const handles = page.locator('[part~=handle]');
    const [from, to] = [await handles.first().boundingBox(), await handles.last().boundingBox()];
    await touchDrag(page, [[from.x + 10, from.y + 10, 0, to.y - from.y]]);
    await becomes(() => page.evaluate('up.value'), ['b', 'c', 'a']);
    await page.close();
  });

  const stallChunk = (index) =>
    cloud.addFault({ header: { name: 'Content-Range', includes: `bytes ${index * chunk}-` }, stall: true });

  for (const [what, meanwhile, expected] of [
    ['goes on from the last confirmed chunk', () => {}, ['2:200']],
    [
      'starts over if the service has forgotten it',
      () => cloud.forgetPartialUploads(),
      ['2:400', '0:200', '1:200', '2:200'],
    ],
    [
      'starts over if the record is damaged',
      (page) => page.evaluate('localStorage[localStorage.key(0)] = "{"'),
      ['0:200', '1:200', '2:200'],
    ],
  ]) {
    it(`after a reload, the same file ${what}`, async () => {
      const bytes = randomBytes(2 * chunk + 100);
      const [page, file, start] = [await visit(''), await write('big.bin', bytes), cloud.requests('/upload').length];
      stallChunk(2);
      await pick(page, file);
      await until(() => chunksSince(start).length === 3);
      await page.reload();
      assert.equal(await page.evaluate('JSON.parse(Object.values(localStorage)[0]).version'), 1);
      await meanwhile(page);
      await pick(page, file);
      const { results } = await ended(page);
      assert.deepEqual([chunksSince(start).slice(3), await stored(results[0])], [expected, sha1(bytes)]);
      assert.equal(await page.evaluate('localStorage.length'), 0);
    });
  }

  it('has its uploads again after going back', async () => {
    const page = await visit('name="files"');
    await pick(page, await write('kept.txt', 'text'));
    const { results } = await ended(page);
    await page.goto(`${page.url()}?elsewhere`);
    await page.goBack();
    await until(async () => (await page.evaluate('up.value')) === results[0].public_id, 10);
  });

  it('waits while offline, without using up its retries', async () => {
    const page = await visit('retries="0"');
    await page.context().setOffline(true);
    await pick(page, await write('a.txt', 'text'));
    await page.getByText('Waiting for a connection').waitFor();
    await page.context().setOffline(false);
    assert.equal((await ended(page)).results.length, 1);
  });

  it('says so when a picked file has gone', async () => {
    const [page, file] = [await visit('manual'), await write('gone.txt', 'text')];
    await pick(page, file);
    await page.getByText('Ready to upload').waitFor();
    await rm(file);
    await page.getByRole('button', { name: 'Start upload' }).click();
    await page.getByText('changed, moved or deleted').waitFor();
  });

  it('takes all 150 files of a dropped folder, and no system file', async () => {
    await mkdir(join(folder, 'album/inner/.git'), { recursive: true });
    const names = Array.from({ length: 150 }, (_, index) => `${index < 140 ? '' : 'inner/'}${index}.txt`);
    for (const name of [...names, '.DS_Store', 'Thumbs.db', 'inner/.git/config']) await write(`album/${name}`, name);
    const page = await visit('multiple manual');
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [join(folder, 'album')], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x: 100, y: 100, data });
    await until(() => page.evaluate('up.items.length'));
    assert.deepEqual(
      await page.evaluate('up.items.map((item) => item.name)'),
      names.map((name) => name.replace('inner/', '')),
    );
  });
});
