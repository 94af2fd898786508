import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { assertRefused, clientOf } from '../testing/client.js';
import { assertColor, assertCorners, BLUE, GREEN, paint, quadrants, RED, WHITE, YELLOW } from '../testing/images.js';
import { scratchEmulator } from '../testing/scratch.js';

const emulator = await scratchEmulator({
  namedTransformations: { square: 'c_fill,h_50,w_50', loop: 't_loop', auto: 'f_auto' },
});
const { get, image } = clientOf(emulator);
await emulator.addAsset({ publicId: 'q', bytes: await quadrants(400, 200), tags: ['sale'], context: { kind: 'hat' } });
await emulator.addAsset({
  publicId: 'subject',
  bytes: await paint(400, 100, (x, y) => (Math.hypot(x - 340, y - 50) < 25 ? RED : WHITE)),
});

const sizesOf400By200 = {
  w_100: '100x50',
  'c_scale,h_100,w_100': '100x100',
  'c_fit,h_800,w_800': '800x400',
  'c_limit,h_600,w_960': '400x200',
  'c_limit,h_50,w_300': '100x50',
  'c_mfit,h_100,w_100': '400x200',
  'c_mfit,h_800,w_800': '800x400',
  'c_fill,h_500,w_500': '500x500',
  'c_lfill,h_100,w_100': '100x100',
  'c_lfill,h_500,w_500': '200x200',
  'c_crop,w_100': '100x200',
  'c_crop,h_900,w_100': '100x200',
  'c_thumb,g_face,h_60,w_60': '60x60',
  'ar_1,c_auto,g_auto,w_300': '300x300',
  'c_fill_pad,g_auto,h_80,w_80': '80x80',
  'c_auto_pad,g_auto,h_80,w_80': '80x80',
  'c_pad,h_500,w_500': '500x500',
  'c_mpad,h_300,w_100': '400x300',
  'ar_1.5,c_fill,g_auto/c_limit,w_960': '300x200',
  'ar_16:9,c_crop': '356x200',
  'ar_1,c_pad': '400x400',
  'ar_4,c_lpad': '800x200',
  'ar_16:9,b_gen_fill,c_pad,w_160': '160x90',
  'w_0.5': '200x100',
  'h_1.5': '600x300',
  'dpr_2.0,w_100': '200x100',
  'w_100/dpr_2.0': '200x100',
  'c_limit,w_300/dpr_2.0': '400x200',
  'dpr_2.0': '400x200',
  't_square/w_20': '20x20',
  '$w_200/c_scale,w_$w': '200x100',
  '$half_0.5,h_$half': '200x100',
  'w_50/w_iw_div_2': '200x100',
  w_10_add_20_mul_2: '50x25',
  'if_w_gt_500/w_10/if_else/w_20/if_end': '20x10',
  'if_ar_gt_16:9_and_h_eq_200/w_10/if_end': '10x5',
  'if_!sale!_in_tags/w_10/if_end': '10x5',
  'if_ctx:!kind!_ne_!hat!/w_10/if_end': '400x200',
};

test('each crop mode, ratio, share, variable and condition gives its size', async () => {
  for (const [steps, size] of Object.entries(sizesOf400By200)) {
    assert.equal((await image(`${steps}/q`)).size.join('x'), size, steps);
  }
});

test('gravity and offsets choose what a crop keeps', async () => {
  assertCorners(await image('c_fill,g_west,h_50,w_50/q'), [RED, RED, BLUE, BLUE]);
  assertCorners(await image('c_crop,g_south_east,h_50,w_50/q'), [YELLOW, YELLOW, YELLOW, YELLOW]);
  assertCorners(await image('c_crop,g_south_east,h_50,w_50,x_175/q'), [BLUE, YELLOW, BLUE, YELLOW]);
  assertCorners(await image('c_crop,h_20,w_20,x_200,y_90/q'), [GREEN, GREEN, YELLOW, YELLOW]);
  assertCorners(await image('c_crop,g_xy_center,h_20,w_20,x_200,y_20/q'), [RED, GREEN, RED, GREEN]);
  assertCorners(await image('c_crop,g_east,w_0.5/c_crop,g_north,h_0.5/w_20/q'), [GREEN, GREEN, GREEN, GREEN]);
});

test('automatic gravity finds the subject at every width, and says that it is a stand-in', async () => {
  for (const width of [40, 100]) {
    const ink = (await image(`ar_1,c_fill,g_auto/c_limit,w_${width}/subject`)).inkOn(WHITE);
    assert.ok(Math.abs(ink.width - width / 2) <= 3, `The whole disc shows at ${width}`);
  }
  assert.equal((await get('ar_1,c_fill,g_auto/subject')).headers.get('x-cld-emulator'), 'approximated');
  assert.equal((await get('ar_1,c_fill/subject')).headers.get('x-cld-emulator'), null);
});

test('padding takes its colour and its side', async () => {
  assertCorners(await image('c_pad,g_north,h_100,w_100/q'), [RED, GREEN, WHITE, WHITE]);
  assertCorners(await image('b_rgb:0000ff,c_pad,g_south,h_100,w_100/q'), [BLUE, BLUE, BLUE, YELLOW]);
  assert.equal((await image('c_lpad,h_600,w_600/q')).inkOn(WHITE).width, 400);
});

test('automatic backgrounds take the predominant or the border colour', async () => {
  const framed = await paint(64, 64, (x, y) => (Math.min(x, y, 63 - x, 63 - y) < 6 ? BLUE : RED));
  await emulator.addAsset({ publicId: 'framed', bytes: framed });
  const swatch = await image('c_fill,h_16,w_16/b_auto:predominant,c_pad,h_32,w_16/c_crop,g_north,h_1,w_1/framed');
  assert.deepEqual(swatch.size, [1, 1]);
  assertColor(swatch.at(0, 0), RED);
  // The placeholder of @cloudinary/html, which reduces to a pixel and enlarges again.
  const preset = await image('ar_1.0,b_auto,c_pad,w_iw_div_2/c_crop,g_north_east,h_1,w_1/c_fill,h_ih,w_iw/framed');
  assert.deepEqual([preset.size, preset.inkOn(BLUE).width], [[64, 64], 0]);
});

test('EXIF orientation is applied before any step', async () => {
  const sideways = await sharp(await quadrants())
    .rotate(-90)
    .withMetadata({ orientation: 6 })
    .jpeg({ quality: 95 })
    .toBuffer();
  const { width, height } = await emulator.addAsset({ publicId: 'sideways', bytes: sideways });
  assert.deepEqual([width, height], [400, 200]);
  assertCorners(await image('w_100/sideways.png'), [RED, GREEN, BLUE, YELLOW]);
  assertCorners(await image('c_crop,g_north_east,h_50,w_50/sideways.png'), [GREEN, GREEN, GREEN, GREEN]);
});

test('what Cloudinary refuses is refused in its words', async () => {
  const refusals = {
    w_abc: /^Invalid width in transformation: abc$/,
    w_0: /^Invalid width/,
    h_1_div_0: /^Invalid height/,
    'ar_0:1': /^Invalid aspect ratio/,
    'c_nope,w_1': /^Invalid crop mode/,
    'c_fill,g_up,w_1': /^Invalid gravity/,
    t_nope: /^Unknown transformation nope$/,
    t_loop: /refers to itself/,
    t_auto: /f_auto does not work inside/,
    'c_limit,g_auto,w_10': /^Use auto gravity only with crop, fill, lfill, fill_pad or thumb$/,
    'c_fill_pad,h_9,w_9': /requires g_auto/,
    'c_auto,g_auto,w_9': /two of width/,
    'b_gen_fill,c_fill,w_9': /padding/,
    w_$nope: /^Undefined variable \$nope$/,
    'h_5600,w_6000': /^Maximum image size is 25 Megapixels. Requested 33.6 Megapixels$/,
    'c_pad,h_99999,w_99999': /^Maximum image size/,
    bo_9999px_solid_red: /^Maximum image size/,
    'l_q,x_99999,y_99999': /^Maximum image size/,
    'h_1,w_60000/a_45': /^Maximum image size/,
    'h_1,w_99999': /^Maximum image width/,
  };
  for (const [steps, reason] of Object.entries(refusals)) await assertRefused(get(`${steps}/q`), 400, reason);
});
