import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRefused } from '../testing/client.js';
import { assertColor, BLACK, BLUE, GREEN, paint, RED, WHITE, YELLOW, type Rgba } from '../testing/images.js';
import { scratchEmulator } from '../testing/scratch.js';
import { assertAbout, assertPlays, fourSeconds, movingQuadrants, videoClientOf } from '../testing/videos.js';

const emulator = await scratchEmulator({ renderWait: 60_000, namedTransformations: { teaser: 'du_1,so_2/w_48' } });
await emulator.addAsset({ publicId: 'a/clip', bytes: await fourSeconds() });
await emulator.addAsset({ publicId: 'quads', bytes: await movingQuadrants() });
await emulator.addAsset({ publicId: 'logo', bytes: await paint(20, 20, () => WHITE) });
const { get, video } = videoClientOf(emulator);
const clip = (steps: string) => video(`${steps}/v1/a/clip.mp4`);
const quads = (steps: string) => video(`${steps}/quads.mp4`);
const near = (actual: Rgba, expected: Rgba) => assertColor(actual, expected, 30);

test('trims by seconds, percentages and a named transformation', async () => {
  assertPlays(await clip('eo_3,so_1'), [GREEN, BLUE]);
  assertPlays(await clip('so_25p/du_9,so_1'), [BLUE, YELLOW]);
  const teaser = await clip('t_teaser');
  assertPlays(teaser, [BLUE]);
  assert.deepEqual(teaser.size, [48, 32]);
  assertAbout((await teaser.listen()).duration, 1);
});

test('crops, pads and turns', async () => {
  const square = await quads('ar_1:1,c_fill,g_west');
  assert.deepEqual(square.size, [64, 64]);
  near(square.at(0, 40, 8), RED);
  assert.deepEqual((await quads('c_limit,w_960/c_scale,w_51')).size, [50, 34]);
  const padded = await quads('ar_1:1,b_white,c_pad/a_90');
  near(padded.at(0, 4, 48), WHITE);
  near(padded.at(0, 70, 10), RED);
  const blurred = await quads('ar_1:1,b_blurred:400:15,c_pad');
  assert.deepEqual(blurred.size, [96, 96]);
  assert.ok(blurred.at(0, 4, 4)[0] > 200 && blurred.at(0, 4, 92)[2] > 200, 'The bands take the colours beside them');
  near((await quads('a_45')).at(0, 2, 2), BLACK);
  assert.equal((await get('ar_1:1,c_fill,g_auto/quads.mp4')).headers.get('x-cld-emulator'), 'approximated');
});

test('changes speed and direction, and repeats', async () => {
  const fast = await clip('e_accelerate:100/e_reverse');
  assertPlays(fast, [YELLOW, BLUE, GREEN, RED], 0.5);
  assertAbout((await fast.listen()).duration, 2);
  assertPlays(await clip('du_2/e_boomerang'), [RED, GREEN, GREEN, RED]);
  assertPlays(await clip('so_2/e_loop:1'), [BLUE, YELLOW, BLUE, YELLOW]);
  assertPlays(await clip('e_preview:duration_2:max_seg_4:min_seg_dur_0.5'), [RED, GREEN, BLUE, YELLOW], 0.5);
});

test('fades, draws progress, and changes colour and volume', async () => {
  const faded = await clip('e_fade:1000/e_fade:-1000/e_volume:-50');
  near(faded.at(0), BLACK);
  near(faded.at(1.5), GREEN);
  assert.ok(faded.at(3.9)[0] < 60);
  assertAbout((await faded.listen(1.2, 2.8)).peak / (await (await clip('q_80')).listen(1.2, 2.8)).peak, 0.5);
  const bar = await clip('e_progressbar:bar:FFFFFF:8/e_volume:mute');
  near(bar.at(2.5, 50, 60), WHITE);
  near(bar.at(2.5, 70, 60), BLUE);
  assertAbout(bar.duration, 4);
  assert.equal((await bar.listen()).peak, 0);
  const frame = await clip('e_progressbar:color_white:type_frame');
  near(frame.at(2.5, 92, 32), WHITE);
  near(frame.at(2.5, 3, 32), BLUE);
  near((await quads('e_grayscale/e_blur:50')).at(0, 8, 8), [76, 76, 76, 255]);
});

test('image, text and video layers show at their place and time', async () => {
  const marked = await clip('l_logo/eo_3,fl_layer_apply,g_north_west,so_1');
  [RED, WHITE, WHITE, YELLOW].forEach((color, second) => near(marked.at(second + 0.5, 8, 8), color));
  const text = encodeURIComponent(encodeURIComponent("';[0:v],%{pts}\\"));
  const titled = await clip(`b_black,co_black,l_text:Arial_20:${text}/du_1,fl_layer_apply`);
  near(titled.at(0.5), BLACK);
  near(titled.at(1.5), GREEN);
  const keyed = await clip('co_rgb:00ff00,e_make_transparent:15,fl_relative,l_video:quads,w_1.0/fl_layer_apply,so_2');
  assertAbout(keyed.duration, 4);
  [RED, GREEN, RED, YELLOW].forEach((color, second) => near(keyed.at(second + 0.5, 8, 8), color));
  near(keyed.at(2.5, 80, 8), BLUE);
  const inset = await quads('l_video:a:clip/so_2,w_32/fl_layer_apply,g_north_west');
  near(inset.at(0.5, 8, 8), BLUE);
  assertAbout(inset.duration, 1);
  assert.ok((await inset.listen()).peak > 0.05, 'A layer brings its sound');
});

test('splices excerpts, sized or not, and clips with and without sound', async () => {
  for (const size of ['c_fill,h_28,w_48/', '']) {
    const excerpt = (start: number) => `fl_splice,l_video:a:clip/du_1,so_${start}/${size}fl_layer_apply`;
    const preview = await clip(`du_1,so_0/${size}${excerpt(3)}/${excerpt(1)}/ac_none/f_auto:video/q_auto`);
    assertPlays(preview, [RED, YELLOW, GREEN]);
    assert.doesNotMatch(preview.summary, /Audio/);
  }
  const prefixed = await clip('so_3/fl_splice,l_video:quads/fl_layer_apply,so_0');
  near(prefixed.at(0.5, 8, 8), RED);
  near(prefixed.at(1.5, 8, 8), YELLOW);
  assert.equal((await prefixed.listen(0, 0.8)).peak, 0);
  assert.ok((await prefixed.listen(1.2, 2)).peak > 0.05);
  const blended = await clip('du_1/fl_splice:transition_(name_fade;du_0.6),l_video:a:clip/du_1,so_2/fl_layer_apply');
  assertAbout(blended.duration, 1.4);
  assertColor(blended.at(0.7), [128, 0, 128, 255], 50);
});

test('what cannot be done is refused with its cause', async () => {
  const refusals: [string, number, RegExp][] = [
    ['so_5', 400, /Start offset 5 is past the end .* lasts 1 seconds/],
    ['fl_splice,l_video:quads/du_2,so_12/fl_layer_apply', 400, /Start offset 12/],
    ['eo_0.2,so_0.5', 400, /would end at 0.2/],
    ['so_auto', 400, /only for a still/],
    ['fl_splice,l_video:quads/w_48/fl_layer_apply', 400, /96x64 and 48x32/],
    ['l_video:absent', 400, /absent/],
    ['c_crop,g_auto,w_20', 400, /only with fill or fill_pad/],
    ['e_accelerate:101', 400, /from -50 to 100/],
    ["e_progressbar:bar:red';x", 400, /Invalid color/],
    ['vc_h264/f_webm', 400, /h264 cannot be delivered as webm/],
    ['br_fast', 400, /bit rate/],
    ['e_vignette', 501, /e_vignette/],
    ['z_2', 501, /z_2/],
    ['vc_av1', 501, /vc_av1/],
    ['fl_waveform', 501, /fl_waveform/],
  ];
  for (const [steps, status, reason] of refusals) await assertRefused(get(`${steps}/quads.mp4`), status, reason);
});
