import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import sharp from 'sharp';
import { chromaKeyStep, posterUrl } from '@cld-elements/core';
import { filmGreenScreen } from '../../scripts/samples/green-screen.js';
import { loadAll, openPage, staticSite, until } from '../support/browser.js';
import { browserWithCamera, pageTools, withoutWebGl } from '../support/fake-camera.js';
import { quadrants, startTestCloud } from '../support/test-cloud.js';
import { addTestVideos } from '../support/test-videos.js';

// Skin light and dark, black, white, grey, red, blue and yellow, in a block of 400 × 480 at 440, 120.
const bars = ['#f2c4a0', '#6b4226', '#0a0a0a', '#fff', '#808080', '#c33', '#35528f', '#e8d03b'].map(
  (fill, at) => `<rect y="${at * 60}" width="400" height="60" fill="${fill}"/>`,
);

describe('<cld-chroma-key>', () => {
  let browser, cloud, site;
  before(async () => {
    [browser, cloud, site] = await Promise.all([
      browserWithCamera(await quadrants(640, 360).png().toBuffer()),
      startTestCloud(),
      staticSite(),
    ]);
    const subject = await sharp(
      Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="400" height="480">${bars.join('')}</svg>`),
    )
      .png()
      .toBuffer();
    await Promise.all([
      cloud.addAsset({ publicId: 'screen', bytes: await filmGreenScreen(subject, '440:120') }),
      addTestVideos(cloud),
    ]);
  });
  after(() => browser.close().then(() => Promise.all([cloud.close(), site.close()])));

  async function keyer(t, attributes = 'public-id="screen"', { script = '', child = '' } = {}) {
    const page = await openPage(browser, { viewport: { width: 640, height: 500 } });
    t.after(() => page.close());
    await page.addInitScript(pageTools + script);
    site.html = `<script type="module" src="/cdn/cld-elements.js" data-cloud-name="demo" data-delivery-base="${cloud.deliveryBase}" data-api-base="${cloud.apiBase}" data-upload-preset="demo"></script>
      <body style="margin: 0"><cld-chroma-key id="keyer" ${attributes}>${child}</cld-chroma-key>`;
    await page.goto(site.url);
    return page;
  }
  const at = (page, x, y) =>
    page.evaluate(
      `preview(keyer) && [...pixels(preview(keyer), 20, 20).slice(${(y * 20 + x) * 4}).slice(0, 4)].map((level) => +(level > 127)).join('')`,
    );

  it('clears 99% of an unevenly lit screen and keeps 99% of the subject, alike on both paths', async (t) => {
    const frames = [];
    for (const [script, kind] of [
      ['', 'webgl2'],
      [withoutWebGl, '2d'],
    ]) {
      const page = await keyer(t, undefined, { script });
      assert.deepEqual(await loadAll(page, '#keyer'), ['ready']);
      const { cleared, kept, context, small } = await page.evaluate(`{
        const data = pixels(preview(keyer), 1280, 720);
        let [cleared, kept] = [0, 0];
        for (let at = 0; at < 1280 * 720; at++) {
          const [x, y] = [at % 1280, Math.floor(at / 1280)];
          if (x >= 440 && x < 840 && y >= 120 && y < 600) kept += data[at * 4 + 3] > 242;
          else cleared += data[at * 4 + 3] < 13;
        }
        ({ cleared: cleared / (1280 * 720 - 192000), kept: kept / 192000, context: !!preview(keyer).getContext('${kind}'), small: [...data.filter((_, at) => Math.floor(at / 4) % 997 === 0)] })
      }`);
      t.diagnostic(`${kind}: cleared ${(cleared * 100).toFixed(2)}%, kept ${(kept * 100).toFixed(2)}%`);
      assert.ok(context && cleared >= 0.99 && kept >= 0.99);
      frames.push(small);
    }
    assert.ok(
      frames[0].filter((level, index) => Math.abs(level - frames[1][index]) > 6).length < frames[0].length / 100,
    );
  });

  it('puts a colour, a picture or a video behind, and draws nothing while paused', async (t) => {
    const script = `window.draws = 0; { const { drawArrays } = WebGL2RenderingContext.prototype; WebGL2RenderingContext.prototype.drawArrays = function (...args) { draws++; drawArrays.apply(this, args); }; }`;
    const page = await keyer(t, undefined, { script });
    await loadAll(page, '#keyer');
    for (const [change, color] of [
      ["background = 'blue'", '0011'],
      ["backgroundId = 'magenta'", '1011'],
      ["backgroundVideoId = 'colors'", '1001'],
    ]) {
      await page.evaluate(`keyer.${change}`);
      await until(async () => (await at(page, 1, 1)) === color);
    }
    const drawsOver = () =>
      page.evaluate(
        '(async () => { const before = draws; for (let n = 0; n < 30; n++) await new Promise(requestAnimationFrame); return draws - before; })()',
      );
    assert.equal(await drawsOver(), 0);
    await page.evaluate('keyer.play()');
    assert.ok((await drawsOver()) > 0);
  });

  it('keys the camera, by a colour that is picked with a click', async (t) => {
    const page = await keyer(t, 'camera');
    await page.getByRole('button', { name: 'Start the camera' }).click();
    await until(async () => (await at(page, 15, 3)) === '0000');
    await page.getByRole('button', { name: 'Pick the colour' }).click();
    await page.mouse.click(100, 60);
    await until(async () => (await at(page, 3, 3)) === '0000' && (await at(page, 15, 3)) === '0101');
    await page.evaluate('keyer.remove()');
    await until(() => page.evaluate('!live().length'));
  });

  it('records a slotted player with its sound, and uploads that', async (t) => {
    const page = await keyer(t, 'background="#f0f"', {
      child: '<cld-video public-id="screen" width="640" crossorigin preload="auto"></cld-video>',
    });
    await loadAll(page, '#keyer');
    const asset = await page.evaluate(
      "new Promise((done) => (keyer.addEventListener('cld-capture', done), keyer.startRecording())).then(() => keyer.upload())",
    );
    const frame = sharp(await (await fetch(posterUrl({ ...cloud, asset, format: 'png' }))).arrayBuffer());
    const [red, green, blue] = await frame.extract({ left: 5, top: 5, width: 1, height: 1 }).raw().toBuffer();
    assert.deepEqual(
      [red > 200, green < 80, blue > 200, !!asset.audio.codec, asset.duration > 2],
      [true, true, true, true, true],
    );
  });

  it('explains a video without CORS, on both paths', async (t) => {
    for (const script of ['', withoutWebGl]) {
      const page = await keyer(t, '', {
        script,
        child: `<video src="${cloud.deliveryBase}/video/upload/screen.mp4" preload="auto"></video>`,
      });
      assert.deepEqual(await loadAll(page, '#keyer'), ['failed']);
      assert.match(await page.evaluate('keyer.error.message'), /crossorigin attribute/);
    }
  });

  it('has a recipe with which Cloudinary does the keying', async () => {
    const transformation = ['du_1', chromaKeyStep({ publicId: 'screen', keyColor: '#14ac35', tolerance: 30 })];
    const response = await fetch(posterUrl({ ...cloud, publicId: 'colors', transformation, format: 'png' }));
    const pixels = await sharp(await response.arrayBuffer())
      .resize(16, 9)
      .removeAlpha()
      .raw()
      .toBuffer();
    const colorAt = (x, y) =>
      [...pixels.subarray((y * 16 + x) * 3).subarray(0, 3)].map((level) => +(level > 127)).join('');
    assert.deepEqual([colorAt(11, 8), colorAt(8, 4) === '100'], ['100', false]);
  });
});
