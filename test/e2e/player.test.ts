import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, describe, it } from 'node:test';
import sharp from 'sharp';
import { becomes } from '../support/becomes.js';
import { launch, openPage, staticSite, until } from '../support/browser.js';
import { liveStream } from '../support/live-stream.js';
import { quadrantColors, shownColors } from '../support/shown-colors.js';
import { quadrants, startTestCloud } from '../support/test-cloud.js';
import { addTestVideos } from '../support/test-videos.js';

const [browser, cloud, site] = await Promise.all([launch(), startTestCloud(), staticSite()]);
await addTestVideos(cloud);

async function visit(t, attributes, content = '', device = {}) {
  const page = await openPage(browser, { viewport: { width: 800, height: 600 }, ...device });
  t.after(() => page.close());
  site.html = `<meta name="viewport" content="width=device-width">
    <script type="module" src="/cdn/video.js" data-cloud-name="demo" data-delivery-base="${cloud.deliveryBase}"></script>
    <cld-video id="v" controls muted ${attributes}>${content}</cld-video>`;
  await page.goto(site.url);
  await page.locator('cld-play-button button').waitFor({ state: 'attached' });
  return page;
}

/** The rows in the top third of a red picture that have a caption's black in them. */
async function darkRows(page) {
  const shot = sharp(await page.locator('video').screenshot());
  const { data, info } = await shot.removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const rows = Array.from({ length: info.height }, (_, y) =>
    data.subarray(y * info.width * 3, (y + 1) * info.width * 3),
  );
  return rows.flatMap((row, y) =>
    y < info.height / 3 && row.some((level, at) => at % 3 === 0 && level < 90) ? y : [],
  );
}

describe('<cld-video> on a page', () => {
  after(() => browser.close().then(() => Promise.all([cloud.close(), site.close()])));

  it('loads none of the code for captions, memory or live streams unless it is asked to', async (t) => {
    const codeOf = async (attributes) => {
      const page = await visit(t, `public-id="colors" autoplay ${attributes}`);
      await until(() => page.evaluate('v.currentTime > 0 && (!v.captions || v.textTracks[0]?.cues?.length > 0)'));
      const scripts = page.requested.filter((url) => url.endsWith('.js'));
      const code = (await Promise.all(scripts.map(async (url) => (await fetch(url)).text()))).join();
      return ['WEBVTT', 'cld-elements:player', 'transcriptFound', 'playlistUpNext'].filter((mark) =>
        code.includes(mark),
      );
    };
    assert.deepEqual([await codeOf(''), await codeOf('captions remember')], [[], ['WEBVTT', 'cld-elements:player']]);
  });

  it('keeps a placed cue in place under the controls, at the size and on the background that the viewer sets', async (t) => {
    const page = await visit(
      t,
      'public-id="colors" preload="auto" poster="none"',
      `<track default src="${cloud.deliveryBase}/raw/upload/top.vtt">`,
    );
    await until(() => page.evaluate('v.readyState > 1'));
    await page.evaluate('v.currentTime = 1');
    const usual = await until(async () => ((await darkRows(page))[0] < 5 ? darkRows(page) : undefined));
    await page.getByRole('button', { name: 'Caption style' }).click();
    await page.getByLabel('Size').selectOption('2');
    await until(
      async () =>
        (await darkRows(page)).length > usual.length * 1.7 && (await darkRows(page)).length < usual.length * 5,
    );
    await page.getByLabel('Background').selectOption('0.5');
    await becomes(() => darkRows(page), []);
  });

  it('shows a poster from a host that sends no CORS headers, beside tracks', async (t) => {
    const picture = await quadrants(320, 180).png().toBuffer();
    const host = createServer((_, response) => response.end(picture));
    await once(host.listen(0, '127.0.0.1'), 'listening');
    t.after(() => host.close().closeAllConnections());
    const poster = `http://127.0.0.1:${host.address().port}/poster.png`;
    const page = await visit(
      t,
      `public-id="colors" poster="${poster}"`,
      `<track src="${cloud.deliveryBase}/raw/upload/top.vtt">`,
    );
    await becomes(() => shownColors(page.locator('cld-video')), quadrantColors);
    assert.deepEqual(page.problems, []);
  });

  it('starts from a click on the scrubber before the first play, and goes full screen on a double click', async (t) => {
    const page = await visit(t, 'public-id="colors"');
    const { width } = await page.locator('cld-scrubber').boundingBox();
    await page.locator('cld-scrubber').click({ position: { x: width * 0.75, y: 10 } });
    await page.locator('[part=start]').click();
    await until(() => page.evaluate('v.played.length > 0 && v.played.end(0) > 6'));
    assert.equal(await page.evaluate('v.pause(), Math.round(v.played.start(0))'), 6);
    for (const isOn of [true, false]) {
      await page.locator('video').dblclick({ position: { x: 100, y: 100 } });
      await becomes(() => page.evaluate('[document.fullscreenElement === v, v.paused]'), [isOn, true]);
    }
  });

  it('skips on a double tap at either side, and plays on a single one', async (t) => {
    const page = await visit(t, 'public-id="colors" preload="auto"', '', { hasTouch: true, isMobile: true });
    await until(() => page.evaluate('v.readyState > 1'));
    const session = await page.context().newCDPSession(page);
    for (const [x, time] of [
      [700, 8],
      [100, 0],
    ]) {
      await session.send('Input.synthesizeTapGesture', {
        x,
        y: 100,
        tapCount: 2,
        duration: 10,
        gestureSourceType: 'touch',
      });
      await becomes(
        () => page.evaluate('[Math.round(v.currentTime), v.played.length, document.fullscreenElement]'),
        [time, 0, null],
      );
    }
    await page.touchscreen.tap(700, 100);
    await until(() => page.evaluate('!v.paused'));
  });

  async function onAir(t, segments) {
    const stream = await liveStream({ segments });
    t.after(stream.close);
    site.api = stream.serve;
    const page = await visit(t, 'live autoplay src="/api/show.m3u8"');
    const badge = () => page.locator('cld-live-button').evaluate((button) => button.matches(':state(on)'));
    return { stream, page, badge };
  }

  it('waits for a live stream to begin, and has no scrubber without a window', async (t) => {
    const { stream, page, badge } = await onAir(t, 5);
    await page.getByText('The stream has not begun yet.').waitFor();
    stream.begin(6);
    await until(badge);
    await until(() => page.evaluate(`v.state === 'ready' && v.played.length > 0`));
    assert.equal(await page.locator('cld-scrubber').isVisible(), false);
    assert.deepEqual(page.problems, []);
  });

  it('seeks in the window of a live stream, returns to its edge, and ends with it', async (t) => {
    const { stream, page, badge } = await onAir(t, 40);
    stream.begin(60);
    await until(async () => (await page.evaluate('v.currentTime > 0')) && badge());
    await page.locator('cld-video').hover();
    await page.locator('cld-scrubber').click();
    await until(async () => !(await badge()) && /^−0:[12]\d$/.test(await page.locator('[part=time]').textContent()));
    await page.getByRole('button', { name: 'Back to live' }).click();
    await until(badge);
    await stream.end();
    await page.locator('cld-live-button').waitFor({ state: 'hidden' });
  });

  it('asks for the live stream of a public ID', async (t) => {
    const page = await visit(t, 'live autoplay public-id="shows/one_hls"');
    await until(() => page.requested.includes(`${cloud.deliveryBase}/video/live/shows/one_hls.m3u8`));
  });
});
