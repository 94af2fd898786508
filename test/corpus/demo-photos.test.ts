import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import sharp from 'sharp';
import { launch, loadAll, openPage, temporaryDemo } from '../support/browser.js';

const corpus = process.env.CLD_CORPUS;

it(
  'the demo shows real photos upright, each at the width of its box',
  { skip: !corpus && 'Set CLD_CORPUS' },
  async (t) => {
    const [browser, demo] = await Promise.all([launch(), temporaryDemo({ media: join(corpus, 'photos') })]);
    t.after(() => Promise.all([browser.close(), demo.close()]));
    const page = await openPage(browser, { deviceScaleFactor: 2 });
    await page.goto(demo.url);
    assert.deepEqual(await loadAll(page, '#photos cld-image'), Array(9).fill('ready'));

    const photo = (id) => page.locator(`#photos [public-id="${id}"]`);
    const delivered = (id) =>
      photo(id)
        .locator('img')
        .evaluate((img) => [img.naturalWidth, img.naturalHeight]);
    assert.ok((await photo('Portrait_1').boundingBox()).width * 2 > 480);
    assert.deepEqual(await delivered('Portrait_1'), [640, 960]);
    assert.deepEqual(await delivered('chelsea'), [451, 300]);

    const thumbnail = async (id) =>
      sharp(await photo(id).screenshot())
        .resize(24, 16, { fit: 'fill' })
        .greyscale()
        .raw()
        .toBuffer();
    const upright = await thumbnail('Landscape_1');
    for (const id of ['Landscape_3', 'Landscape_6', 'Landscape_7']) {
      assert.deepEqual(await delivered(id), [640, 427]);
      const difference =
        (await thumbnail(id)).reduce((sum, value, index) => sum + Math.abs(value - upright[index]), 0) / upright.length;
      assert.ok(difference < 4, `${id} differs from the upright photo by ${difference} levels`);
    }
  },
);
