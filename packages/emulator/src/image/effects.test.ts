import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRefused, bytesOf, clientOf, md5 } from '../testing/client.js';
import {
  assertColor,
  assertCorners,
  BLUE,
  GREEN,
  paint,
  quadrants,
  RED,
  waves,
  WHITE,
  YELLOW,
} from '../testing/images.js';
import { scratchEmulator } from '../testing/scratch.js';

const emulator = await scratchEmulator();
const { get, image } = clientOf(emulator);
await emulator.addAsset({ publicId: 'q', bytes: await quadrants(400, 200) });
await emulator.addAsset({ publicId: 'waves', bytes: await waves() });
await emulator.addAsset({
  publicId: 'edge',
  bytes: await paint(40, 8, (x) => (x < 20 ? [80, 80, 80, 255] : [160, 160, 160, 255])),
});

test('colour effects', async () => {
  const corner = async (steps: string) => (await image(`${steps}/q`)).at(0, 0);
  assertColor(await corner('e_grayscale'), [76, 76, 76, 255], 1);
  assertColor(await corner('co_black,e_colorize:70'), [77, 0, 0, 255], 1);
  assertColor(await corner('co_white,e_colorize:40'), [255, 102, 102, 255], 1);
  assertColor(await corner('e_sepia,e_negate'), [0, 255, 255, 255], 0);
  assertColor(await corner('e_brightness:-50'), [128, 0, 0, 255], 1);
  const [r, g, b] = await corner('e_sepia:100');
  assert.ok(r > g && g > b && r < (await corner('e_sepia:20'))[0]);
});

test('the colour-blind aid stripes red and green, and leaves blue alone', async () => {
  const { at } = await image('e_assist_colorblind/q');
  const shades = (left: number, y: number) =>
    new Set(Array.from({ length: 8 }, (_, x) => String(at(left + x, y)))).size;
  assert.deepEqual([shades(0, 0), shades(300, 0), shades(0, 150)], [2, 2, 1]);
});

test('blur softens an edge, sharpen steepens it, and pixelate makes squares', async () => {
  const beside = async (steps: string) => (await image(`${steps}/edge`)).at(19, 4)[0];
  assert.ok((await beside('e_blur:400')) > (await beside('e_blur:20')));
  assert.ok((await beside('e_sharpen:400')) < (await beside('e_sharpen')) && (await beside('e_sharpen')) < 80);
  const { at } = await image('e_pixelate:20/waves');
  assert.deepEqual(at(20, 20), at(39, 39));
  assert.notDeepEqual(at(20, 20), at(19, 20));
});

test('radius, border, angle, opacity and background', async () => {
  const oval = await image('r_max/q');
  assert.deepEqual([oval.at(40, 20)[3], oval.at(100, 50)], [0, RED]);
  assertColor((await image('r_20/q.jpg')).at(0, 0), WHITE, 40);
  assertCorners(await image('b_white,r_40:0/q'), [WHITE, GREEN, BLUE, WHITE]);

  const framed = await image('bo_4px_solid_rgb:ffffff/q');
  assert.deepEqual([framed.size, framed.inkOn(WHITE)], [[408, 208], { left: 4, top: 4, width: 400, height: 200 }]);
  assertCorners(await image('a_90/q'), [BLUE, RED, YELLOW, GREEN]);
  assertCorners(await image('a_hflip/q'), [GREEN, RED, YELLOW, BLUE]);
  assertCorners(await image('a_vflip.-90/q'), [YELLOW, GREEN, BLUE, RED]);
  assertColor((await image('a_45,b_white/q')).at(0, 0), WHITE);
  assertColor((await image('o_50/q')).at(0, 0), [255, 0, 0, 128], 1);
  assertColor((await image('b_blue,o_50/q')).at(0, 0), [128, 0, 128, 255], 2);
});

test('vectorize gives real paths, as SVG or drawn', async () => {
  const response = await get('e_vectorize:4/c_crop,g_west,w_0.5/f_svg/q');
  const svg = await response.text();
  assert.deepEqual(
    [response.headers.get('content-type'), response.headers.get('x-cld-emulator')],
    ['image/svg+xml', null],
  );
  assert.ok(svg.includes('<path') && !svg.includes('<image'));
  assertCorners(await image('e_vectorize:4/c_crop,g_west,w_0.4/f_svg/q'), [RED, RED, BLUE, BLUE]);
  const drawn = await image('e_vectorize/q.png');
  assert.deepEqual([drawn.format, drawn.size], ['png', [400, 200]]);
  assertCorners(drawn, [RED, GREEN, BLUE, YELLOW]);
});

test('every option of vectorize changes the result, by name or by position', async () => {
  const trace = (options: string) => get(`e_vectorize:${options}/waves.svg`).then(bytesOf);
  const base = await trace('colors:5:detail:0.5:despeckle:2:paths:100:corners:25');
  assert.equal(new Set(base.toString().match(/fill="#\w+"/g)).size, 5);
  assert.deepEqual(await trace('5:0.5:2:100:25'), base);
  const variants = await Promise.all(['3:0.5', '5:60', '5:0.5:20', '5:0.5:2:10', '5:0.5:2:100:90'].map(trace));
  assert.equal(new Set([base, ...variants].map(md5)).size, 6);
});

test('bad values get 400, and what is not implemented gets 501 and its name', async () => {
  for (const steps of [
    'e_blur:0',
    'e_blur:x',
    'e_grayscale:1',
    'e_vectorize:31',
    'e_vectorize:size:3',
    'b_nocolor',
    'o_101',
    'r_-1',
    'a_x',
    'bo_4',
    'q_0',
    'f_x',
    'zz_1',
  ]) {
    await assertRefused(get(`${steps}/q`), 400, /./);
  }
  for (const steps of [
    'e_gradient_fade',
    'e_art:zorro',
    'dn_300',
    'cs_cmyk',
    'fl_keep_iptc',
    'w_auto:100:800:50',
    'f_eps',
    'q_75:qmax_20',
    'so_1',
    'f_mp4',
    'b_auto:border_gradient',
    'g_liquid',
  ]) {
    await assertRefused(get(`${steps}/q`), 501, new RegExp(steps));
  }
});
