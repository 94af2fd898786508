import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import sharp from 'sharp';
import { openPage, temporaryDemo } from '../support/browser.js';
import { browserWithCamera } from '../support/fake-camera.js';

const corpus = process.env.CLD_CORPUS;

it(
  "background-grayscale keeps an astronaut's suit orange and turns the flag grey",
  { skip: !corpus && 'Set CLD_CORPUS' },
  async (t) => {
    const original = readFileSync(join(corpus, 'photos/astronaut.png'));
    const [browser, demo] = await Promise.all([browserWithCamera(original), temporaryDemo()]);
    t.after(() => browser.close().then(demo.close));
    const page = await openPage(browser);
    await page.goto(`${demo.url}/booth`);
    await page.getByLabel('Effect').selectOption('background-grayscale');
    await page.getByRole('button', { name: 'Start the camera' }).waitFor();
    const bytes = await page.locator('cld-camera').evaluate((camera) =>
      camera
        .start()
        .then(() => camera.takePhoto())
        .then((file) => file.arrayBuffer())
        .then((buffer) => [...new Uint8Array(buffer)]),
    );

    const mean = (picture, left, top) =>
      sharp(picture).extract({ left, top, width: 30, height: 30 }).resize(1, 1).removeAlpha().raw().toBuffer();
    const spread = (rgb) => Math.max(...rgb) - Math.min(...rgb);
    const [suit, flag, flagBefore] = [
      await mean(Buffer.from(bytes), 110, 280),
      await mean(Buffer.from(bytes), 10, 20),
      await mean(original, 10, 20),
    ];
    assert.ok(suit[0] > suit[1] + 50 && suit[1] > suit[2], `The suit is ${[...suit]}`);
    assert.ok(spread(flagBefore) > 20 && spread(flag) < 5, `The flag went from ${[...flagBefore]} to ${[...flag]}`);
  },
);
