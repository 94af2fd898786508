import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRefused, bytesOf, clientOf, jsonOf } from '../testing/client.js';
import { assertColor, BLACK, BLUE, decode, GREEN, RED, WHITE, YELLOW } from '../testing/images.js';
import { scratchEmulator } from '../testing/scratch.js';
import { sdkFor } from '../testing/sdk.js';
import { assertAbout, assertPlays, film, fourSeconds, videoClientOf, watch } from '../testing/videos.js';

const emulator = await scratchEmulator({ renderWait: 60_000 });
const sdk = await sdkFor(emulator);
const source = await fourSeconds();
const uploaded = await emulator.addAsset({ publicId: 'my clip', bytes: source });
const { get, bytes, video } = videoClientOf(emulator);
const still = async (steps: string) => decode(await bytes(`${steps}my%20clip.jpg`));
const COLORS = [RED, GREEN, BLUE, YELLOW];

test('an upload is measured, even a recording whose header has no duration', async () => {
  const { width, height, frame_rate, nb_frames, video: picture, audio } = uploaded;
  assert.deepEqual(
    [width, height, frame_rate, nb_frames, picture?.codec, audio?.codec],
    [96, 64, 10, 40, 'h264', 'aac'],
  );
  const recording = await film('color=red:s=64x48:r=20:d=2', 'webm', '-c:v', 'libvpx', '-live', '1');
  assert.match((await watch(recording)).summary, /Duration: N\/A/);
  const reply = await jsonOf(clientOf(emulator).post(recording, { upload_preset: 'demo', public_id: 'recording' }));
  assertAbout(reply.duration, 2);
  assertAbout(reply.frame_rate, 20, 1);
  assertPlays(await video('so_50p/recording.mp4'), [RED]);
});

test('f_auto:video is H.264 with its index first, and answers ranges', async () => {
  const path = 'c_limit,w_48/f_auto:video/q_auto/my%20clip';
  const mp4 = await bytes(path);
  assert.ok(mp4.indexOf('moov') < mp4.indexOf('mdat'));
  assert.match((await watch(mp4)).summary, /h264.*48x32[^]*aac/);
  const partial = await get(`${path}.webm`, { headers: { Range: 'bytes=100-199' } });
  assert.deepEqual([partial.status, partial.headers.get('content-type')], [206, 'video/mp4']);
  assert.deepEqual(await bytesOf(partial), mp4.subarray(100, 200));
  assert.equal((await get('f_auto/my%20clip')).headers.get('content-type'), 'image/jpeg');
});

test('codec, frame rate and bit rate can be chosen', async () => {
  const webm = await video('fps_5/vc_vp9/f_webm/q_auto/my%20clip');
  assert.match(webm.summary, /vp9[^]*opus/);
  assert.equal(webm.fps, 5);
  assertPlays(webm, COLORS);
  await emulator.addAsset({ publicId: 'noise', bytes: await film('testsrc=s=160x120:r=10:d=2,noise=alls=60:allf=t') });
  for (const format of ['mp4', 'webm']) {
    assert.ok((await bytes(`br_50k/noise.${format}`)).length < (await bytes(`vc_auto/noise.${format}`)).length / 2);
  }
});

test('a poster is the chosen frame of the transformed video, and then an image', async () => {
  const frames = { '': BLUE, 'so_1.5/': GREEN, 'so_100p/': YELLOW, 'du_1,so_3/': YELLOW, 'e_reverse/so_10p/': YELLOW };
  for (const [steps, color] of Object.entries(frames)) assertColor((await still(steps)).at(9, 9), color, 24);
  const poster = await still('so_2/ar_1:1,c_pad/so_75p/e_sharpen/l_text:Arial_9:Hi/c_limit,w_45/f_auto/q_auto/');
  assert.deepEqual(poster.size, [45, 45]);
  assertColor(poster.at(22, 1), BLACK, 24);
  assertColor(poster.at(3, 22), YELLOW, 30);
  assert.equal((await get('so_auto/my%20clip.jpg')).headers.get('x-cld-emulator'), 'approximated');
  await assertRefused(get('so_9/my%20clip.jpg'), 400, /past the end/);
});

test('a poster shows what changes with time as it is at that time', async () => {
  const steps = 'e_fade:1000/e_fade:-2000/e_progressbar:bar:white/b_red,co_red,l_text:Arial_20:X/fl_layer_apply,so_2.5';
  const [early, late] = [await still(`${steps}/so_1.5/`), await still(`${steps}/so_3/`)];
  assertColor(early.at(48, 32), GREEN, 40);
  assertColor(early.at(60, 60), GREEN, 40);
  assertColor(late.at(48, 32), RED, 40);
  assertColor(late.at(60, 60), WHITE, 40);
  assertColor(late.at(8, 8), [128, 128, 0, 255], 24);
});

async function addressesIn(playlist: string): Promise<{ text: string; addresses: string[] }> {
  const response = await fetch(playlist);
  assert.equal(response.status, 200, response.headers.get('x-cld-error') ?? '');
  const text = await response.text();
  return { text, addresses: text.match(/^[^#\n].*/gm)!.map((line) => new URL(line, playlist).href) };
}

test('HLS has two renditions whose segments add up to the video', async () => {
  const { playback_url } = await emulator.addAsset({ publicId: 'wide', bytes: await fourSeconds('640x360') });
  const master = await addressesIn(playback_url!);
  assert.deepEqual(master.text.match(/(?<=RESOLUTION=)\w+/g), ['320x180', '640x360']);
  assert.match(master.text, /BANDWIDTH=\d+,.*CODECS="avc1\.42[\da-f]{4},mp4a\.40\.2"/);
  assert.match(master.text, /^\/demo\/video\/upload\/sp_auto\/pg_1\/v\d+\/wide\.m3u8$/m);
  const { text, addresses } = await addressesIn(master.addresses[0]!);
  assert.equal((await addressesIn(playback_url!.replace('.m3u8', '.hls_180p.m3u8'))).text, text);
  assert.match(text, /#EXT-X-TARGETDURATION:2\n[^]*#EXT-X-ENDLIST/);
  const segments = await Promise.all(addresses.map(async (address) => bytesOf(await fetch(address))));
  assertPlays(await watch(Buffer.concat(segments)), COLORS);
  assertPlays(await watch(segments[1]!), [BLUE, YELLOW]);

  await assertRefused(get('sp_auto/q_auto/wide.m3u8'), 400, /sp_auto transformation is not allowed/);
  await assertRefused(get('sp_auto:maxres_99p/wide.m3u8'), 400, /streaming profile/);
  await assertRefused(get('sp_auto/pg_3/wide.m3u8'), 404, /not found/);
  await assertRefused(get('sp_auto/wide.mpd'), 501, /DASH/);
  await assertRefused(get('sp_auto/wide.hls_180p_9.ts'), 404, /not found/);
});

test("a stream's signature opens its segments, and nothing else does", async () => {
  await emulator.addAsset({ publicId: 'secret', type: 'authenticated', bytes: source });
  const options = { resource_type: 'video', type: 'authenticated', sign_url: true, streaming_profile: 'hd' };
  const master = await addressesIn((await sdkFor(emulator)).url('secret', { ...options, format: 'm3u8' }));
  const [segment] = (await addressesIn(master.addresses[1]!)).addresses;
  assert.equal((await fetch(segment!)).headers.get('content-type'), 'video/mp2t');
  await assertRefused(fetch(segment!.replace(/s--.{8}--\//, '')), 401, /Unauthenticated/);
});

test('each cue of a sprite points at the thumbnail of its time', async () => {
  const index = await get('w_48/fl_sprite/my%20clip.vtt');
  assert.equal(index.headers.get('content-type'), 'text/vtt');
  const cues = [...(await index.text()).matchAll(/00:00:0(\d)\.000 --> \S+\n(\S+)#xywh=(\d+),(\d+),48,32/g)];
  assert.equal(cues.length, 4);
  const sheet = await decode(await bytesOf(await fetch(new URL(cues[0]![2]!, index.url))));
  for (const [, second, , x, y] of cues) assertColor(sheet.at(+x! + 24, +y! + 16), COLORS[+second!]!, 24);
  const captions = await emulator.addAsset({ publicId: 'en.vtt', bytes: Buffer.from('WEBVTT\n') });
  assert.equal((await fetch(captions.url)).headers.get('content-type'), 'text/vtt');
});

test("fl_waveform draws the sound, in the SDK's size and colours", async () => {
  const sound = await film("aevalsrc='sin(2000*t)*if(lt(t,1),0.8,if(lt(t,2),0,0.4))':d=3", 'wav');
  await emulator.addAsset({ publicId: 'beeps', bytes: sound });
  const options = { flags: 'waveform', width: 90, height: 40, crop: 'scale', color: 'red', background: 'blue' };
  const url = sdk.url('beeps.png', { resource_type: 'video', ...options });
  const picture = await decode(await bytesOf(await fetch(url)));
  assert.deepEqual(picture.size, [90, 40]);
  for (const [x, y, color] of [
    [15, 2, RED],
    [45, 16, BLUE],
    [75, 13, RED],
    [75, 6, BLUE],
  ]) {
    assertColor(picture.at(x, y), color);
  }
  assertColor((await decode(await bytes('so_2/fl_waveform/beeps.png'))).at(10, 10), WHITE);
});

test("a video's transcripts and chapters come from the files beside it", async () => {
  // The Base64 of this ID has a slash.
  const publicId = 'ab¿ÿÿ';
  const id = Buffer.from(publicId).toString('base64');
  assert.match(id, /\//);
  await emulator.addAsset({ publicId, bytes: source });
  for (const ending of ['.transcript', '.de.transcript', '-chapters.vtt']) {
    await emulator.addAsset({ publicId: publicId + ending, resourceType: 'raw', bytes: Buffer.from(ending) });
  }
  const ask = (path) => fetch(`${emulator.deliveryBase}/_applet_/video_service/${path}`);
  assert.equal(await (await ask(`transcription/upload/${id}.transcript`)).text(), '.transcript');
  assert.equal(await (await ask(`transcription/upload/de/${id}.transcript`)).text(), '.de.transcript');
  assert.equal(await (await ask(`chapters/upload/${id}.vtt`)).text(), '-chapters.vtt');
  await assertRefused(ask(`transcription/upload/fr/${id}.transcript`), 404, /\.fr\.transcript/);
  await assertRefused(ask('chapters/upload/AAAA.vtt'), 404, /no video/);
  await assertRefused(ask(`video_metadata/upload/${id}.json`), 501, /video_metadata/);
});
