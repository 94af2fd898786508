import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { assertRefused, clientOf } from '../testing/client.js';
import { assertColor, BLUE, paint, RED, waves } from '../testing/images.js';
import { scratchEmulator } from '../testing/scratch.js';

const emulator = await scratchEmulator();
const { get, image } = clientOf(emulator);
const photo = await sharp(await waves())
  .withExif({ IFD0: { ImageDescription: 'x'.repeat(5000) } })
  .withIccProfile('p3')
  .jpeg()
  .toBuffer();
await emulator.addAsset({ publicId: 'photo', bytes: photo });

const typeOf = async (path: string, accept = '*/*') =>
  (await get(path, { headers: { accept } })).headers.get('content-type');

test('the format comes from f_, then the extension, then the original', async () => {
  const formats = {
    'w_20/photo': 'jpeg',
    'photo.webp': 'webp',
    'photo.gif': 'gif',
    'photo.avif': 'heif',
    'f_png/photo.jpg': 'png',
  };
  for (const [path, format] of Object.entries(formats)) assert.equal((await image(path)).format, format, path);
});

test('f_auto follows Accept, keeps transparency, and says that it varies', async () => {
  assert.equal(await typeOf('f_auto/photo', 'image/avif,image/webp,*/*'), 'image/webp');
  assert.equal(await typeOf('f_auto/photo', 'image/avif,image/webp;q=0'), 'image/avif');
  assert.equal(await typeOf('f_auto/photo'), 'image/jpeg');
  assert.equal(await typeOf('r_max/f_auto/photo'), 'image/png');
  assert.match((await get('f_auto/photo')).headers.get('vary')!, /Accept/);
});

test('lower quality gives fewer bytes', async () => {
  let previous = 0;
  for (const quality of ['10', 'auto:low', 'auto:eco', 'auto', 'auto:best', '100']) {
    const { length } = (await image(`q_${quality}/photo`)).bytes;
    assert.ok(length > previous, quality);
    previous = length;
  }
});

test('placeholders are under 2 kB in every negotiated format, however much metadata the original has', async () => {
  for (const effect of ['e_blur:200', 'e_pixelate', 'r_max']) {
    for (const accept of ['image/webp', 'image/avif', '*/*']) {
      const { bytes } = await image(`c_limit,w_32/${effect}/f_auto/q_auto:low/photo`, { headers: { accept } });
      assert.ok(bytes.length < 2000, `${effect} for ${accept}: ${bytes.length}`);
    }
  }
});

test('an animation keeps its frames and timing, and pg_ picks one', async () => {
  const frames = await Promise.all([RED, BLUE].map((color) => paint(40, 40, () => color)));
  const bytes = await sharp(frames, { join: { animated: true } })
    .gif({ delay: [50, 200] })
    .toBuffer();
  assert.equal((await emulator.addAsset({ publicId: 'blink', bytes })).pages, 2);
  for (const extension of ['gif', 'webp']) {
    const { pages, delay, width, height } = await sharp((await image(`w_20/blink.${extension}`)).bytes).metadata();
    assert.deepEqual([pages, delay, width, height], [2, [50, 200], 20, 20]);
  }
  assertColor((await image('pg_2/blink.png')).at(0, 0), BLUE);
  await assertRefused(get('pg_9/blink.png'), 400, /^Image only has 2 pages and page 9 requested$/);
});

test('grey, CMYK, 16-bit and SVG originals all transform', async () => {
  const red = sharp(await paint(20, 20, () => RED)).removeAlpha();
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><rect width="2" height="2" fill="red"/></svg>';
  const originals = {
    grey: await red.clone().toColourspace('b-w').png().toBuffer(),
    cmyk: await red.clone().toColourspace('cmyk').jpeg().toBuffer(),
    deep: await red.clone().toColourspace('rgb16').png().toBuffer(),
    svg: Buffer.from(svg),
  };
  for (const [publicId, bytes] of Object.entries(originals)) {
    await emulator.addAsset({ publicId, bytes });
    const { size, at } = await image(`w_50/e_negate/e_negate/${publicId}.png`);
    assert.deepEqual(size, [50, 50]);
    assertColor(at(25, 25), publicId === 'grey' ? [127, 127, 127, 255] : RED, 45);
  }
});

test('an original that breaks off is reported as invalid', async () => {
  const png = await waves();
  await emulator.addAsset({ publicId: 'broken', bytes: png.subarray(0, png.length / 2) });
  await assertRefused(get('w_10/broken'), 400, /^Invalid image file/);
});
