import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get as httpGet, type IncomingMessage } from 'node:http';
import { test } from 'node:test';
import { assertRefused, bytesOf, clientOf, jsonOf, md5 } from '../testing/client.js';
import { quadrants } from '../testing/images.js';
import { scratchEmulator, scratchOrigin } from '../testing/scratch.js';

const png = await quadrants();
const originSaw: string[] = [];
const unlisted = await scratchOrigin(() => assert.fail('The emulator reached a host that is not allowed'));
const origin = await scratchOrigin(({ url = '' }, response) => {
  originSaw.push(url);
  const redirects: Record<string, string> = { '/moved': '/a.png', '/away': `http://${unlisted}/a.png` };
  if (redirects[url]) response.writeHead(302, { location: redirects[url] }).end();
  else response.writeHead(url === '/gone' ? 404 : 200).end(url === '/text' ? 'words' : png);
});
const emulator = await scratchEmulator({ fetchAllow: [origin] });
const { get, image } = clientOf(emulator);
const at = (path: string, init?: RequestInit) => fetch(`${emulator.deliveryBase}/${path}`, init);
for (const publicId of ['hat', 'ab/hat', 'my_dir/hat', 'v2shoes/hat', 'salt,pepper', 'a+b fjør', 'clip.png', 'v1.2']) {
  await emulator.addAsset({ publicId, bytes: png });
}
await emulator.addAsset({ publicId: 'docs/notes.txt', bytes: Buffer.from('0123456789') });

test('an original is delivered byte for byte under every spelling of its URL', async () => {
  const paths = [
    'hat',
    'v12/hat.png?_a=BAM',
    'ab/hat.png',
    'v1/my_dir/hat',
    'v2shoes/hat',
    'salt%2Cpepper',
    'a%2Bb%20fj%C3%B8r',
    'clip.png.png',
    'v1.2',
  ];
  for (const path of paths) assert.deepEqual(await bytesOf(await get(path)), png, path);
  assert.deepEqual(await bytesOf(await at('images/v1/ab/hat/nice-hat.png')), png);
  assert.equal((await at('images/w_10/hat/nice.jpg')).headers.get('content-type'), 'image/jpeg');
  assert.equal(await (await at('files/docs/notes.txt/my-notes')).text(), '0123456789');
});

test('wrong URLs are refused with a reason that a page can read', async () => {
  await assertRefused(get('nope.jpg'), 404, /^Resource not found - nope$/);
  await assertRefused(get('%E6%97%A5%0A'), 404, /^Resource not found - %E6%97%A5%0A$/);
  await assertRefused(at('video/upload/hat'), 404, /^Resource not found/);
  await assertRefused(get('my_dir/hat'), 400, /^Invalid transformation parameter - my$/);
  await assertRefused(get('100%'), 400, /percent-encoding/);
  await assertRefused(get('x'.repeat(256)), 400, /^public_id is too long$/);
  await assertRefused(at('raw/upload/w_10/docs/notes.txt'), 400, /cannot be transformed/);
  await assertRefused(fetch(`${emulator.url}/acme/image/upload/hat`), 404, /^unknown customer/i);
  assert.match((await get('nope')).headers.get('access-control-expose-headers')!, /X-Cld-Error/);
});

test('a path cannot name a file of the data folder or outside it', async () => {
  for (const tail of ['../cld-emulator.json', '..%2Fcld-emulator.json', '../../../lock']) {
    // fetch() would resolve the dots before sending.
    const request = httpGet(emulator.url, { path: `/demo/raw/upload/${tail}` });
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    assert.equal(response.resume().statusCode, 404);
  }
});

test('d_ stands in for a missing image, and is transformed in its place', async () => {
  assert.deepEqual((await image('d_ab:hat.png,w_20/nope.jpg')).size, [20, 10]);
  assert.deepEqual(await bytesOf(await get('d_nope.png/hat')), png);
});

test('validators, HEAD and ranges', async () => {
  const { headers } = await get('w_30/hat');
  assert.equal((await get('w_30/hat', { headers: { 'If-None-Match': headers.get('etag')! } })).status, 304);
  assert.equal((await get('w_31/hat', { headers: { 'If-None-Match': headers.get('etag')! } })).status, 200);
  const head = await get('hat', { method: 'HEAD' });
  assert.deepEqual([head.headers.get('content-length'), head.headers.get('etag')], [`${png.length}`, `"${md5(png)}"`]);

  async function part(range: string, more = {}) {
    const response = await at('raw/upload/docs/notes.txt', { headers: { range, ...more } });
    return `${response.status} ${response.headers.get('content-range')} ${response.ok ? await response.text() : ''}`;
  }
  assert.equal(await part('bytes=2-4'), '206 bytes 2-4/10 234');
  assert.equal(await part('bytes=8-99'), '206 bytes 8-9/10 89');
  assert.equal(await part('bytes=-3'), '206 bytes 7-9/10 789');
  assert.equal(await part('bytes=10-'), '416 bytes */10 ');
  assert.equal(await part('bytes=2-4', { 'If-Range': '"old"' }), '200 null 0123456789');
});

test('fl_attachment names the download', async () => {
  const name = async (path: string) => (await at(path)).headers.get('content-disposition');
  assert.equal(await name('image/upload/fl_attachment/ab/hat.jpg'), 'attachment; filename="hat.jpg"');
  assert.equal(
    await name('raw/upload/fl_attachment:My%20v1%252E2/docs/notes.txt'),
    'attachment; filename="My v1.2.txt"',
  );
  for (const bad of ['report.pdf', 'R%C3%A9sum%C3%A9', 'a(b)']) {
    await assertRefused(get(`fl_attachment:${bad}/hat`), 400, /^Invalid flag/);
  }
});

test('Server-Timing and fl_getinfo describe input and output', async () => {
  const response = await get('w_100/hat.jpg');
  const { length } = await bytesOf(response);
  assert.equal(response.headers.get('timing-allow-origin'), '*');
  assert.match(
    response.headers.get('server-timing')!,
    RegExp(`content-info;desc="width=100,height=50,bytes=${length},.*owidth=400`),
  );
  assert.deepEqual(await jsonOf(get('w_100/fl_getinfo/hat.jpg')), {
    input: { width: 400, height: 200, bytes: png.length },
    output: { width: 100, height: 50, bytes: length, format: 'jpg' },
  });
  assert.equal((await jsonOf(get('ar_1,c_fill,fl_getinfo,g_auto/hat'))).g_auto_info[0].width, 200);
});

test('fetch passes the query on unchanged, and downloads once for many requests', async () => {
  const remote = `http://${origin}/v1/w_4/a.jpg%3Fw%3D4%26s%3Dx%252Fy`;
  const replies = await Promise.all([10, 10, 20].map((width) => at(`image/fetch/w_${width}/f_webp/${remote}`)));
  for (const reply of replies) assert.equal(reply.headers.get('content-type'), 'image/webp');
  assert.deepEqual(originSaw, ['/v1/w_4/a.jpg?w=4&s=x%2Fy']);
});

test('fetch keeps to the allow-list, through redirects too', async () => {
  const remote = (url: string) => at(`image/fetch/${url}`);
  assert.equal((await remote(`http://${origin}/moved`)).status, 200);
  await assertRefused(remote(`http://${origin}/away`), 401, /fetchAllow/);
  await assertRefused(remote(`http://${unlisted}/a.png`), 401, /fetchAllow/);
  await assertRefused(remote(`http://${origin}/gone`), 404, /^Resource not found/);
  await assertRefused(remote(`http://${origin}/text`), 400, /^Invalid image file/);
  await assertRefused(
    fetch(`${(await scratchEmulator()).deliveryBase}/image/fetch/http://${origin}/a.png`),
    401,
    /restricted/,
  );
});
