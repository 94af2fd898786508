import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseCommandLine } from '../cli-options.js';
import { startEmulator } from '../index.js';
import { assertRefused, clientOf, jsonOf } from '../testing/client.js';
import { quadrants } from '../testing/images.js';
import { scratchEmulator, scratchFolder, scratchOrigin } from '../testing/scratch.js';
import { sdkFor } from '../testing/sdk.js';
import { film, fourSeconds, videoClientOf } from '../testing/videos.js';

const png = await quadrants();
const clip = await fourSeconds();
const gif = await film('testsrc=s=100x100:r=4:d=1', 'gif');
const media = await scratchFolder({ 'q.png': png, 'twin.png': png, 'clip.mp4': clip, 'loop.gif': gif, 'a.zip': 'PK' });
const origin = await scratchOrigin((_, response) => response.end(png));
const free = await scratchEmulator({
  media,
  freeAccount: true,
  fetchAllow: [origin],
  tokenKey: '00112233',
  allowedTransformations: ['c_limit,w_64/f_auto', 'w_32/jpg'],
  presets: { shop: { unsigned: true, folder: 'shop', allowed_formats: ['jpg'] }, staff: {} },
});
const { api, url } = await sdkFor(free);
const { get } = clientOf(free);

const flip = (settings: object) =>
  jsonOf(fetch(`${free.url}/_emulator/settings`, { method: 'POST', body: JSON.stringify(settings) }));

async function textOf(pending: Promise<Response>): Promise<string> {
  const response = await pending;
  assert.equal(response.status, 200, `${response.url}: ${response.headers.get('x-cld-error')}`);
  return response.text();
}

test('a free account restricts fetch, lists and ZIP files, unless an option says otherwise', async () => {
  const remote = `${free.deliveryBase}/image/fetch/w_10/http://${origin}/a.png`;
  await assertRefused(fetch(remote), 401, /^Images of type fetch are restricted in this account$/);
  await assertRefused(fetch(`${free.deliveryBase}/image/list/x.json`), 401, /list are restricted/);
  await assertRefused(fetch(`${free.deliveryBase}/raw/upload/a.zip`), 401, /deny or ACL failure/);
  await textOf(fetch(url(`http://${origin}/a.png`, { type: 'fetch', width: 10, sign_url: true })));
  await flip({ fetchDelivery: true });
  await textOf(fetch(remote));

  const options = parseCommandLine(['--media', media, '--free-account', '--pdf-delivery']);
  assert.ok(options !== 'help');
  const opened = await scratchEmulator(options);
  await textOf(fetch(`${opened.deliveryBase}/raw/upload/a.zip`));
  // This emulator allows no host, which is not the reason given.
  await assertRefused(fetch(`${opened.deliveryBase}/image/fetch/http://${origin}/a.png`), 401, /type fetch/);
  assert.throws(() => parseCommandLine(['--pdf-delivery', '--no-pdf-delivery']), /cannot be used together/);
});

test('the caps hold at every step, in all frames, and for any work on a large video', async () => {
  await assertRefused(get('w_8000/c_limit,w_100/q.jpg'), 400, /^Maximum image size is 25 Megapixels. Requested 32.0 /);
  const caps = { maxImagePixels: 100_000, maxAnimatedPixels: 30_000 };
  const capped = await scratchEmulator({ media, ...caps });
  const small = clientOf(capped);
  await assertRefused(small.get('ar_1,c_pad/c_limit,w_100/q.jpg'), 400, /is 0.1 Megapixels. Requested 0.16 /);
  assert.deepEqual((await small.image('c_limit,w_100/ar_1,c_pad/q.jpg')).size, [100, 100]);
  await assertRefused(small.get('q_50/loop.gif'), 400, /all frames\/pages is 0.03 Megapixels. Requested 0.04 /);
  await textOf(small.get('w_80/loop.gif'));
  await assertRefused(videoClientOf(capped).get('clip.gif'), 400, /all frames/);
  await textOf(videoClientOf(capped).get('w_24/clip.gif'));

  const large = videoClientOf(await scratchEmulator({ media, maxVideoTransformSize: clip.length - 1 }));
  for (const path of ['w_48/clip.mp4', 'f_auto/clip', 'q_auto/clip.mp4', 'sp_auto/clip.m3u8', 'clip.webm']) {
    await assertRefused(large.get(path), 400, /^Video is too large to process synchronously, please use an eager/);
  }
  assert.deepEqual(await large.bytes('clip.mp4'), clip);
  for (const still of ['w_48/f_auto/clip.jpg', 'so_1/f_auto/clip']) await large.bytes(still);
  await assert.rejects(startEmulator({ maxAnimatedPixels: 0 }), /maxAnimatedPixels must be a positive/);
});

test('sp_auto is refused after a resize, and a named profile takes both that and q_auto', async () => {
  const video = videoClientOf(free);
  for (const steps of ['w_48/sp_auto', 'h_32,sp_auto', 'ar_1,c_fill/sp_auto:maxres_720p']) {
    await assertRefused(video.get(`${steps}/clip.m3u8`), 400, /not allowed after a resize/);
  }
  await video.bytes('du_1/l_q,w_20/sp_auto/clip.m3u8');
  await video.bytes('du_1,w_48/sp_hd/q_auto/clip.m3u8');
});

test('the Admin API tells the plan, the presets and the derivatives of an asset', async () => {
  const { plan, media_limits: limits } = await api.usage();
  assert.deepEqual([plan, limits.image_max_px, limits.asset_max_total_px], ['Free', 25e6, 50e6]);
  const { name, unsigned, settings } = await api.upload_preset('shop');
  assert.deepEqual([name, unsigned, settings], ['shop', true, { folder: 'shop', allowed_formats: ['jpg'] }]);
  assert.equal((await api.upload_preset('staff')).unsigned, false);
  await assert.rejects(api.upload_preset('absent'), ({ error }) => {
    assert.deepEqual([error.http_code, error.message], [404, "Can't find upload preset named absent"]);
    return true;
  });

  for (const path of ['twin.png', 'h_9,w_9/twin.jpg', 'h_9,w_9/twin.jpg', 'w_9,h_9/twin.jpg']) await textOf(get(path));
  const { derived } = await api.resource('twin');
  assert.deepEqual(
    derived.map(({ transformation, format }: Record<string, string>) => `${transformation} ${format}`),
    ['h_9,w_9 jpg', 'w_9,h_9 jpg'],
  );
  assert.equal((await (await fetch(derived[0].url)).arrayBuffer()).byteLength, derived[0].bytes);
  const { derived_next_cursor } = await api.resource('twin', { max_results: 1 });
  assert.deepEqual((await api.resource('twin', { derived_next_cursor })).derived, derived.slice(1));
  assert.deepEqual((await api.resource('q')).derived, []);
});

test('strict transformations pass only originals, signed URLs and allowed chains', async () => {
  assert.equal((await flip({ strictTransformations: true })).strictTransformations, true);
  await assertRefused(get('w_10/q.png'), 401, /^Transformation w_10\/png is not allowed$/);
  for (const path of ['q', 'q.jpg', 'w_10/absent.png', 'fl_attachment/q.png', 'w_32/q.png', 'c_limit,w_64/q.png']) {
    await assertRefused(get(path), 401, /is not allowed/);
  }
  for (const path of ['q.png', 'c_limit,w_64/f_auto/q', 'w_32/q.jpg']) await textOf(get(path));
  const signed = { width: 10, sign_url: true };
  await textOf(fetch(url('q', signed)));
  const auth_token = { key: '00112233', duration: 300, acl: '/*' };
  await assertRefused(fetch(url('q', { ...signed, auth_token })), 401, /is not allowed/);

  const follow = async (address: string, pattern: RegExp) =>
    new URL(pattern.exec(await textOf(fetch(address)))![0], address).href;
  const video = { resource_type: 'video', sign_url: true };
  const rendition = await follow(url('clip', { ...video, streaming_profile: 'auto', format: 'm3u8' }), /^\/.+/m);
  await textOf(fetch(await follow(rendition, /^\/.+/m)));
  await textOf(fetch(await follow(url('clip', { ...video, flags: 'sprite', format: 'vtt' }), /^clip.+/m)));
});

test('a baseline is a named transformation that comes first and sets a format', async () => {
  const namedTransformations = { half: 'w_200/r_max/f_jpg', bare: 'w_200', automatic: 'w_200/f_auto' };
  const emulator = await scratchEmulator({ media, namedTransformations, fetchAllow: [origin] });
  const client = clientOf(emulator);
  const { size, format, at } = await client.image('bl_half/w_0.5/q.png');
  assert.deepEqual([size, format, at(0, 0)], [[100, 50], 'png', [255, 255, 255, 255]]);
  await assertRefused(client.get('w_9/bl_half/q.png'), 400, /first component/);
  await assertRefused(client.get('bl_half,w_9/q.png'), 400, /alone/);
  await assertRefused(client.get('bl_bare/q.png'), 400, /must set a format/);
  await assertRefused(client.get('bl_automatic/q.png'), 400, /f_auto/);
  await assertRefused(client.get('bl_absent/q.png'), 400, /Unknown transformation absent/);
  await assertRefused(fetch(`${emulator.deliveryBase}/image/fetch/bl_half/http://${origin}/a.png`), 400, /fetched/);
});
