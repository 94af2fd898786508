import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRefused, clientOf, jsonOf } from '../testing/client.js';
import { quadrants } from '../testing/images.js';
import { scratchEmulator } from '../testing/scratch.js';
import { sdkFor } from '../testing/sdk.js';

const emulator = await scratchEmulator({ secret: 'abcd', tokenKey: '00112233' });
const sdk = await sdkFor(emulator);
const { get, image } = clientOf(emulator);
const bytes = await quadrants();
for (const type of ['upload', 'private', 'authenticated'] as const) {
  await emulator.addAsset({ publicId: 'sample', bytes, type });
  await emulator.addAsset({ publicId: 'shop/fjør, a+b', bytes, type, tags: ['hats'], context: { alt: 'A hat' } });
}
const at = (path: string) => fetch(`${emulator.deliveryBase}/${path}`);
const statusOf = async (url: string) => (await fetch(url)).status;

test('the published short and long signatures verify, and cover the transformation but not the version', async () => {
  assert.equal((await image('s--ONu9bsJg--/c_fill,w_300/v7/sample.jpg')).size[0], 300);
  assert.equal(
    (await at('image/authenticated/s--ZFVZ8VLl2sWG5Jf2I6faKSuXmfWhDeXu--/c_fill,w_300/sample.jpg')).status,
    200,
  );
  await assertRefused(get('s--ONu9bsJg--/c_fill,w_301/sample.jpg'), 401, /^Invalid signature/);
});

test('private guards the original, and authenticated guards everything', async () => {
  await assertRefused(at('image/private/sample.png'), 401, /^private resource/i);
  await assertRefused(at('image/private/fl_attachment/sample'), 401, /^private resource/i);
  assert.equal((await at('image/private/w_10/sample.png')).status, 200);
  await assertRefused(at('image/authenticated/w_10/sample.png'), 401, /^unauthenticated access/i);
});

test("the SDK's signed URLs work, with odd IDs, text, suffixes and private layers", async () => {
  const variants = [
    {},
    { long_url_signature: true, width: 20, crop: 'scale' },
    { url_suffix: 'nice-hat' },
    { overlay: { font_family: 'Arial', font_size: 20, text: 'a, b/c' } },
    { overlay: 'private:sample' },
  ];
  for (const type of ['private', 'authenticated']) {
    for (const variant of variants) {
      const url = sdk.url('shop/fjør, a+b', { type, format: 'png', sign_url: true, ...variant });
      assert.equal(await statusOf(url), 200, url);
    }
  }
});

test('a rendering with a private layer is not served from the cache to an unsigned URL', async () => {
  assert.equal(await statusOf(sdk.url('sample', { overlay: 'private:sample', sign_url: true })), 200);
  await assertRefused(get('l_private:sample/sample'), 401, /signed/);
});

test('the published token verifies between its start and its end', async (t) => {
  const hmac = '3da12fb83c2e4e91266cabb5e4d22a0ecd4482fda28799a25dd4b8b5380f72b9';
  const path = `image/authenticated/sample.jpg?__cld_token__=st=1111111111~exp=1111111411~hmac=${hmac}`;
  await assertRefused(at(path), 401, /expired/);
  t.mock.timers.enable({ apis: ['Date'], now: 1_111_111_000_000 });
  await assertRefused(at(path), 401, /not valid yet/);
  t.mock.timers.setTime(1_111_111_200_000);
  assert.equal((await at(path)).status, 200);
  await assertRefused(at(path.replace('sample', 'w_9/sample')), 401, /hmac/);
});

test("the SDK's tokens are held to their URL, ACL and IP address", async () => {
  const url = (limits: object) =>
    sdk.url('shop/fjør, a+b', {
      type: 'authenticated',
      sign_url: true,
      auth_token: { key: '00112233', duration: 60, ...limits },
    });
  assert.equal(await statusOf(url({})), 200);
  assert.equal(await statusOf(url({ acl: ['/other/*', '/demo/image/*/shop/*'], ip: '127.0.0.1' })), 200);
  await assertRefused(fetch(url({ acl: '/demo/video/*' })), 401, /acl/);
  await assertRefused(fetch(url({ ip: '192.0.2.1' })), 401, /IP address/);
});

test('tag lists are restricted unless signed or enabled', async () => {
  await assertRefused(at('image/list/hats.json'), 401, /^Resources of type list are restricted in this account$/);
  assert.equal(await statusOf(sdk.url('hats', { type: 'list', format: 'json', sign_url: true })), 200);

  const open = await scratchEmulator({ resourceList: true });
  await open.addAsset({ publicId: 'a', bytes, tags: ['on sale'], context: { alt: 'A' } });
  const { resources } = await jsonOf(fetch(`${open.deliveryBase}/image/list/on%20sale.json`));
  const { public_id: id, width, context, url } = resources[0];
  assert.deepEqual([resources.length, id, width, context, url], [1, 'a', 400, { custom: { alt: 'A' } }, undefined]);
  await assertRefused(fetch(`${open.deliveryBase}/video/list/on%20sale.json`), 404, /^Resource not found/);
});
