import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import sharp from 'sharp';
import { launch, loadAll, openPage, temporaryDemo, until } from '../support/browser.js';
import { quadrants } from '../support/test-cloud.js';
import { touchDrag } from '../support/touch.js';

describe("the demo's studios and gestures", () => {
  let browser, demo, file;
  before(async () => {
    [browser, demo] = await Promise.all([launch(), temporaryDemo()]);
    file = { name: 'mine.png', mimeType: 'image/png', buffer: await quadrants(600, 600).png().toBuffer() };
  });
  after(() => Promise.all([browser.close(), demo.close()]));

  const stillOf = (element, pattern) =>
    until(async () =>
      pattern.test(
        await element.locator('cld-image').evaluate(({ state, currentSrc }) => state === 'ready' && currentSrc),
      ),
    );

  it('makes a banner of an upload, which joins the paged gallery', async () => {
    for (let index = 0; index < 12; index++)
      await demo.cloud.addAsset({ publicId: `cld-elements/uploads/banners/old${index}`, bytes: file.buffer });
    const page = await openPage(browser, { viewport: { width: 1280, height: 2200 } });
    await page.goto(`${demo.url}/banner`);
    const [banner, gallery] = [page.locator('cld-banner').first(), page.locator('#recent')];
    await until(async () => (await gallery.evaluate(({ length }) => length)) === 12);
    await page.locator('input[type=file]').setInputFiles(file);
    await stillOf(banner, /b_gen_fill.*uploads\/banners/);
    await page.getByLabel('Generative fill').uncheck();
    await stillOf(banner, /c_fill.*uploads\/banners/);
    await page.getByLabel('Zoompan').check();
    await until(() => banner.evaluate(({ shadowRoot }) => shadowRoot.querySelector('video')?.currentTime > 0));
    const boxOf = (selector) => page.locator(`cld-compare ${selector}`).boundingBox();
    const [button, label] = [await boxOf('cld-banner button'), await boxOf('[part~=after] span')];
    assert.ok(label.y >= button.y + button.height, 'The label is clear of the pause button.');
    await page.getByLabel('Zoompan').uncheck();
    await until(async () => !(await banner.locator('video').count()));
    assert.match(
      await page.locator('cld-compare > cld-image').evaluate(({ currentSrc }) => currentSrc),
      /uploads\/banners/,
    );
    await until(async () => (await gallery.evaluate(({ length }) => length)) === 13);
    assert.ok(page.requested.some((url) => /assets\?.*cursor=/.test(url)));
    assert.deepEqual(page.problems, []);
  });

  it('gives a link to a keyed recording once it is uploaded', async () => {
    const page = await openPage(browser);
    await page.goto(`${demo.url}/green-screen`);
    await loadAll(page, 'cld-chroma-key');
    await page.getByRole('button', { name: 'Record' }).click();
    await page.getByRole('timer').getByText('0:01').waitFor();
    await page.getByRole('button', { name: 'Stop recording' }).click();
    await page.getByRole('button', { name: 'Upload' }).click();
    await page.locator('#result cld-file-link').waitFor();
    assert.deepEqual(await loadAll(page, '#result cld-file-link'), ['ready']);
    const response = await fetch(await page.locator('#result a').getAttribute('href'));
    assert.match(response.headers.get('content-type'), /^video\//);
  });

  it('makes a thumbnail of an upload and a title, and downloads it', async () => {
    const page = await openPage(browser);
    await page.goto(`${demo.url}/thumbnail`);
    await page.locator('input[type=file]').setInputFiles(file);
    await page.getByLabel('Title').fill('Mine, 100%');
    await stillOf(page.locator('cld-thumbnail'), /Mine%252C.*uploads/);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download JPG' }).click(),
    ]);
    const { width, height, format } = await sharp(await download.path()).metadata();
    assert.deepEqual(
      [download.suggestedFilename(), width, height, format, page.problems],
      ['Mine-100.jpg', 1280, 720, 'jpeg', []],
    );
  });

  /** A phone on the gallery page. `touch` moves each finger from [x, y] by [dx, dy]. */
  async function phone() {
    const page = await openPage(browser, { viewport: { width: 400, height: 700 }, hasTouch: true, isMobile: true });
    await page.goto(`${demo.url}/gallery`);
    const touch = (...fingers) => touchDrag(page, fingers);
    return { page, touch };
  }

  it('lets a finger scroll the page over a comparison, and drag it sideways', async () => {
    const { page, touch } = await phone();
    await loadAll(page, 'cld-compare > cld-image');
    const position = () => page.locator('cld-compare').evaluate((element) => element.position);
    const { y } = await page.locator('cld-compare').boundingBox();
    await touch([150, y + 60, 150, 4]);
    const [dragged, top] = [await position(), await page.evaluate('scrollY')];
    assert.ok(dragged > 70);
    await touch([100, y + 60, 3, 120]);
    await until(async () => (await page.evaluate('scrollY')) < top - 50);
    assert.equal(await position(), dragged);
  });

  it('swipes, pinches, double-taps and swipes down in the lightbox', async () => {
    const { page, touch } = await phone();
    const gallery = page.locator('cld-gallery').first();
    await gallery.getByRole('button', { name: 'Enlarge' }).tap();
    const slide = gallery.locator('dialog [part=slide]:not([inert])');
    const zoom = () => slide.evaluate(({ style }) => +(/scale\((.+)\)/.exec(style.transform)?.[1] ?? 1));
    await until(() => slide.evaluate(({ firstChild }) => firstChild.state === 'ready'));
    await touch([320, 250, -220, 0]);
    await until(() =>
      slide.evaluate(({ firstChild }) => firstChild.state === 'ready' && firstChild.publicId.endsWith('peaks')),
    );
    await touch([170, 350, -60, 0], [230, 350, 60, 0]);
    await until(async () => Math.abs((await zoom()) - 3) < 0.2);
    await touch([300, 250, -200, 0]);
    assert.equal(await gallery.evaluate(({ index }) => index), 1, 'Zoomed in, a drag pans');
    await page.mouse.dblclick(200, 250);
    await until(async () => (await zoom()) === 1);
    await touch([200, 200, 0, 300]);
    await gallery.locator('dialog').waitFor({ state: 'hidden' });
  });
});
