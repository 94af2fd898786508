import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import sharp from 'sharp';
import { estimateCredits, imageAttributes } from '@cld-elements/core';
import { accountSite } from '../support/account-site.js';
import { launch, loadAll, until } from '../support/browser.js';
import { quadrants, solid } from '../support/test-cloud.js';

/** The caps on animations and videos are scaled down, so that small files pass them. */
const account = {
  freeAccount: true,
  resourceList: false,
  maxAnimatedPixels: 500_000,
  maxVideoTransformSize: 50_000,
  namedTransformations: { cutout: 'e_background_removal/f_png' },
};

async function animation(width, height) {
  const frames = await Promise.all(
    ['#f00', '#0f0', '#00f'].map((color) => solid(width, height, color).png().toBuffer()),
  );
  return sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer();
}

let browser, site;
before(async () => {
  browser = await launch();
  site = await accountSite(browser, account);
});
after(() => Promise.all([browser.close(), site.close()]));

const add = async (publicId, bytes) => site.cloud.addAsset({ publicId, bytes: await bytes });

describe('a new free account', () => {
  it('pads a 20 megapixel portrait, which it would refuse if that were not limited first', async () => {
    await add('portrait', quadrants(3650, 5480).jpeg().toBuffer());
    const { status } = await fetch(`${site.cloud.deliveryBase}/image/upload/ar_16:9,c_pad/c_limit,w_96/portrait`);
    const { state, path } = await site.imageOf('public-id="portrait" crop="pad" aspect-ratio="16:9"');
    const { width, height } = await sharp(await (await fetch(site.cloud.deliveryBase + path)).arrayBuffer()).metadata();
    assert.deepEqual([status, state, width, height], [400, 'ready', 1280, 720]);
  });

  for (const more of ['', 'sizes="100vw"', 'transformation="e_grayscale"']) {
    it(`shows a GIF that is over the cap at a narrower width, still moving ${more}`, async () => {
      await add('moving', animation(1000, 500));
      const { state, path, warnings } = await site.imageOf(`public-id="moving" ${more}`);
      const { width, pages } = await sharp(
        await (await fetch(site.cloud.deliveryBase + path)).arrayBuffer(),
      ).metadata();
      assert.deepEqual(
        [state, width, pages, path.includes('e_grayscale')],
        ['ready', 480, 3, more.includes('grayscale')],
      );
      assert.match(warnings.join(), /Megapixels.*cap of the account's plan/);
    });
  }

  it("shows the original when no width passes, unless that would undo a step of the author's", async () => {
    await add('stubborn', animation(1000, 500));
    const named = 'public-id="stubborn" widths="900"';
    assert.equal((await site.imageOf(named)).path, '/image/upload/stubborn');
    const before = site.cloud.requests('/upload/stubborn').length;
    for (const [attributes, children] of [
      ['transformation="e_blur:900"'],
      ['effect="pixelate"'],
      ['crop="fill" gravity="north" aspect-ratio="2"'],
      ['', '<cld-transformation effect="blur"></cld-transformation>'],
    ]) {
      assert.match((await site.imageOf(`${named} ${attributes}`, children)).message, /Megapixels.*cap of the account/);
    }
    assert.equal(site.cloud.requests('/upload/stubborn').length, before);
  });

  for (const attributes of ['', 'streaming', 'width="320" height="180" quality="50" source-types="webm mp4"']) {
    it(`plays the original of a video that is over the cap ${attributes}`, async () => {
      assert.deepEqual(await site.videoOf(`public-id="colors" ${attributes}`), {
        path: '/video/upload/colors',
        message: undefined,
      });
    });
  }

  it("does not play it past a step of the author's", async () => {
    for (const attributes of ['transformation="du_2"', 'effect="blur:900"', 'crop="crop" width="90" height="90"']) {
      assert.match((await site.videoOf(`public-id="colors" ${attributes}`)).message, /too large.*cap of the account/);
    }
  });

  it('has each refusal name the setting that is its cause', async () => {
    const page = await site.visit(`<cld-image src="https://example.test/a.jpg"></cld-image>
      <cld-gallery tag="album"></cld-gallery>
      <cld-file-link src="${site.cloud.deliveryBase}/image/upload/mixed.pdf"></cld-file-link>`);
    assert.deepEqual(await loadAll(page, 'body > *'), ['failed', 'failed', 'failed']);
    const settings = (await page.failures()).map((message) => /"([A-Z][^"]*)"/.exec(message)?.[1]);
    assert.deepEqual(settings.sort(), ['Allow delivery of PDF and ZIP files', 'Fetched URL', 'Resource list']);
  });
});

describe('a src', () => {
  it('shows at its own size, and is not made again at other widths', async () => {
    const { box, path } = await site.imageOf(
      `src="${site.cloud.deliveryBase}/image/upload/c_fill,h_100,w_100/wide.png"`,
    );
    assert.deepEqual(
      [box.width, box.height, path],
      [100, 100, '/image/upload/c_fill,h_100,w_100/f_auto/q_auto/wide.png'],
    );
  });

  it('stays a vector', async () => {
    await add(
      'mark',
      Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><circle r="9"/></svg>'),
    );
    const { state, path, box } = await site.imageOf(
      `src="${site.cloud.deliveryBase}/image/upload/mark.svg" width="400"`,
    );
    assert.deepEqual(
      [state, path, box.height, await site.derivedOf('mark')],
      ['ready', '/image/upload/mark.svg', 200, []],
    );
  });

  it('streams with a width and a height', async () => {
    const { path } = await site.videoOf('public-id="clips/tall" streaming width="320" height="180"');
    assert.equal(path, '/video/upload/sp_auto/v1/clips/tall.m3u8');
  });
});

describe('the bill', () => {
  const windowWidths = Array.from({ length: 52 }, (_, index) => 80 + index * 80);
  const attributesOf = (options) =>
    Object.entries(options)
      .map(([name, value]) => `${name}="${value}"`)
      .join(' ');

  for (const [id, options, siteOptions, count] of [
    ['plain', { placeholder: 'blur' }, {}, 13],
    ['few', {}, { imageWidths: '400 800 1600' }, 3],
    ['paid', { transformation: 'e_background_removal', placeholder: 'blur' }, {}, 2],
    ['based', { transformation: 'bl_cutout' }, {}, 12],
  ]) {
    it(`is what estimateCredits says as a browser goes through every window size: ${id}`, async () => {
      await add(id, quadrants(400, 20).png().toBuffer());
      const { deliveryBase } = site.cloud;
      const estimate = estimateCredits({ deliveryBase, publicId: id, ...options, ...siteOptions, formats: ['webp'] });
      const settings = siteOptions.imageWidths ? `data-image-widths="${siteOptions.imageWidths}"` : '';
      const markup = `<cld-image public-id="${id}" ${attributesOf(options)}></cld-image>`;
      const page = await site.visit(markup, settings, { viewport: { width: 80, height: 600 } });
      await loadAll(page, 'cld-image');
      const ladder = estimate.urls.flatMap((url) => Number(/c_limit,w_(\d+)/.exec(url)?.[1]) || []);
      for (const width of windowWidths) {
        await page.setViewportSize({ width, height: 600 });
        const expected = ladder.find((each) => each >= width) ?? ladder.at(-1);
        await until(() => page.evaluate(`document.querySelector('cld-image').currentSrc.includes('w_${expected}/')`));
      }
      await until(async () => (await site.derivedOf(id)).length >= estimate.derivatives);
      const asked = new Set(page.requested.filter((url) => url.startsWith(deliveryBase)));
      assert.deepEqual(asked, new Set(estimate.urls));
      assert.deepEqual([(await site.derivedOf(id)).length, estimate.derivatives], [count, count]);
      await page.close();
    });
  }

  it('has a PDF pay for an effect at two widths', async () => {
    const page = await site.visit(
      '<cld-pdf-viewer public-id="single" pages="1" transformation="e_enhance" thumbnails></cld-pdf-viewer>',
    );
    await loadAll(page, 'cld-pdf-viewer');
    const widths = () => [...new Set(page.requested.flatMap((url) => /e_enhance.*w_(\d+)/.exec(url)?.[1] ?? []))];
    await until(() => widths().length > 1);
    assert.deepEqual(widths().sort(), ['1920', '640']);
  });

  it('counts each format that other browsers get', async () => {
    await add('formats', quadrants(40, 20).jpeg().toBuffer());
    const { urls, derivatives } = estimateCredits({ ...site.cloud, publicId: 'formats', widths: '20 40' });
    for (const accept of ['image/avif', 'image/webp', 'image/*']) {
      for (const url of urls) await fetch(url, { method: 'HEAD', headers: { accept } });
    }
    assert.equal((await site.derivedOf('formats')).length, derivatives);
  });

  it('has one URL for a picture, whether an image, a tile or a server asked for it', async () => {
    await add('same', quadrants(400, 200).png().toBuffer());
    const page = await site.visit(
      `<cld-image public-id="same" width="300" height="300" gravity="auto"></cld-image>
      <cld-image public-id="same" aspect-ratio="1" gravity="auto" sizes="300px" width="300"></cld-image>
      <cld-gallery items="same" layout="grid"></cld-gallery>`,
      'data-image-widths="500" data-quality="auto:eco"',
    );
    await page.locator('cld-gallery cld-image').waitFor();
    assert.deepEqual(await loadAll(page, 'cld-image'), Array(3).fill('ready'));
    const options = {
      publicId: 'same',
      aspectRatio: '4/4',
      gravity: 'auto',
      imageWidths: [500],
      defaultQuality: 'auto:eco',
    };
    const { src } = imageAttributes({ deliveryBase: site.cloud.deliveryBase, ...options });
    assert.deepEqual(new Set(page.requested.filter((url) => url.endsWith('/same'))), new Set([src]));
    assert.match(src, /w_500\/f_auto\/q_auto:eco/);
  });
});
