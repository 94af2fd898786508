import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { imageAttributes, imageUrl, pdfPageUrl, planImage, posterUrl, videoUrl } from '@cld-elements/core';
import { createHandler } from '@cld-elements/server';
import { clientOf } from '../../packages/server/src/testing/client.js';
import { startTestCloud } from '../support/test-cloud.js';

const emulator = await startTestCloud({ strictTransformations: true });
after(() => emulator.close());

const { deliveryBase } = emulator;
const at = (publicId, options = {}, width = 640) => planImage({ deliveryBase, publicId, ...options }).url(width);
const statusOf = async (url) => (await fetch(url, { method: 'HEAD' })).status;
const app = (urls, options = {}) => clientOf({ ...emulator, urls: { folders: [''], ...urls }, ...options });
const strict = (urls = {}, options = {}) => app({ strictTransformations: true, ...urls }, options);
const passes = async (call, url) => (await call('urls', { urls: [url] })).status === 200;

describe('POST urls for strict transformations', () => {
  it('is off by default, and names the option', async () => {
    const held = (id) => at(id, { type: 'authenticated' });
    for (const urls of [[at('wide')], [held('wide'), held('tall')]]) {
      const { status, error } = await app()('urls', { urls });
      assert.deepEqual([status, error.message.includes('urls.strictTransformations')], [403, true]);
    }
  });

  it('signs several uploaded assets in one call, and asks authorize once about each', async () => {
    const asked = [];
    const call = strict({}, { authorize: { urls: ({ publicId }) => asked.push(publicId) > 0 } });
    const urls = ['wide', 'red hat', 'brand/logo'].flatMap((id) => [at(id), at(id, {}, 96)]);
    const reply = await call('urls', { urls });
    assert.deepEqual(await Promise.all([urls[0], ...reply.urls].map(statusOf)), [401, ...urls.map(() => 200)]);
    assert.deepEqual(asked, ['wide', 'red hat', 'brand/logo']);
  });

  it('refuses one URL without holding up the others', async () => {
    const call = strict({}, { authorize: { urls: ({ publicId }) => publicId !== 'tall' } });
    const { urls, errors } = await call('urls', {
      urls: [at('tall'), at('wide'), at('wide', { transformation: 'a_9' }), 'nonsense'],
    });
    assert.deepEqual(urls.map(Boolean), [false, true, false, false]);
    assert.deepEqual(
      errors.map(({ index, status }) => [index, status]),
      [
        [0, 403],
        [2, 403],
        [3, 400],
      ],
    );
    assert.equal((await call('urls', { urls: [at('tall')] })).status, 403);
    const allRefused = await call('urls', { urls: [at('tall'), at('wide', { transformation: 'a_9' })] });
    assert.match(allRefused.errors.map(({ message }) => message).join(), /did not authorize.*"a_9"/);
  });

  it('takes 1,000 URLs, and says so beyond that', async () => {
    const urls = Array.from({ length: 1000 }, (_, index) => at(`shop/a-product-with-a-long-name-${index}`));
    assert.equal((await strict()('urls', { urls })).urls.length, 1000);
    assert.match((await strict()('urls', { urls: [...urls, urls[0]] })).error.message, /1000/);
  });

  it('passes what the elements ask for of their own accord', async () => {
    const named = { deliveryBase, publicId: 'a' };
    for (const url of [
      at('a', { aspectRatio: 1, gravity: 'auto' }),
      at('a', { aspectRatio: 1.5, crop: 'fit' }),
      posterUrl({ ...named, width: 960 }),
      videoUrl({ ...named, streaming: true }),
      pdfPageUrl(named, { page: 117, width: 1920, format: 'png' }),
      imageUrl({ ...named, width: 96, height: 96 }),
    ]) {
      assert.ok(await passes(strict(), url), url);
    }
  });

  it('signs no ID that would open another asset or another site, unless its folder is named', async () => {
    const remote = imageUrl({ deliveryBase, src: 'https://example.test/img/a.jpg' });
    for (const [url, folder] of [
      [at('w_photos/hat'), 'w_photos'],
      [remote, 'https://example.test/img'],
    ]) {
      assert.deepEqual([await passes(strict(), url), await passes(strict({ folders: [folder] }), url)], [false, true]);
    }
    assert.equal(await passes(strict(), at('https:/example.test/a')), false);
  });

  it('still signs nothing that awaits its approval', async () => {
    await emulator.addAsset({
      publicId: 'posted',
      bytes: Buffer.from(await (await fetch(`${deliveryBase}/image/upload/small.png`)).arrayBuffer()),
    });
    assert.match(
      (await strict({ approvedOnly: true })('urls', { urls: [at('posted')] })).error.message,
      /not approved/,
    );
  });
});

describe('a policy', () => {
  const held = (options, width?) => at('a', { type: 'authenticated', ...options }, width);

  it("can name the site's widths and quality, which then replace the default widths", async () => {
    const call = app({ imageWidths: '400 800', videoWidths: [720], quality: 'auto:eco' });
    const video = (width) => videoUrl({ deliveryBase, publicId: 'a', type: 'authenticated', width });
    const urls = [
      held({ quality: 'auto:eco' }, 400),
      held({}, 800),
      video(720),
      held({}, 640),
      held({ quality: 99 }, 400),
      video(800),
    ];
    assert.deepEqual(await Promise.all(urls.map((url) => passes(call, url))), [true, true, true, false, false, false]);
    assert.match((await call('urls', { urls: [urls[3]] })).error.message, /imageWidths/);
  });

  it('is refused at creation when it names what is no width or quality', () => {
    assert.throws(() => createHandler({ urls: { folders: [], imageWidths: 'wide' } }), /urls.imageWidths/);
    assert.throws(() => createHandler({ proxy: { folders: [], quality: '.*' } }), /proxy.quality/);
  });

  // Each entry is what the first release sent for those options.
  for (const [steps, options] of [
    ['ar_16:9,c_pad', { aspectRatio: '16:9', crop: 'pad' }],
    ['ar_0.75,b_white,c_pad', { aspectRatio: 0.75, crop: 'pad', background: 'white' }],
    ['ar_1,c_fill,g_auto', { aspectRatio: 1, gravity: 'auto' }],
    ['ar_1.0,c_fill', { aspectRatio: '1.0' }],
    ['e_sepia/ar_21:9,c_fill', { transformation: 'e_sepia', aspectRatio: '21:9' }],
    ['ar_1200:630,c_fill', { aspectRatio: '1200:630' }],
    ['ar_1.50,c_fill', { aspectRatio: '1.50' }],
    ['ar_4.5:3,c_fill', { aspectRatio: '4.5:3' }],
    ['ar_1.91:1,c_fill', { aspectRatio: '1.91:1' }],
    ['c_fill,h_100,w_100', { transformation: 'c_fill,h_100,w_100' }],
    ['e_sepia/c_limit,w_640', { transformation: 'e_sepia/c_limit,w_640' }],
  ]) {
    it(`that names ${steps}, in a list or a function, passes that picture at every width`, async () => {
      const { srcset } = imageAttributes({ deliveryBase, publicId: 'a', type: 'authenticated', ...options });
      const urls = srcset.match(/http\S+/g);
      for (const transformations of [[steps], (asked) => asked === steps]) {
        assert.equal((await app({ transformations })('urls', { urls })).status, 200);
      }
      assert.equal((await app({ transformations: ['a_9'] })('urls', { urls })).status, 403);
    });
  }

  it('lets no other limit pass as the one before a padding', async () => {
    const url = held({ aspectRatio: '16:9', crop: 'pad' }).replace('w_4800', 'w_4801');
    assert.equal(await passes(app({ transformations: ['ar_16:9,c_pad'] }), url), false);
  });
});

describe('the proxy', () => {
  const through = (proxy, path) =>
    createHandler({ ...emulator, authorize: { media: () => true }, proxy: { folders: ['brand'], ...proxy } })(
      new Request(`http://app.test/api/cld/media/image/upload/${path}/v1/brand/logo`),
    );

  it('signs what it fetches from a strict account', async () => {
    const path = 'c_limit,w_96/f_auto/q_auto';
    const statuses = [await through({}, path), await through({ strictTransformations: true }, path)].map(
      ({ status }) => status,
    );
    assert.deepEqual(statuses, [401, 200]);
  });

  it("raises a width to the next of the site's own", async () => {
    const policy = { strictTransformations: true, imageWidths: '50 70', quality: 60 };
    assert.equal((await through(policy, 'c_limit,w_61/f_auto/q_60')).status, 200);
    assert.match(emulator.requests('brand/logo').at(-1).url, /c_limit,w_70\/f_auto\/q_60/);
    assert.equal((await through(policy, 'c_limit,w_96/f_auto/q_60')).status, 403);
  });
});
