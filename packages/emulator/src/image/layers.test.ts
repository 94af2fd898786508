import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertRefused, clientOf } from '../testing/client.js';
import { assertColor, assertCorners, BLACK, BLUE, paint, quadrants, RED, WHITE, YELLOW } from '../testing/images.js';
import { scratchCli, scratchEmulator, scratchFolder, scratchOrigin } from '../testing/scratch.js';

const page = await paint(400, 200, () => WHITE);
const logo = await paint(40, 20, () => RED);
const origin = await scratchOrigin((_, response) => response.end(logo));
const emulator = await scratchEmulator({ fetchAllow: [origin] });
const { get, image } = clientOf(emulator);
await emulator.addAsset({ publicId: 'page', bytes: page });
await emulator.addAsset({ publicId: 'brand/logo', bytes: logo });
await emulator.addAsset({ publicId: 'q', bytes: await quadrants(100, 100) });

const ink = async (steps: string) => (await image(`${steps}/page`)).inkOn(WHITE);
const box = async (steps: string) => Object.values(await ink(steps)).join(' ');
const twice = (text: string) => encodeURIComponent(encodeURIComponent(text));

test('an image layer is sized and placed', async () => {
  assert.equal(await box('l_brand:logo/fl_layer_apply'), '180 90 40 20');
  assert.equal(await box('l_brand:logo,w_100/fl_layer_apply,g_south_east,x_10,y_20'), '290 130 100 50');
  assert.equal(await box('g_north_west,l_brand:logo.png,x_0.1,y_5'), '40 5 40 20');
  assert.equal(await box('l_brand:logo/fl_relative,w_0.5/a_90/fl_layer_apply,g_west'), '0 0 100 200');
  assert.equal(await box('l_brand:logo/fl_layer_apply,fl_tiled'), '0 0 400 200');
  assert.equal(await box('$id_!brand:logo!/l_$id/fl_layer_apply'), '180 90 40 20');
  assert.equal(
    await box(`l_fetch:${Buffer.from(`http://${origin}/a`).toString('base64url')}/fl_layer_apply`),
    '180 90 40 20',
  );
});

test('layers nest, blend, go under, and grow the canvas unless told not to', async () => {
  const nested = await image('l_q/l_brand:logo/fl_layer_apply,g_south_east/fl_layer_apply,g_north_west/page');
  assert.deepEqual([nested.at(99, 99), nested.at(99, 70), nested.at(100, 99)], [RED, YELLOW, WHITE]);
  assertColor((await image('l_brand:logo/e_multiply,fl_layer_apply,g_south_west/q')).at(0, 99), BLACK);
  assertCorners(await image('u_page/fl_layer_apply,g_south_west/q'), [WHITE, WHITE, BLUE, WHITE]);
  assert.deepEqual((await image('l_page/fl_layer_apply,fl_no_overflow/q')).size, [100, 100]);
});

test('replacing a layer shows at once, though the URL is the same', async () => {
  for (const color of [RED, BLUE]) {
    await emulator.addAsset({ publicId: 'badge', bytes: await paint(8, 8, () => color) });
    assertColor((await image('l_badge/page')).at(200, 100), color);
  }
});

test('layers that are missing, private or placed automatically are refused', async () => {
  await assertRefused(get('l_nope/page'), 400, /^Unknown or invalid referenced image nope of type upload$/);
  await assertRefused(get('l_private:q/page'), 401, /signed/);
  await assertRefused(get('l_q/fl_layer_apply,g_auto/page'), 400, /cannot position/);
  await assertRefused(get('l_text:Arial_99999:Hello/page'), 400, /^Maximum image size/);
});

test('text takes its colour, size, weight and place', async () => {
  const drawn = await image('co_red,l_text:Arial_100_bold:I/fl_layer_apply,g_south,y_20/page');
  const { top, height } = drawn.inkOn(WHITE);
  assertColor(drawn.at(200, 150), RED);
  assert.ok(Math.abs(top + height - 180) <= 2 && Math.abs(height - 70) <= 4, `A capital of ${height} px at ${top}`);
  const width = async (style: string) => (await ink(`l_text:Arial_${style}:Hello`)).width;
  assert.ok(
    (await width('40_bold')) > (await width('40')) && (await width('40_letter_spacing_9')) > (await width('40')) + 30,
  );
});

test('c_fit wraps text without shrinking it', async () => {
  const text = 'l_text:Arial_20:The%20quick%20brown%20fox%20jumps';
  const [line, wrapped] = [await ink(text), await ink(`c_fit,${text},w_100/fl_layer_apply`)];
  assert.ok(wrapped.width <= 100 && wrapped.height > 2.5 * line.height);
});

test('text stays text', async () => {
  const width = async (text: string) => (await ink(`l_text:Arial_20:${twice(text)}`)).width;
  assert.ok((await width('<b>x</b>')) > 4 * (await width('x')));
  assert.ok((await width('&amp;')) > 3 * (await width('&')));
  for (const text of ['</span>', '$(name)', '100%', '🎉', 'a\0b', 'שלום']) assert.ok((await width(text)) > 0, text);
  assert.equal(await width(' '), 0);
  assert.equal(await box('$n_!Ann!/l_text:Arial_20:Hi%20$(n)'), await box('l_text:Arial_20:Hi%20Ann'));
});

test('a font that is not shipped is marked as a stand-in', async () => {
  assert.equal((await get('l_text:Pacifico_20:Hi/page')).headers.get('x-cld-emulator'), 'approximated');
  assert.equal((await get('l_text:Arial_20:Hi/page')).headers.get('x-cld-emulator'), null);
});

test('text renders on a machine without fonts', async () => {
  const folder = await scratchFolder({ 'media/page.png': page, 'fonts.conf': '<fontconfig></fontconfig>' });
  const bare = clientOf(
    await scratchCli(['--media', join(folder, 'media')], { FONTCONFIG_FILE: join(folder, 'fonts.conf') }),
  );
  const draw = (text: string) => bare.image(`l_text:Arial_40:${twice(text)}/page`);
  // Missing glyphs are drawn as boxes of one width.
  assert.ok((await draw('WWW')).inkOn(WHITE).width > 3 * (await draw('iii')).inkOn(WHITE).width);
  const [moon, dash] = [await draw('🌑'), await draw('➖')];
  assert.ok(moon.inkOn(WHITE).height > 2 * dash.inkOn(WHITE).height);
});

test('a long title wraps within its width in any script', async () => {
  const titles = [
    'word '.repeat(20),
    'W'.repeat(100),
    '日本語のとても長い題名、'.repeat(8),
    '😀👩‍👩‍👧'.repeat(20),
    'fj'.repeat(50),
  ];
  await emulator.addAsset({ publicId: 'dot', bytes: await paint(1, 1, () => WHITE) });
  for (const title of titles) {
    const text = encodeURIComponent(encodeURIComponent(title));
    for (const style of ['bold_center', 'italic_letter_spacing_9']) {
      // The canvas grows to hold the layer, so its size is the layer's.
      const { size } = await image(
        `b_rgb:00000099,c_fit,co_white,l_text:Arial_72_${style}:${text},w_1024/fl_layer_apply/dot`,
      );
      assert.ok(size[0] > 800 && size[0] <= 1024 && size[1] > 100, `${title} is ${size}`);
    }
  }
});
