import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { assertRefused, bytesOf, clientOf, md5 } from '../testing/client.js';
import {
  assertColor,
  assertCorners,
  BLACK,
  BLUE,
  GREEN,
  paint,
  quadrants,
  RED,
  waves,
  WHITE,
  YELLOW,
} from '../testing/images.js';
import { scratchEmulator, scratchFolder, scratchOrigin } from '../testing/scratch.js';
import { film, watch } from '../testing/videos.js';

const reach = (x: number, y: number) => Math.max(Math.abs(x - 29.5), Math.abs(y - 29.5));
const png = await quadrants();
const origin = await scratchOrigin((_, response) => response.end(png));
const media = await scratchFolder({
  'q.png': png,
  'waves.png': await waves(),
  // A red frame from 10 to 50, with a hole from 20 to 40.
  'frame.png': await paint(60, 60, (x, y) => (reach(x, y) > 10 && reach(x, y) < 20 ? RED : [0, 0, 0, 0])),
  'dot.png': await paint(60, 60, (x, y) => (reach(x, y) < 10 ? BLUE : WHITE)),
  'shades.png': await paint(3, 1, (x) => [[200, 200, 180, 128][x + 1]!, 0, x === 2 ? 255 : 0, 255]),
  'frames.gif': await film('testsrc=s=48x32:r=3:d=1', 'gif'),
});
const emulator = await scratchEmulator({ media, fetchAllow: [origin] });
const { get, image } = clientOf(emulator);

async function isMarked(path: string, init?: RequestInit): Promise<boolean> {
  const response = await get(path, init);
  await response.arrayBuffer();
  assert.equal(response.status, 200, `${path}: ${response.headers.get('x-cld-error')}`);
  return response.headers.get('x-cld-emulator') === 'approximated';
}

test('a colour is replaced within its tolerance, and keeps its shades', async () => {
  assertCorners(await image('e_replace_color:white:10:0000ff/q.png'), [RED, GREEN, WHITE, YELLOW]);
  assertCorners(await image('$c_!000!/e_replace_color:$c:10:rgb:ff0000/q.png'), [BLACK, GREEN, BLUE, YELLOW]);
  const { at } = await image('e_replace_color:c800c8:20:c80000/shades.png');
  assertColor(at(1, 0), [180, 0, 200, 255], 1);
  assertColor(at(2, 0), [128, 0, 255, 255], 1);
  assertCorners(await image('e_replace_color:lime/dot.png'), [WHITE, WHITE, WHITE, WHITE]);
  assertColor((await image('e_replace_color:lime/dot.png')).at(30, 30), GREEN);
});

test('tint maps brightness to colours, and hue turns the colour wheel', async () => {
  assertColor((await image('e_tint:100:blue:yellow/dot.png')).at(0, 0), YELLOW);
  assertColor((await image('e_tint:50:red:0p:black:100p/dot.png')).at(0, 0), [128, 128, 128, 255]);
  const [red, green, blue] = (await image('e_hue:100/q.png')).at(0, 0);
  assert.ok(red < green && red < blue, 'Red turns towards cyan');
});

test('an outline follows the shape on the side that its mode names', async () => {
  const outer = await image('co_blue,e_outline:outer:4/frame.png');
  assert.deepEqual(outer.size, [68, 68]);
  const across = [9, 10, 14, 24, 34].map((x) => outer.at(x, 34));
  assert.deepEqual(
    across.map((color) => color[3]),
    [0, 255, 255, 255, 0],
  );
  assert.deepEqual(across.slice(1, 4), [BLUE, RED, BLUE]);
  const inner = await image('co_blue,e_outline:inner:2/frame.png');
  assert.deepEqual([inner.size, inner.at(9, 30)[3], inner.at(11, 30), inner.at(13, 30)], [[60, 60], 0, BLUE, RED]);
  assertColor((await image('co_blue,e_outline:fill:4/frame.png')).at(34, 34), BLUE);
  assertColor((await image('e_outline/q.png')).at(7, 50), BLACK);
  const softened = (await image('e_outline:outer:4:100/frame.png')).at(9, 34)[3];
  assert.ok(softened > 0 && softened < 255);
});

test('a shadow lies at its offset, and distortion moves the corners', async () => {
  const { size, at } = await image('co_lime,e_shadow:0,x_20,y_-10/dot.png');
  assert.deepEqual(size, [81, 71]);
  assert.deepEqual([at(70, 30), at(5, 60), at(5, 3)[3]], [GREEN, WHITE, 0]);
  const trapezoid = await image('e_distort:40:0:60:0:100:100:0:100/q.png');
  assert.deepEqual([trapezoid.size, trapezoid.at(5, 5)[3]], [[100, 100], 0]);
  // In perspective, the middle of the picture lies a sixth of the way down.
  const samples = [trapezoid.at(44, 8), trapezoid.at(56, 8), trapezoid.at(40, 28), trapezoid.at(90, 95)];
  [RED, GREEN, BLUE, YELLOW].forEach((color, index) => assertColor(samples[index]!, color));
  await assertRefused(get('e_distort:1:2/q.png'), 400, /distort/);
});

test('a region is obscured in place, and a plain background is cleared', async () => {
  const blurred = await image('e_blur_region:600,h_50,w_100,x_150,y_0/q.png');
  assert.deepEqual([blurred.size, blurred.at(199, 60)], [[400, 200], RED]);
  assertColor(blurred.at(199, 20), [128, 128, 0, 255], 30);
  const pixelated = await image('e_pixelate_region:40,g_south,h_40,w_40/q.png');
  assert.deepEqual(pixelated.at(181, 190), pixelated.at(218, 190));
  const cleared = await image('e_make_transparent/dot.png');
  assert.deepEqual([cleared.at(15, 30)[3], cleared.at(30, 30)], [0, BLUE]);
  assert.equal((await image('co_blue,e_make_transparent/dot.png')).at(30, 30)[3], 0);
  assert.equal(await isMarked('e_blur_region,w_10/q.png'), false);
});

test('a margin is trimmed, and the painterly effects flatten colours', async () => {
  assert.deepEqual((await image('e_trim/dot.png')).size, [20, 20]);
  assert.deepEqual((await image('e_trim:0:blue/frame.png')).size, [40, 40]);
  const shades = async (steps: string) =>
    new Set(
      await sharp((await image(`${steps}/waves.png`)).bytes)
        .raw()
        .toBuffer(),
    ).size;
  assert.ok((await shades('a_0')) > 200 && (await shades('e_oil_paint')) <= 16);
  assert.equal(await shades('e_cartoonify:50:bw'), 2);
  const cartoon = await image('e_cartoonify/q.png');
  assert.deepEqual([cartoon.at(190, 50), cartoon.at(200, 50), cartoon.at(210, 50)], [RED, BLACK, GREEN]);
  assert.deepEqual((await image('e_oil_paint:100/shades.png')).size, [3, 1]);
});

test('each effect that needs a model changes the picture, and is marked', async () => {
  const plain = md5((await image('a_0/waves.png')).bytes);
  for (const effect of [
    ...['background_removal', 'bgremoval', 'extract:prompt_(cup;hat);mode_mask', 'gen_background_replace'],
    ...['gen_recolor:prompt_hat;to-color_ff00aa', 'gen_replace:from_hat;to_cap', 'gen_remove:prompt_the%20stick'],
    ...['gen_restore', 'enhance', 'auto_enhance', 'improve:outdoor', 'pixelate_faces', 'blur_region,g_ocr_text'],
  ]) {
    const { size, bytes } = await image(`e_${effect}/waves.png`);
    assert.deepEqual(size, [240, 160], effect);
    assert.notEqual(md5(bytes), plain, effect);
    assert.ok(await isMarked(`e_${effect}/waves.png`), effect);
  }
  assert.deepEqual((await image('e_upscale/dot.png')).size, [240, 240]);
  const cutout = await image('e_background_removal/dot.png');
  assert.deepEqual([cutout.at(15, 30)[3], cutout.at(30, 30)], [0, BLUE]);
  await assertRefused(get('e_gen_replace:from_hat/q.png'), 400, /needs the option to/);
  await assertRefused(get('w_3000/e_upscale/q.png'), 400, /4.2 Megapixels/);
  const remote = `${emulator.deliveryBase}/image/fetch/e_background_removal/http://${origin}/a.png`;
  await assertRefused(fetch(remote), 400, /not available for fetched/);
});

test('object gravity and detected facts are marked, and a missing metadata field matches nothing', async () => {
  for (const steps of ['c_thumb,g_left-hand,h_50,w_50', 'c_crop,g_ocr_text,w_50', 'if_fc_gt_0,w_50']) {
    assert.equal((await image(`${steps}/q.png`)).size[0], 50);
    assert.ok(await isMarked(`${steps}/q.png`), steps);
  }
  assert.equal(await isMarked('c_crop,g_custom,w_50/q.png'), false);
  await assertRefused(get('c_fill,g_northwest,h_9,w_9/q.png'), 400, /Invalid gravity/);
  for (const condition of ['md:!price!_gt_100', 'md:!stock!_mul_2_lt_1', 'ctx:!n!_gte_0', '!a!_in_md:!kinds!']) {
    assert.equal((await image(`if_${condition}/w_10/if_else/w_20/if_end/q.png`)).size[0], 20, condition);
  }
  assert.deepEqual((await image('$big_$small_mul_2,$small_5/w_$big/bo_$(small)px_solid_red/q.png')).size, [20, 15]);
  assert.deepEqual((await image('a_90.90.90/q.png')).size, [200, 400]);
});

test('w_auto and dpr_auto follow the client hints', async () => {
  const cases: [string, Record<string, string>, number][] = [
    ['w_auto', { 'Sec-CH-Width': '130' }, 200],
    ['w_auto:50', { Width: '130' }, 150],
    ['w_auto:50:80', {}, 80],
    ['c_limit,w_auto', {}, 400],
    ['w_50/dpr_auto', { 'Sec-CH-DPR': '1.5' }, 100],
    ['w_50/dpr_auto', {}, 50],
    ['dpr_auto,w_auto', { DPR: '2', Width: '300' }, 300],
  ];
  for (const [steps, headers, width] of cases) {
    assert.equal((await image(`${steps}/q.png`, { headers })).size[0], width, steps);
  }
  const { headers } = await get('dpr_auto,w_auto/q.png', { method: 'HEAD' });
  assert.equal(headers.get('vary'), 'Width,Sec-CH-Width,DPR,Sec-CH-DPR');
  assert.ok(await isMarked('w_auto:breakpoints/q.png', { headers: { Width: '130' } }));
  await assertRefused(get('w_auto:x/q.png'), 400, /Invalid width/);
});

test('BMP, ICO and PDF are written, and output parameters count beside a layer', async () => {
  for (const format of ['bmp', 'ico']) {
    const { size, at } = await watch(await bytesOf(await get(`h_20,w_41/q.${format}`)));
    assert.deepEqual([size, at(0, 1, 1), at(0, 39, 18)], [[41, 20], RED, YELLOW], format);
  }
  await emulator.addAsset({ publicId: 'page', bytes: await bytesOf(await get('f_pdf/q')) });
  assertCorners(await image('dn_72/page.png'), [RED, GREEN, BLUE, YELLOW]);
  assert.equal((await image('f_webp,l_dot,q_auto:eco:420/q.png')).format, 'webp');
  assert.ok((await sharp((await image('cs_tinysrgb/q.jpg')).bytes).metadata()).icc);
  const { delay, loop } = await sharp((await image('dl_200,e_loop:2/frames.gif')).bytes).metadata();
  assert.deepEqual([delay, loop], [[200, 200, 200], 3]);
});
