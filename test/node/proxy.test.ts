import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { createHandler } from '../../packages/server/src/index.js';
import { startTestCloud } from '../support/test-cloud.js';

const emulator = await startTestCloud();
await emulator.addAsset({ publicId: 'brand/run.js', bytes: Buffer.from('alert(1)') });
const proxyOf = (proxy) => {
  const handler = createHandler({ ...emulator, authorize: () => true, proxy });
  return (path, init) => handler(new Request(`http://app.test/api/cld/media/${path}`, init));
};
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
      'image/upload/c_limit,w_97/v1/brand/logo',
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

  it('does not serve a script as one', async () => {
    assert.equal((await get('raw/upload/v1/brand/run.js')).headers.get('content-type'), 'application/octet-stream');
  });
});
