import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { assertRefused } from '../testing/client.js';
import { assertColor, BLACK, BLUE, decode, GREEN, RED, WHITE, YELLOW } from '../testing/images.js';
import { scratchEmulator, scratchFolder } from '../testing/scratch.js';
import { assertAbout, assertPlays, film, fourSeconds, movingQuadrants, videoClientOf } from '../testing/videos.js';

const media = await scratchFolder({
  'clip.mp4': await fourSeconds(),
  'quads.mp4': await movingQuadrants(),
  'tone.wav': await film('sine=d=2', 'wav'),
  'words.srt':
    '1\r\n00:00:01,000 --> 00:00:02,000\r\n<i>Hello</i>\r\n\r\n2\r\n00:00:09,000 --> 00:00:10,000\r\nLate\r\n',
  'words.vtt': 'WEBVTT\n\n00:02.000 --> 00:03.000 align:center\nHello\n',
});
const emulator = await scratchEmulator({ media, renderWait: 60_000 });
const { get, bytes, video } = videoClientOf(emulator);
const COLORS = [RED, GREEN, BLUE, YELLOW];

/** What the emulator's probe finds in a delivered file. */
const probed = async (path: string) =>
  emulator.addAsset({ publicId: 'probed', resourceType: 'video', bytes: await bytes(path) });

test('corners show the background, or what lies under a layer, and a border widens the picture', async () => {
  const round = await video('b_white,r_max/clip.mp4');
  assertPlays(round, COLORS);
  assertColor(round.at(3.5, 2, 2), WHITE, 24);
  assertColor((await video('r_20/quads.mp4')).at(0, 1, 1), BLACK, 24);
  const framed = await video('bo_7px_solid_white/quads.mp4');
  assert.deepEqual(framed.size, [110, 78]);
  assertColor(framed.at(0.5, 3, 20), WHITE, 24);
  assertColor(framed.at(0.5, 11, 20), RED, 24);
  const inset = await video('l_video:clip/bo_4px_solid_white,h_40,r_max,w_40/fl_layer_apply,g_south_east/quads.mp4');
  assertColor(inset.at(0.5, 72, 40), RED, 24);
  assertColor(inset.at(0.5, 72, 17), WHITE, 60);
  assertColor(inset.at(0.5, 94, 62), YELLOW, 24);
});

test('brightness, contrast and saturation change the picture', async () => {
  assertColor((await video('e_saturation:-100/quads.mp4')).at(0, 8, 8), [76, 76, 76, 255], 16);
  assertColor((await video('e_grayscale/e_brightness:100/quads.mp4')).at(0, 8, 8), [152, 152, 152, 255], 16);
  assertColor((await video('e_grayscale/e_contrast:-100/quads.mp4')).at(0, 8, 8), [128, 128, 128, 255], 16);
});

test('sound is delivered in each audio format, from a video or from audio', async () => {
  const codecs = { mp3: 'mp3', m4a: 'aac', wav: 'pcm_s16le', ogg: 'vorbis', flac: 'flac' };
  for (const [format, codec] of Object.entries(codecs)) {
    const { is_audio, audio, duration } = await probed(`af_22050,du_1,so_1/clip.${format}`);
    assert.deepEqual([is_audio, audio?.codec, audio?.frequency], [true, codec, 22_050], format);
    assertAbout(duration!, 1);
  }
  assert.equal((await bytes('clip.aac')).readUInt16BE(0) >> 4, 0xfff, 'An ADTS frame comes first');
  assertAbout((await probed('e_accelerate:100/f_auto/tone.mp3')).duration!, 1);
  assertAbout((await probed('fl_splice,l_video:tone/fl_layer_apply/tone')).duration!, 4);
  assertAbout((await probed('br_32k/tone.mp3')).bit_rate!, 32_000, 4000);
  assert.equal((await probed('af_11025/clip.mp4')).audio?.frequency, 11_025);
  await assertRefused(get('quads.mp3'), 400, /no sound/);
  await assertRefused(get('af_7/clip.mp3'), 400, /audio frequency/);
  await assertRefused(get('tone.jpg'), 501, /audio as jpg/);
});

test('H.265, Theora and a stream without a profile are encoded', async () => {
  const hevc = await video('vc_h265/f_auto:video/clip');
  assert.match(hevc.summary, /hevc.*hvc1/);
  assertPlays(hevc, COLORS);
  const theora = await video('clip.ogv');
  assert.match(theora.summary, /theora[^]*vorbis/);
  assertColor(theora.at(0), RED, 24);
  const master = (await bytes('w_48/quads.m3u8')).toString();
  assert.deepEqual(master.match(/RESOLUTION=\w+/g), ['RESOLUTION=48x32']);
  assert.match(await (await fetch(emulator.url + /^\/.+/m.exec(master)![0])).text(), /#EXTINF/);
});

test('an animation takes the frames that vs_ picks, at the pace of dl_', async () => {
  for (const steps of ['dl_200,vs_4/clip.gif', 'dl_200,fl_awebp,vs_1s/clip.webp']) {
    const animation = await bytes(steps);
    const { pages, delay } = await sharp(animation).metadata();
    assert.deepEqual([pages, delay?.slice(0, 3)], [4, [200, 200, 200]], steps);
    assertColor((await decode(await sharp(animation, { page: 2 }).png().toBuffer())).at(9, 9), BLUE, 24);
  }
  await assertRefused(get('vs_4/clip.mp4'), 501, /vs_4/);
});

test('subtitles show while their cue lasts, in a video or a still', async () => {
  const titled = await video('b_black,co_black,g_north,l_subtitles:arial_20:words.srt/clip.mp4');
  assertColor(titled.at(0.5, 48, 10), RED, 24);
  assertColor(titled.at(1.5, 48, 10), BLACK, 24);
  assertColor(titled.at(2.5, 48, 10), BLUE, 24);
  const ink = (await decode(await bytes('l_subtitles:words.vtt/fl_layer_apply/so_2.5/clip.png'))).inkOn(BLUE);
  assert.ok(ink.width > 10 && ink.top > 48, JSON.stringify(ink));
  await assertRefused(get('l_subtitles:absent.srt/clip.mp4'), 400, /absent.srt/);
});
