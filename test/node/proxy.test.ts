import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import sharp from 'sharp';
import { imageAttributes, videoUrl } from '@cld-elements/core';
import { scratchOrigin } from '../../packages/emulator/src/testing/scratch.js';
import { fourSeconds } from '../../packages/emulator/src/testing/videos.js';
import { createHandler } from '@cld-elements/server';
import { quadrants, startTestCloud } from '../support/test-cloud.js';

const emulator = await startTestCloud();
await emulator.addAsset({ publicId: 'brand/run.js', bytes: Buffer.from('alert(1)') });
const proxyOf = (proxy, media = () => true) => {
  const handler = createHandler({ ...emulator, authorize: { media }, proxy });
  return (path, init) => handler(new Request(`http://app.test/api/cld/media/${path}`, init));
};
const base = 'http://app.test/api/cld/media';
const get = proxyOf({ folders: ['brand'], transformations: ['e_sepia'] });

describe('the delivery proxy', () => {
  after(() => emulator.close());

  it('passes on Accept, ranges, validators, cache headers, the status and the reason', async () => {
    const path = 'image/upload/e_sepia/ar_16:9,c_fill/c_limit,w_96/f_auto/q_auto/v1/brand/logo';
    const headers = { accept: 'image/webp', cookie: 'session=1' };
    const [direct, proxied] = [
      await fetch(`${emulator.deliveryBase}/${path}`, { headers }),
      await get(path, { headers }),
    ];
    for (const name of ['content-type', 'etag', 'cache-control', 'vary'])
      assert.equal(proxied.headers.get(name), direct.headers.get(name), name);
    assert.deepEqual(await proxied.arrayBuffer(), await direct.arrayBuffer());
    assert.equal(
      (await get(path, { headers: { ...headers, 'if-none-match': direct.headers.get('etag') } })).status,
      304,
    );
    const partial = await get(path, { headers: { range: 'bytes=0-9' } });
    assert.deepEqual([partial.status, (await partial.arrayBuffer()).byteLength], [206, 10]);
    const missing = await get('image/upload/v1/brand/gone', { method: 'HEAD' });
    assert.deepEqual([missing.status, missing.headers.get('x-cld-error')], [404, 'Resource not found - brand/gone']);
  });

  it('streams: the start arrives while the rest is still being sent', async () => {
    await emulator.addAsset({ publicId: 'brand/big.bin', bytes: Buffer.alloc(2e6) });
    emulator.addFault({ match: 'big.bin', bandwidth: 50_000 });
    const reader = (await get('raw/upload/v1/brand/big.bin')).body.getReader();
    await reader.read();
    assert.ok(emulator.requests('big.bin')[0].bytes < 2e6);
    await reader.cancel();
  });

  it('asks Cloudinary for nothing outside its policy', async () => {
    const before = emulator.requests().length;
    for (const path of [
      'image/upload/wide',
      'image/upload/v1/brandy/logo',
      'image/upload/v1/brand/..%2Fwide',
      'image/upload/v1/brand/%252e%252e/wide',
      '..%2Fother/image/upload/brand/logo',
      'image/fetch/https://example.test/brand/a.jpg',
      'image/private/v1/brand/logo',
      'image/list/brand.json',
      'images/v1/brand/logo/any',
      'image/upload/c_limit,w_3841/v1/brand/logo',
      'image/upload/c_limit,w_097/v1/brand/logo',
      'image/upload/c_scale,w_97/v1/brand/logo',
      'video/upload/sp_auto/pg_20/v1/brand/film.m3u8',
      'video/upload/e_reverse/v1/brand/film.mp4?stream=brand/film&pass=guess',
      'image/upload/e_sepia/e_sepia/v1/brand/logo',
      'image/upload/c_limit,w_96/c_limit,w_96/v1/brand/logo',
      'image/upload/e_upscale/brand/logo',
      'image/upload/v1/brand/logo.tiff',
    ]) {
      assert.ok([400, 403].includes((await get(path)).status), path);
    }
    const open = proxyOf({ folders: [''], transformations: () => true });
    for (const layer of ['l_fetch:aHR0cA', 'u_fetch%3AaHR0cA', 'l_video:%66etch:aHR0cA', 'fn_remote:aHR0cA']) {
      assert.match((await open(`image/upload/${layer}/v1/wide`)).headers.get('x-cld-error'), /no remote/, layer);
    }
    assert.equal((await proxyOf()('image/upload/v1/brand/logo')).status, 403);
    assert.equal(emulator.requests().length, before);
  });

  it("passes every width of an asset that is narrower than the ladder, the asset's own too", async () => {
    const bytes = await quadrants(1111, 100).png().toBuffer();
    const { public_id, width, height } = await emulator.addAsset({ publicId: 'brand/odd', bytes });
    const { srcset } = imageAttributes({ deliveryBase: base, asset: { public_id, width, height } });
    const widths = [];
    for (const url of srcset.match(/http\S+/g)) {
      widths.push((await sharp(await (await get(url.slice(base.length + 1))).arrayBuffer()).metadata()).width);
    }
    assert.deepEqual(widths, [96, 192, 320, 480, 640, 800, 960, 1111]);
  });

  it('causes only the default widths, whichever a visitor tries, and those that the policy lists', async () => {
    await emulator.addAsset({ publicId: 'brand/tried', bytes: await quadrants(8, 4).png().toBuffer() });
    const listing = proxyOf({ folders: ['brand'], transformations: ['c_limit,w_500'] });
    for (let width = 1; width <= 640; width++) {
      await listing(`image/upload/c_limit,w_${width}/v1/brand/tried`, { method: 'HEAD' });
    }
    const made = new Set(emulator.requests('brand/tried').map(({ url }) => Number(/w_(\d+)/.exec(url)[1])));
    assert.deepEqual(made, new Set([96, 192, 320, 480, 500, 640]));
  });

  /** Fetches a playlist and all that it names, as a player would, and gives the size of each segment. */
  async function play(fetchPath, url) {
    assert.ok(url.startsWith(`${base}/`), url);
    const response = await fetchPath(url.slice(base.length + 1), { headers: { range: 'bytes=0-' } });
    assert.ok(response.ok, `${url}: ${response.headers.get('x-cld-error')}`);
    if (!/\.m3u8(\?|$)/.test(url)) return [(await response.arrayBuffer()).byteLength];
    const sizes = [];
    for (const [address] of (await response.text()).matchAll(/^[^#\s].*|(?<=URI=")[^"]+/gm)) {
      sizes.push(...(await play(fetchPath, new URL(address, url).href)));
    }
    return sizes;
  }

  it('passes a whole stream, and asks authorize about the video for each of its files', async () => {
    await emulator.addAsset({ publicId: 'brand/my film', bytes: await fourSeconds('640x360') });
    const asked = [];
    const watch = proxyOf({ folders: ['brand'] }, ({ publicId }) => asked.push(publicId) > 0);
    const sizes = await play(watch, videoUrl({ deliveryBase: base, publicId: 'brand/my film', streaming: true }));
    assert.deepEqual([sizes.map((size) => size > 1000), asked], [Array(4).fill(true), Array(7).fill('brand/my film')]);
  });

  it('passes what a playlist of any layout names, for as long as the policy covers its video', async () => {
    const origin = await scratchOrigin(({ url }, response) => {
      const rendition = '/acme/video/upload/br_2m,c_limit,w_641,vc_h264:main:3.1/v1/brand/a';
      if (url.includes('sp_hd')) response.end(`#EXTM3U\r\n#EXT-X-STREAM-INF:BANDWIDTH=1\r\n${rendition}.m3u8\r\n`);
      else if (url.endsWith('.m3u8'))
        response.end(`#EXTM3U\n#EXT-X-MAP:URI="a.mp4dv"\nhttp://${origin}${rendition}.m4s`);
      else response.end(url.endsWith('.m4s') ? 'segment' : 'map');
    });
    const through = (folders) => {
      const proxy = { folders, transformations: ['sp_hd'] };
      const options = { ...emulator, deliveryBase: `http://${origin}/acme`, authorize: { media: () => true }, proxy };
      return (path) => createHandler(options)(new Request(`${base}/${path}`));
    };
    const master = 'video/upload/sp_hd/v1/brand/a.m3u8';
    assert.deepEqual(await play(through(['brand']), `${base}/${master}`), [3, 7]);

    const [child] = (await (await through(['brand'])(master)).text()).match(/video\/upload.*/);
    assert.equal((await through(['other'])(child)).status, 403);
    assert.equal((await through(['brand'])(child.replace('w_641', 'w_642'))).status, 403);
  });

  it('hands out no pass for what an uploaded playlist names', async () => {
    const text = '#EXTM3U\n/demo/image/upload/e_upscale/wide.png\n';
    await emulator.addAsset({ publicId: 'brand/own.m3u8', resourceType: 'raw', bytes: Buffer.from(text) });
    assert.equal(await (await get('raw/upload/v1/brand/own.m3u8')).text(), text);
  });

  it('does not serve a script as one', async () => {
    assert.equal((await get('raw/upload/v1/brand/run.js')).headers.get('content-type'), 'application/octet-stream');
  });
});
