import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { after, before, describe, it } from 'node:test';
import { pages } from '../../demo/server/pages.js';
import { demoAccount, launch, loadAll, openPage, temporaryDemo, until } from '../support/browser.js';

const axe = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

const phone = [360, 'dark'];
const desktop = [1280, 'light'];
/** The kind of account changes what is requested, and not the layout, so each has one of the two. */
const screens = { free: [phone], strict: [desktop] }[demoAccount] ?? [phone, desktop];

describe('the demo', () => {
  let browser, demo;
  before(async () => ([browser, demo] = await Promise.all([launch(), temporaryDemo()])));
  after(() => Promise.all([browser.close(), demo.close()]));

  for (const path of Object.keys(pages)) {
    for (const [width, colorScheme] of screens) {
      it(`${path} at ${width} px loads under its strict policy, with no shift, overflow or axe finding`, async () => {
        const page = await openPage(browser, { viewport: { width, height: 800 }, colorScheme });
        await page.goto(demo.url + path);
        const loaders =
          ':is(cld-image, cld-video, cld-audio, cld-file-link, cld-banner, cld-thumbnail, cld-pdf-viewer)[public-id]:not(cld-gallery > *, cld-moderation > *), cld-playlist > cld-video, cld-novel-scene, cld-moderation, cld-usage, cld-video-insights, cld-versions';
        assert.deepEqual(
          (await loadAll(page, `:is(${loaders}):not(.fails *)`)).filter((state) => state !== 'ready'),
          [],
        );
        assert.deepEqual(
          (await loadAll(page, `.fails :is(${loaders})`)).filter((state) => state !== 'failed'),
          [],
        );
        assert.deepEqual(page.problems, []);
        assert.deepEqual(
          page.requested.filter((url) => !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(url)),
          [],
        );
        assert.deepEqual(await page.evaluate('[window.shift, document.documentElement.scrollWidth > innerWidth]'), [
          0,
          false,
        ]);
        await page.evaluate(axe);
        const { violations } = await page.evaluate('axe.run({ preload: false })');
        assert.deepEqual(
          violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
          [],
        );
        await page.close();
      });
    }
  }

  it("lists a tag, or names the account's setting that forbids it", async () => {
    const page = await openPage(browser);
    await page.goto(`${demo.url}/gallery`);
    const [state] = await loadAll(page, '#tagged');
    const namesSetting = await page.evaluate(`Boolean(tagged.error?.message.includes('"Resource list"'))`);
    assert.deepEqual([state, namesSetting], demoAccount === 'free' ? ['failed', true] : ['ready', false]);
  });

  it('shifts nothing when a page arrives a little at a time', async (t) => {
    const trickle = createServer(async (request, response) => {
      const { url, method } = request;
      const json = method === 'POST' && { body: await text(request), headers: { 'content-type': 'application/json' } };
      const answer = await fetch(demo.url + url, { method, ...json });
      response.writeHead(answer.status, { 'content-type': answer.headers.get('content-type') });
      const body = Buffer.from(await answer.arrayBuffer());
      for (let at = 0, step = url === '/' ? 60 : Infinity; at < body.length; at += step) {
        if (at > 3000) step = Infinity;
        response.write(body.subarray(at, at + step));
        await sleep(20);
      }
      response.end();
    });
    await once(trickle.listen(0, '127.0.0.1'), 'listening');
    const page = await openPage(browser, { viewport: { width: 412, height: 823 } });
    t.after(() => page.close().then(() => trickle.close().closeAllConnections()));
    await page.goto(`http://127.0.0.1:${trickle.address().port}/`);
    assert.deepEqual([await loadAll(page, '.hero cld-image'), await page.evaluate('window.shift')], [['ready'], 0]);
  });

  it('shows the URL and the bytes of what the playground is set to', async () => {
    const page = await openPage(browser);
    await page.goto(`${demo.url}/playground`);
    await page.locator('[name=format]').selectOption('png');
    await page.getByLabel('Text').fill('a, <b>');
    await until(
      async () => (await page.textContent('#url')).includes('a%252C') && (await page.textContent('#format')) === 'PNG',
    );
    const { byteLength } = await (await fetch(await page.textContent('#url'))).arrayBuffer();
    await until(async () => Math.abs(parseFloat(await page.textContent('#bytes')) * 1000 - byteLength) <= 50);
    await page.getByLabel('Transformation').fill('w_0');
    await until(async () => (await page.textContent('#url')).includes('above 0'));
  });
});
