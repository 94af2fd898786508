import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { accountSite } from '../support/account-site.js';
import { launch, loadAll, until } from '../support/browser.js';
import { solid } from '../support/test-cloud.js';

const signed = 'data-signed data-server="/api/cld"';

let browser, site;
before(async () => {
  browser = await launch();
  site = await accountSite(
    browser,
    { strictTransformations: true },
    {
      authorize: { urls: ({ publicId }) => publicId !== 'tall' },
      // Beyond what passes by default: a banner's shape and motion, a thumbnail's headline, and a video's preview.
      urls: {
        folders: [''],
        strictTransformations: true,
        transformations: (steps) => /ar_3:1|l_text|ac_none/.test(steps),
      },
    },
  );
});
after(() => Promise.all([browser.close(), site.close()]));

const callsOf = (page) => page.requested.filter((url) => url.endsWith('/api/cld/urls')).length;
const refusedSince = (count) =>
  site.cloud
    .requests()
    .slice(count)
    .filter(({ status }) => status === 401)
    .map(({ url }) => url);

describe('an account with strict transformations', () => {
  it('names the setting, without signed', async () => {
    assert.match(
      (await site.imageOf('public-id="wide"')).message,
      /not allowed.*"Strict transformations" on, set signed/,
    );
  });

  it("shows the original where it knows its format, and there is no step of the author's", async () => {
    const src = `src="${site.cloud.deliveryBase}/image/upload/small.png"`;
    const { path, warnings } = await site.imageOf(src);
    assert.deepEqual([path, /set signed/.test(warnings.join())], ['/image/upload/small.png', true]);
    assert.equal((await site.imageOf(`${src} effect="blur"`)).state, 'failed');
  });

  it('signs a long page in a few calls, however it is scrolled and resized', async () => {
    const ids = Array.from({ length: 60 }, (_, index) => `shop/p${index}`);
    const bytes = await solid(30, 20, '#f00').png().toBuffer();
    for (const publicId of ids) await site.cloud.addAsset({ publicId, bytes });
    const images = ids.map((id) => `<cld-image public-id="${id}" width="900" placeholder="blur"></cld-image>`);
    const page = await site.visit(images.join(''), signed, { viewport: { width: 600, height: 800 } });
    assert.deepEqual(new Set(await loadAll(page, 'cld-image')), new Set(['ready']));
    await page.setViewportSize({ width: 1000, height: 800 });
    await until(() => page.evaluate(`document.body.lastChild.currentSrc.includes('w_960')`));
    assert.equal(callsOf(page), 2);
  });

  it("signs a gallery's next items and a PDF's next pages ahead of the reader", async () => {
    const ids = Array.from({ length: 20 }, (_, index) => `album/p${index}`);
    const bytes = await solid(30, 20, '#f00').png().toBuffer();
    for (const publicId of ids) await site.cloud.addAsset({ publicId, bytes });
    const gallery = await site.visit(
      `<cld-gallery id="it" style="width: 400px" items="${ids.join(' ')}"></cld-gallery>`,
      signed,
    );
    const slide = gallery.locator('[part=slide]:not([inert]) cld-image');
    await gallery.locator('[part=thumbnail]').first().waitFor();
    for (const id of ids) {
      await until(() =>
        slide.evaluate(({ state, currentSrc }, id) => state === 'ready' && currentSrc.endsWith(id), id),
      );
      await gallery.evaluate('it.next()');
    }
    assert.ok(callsOf(gallery) <= 4, `${callsOf(gallery)} calls`);

    const pdf = await site.visit(
      '<cld-pdf-viewer id="it" public-id="thousand" pages="1000" layout="single"></cld-pdf-viewer>',
      signed,
    );
    for (let page = 1; page <= 20; page++) {
      await pdf.evaluate(`it.setAttribute('page', ${page})`);
      await pdf.locator(`img[src*="pg_${page}/"]`).waitFor();
    }
    assert.equal(callsOf(pdf), 1);
  });

  it('fails only the pictures that the server refuses', async () => {
    const page = await site.visit(
      `<cld-image width="99" public-id="tall" fallback="small"></cld-image><cld-image width="99" public-id="wide"></cld-image>
      <cld-image width="99" public-id="wide" angle="9"></cld-image>`,
      signed,
    );
    assert.deepEqual(await loadAll(page, 'cld-image'), ['failed', 'ready', 'failed']);
    await page.locator('[part=fallback]').waitFor();
    assert.match((await page.failures()).join(), /did not authorize.*urls.transformations/);
  });

  it('follows the setting as it changes, and wants a server', async () => {
    const page = await site.visit(
      '<cld-context id="box"><cld-image id="it" public-id="wide"></cld-image></cld-context>',
    );
    const becomes = (words) => until(() => page.evaluate(`(it.error?.message ?? it.state)?.includes('${words}')`));
    await becomes('not allowed');
    await page.evaluate('box.signed = true');
    await becomes('signed needs server');
    await page.evaluate(`box.server = '/api/cld'`);
    await becomes('ready');
    await page.evaluate(`it.setAttribute('signed', 'false')`);
    await becomes('not allowed');
  });

  it('asks again with new headers, though the old ones are refused only later', async () => {
    const page = await site.visit('<cld-image id="it"></cld-image>', signed);
    const held = [];
    await page.route('**/urls', (route) =>
      route.request().headers().authorization === 'old' ? held.push(route) : route.continue(),
    );
    await until(() => page.evaluate('it.hasUpdated'));
    await page.evaluate(`it.headers = { authorization: 'old' }; it.publicId = 'wide'`);
    await until(() => held.length);
    await page.evaluate(`it.headers = { authorization: 'new' }`);
    await held[0].fulfill({ status: 401 });
    await until(() => page.evaluate(`it.state === 'ready'`));
  });

  it('asks again about an asset that is named again', async () => {
    const page = await site.visit('<cld-image id="it"></cld-image>', signed);
    await page.route('**/urls', (route) => route.fulfill({ status: 403 }), { times: 1 });
    for (const [id, state] of [
      ['wide', 'failed'],
      ['small', 'ready'],
      ['wide', 'ready'],
    ]) {
      await page.evaluate(`it.setAttribute('public-id', '${id}')`);
      await until(() =>
        page.evaluate(`it.state === '${state}' && (it.error || it.currentSrc.endsWith('${id}')) && true`),
      );
    }
    assert.equal(callsOf(page), 3);
  });

  it("leaves alone a URL that is signed already, and another account's", async () => {
    const first = await site.visit('<cld-image id="it" public-id="small"></cld-image>', signed);
    await loadAll(first, '#it');
    const url = await first.evaluate('it.currentSrc');
    const foreign = `${site.cloud.url}/other/image/upload/v1/a.jpg`;
    const page = await site.visit(
      `<cld-image src="${url}"></cld-image><cld-image src="${foreign}"></cld-image>`,
      signed,
    );
    assert.deepEqual([await loadAll(page, 'cld-image'), callsOf(page)], [['ready', 'failed'], 0]);
  });

  for (const attributes of ['', 'streaming', 'poster="small" placeholder="blur"']) {
    it(`plays a video ${attributes}`, async () => {
      const before = site.cloud.requests().length;
      const { path, message } = await site.videoOf(`public-id="colors" ${attributes}`, signed);
      assert.deepEqual([/^\/video\/upload\/s--/.test(path), message, refusedSince(before)], [true, undefined, []]);
      assert.equal(path.endsWith('.m3u8'), attributes === 'streaming');
    });
  }

  const shows = (selector) => (page) =>
    until(() =>
      page.locator(selector).evaluateAll((all) => all.some((media) => media.naturalWidth || media.videoWidth)),
    );
  const saves = (name) => (page) => Promise.all([page.waitForEvent('download'), page.getByText(name).click()]);

  for (const [markup, ...uses] of [
    ['<cld-gallery items="wide small"></cld-gallery>', shows('[part=slide] img'), shows('[part=thumbnail] img')],
    ['<cld-banner public-id="small" zoompan duration="1" widths="96"></cld-banner>', shows('[part=motion]')],
    ['<cld-thumbnail public-id="wide" headline="Hi"></cld-thumbnail>', saves('Download JPG')],
    ['<cld-file-link public-id="small" filename="mine.png"></cld-file-link>', saves('Download')],
    [
      '<cld-pdf-viewer public-id="mixed" thumbnails></cld-pdf-viewer>',
      shows('[part=thumbnail] img'),
      (page) => page.getByRole('button', { name: 'Export' }).click(),
      saves('This page as JPG'),
      saves('Whole PDF'),
    ],
    [
      '<cld-novel-scene background-id="wide" character-id="small" window-frame-id="magenta" dialogue="Hi"></cld-novel-scene>',
      shows('[part=character]'),
    ],
    ['<cld-chroma-key public-id="colors" background-id="small"></cld-chroma-key>'],
    ['<cld-uploader value="small"></cld-uploader>', shows('cld-uploader img')],
    [
      '<cld-video public-id="colors" preview="0 2" width="300"></cld-video>',
      (page) => page.locator('cld-video').hover(),
      shows('[part=preview]'),
    ],
    [
      '<cld-video public-id="colors" controls preload="metadata"></cld-video>',
      (page) => page.locator('cld-scrubber input:enabled').hover(),
      () =>
        until(() => site.cloud.requests('fl_sprite').some(({ url, status }) => url.endsWith('.jpg') && status === 200)),
    ],
  ]) {
    it(`signs all that is loaded by ${markup}`, async () => {
      const before = site.cloud.requests().length;
      const page = await site.visit(markup, signed);
      if (!markup.includes('uploader')) assert.deepEqual(await loadAll(page, 'body > *'), ['ready']);
      for (const use of uses) await use(page);
      assert.deepEqual([refusedSince(before), await page.failures(), page.problems], [[], [], []]);
      await page.close();
    });
  }
});
