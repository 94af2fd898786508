import sharp from 'sharp';
import { startEmulator } from '@cld-elements/emulator';

const draw = (width, height, shapes) =>
  sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 2 2" preserveAspectRatio="none">${shapes}</svg>`,
    ),
  );

/** Red, green above; blue, yellow below. */
export const quadrants = (width, height) =>
  draw(
    width,
    height,
    `<rect width="1" height="1" fill="#f00"/><rect x="1" width="1" height="1" fill="#0f0"/>
     <rect y="1" width="1" height="1" fill="#00f"/><rect x="1" y="1" width="1" height="1" fill="#ff0"/>`,
  );

export const solid = (width, height, color) => draw(width, height, `<rect width="2" height="2" fill="${color}"/>`);

/** Seeded noise at a size that survives scaling down: the worst case for a placeholder's bytes. */
function noise() {
  let seed = 1;
  const pixels = Buffer.alloc(60 * 40 * 3).map(() => (seed = (seed * 48271) % 0x7fffffff) % 256);
  return sharp(pixels, { raw: { width: 60, height: 40, channels: 3 } }).resize(1200, 800);
}

/** An emulator with pictures whose pixels show which part of them was delivered. */
export async function startTestCloud(options = {}) {
  const emulator = await startEmulator({
    namedTransformations: { square: 'ar_1,c_fill' },
    resourceList: true,
    ...options,
  });
  const pictures = {
    huge: quadrants(4000, 2000).jpeg(),
    wide: quadrants(1600, 800).png(),
    tall: quadrants(1000, 2000).png(),
    small: quadrants(200, 100).png(),
    noise: noise().jpeg(),
    magenta: solid(800, 600, '#f0f').png(),
    'brand/logo': solid(100, 100, '#000').png(),
    transparent: draw(400, 400, '<circle cx="1" cy="1" r=".5" fill="#f00"/>').png(),
    'red hat': solid(100, 100, '#f00').png(),
    'salt,pepper': solid(100, 100, '#f00').png(),
    fjør: solid(100, 100, '#f00').png(),
    'a+b': solid(100, 100, '#f00').png(),
    'w_photos/hat': solid(100, 100, '#f00').png(),
    'v2shoes/hat': solid(100, 100, '#f00').png(),
    'ab/hat': solid(100, 100, '#f00').png(),
    'report.v2.gif': solid(100, 100, '#f00').png(),
  };
  for (const [publicId, picture] of Object.entries(pictures)) {
    await emulator.addAsset({ publicId, bytes: await picture.toBuffer() });
  }
  for (const [name, caption] of [
    ['one', 'First <b>'],
    ['two', 'Second'],
  ]) {
    const context = { alt: `Alt ${name}`, caption, secret: 'internal' };
    await emulator.addAsset({
      publicId: `album/${name}`,
      bytes: await pictures.small.toBuffer(),
      tags: ['album', 'also'],
      context,
    });
  }
  return emulator;
}
